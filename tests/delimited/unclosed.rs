//! `unclosed`.

use lexer_runtime::{Lexer, Scanner};

use crate::assert_lexes;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = u32, modes(Outer, Inner))]
#[lexer(skip " ", skip(r"/\*", nested = "*/", unclosed = OpenComment))]
enum Token {
    OpenComment,
    #[token("'", |lex| lex.extras += 1, until = "'", escape = "\\", unclosed = Open, then = push(Inner))]
    #[regex("<<(?<tag>[A-Z]+)", until_line = "{tag}", unclosed = Open)]
    #[regex("(?<count>[0-9]+):", take = count, unclosed = Open)]
    Closed,
    #[token("[", until = "]", body = number, unclosed = Open)]
    Number {
        number: u8,
    },
    #[token("#", until = "\n", unclosed = Line)]
    Line,
    #[token("!", mode = Inner, then = pop)]
    Back,
    Open,
}

#[test]
fn the_rest_of_the_input_is_the_variant() {
    for text in ["'", r"'a\' b", "<<E\nEE\n", "9:abc", "[1 "] {
        assert_lexes!(Token, text, format!("Open({text})"));
    }
    assert_lexes!(Token, "#a\n#b", "Line(#a\n) Line(#b)");
}

#[test]
fn a_skip_that_is_not_closed_becomes_a_token() {
    assert_lexes!(Token, "/**/ /* /* */", "OpenComment(/* /* */)");
}

#[test]
fn other_errors_stay_errors() {
    assert_lexes!(Token, "[x] 1:é", "!([x]) !(1:é)");
}

#[test]
fn the_callback_and_the_change_of_mode_need_the_closer() {
    for (text, token, calls, mode) in
        [("'a'", Token::Closed, 1, TokenMode::Inner), ("'a", Token::Open, 0, TokenMode::Outer)]
    {
        let mut scanner = Token::lexer(text);
        assert_eq!((scanner.next(), scanner.extras, scanner.mode()), (Some(Ok(token)), calls, mode));
    }
    assert_lexes!(Token, "''!'", "Closed('') Back(!) Open(')");
}

#[test]
fn a_partial_scanner_waits_for_the_closer() {
    for text in ["'a", r"'a\", "/* /* */", "<<E\nE", "9:abc"] {
        let mut scanner = Scanner::<Token>::new_partial(text);
        assert_eq!((scanner.next(), scanner.remainder()), (None, text));
    }
}

#[test]
fn the_variant_counts_as_the_last_token() {
    #[derive(Lexer, Debug)]
    enum Ending {
        #[token("'", until = "'", unclosed = Open)]
        Text,
        Open,
        #[regex(r"\z", after = Open)]
        MissingQuote,
    }
    assert_lexes!(Ending, "'a''b", "Text('a') Open('b) MissingQuote()");
    assert_lexes!(Ending, "'a'", "Text('a')");
}

#[test]
fn under_layout_it_is_indented_as_its_rule_is() {
    #[derive(Lexer, Debug)]
    #[lexer(layout(newline = End, indent = In, dedent = Out))]
    #[lexer(skip " ", skip("#", until = "#", unclosed = OpenComment))]
    enum Block {
        #[token("'", until = "'", unclosed = OpenText)]
        Text,
        OpenText,
        #[lexer(trivia)]
        OpenComment,
        #[token("\n")]
        End,
        In,
        Out,
    }
    assert_lexes!(Block, "''\n 'a", "Text('') End(\n) In() OpenText('a) End() Out()");
    assert_lexes!(Block, "''\n #a", "Text('') End(\n) OpenComment(#a)");
}
