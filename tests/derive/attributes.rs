//! Patterns, priorities, skips and subpatterns.

use lexer_runtime::Lexer;

use crate::common::{lex, tokens};

#[test]
fn options_come_in_any_order_and_with_trailing_commas() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip "(?&blank)+", subpattern blank = "[ \t]", subpattern unused = "x",)]
    #[lexer()]
    #[lexer(skip("#.*", allow_greedy = true,), utf8 = true)]
    enum Token {
        #[token("1")]
        #[token(r"\b", ignore(case,), callback = |_| 2, priority = 9,)]
        #[regex(br"c+", |_| 3, allow_greedy = false)]
        #[regex(r#""(d)""#, priority = 1, callback = |_| 4)]
        Any(u8),
    }
    assert_eq!(
        lex(r#"\B cc "d" 1 # rest"#),
        [Ok(Token::Any(2)), Ok(Token::Any(3)), Ok(Token::Any(4)), Ok(Token::Any(1))]
    );
}

#[test]
fn variants_without_rules_are_left_alone() {
    #[derive(Lexer, Debug, PartialEq)]
    #[repr(u8)]
    enum Token {
        /// Documented.
        #[token("a")]
        #[allow(unused)]
        A = 1 << 2,
        Pair(u8, u8) = 7,
        Named {
            field: u8,
        },
        Empty(),
    }
    let by_hand = [Token::Pair(1, 2), Token::Named { field: 3 }, Token::Empty()];
    assert!(!by_hand.contains(&Token::A));
    assert_eq!(tokens::<Token>("a"), [Token::A]);
}

#[test]
fn an_enum_without_rules_finds_only_errors() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Never {}
    assert_eq!(lex::<Never>("aé"), [Err(()), Err(())]);
}

/// Checks a rule's default priority, against rivals one below and one above it.
macro_rules! assert_priority {
    ($kind:ident($($rule:tt)*) on $text:literal, between $below:literal and $above:literal) => {{
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer(subpattern two = "ab")]
        enum Token {
            #[$kind($($rule)*)]
            Rule,
            #[regex(r"[^ ]+", priority = $below, followed_by = "$")]
            Lower,
            #[regex(r"[^ ]+", priority = $above, followed_by = " ")]
            Higher,
        }
        assert_eq!(Token::lexer($text).next(), Some(Ok(Token::Rule)));
        assert_eq!(Token::lexer(concat!($text, " ")).next(), Some(Ok(Token::Higher)));
    }};
}

#[test]
fn default_priorities_are_those_of_logos() {
    assert_priority!(regex("[a-z]+") on "abc", between 1 and 3);
    assert_priority!(regex("ab?") on "ab", between 1 and 3);
    assert_priority!(regex("a{3}") on "aaa", between 5 and 7);
    assert_priority!(regex("foo|x") on "foo", between 1 and 3);
    assert_priority!(regex(r"é\b") on "é", between 1 and 3);
    assert_priority!(regex("(?&two)c") on "abc", between 5 and 7);
    assert_priority!(token("é") on "é", between 3 and 5);
    assert_priority!(token("é", ignore(case)) on "É", between 3 and 5);
}

#[test]
fn rules_that_both_lose_to_a_third_do_not_tie() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("[ab]")]
        First,
        #[regex("[bc]")]
        Second,
        #[regex("b", priority = 3)]
        Third,
    }
    assert_eq!(tokens::<Token>("abc"), [Token::First, Token::Third, Token::Second]);
}

#[test]
fn a_skip_competes_like_any_rule_and_can_ignore_case() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", skip("rem", ignore(case)), skip("x", priority = 3))]
    enum Token<'s> {
        #[regex("[a-zA-Z]+")]
        Word(&'s str),
    }
    assert_eq!(tokens::<Token>("REM remark x xx"), [Token::Word("remark"), Token::Word("xx")]);
}

#[test]
fn case_folds_by_unicode_or_in_ascii_only() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("é", ignore(case))]
        Unicode,
        #[token("aö", ignore(ascii_case))]
        Ascii,
    }
    assert_eq!(lex("ÉAöaÖ"), [Ok(Token::Unicode), Ok(Token::Ascii), Err(()), Err(())]);
}

#[test]
fn a_subpattern_is_one_group_and_inherits_flags() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", subpattern either = "a|b", subpattern pair = "(?&either){2}")]
    #[lexer(subpattern spaced = "c d")]
    enum Token {
        #[regex("1(?&pair)")]
        Pair,
        #[regex("(?i)2(?&either)")]
        Folded,
        #[regex("(?x) 3 (?&spaced)")]
        Verbose,
        #[token("(?&either)")]
        Exact,
    }
    assert_eq!(
        tokens::<Token>("1ba 2B 3cd (?&either)"),
        [Token::Pair, Token::Folded, Token::Verbose, Token::Exact]
    );
}
