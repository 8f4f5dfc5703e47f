//! How the language models of the `cl100k_base` encoding split text into pieces, before they merge bytes.
//!
//! The published regex is these rules joined by `|`. Its first alternative that matches wins.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = Kind, matching = first)]
pub enum Token {
    #[regex("(?i:'s|'t|'re|'ve|'m|'ll|'d)")]
    Contraction,
    #[regex(r"[^\r\n\p{L}\p{N}]?\p{L}+")]
    Word,
    #[regex(r"\p{N}{1,3}")]
    Number,
    #[regex(r" ?[^\s\p{L}\p{N}]+[\r\n]*")]
    Punctuation,
    #[regex(r"\s*[\r\n]+")]
    LineEnds,
    // The first of these leaves the last space for the word that follows.
    #[regex(r"\s+(?!\S)")]
    #[regex(r"\s+")]
    Space,
}
