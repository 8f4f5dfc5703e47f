#![deny(deprecated)]

use std::borrow::Cow;

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip "(?<blank> +)", subpattern unit = "(?<unit>[a-z]+)")]
enum Unread<'s> {
    #[regex("#(?<number>[0-9]+)")]
    Issue(u32),
    #[regex("(?<hour>[0-9]+):(?<minute>[0-9]+)")]
    Time { hour: u8 },
    #[regex("a(?<once>b)(?=c)|d(?=e)")]
    Split,
    // These are read, here or in another rule.
    #[regex("r(?<hashes>#*)'", until = "'{hashes}")]
    #[regex("%(?&unit)")]
    #[regex("<<(?<tag>[A-Z]+)", until_line = "{tag}")]
    #[regex("&(?<count>[0-9]+):", take = count)]
    Raw,
    #[regex("@(?&unit)")]
    Unit { unit: &'s str },
}

#[derive(Lexer)]
enum Outlives {
    #[regex("[a-z]+")]
    Word(Cow<'static, str>),
}

#[derive(Lexer)]
enum OtherText {
    #[regex("[a-z]+")]
    Word(Box<[u8]>),
}

fn main() {}
