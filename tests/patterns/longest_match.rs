//! The longest match wins, however far the lexer has to fall back to it.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn an_operator_falls_back_past_a_prefix_that_is_no_token() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token(".")]
        Dot,
        #[token("...")]
        Ellipsis,
        #[token("....=")]
        Odd,
    }
    assert_eq!(shown::<Token>(".."), "Dot(.) Dot(.)");
    assert_eq!(shown::<Token>("...."), "Ellipsis(...) Dot(.)");
    assert_eq!(shown::<Token>(".....="), "Ellipsis(...) Dot(.) Dot(.) !(=)");
    assert_eq!(shown::<Token>("....=."), "Odd(....=) Dot(.)");
}

#[test]
fn a_keyword_inside_a_longer_name_is_no_keyword() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("in")]
        In,
        #[token("instanceof")]
        InstanceOf,
        #[regex("[a-z_]+")]
        Name,
    }
    assert_eq!(shown::<Token>("i in ins _in"), "Name(i) In(in) Name(ins) Name(_in)");
    assert_eq!(
        shown::<Token>("instanceof instanceof_ instanceok"),
        "InstanceOf(instanceof) Name(instanceof_) Name(instanceok)"
    );
}

#[test]
fn a_keyword_of_two_words_gives_way_to_its_first() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[token("is")]
        Is,
        #[regex("is +not")]
        IsNot,
        #[regex("[a-z]+")]
        Name,
    }
    assert_eq!(shown::<Token>("is  not is no"), "IsNot(is  not) Is(is) Name(no)");
    assert_eq!(shown::<Token>("is nothing"), "IsNot(is not) Name(hing)");
    assert_eq!(shown::<Token>("is "), "Is(is)");
}

#[test]
fn the_fall_back_is_to_the_last_match_of_any_rule() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("[0-9]+")]
        Count,
        #[regex("[0-9]+:[0-9]{2}")]
        Minutes,
        #[regex("[0-9]+:[0-9]{2}:[0-9]{2}Z")]
        Instant,
        #[token(":")]
        Colon,
    }
    assert_eq!(shown::<Token>("9:3"), "Count(9) Colon(:) Count(3)");
    assert_eq!(shown::<Token>("9:30:15"), "Minutes(9:30) Colon(:) Count(15)");
    assert_eq!(shown::<Token>("9:30:15Z"), "Instant(9:30:15Z)");
}

#[test]
fn the_order_of_alternatives_does_not_matter() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("<|<=|<=>")]
        Compare,
        #[regex("(x|xy)(z|yzw)?")]
        Letters,
    }
    assert_eq!(shown::<Token>("<=><=<"), "Compare(<=>) Compare(<=) Compare(<)");
    assert_eq!(shown::<Token>("xyzw"), "Letters(xyzw)");
}
