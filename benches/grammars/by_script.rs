// Chinese and Japanese, split wherever the script changes. `Other` takes any stray character.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r"[ \t\r\n\u{3000}]+")]
pub enum Token {
    #[regex(r"\p{Han}+")]
    Han,
    #[regex(r"\p{Hiragana}+")]
    Hiragana,
    #[regex(r"[\p{Katakana}ー]+")]
    Katakana,
    #[regex(r"\p{Latin}+")]
    Latin,
    #[regex("[0-9０-９]+")]
    Number,
    #[regex("[。、，！？「」（）]")]
    Mark,
    #[regex(r"(?s:.)", priority = 0)]
    Other,
}
