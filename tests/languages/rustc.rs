//! The compiler's own lexer, in the terms of the Rust example. The benchmark uses this too.

use std::ops::Range;

use ra_ap_rustc_lexer::{Cursor, DocStyle, FrontmatterAllowed, LiteralKind, TokenKind as Theirs};

use super::rust::TokenKind as Ours;

/// The tokens from `start` on, whitespace included.
pub fn tokens(source: &str, mut start: usize) -> impl Iterator<Item = (Theirs, Range<usize>)> + '_ {
    let cursor_at = |offset| Cursor::new(&source[offset..], FrontmatterAllowed::No);
    let mut cursor = cursor_at(start);
    std::iter::from_fn(move || {
        let token = cursor.advance_token();
        let (kind, len) = match token.kind {
            Theirs::Eof => return None,
            // Before edition 2024, the compiler takes the `#` of `##` or `#"` and lexes the rest again.
            Theirs::GuardedStrPrefix => {
                cursor = cursor_at(start + 1);
                (Theirs::Pound, 1)
            }
            kind => (kind, token.len as usize),
        };
        start += len;
        Some((kind, start - len..start))
    })
}

/// The compiler's lexer leaves keywords to its parser.
pub fn without_keywords(kind: Ours) -> Ours {
    match kind {
        Ours::Keyword => Ours::Identifier,
        other => other,
    }
}

/// `None` for whitespace, and for what is no token of stable Rust.
pub fn translate(kind: Theirs) -> Option<Ours> {
    Some(match kind {
        Theirs::LineComment { doc_style } | Theirs::BlockComment { doc_style, terminated: true } => {
            match doc_style {
                None => Ours::Comment,
                Some(DocStyle::Outer) => Ours::OuterDoc,
                Some(DocStyle::Inner) => Ours::InnerDoc,
            }
        }
        // Before edition 2021, a word may touch a quote or a `#`.
        Theirs::Ident | Theirs::UnknownPrefix => Ours::Identifier,
        Theirs::RawIdent => Ours::RawIdentifier,
        Theirs::Lifetime { starts_with_number: false }
        | Theirs::RawLifetime
        | Theirs::UnknownPrefixLifetime => Ours::Lifetime,
        Theirs::Literal { kind, .. } => match kind {
            LiteralKind::Int { .. } => Ours::Integer,
            LiteralKind::Float { .. } => Ours::Float,
            LiteralKind::Char { terminated: true } => Ours::Char,
            LiteralKind::Byte { terminated: true } => Ours::Byte,
            LiteralKind::Str { terminated: true } => Ours::String,
            LiteralKind::ByteStr { terminated: true } => Ours::ByteString,
            LiteralKind::CStr { terminated: true } => Ours::CString,
            LiteralKind::RawStr { n_hashes: Some(_) } => Ours::RawString,
            LiteralKind::RawByteStr { n_hashes: Some(_) } => Ours::RawByteString,
            LiteralKind::RawCStr { n_hashes: Some(_) } => Ours::RawCString,
            _ => return None,
        },
        Theirs::Semi => Ours::Semicolon,
        Theirs::Comma => Ours::Comma,
        Theirs::Dot => Ours::Dot,
        Theirs::OpenParen => Ours::OpenParen,
        Theirs::CloseParen => Ours::CloseParen,
        Theirs::OpenBrace => Ours::OpenBrace,
        Theirs::CloseBrace => Ours::CloseBrace,
        Theirs::OpenBracket => Ours::OpenBracket,
        Theirs::CloseBracket => Ours::CloseBracket,
        Theirs::At => Ours::At,
        Theirs::Pound => Ours::Pound,
        Theirs::Tilde => Ours::Tilde,
        Theirs::Question => Ours::Question,
        Theirs::Colon => Ours::Colon,
        Theirs::Dollar => Ours::Dollar,
        Theirs::Eq => Ours::Equals,
        Theirs::Bang => Ours::Bang,
        Theirs::Lt => Ours::Less,
        Theirs::Gt => Ours::Greater,
        Theirs::Minus => Ours::Minus,
        Theirs::And => Ours::And,
        Theirs::Or => Ours::Or,
        Theirs::Plus => Ours::Plus,
        Theirs::Star => Ours::Star,
        Theirs::Slash => Ours::Slash,
        Theirs::Caret => Ours::Caret,
        Theirs::Percent => Ours::Percent,
        _ => return None,
    })
}
