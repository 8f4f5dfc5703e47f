// Much of what the derive offers, for `.ci/command` to generate and build.

use lexer_runtime::{LexError, Lexer, Skip};

fn count_line<'s>(scanner: &mut lexer_runtime::Scanner<'s, Token<'s>>) -> Skip {
    scanner.extras += 1;
    Skip
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", extras = usize, error = LexError, modes(Code, Text))]
#[lexer(kind = Kind, kind_set = Kinds, set Values = Name | Length)]
pub enum Token<'s> {
    #[token("\n", count_line)]
    Newline,
    #[token("let", ignore(case))]
    Let,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("(?<value>[0-9]+)(?<unit>px|em)?")]
    Length { value: u8, unit: Option<&'s str> },
    #[token("-", after = Values)]
    Minus,
    #[token("/*", nested = "*/")]
    Comment,
    #[token("'", then = push(Text))]
    #[token("'", mode = Text, then = pop)]
    Quote,
    #[regex("[^']+", |scanner| scanner.slice().len(), mode = Text)]
    Text(usize),
    #[cfg(feature = "plus-sign")]
    #[token("+")]
    Plus,
}

/// Here the import serves nothing but the derive.
pub mod bytes {
    use lexer_runtime::Lexer;

    #[derive(Debug, Lexer)]
    #[lexer(utf8 = false)]
    pub enum Frame {
        #[regex("(?<length>[0-9]+):", take = length)]
        Counted,
    }
}
