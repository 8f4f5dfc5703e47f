//! Three mistakes give three errors, and the code that uses the lexer gives none.

use lexer_runtime::{Lexer, Scanner};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extra = usize, modes(Code, Text), kind = Kind)]
enum Token<'s> {
    #[regex("[0-9", number)]
    Number(u8),
    #[regex("[a-z]+", mode = Code | Text)]
    Word(&'s str),
    #[regex("[a-f]+")]
    Hex,
}

fn number<'s>(lex: &mut Scanner<'s, Token<'s>>) -> u8 {
    lex.extras += 1;
    0
}

fn main() {
    let mut scanner = Token::lexer("a");
    scanner.set_mode(TokenMode::Text);
    assert_eq!(scanner.next().unwrap().unwrap().kind(), Kind::Word);
}
