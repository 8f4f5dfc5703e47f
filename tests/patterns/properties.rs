//! Unicode properties, which come from regex-syntax. `.ci/lowest` runs these on its oldest accepted version.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn not_equal_negates_a_property() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\p{sc!=Greek}")]
        NotGreek,
    }
    assert_eq!(shown::<Token>("aα"), "NotGreek(a) !(α)");
}

#[test]
fn two_negations_cancel() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\P{sc!=Greek}")]
        Greek,
        #[regex(r"[^\p{gc!=Nd}]")]
        Digit,
    }
    assert_eq!(shown::<Token>("α1a"), "Greek(α) Digit(1) !(a)");
}
