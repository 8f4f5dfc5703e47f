//! A wrong guess at a part's start never costs a token. The tests of random edits start from threads too.

use lexer_harness::{whole, Editor};
use lexer_runtime::{Lexer, Tokens};

#[derive(Lexer)]
#[lexer(kind = Kind, modes(Outer, Inner), layout(newline = Newline, indent = Indent, dedent = Dedent))]
enum Token {
    #[regex(" +", lexer_runtime::skip, mode = Outer | Inner)]
    Blanks,
    #[regex("[a-zé]+")]
    Word,
    #[regex("[a-zé\n]+", mode = Inner)]
    InnerWord,
    #[token("(", mode = Outer | Inner, then = push(Inner))]
    #[token(")", mode = Inner, then = pop)]
    Bracket,
    #[regex("'[^']*'")]
    Text,
    #[token("/*", until = "*/")]
    Comment,
    #[token("\n")]
    Newline,
    Indent,
    Dedent,
}

#[test]
fn any_number_of_threads_gives_a_scanners_tokens_wherever_the_parts_start() {
    let lines = "é (b\nc) d\n  e\n".repeat(20);
    let texts = [
        String::new(),
        "é".into(),
        lines.clone(),
        format!("a /*{lines}*/ b"),
        format!("a /*{lines}"),
        format!("a (({lines})) b"),
        format!("a\n b\n{}", "  c\n   d\n".repeat(30)),
        "'a\nb' ".repeat(50),
    ];
    for text in texts {
        for (slots, threads) in [(1, 2), (3, 3), (10, 7), (640, 2), (2, 20)] {
            Editor::new(whole!(Token, bytes: false), text.as_bytes(), slots, threads);
        }
    }
}

#[test]
fn a_long_text_has_the_same_tokens_with_threads() {
    let text = "a (b\nc) 'ddddddddddddddddddddddddddddddd'\n  e /* f */\n".repeat(6000);
    let expected = Tokens::<Token>::new(&text);
    for threads in [0, 2, usize::MAX] {
        assert!(Tokens::<Token>::with_threads(&text, threads) == expected);
    }
}
