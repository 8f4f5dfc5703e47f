// The Python example or ruff's lexer, as `IS_OURS` says.
//
// ruff's lexer shows its spans only to its parser. So with `WITH_SPANS`, which is never timed, the
// parser's tokens are compared. Without it, each side works out kinds and spans, and counts the tokens.

use std::hint::black_box;

use ruff_python_ast::token::TokenKind;
use ruff_python_parser::{Mode, lexer, parse_unchecked};
use ruff_text_size::Ranged;

fn run(source: &Source) -> u64 {
    match (IS_OURS, WITH_SPANS) {
        (true, true) => our_tokens(source),
        (false, true) => their_tokens(source),
        (true, false) => our_count(source),
        (false, false) => their_count(source),
    }
}

fn our_count(source: &Source) -> u64 {
    let (mut scanner, mut count) = (Token::lexer(source), 0);
    while let Some(token) = scanner.next() {
        black_box(scanner.span());
        count += u64::from(black_box(token.ok()) != Some(Token::FStringText));
    }
    count
}

fn their_count(source: &Source) -> u64 {
    let (mut lexer, mut count) = (lexer::lex(source, Mode::Module), 0);
    loop {
        match black_box(lexer.next_token()) {
            TokenKind::EndOfFile => return count,
            kind => {
                count += u64::from(!matches!(kind, TokenKind::FStringMiddle | TokenKind::NonLogicalNewline))
            }
        }
    }
}

/// With the text of a token, this settles its kind.
enum Class {
    Indent,
    Dedent,
    Newline,
    Comment,
    Name,
    Keyword,
    Integer,
    Float,
    Imaginary,
    String,
    Mark,
}

fn fold_class(sum: u64, class: Class, span: std::ops::Range<usize>) -> u64 {
    let is_placed_freely = matches!(class, Class::Indent | Class::Dedent);
    fold(sum, class as u64, if is_placed_freely { 0..0 } else { span })
}

fn our_tokens(source: &Source) -> u64 {
    Token::lexer(source).spanned().fold(0, |sum, (token, span)| {
        let class = match token {
            Err(_) | Ok(Token::UnclosedString) => return fold(sum, ERROR, span),
            Ok(Token::FStringText) => return sum,
            Ok(Token::Indent) => Class::Indent,
            Ok(Token::Dedent) => Class::Dedent,
            Ok(Token::Newline) => Class::Newline,
            Ok(Token::Comment) => Class::Comment,
            Ok(Token::Name) => Class::Name,
            Ok(Token::Integer) => Class::Integer,
            Ok(Token::Float) => Class::Float,
            Ok(Token::Imaginary) => Class::Imaginary,
            Ok(Token::String | Token::Bytes) => Class::String,
            Ok(token) if token as u8 >= Token::KwFalse as u8 => Class::Keyword,
            Ok(_) => Class::Mark,
        };
        fold_class(sum, class, span)
    })
}

fn their_tokens(source: &Source) -> u64 {
    parse_unchecked(source, Mode::Module.into()).tokens().iter().fold(0, |sum, token| {
        let class = match token.kind() {
            TokenKind::Unknown => return fold(sum, ERROR, token.range().into()),
            TokenKind::FStringMiddle | TokenKind::NonLogicalNewline => return sum,
            TokenKind::Indent => Class::Indent,
            TokenKind::Dedent => Class::Dedent,
            TokenKind::Newline => Class::Newline,
            TokenKind::Comment => Class::Comment,
            TokenKind::Int => Class::Integer,
            TokenKind::Float => Class::Float,
            TokenKind::Complex => Class::Imaginary,
            TokenKind::String => Class::String,
            kind if kind == TokenKind::Name || kind.is_soft_keyword() => Class::Name,
            kind if kind.is_keyword() => Class::Keyword,
            _ => Class::Mark,
        };
        fold_class(sum, class, token.range().into())
    })
}
