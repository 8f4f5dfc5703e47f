//! `body`.

use std::borrow::Cow;

use lexer_runtime::LexErrorKind::InvalidValue;
use lexer_runtime::{LexError, Lexer};

use crate::common::{error, lex, shown, streamed, tokens};
use Token::*;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = LexError, skip r"\s+")]
enum Token<'s> {
    #[token("'", until = "'", escape = "\\", body = text, suffix = "[a-z]+")]
    #[token("(*", nested = "*)", body = text)]
    #[regex("(?<count>[0-9]+):", take = count, body = text, suffix = ",")]
    Text { text: &'s str },
    #[regex("<<(?<tag>[A-Z]+)\r?", until_line = " *{tag};?", body = lines, suffix = "\n")]
    #[regex("r(?<tag>#*)'", until = "'{tag}", body = lines)]
    Tagged { lines: Cow<'s, str>, tag: &'s str },
    #[token("[", until = "]", body = r#type)]
    Number { r#type: u8 },
}

#[track_caller]
fn only_token(text: &str) -> Token<'_> {
    assert_eq!(streamed::<Token>(text), shown::<Token>(text));
    let [token] = tokens(text).try_into().unwrap();
    token
}

#[test]
fn the_body_has_no_opener_closer_or_suffix() {
    assert_eq!(only_token(r"'a\'é'px"), Text { text: r"a\'é" });
    assert_eq!(only_token("''"), Text { text: "" });
    assert_eq!(only_token("(* a (* b *)*)"), Text { text: " a (* b *)" });
    assert_eq!(only_token("3:a,b,"), Text { text: "a,b" });
    assert_eq!(only_token("r##'a'#'##"), Tagged { lines: "a'#".into(), tag: "##" });
}

#[test]
fn before_a_closing_line_it_is_the_whole_lines_between() {
    for end in ["\n", "\r\n", "\r"] {
        for lines in ["", "\n", " a\n\nb\n"].map(|lines| lines.replace('\n', end)) {
            for rest in ["", " | wc"] {
                let text = format!("<<E{rest}{end}{lines}  E;{end}");
                assert_eq!(only_token(&text), Tagged { lines: lines.as_str().into(), tag: "E" }, "{text:?}");
            }
        }
    }
}

#[test]
fn it_is_parsed_like_a_group() {
    assert_eq!(lex("[12][256]"), [Ok(Number { r#type: 12 }), error(InvalidValue, 4..9)]);
}
