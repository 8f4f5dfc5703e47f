//! Ordered rules, look-around and exceptions stay linear on hostile input. Needs `--features count_steps`.
#![allow(deprecated, reason = "the derive warns that far look-ahead tests are left to the tables")]

use lexer_runtime::internal::steps;
use lexer_runtime::{Lexer, Reader};

/// Ten times as many copies of `unit`, before `end`, take about ten times the steps.
macro_rules! assert_linear {
    ($token:ty, $unit:expr, $end:expr) => {
        let scan = |text: &str| <$token>::lexer(text).count();
        let read = |text: &str| Reader::<$token, _>::new(text.as_bytes()).count();
        for run in [&scan as &dyn Fn(&str) -> usize, &read] {
            let [few, many] = [1_000, 10_000].map(|copies| {
                let text = $unit.repeat(copies) + $end;
                steps::take();
                assert!(run(&text) >= copies, "the text is meant to fall into many tokens");
                steps::take()
            });
            assert!(few > 0 && many <= 12 * few, "{few} steps grow to {many} on {:?}", $unit);
        }
    };
}

#[test]
fn an_earlier_rule_that_fails_far_away() {
    #[derive(Lexer)]
    #[lexer(matching = first)]
    enum Token {
        #[regex(r"\s*\n")]
        Line,
        #[regex(r"\s")]
        Space,
    }
    assert_linear!(Token, " ", "");
}

#[test]
fn a_far_look_ahead_that_decides_between_ordered_rules() {
    #[derive(Lexer)]
    #[lexer(matching = first)]
    enum Token {
        #[regex("a(?=[ab]*!)")]
        Early,
        #[regex("[ab]+;")]
        Long,
        #[regex("ab|.")]
        Other,
    }
    assert_linear!(Token, "ab", "");
    assert_linear!(Token, "ab", "!");
}

#[test]
fn a_lazy_rule_that_tries_a_far_look_ahead_at_every_end() {
    #[derive(Lexer)]
    enum Token {
        #[regex("<.*?(?=[<a]*!)")]
        Head,
        #[regex(".", priority = 1)]
        Other,
    }
    assert_linear!(Token, "<a", "");
    assert_linear!(Token, "<a", "!");
}

#[test]
fn an_exception_that_shows_only_at_the_end() {
    #[derive(Lexer)]
    enum Token {
        #[regex("a+[;!]", except = "a+!")]
        Run,
        #[regex("[a!]")]
        Other,
    }
    assert_linear!(Token, "a", "!");
}
