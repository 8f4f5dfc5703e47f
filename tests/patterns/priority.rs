//! At equal length the higher priority wins, and then a literal token.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn no_priority_makes_up_for_length() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("+", priority = 1000)]
        Plus,
        #[regex(r"\+[0-9]+", priority = 0)]
        Phone,
    }
    assert_eq!(shown::<Token>("++49"), "Plus(+) Phone(+49)");
}

#[test]
fn a_token_beats_a_regex_of_the_same_priority() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[a-z_]+")]
        Name,
        #[token("_")]
        Wildcard,
    }
    assert_eq!(shown::<Token>("_ __ _a"), "Wildcard(_) Name(__) Name(_a)");
}

#[test]
fn a_stated_priority_lets_a_regex_beat_a_token() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("nan", ignore(case))]
        NotANumber,
        #[regex("[A-Z]+", priority = 7)]
        Constant,
    }
    assert_eq!(shown::<Token>("NaN NAN"), "NotANumber(NaN) Constant(NAN)");
}

#[test]
fn the_default_counts_only_what_must_match() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("[a-z0-9]+", priority = 3)]
        Three,
        #[regex("v[0-9]+")]
        Four,
        #[regex("[kK](ilo)?")]
        Two,
        #[regex("mega|M")]
        AlsoTwo,
        #[regex("[xy]{2}")]
        AlsoFour,
    }
    assert_eq!(
        shown::<Token>("v1 kilo K mega M xy"),
        "Four(v1) Three(kilo) Two(K) Three(mega) AlsoTwo(M) AlsoFour(xy)"
    );
}

#[test]
fn a_token_counts_bytes_and_a_regex_characters() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("π")]
        Pi,
        #[regex("τ|τ²")]
        Tau,
        #[regex(r"\p{Greek}", priority = 3)]
        Letter,
    }
    assert_eq!(shown::<Token>("πττ²"), "Pi(π) Letter(τ) Tau(τ²)");
}

#[test]
fn rules_that_both_lose_to_a_third_do_not_tie() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-9a]")]
        Low,
        #[regex("[a-z]")]
        High,
        #[token("a")]
        Both,
    }
    assert_eq!(shown::<Token>("0ab"), "Low(0) Both(a) High(b)");
}
