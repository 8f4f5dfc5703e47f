//! A rule with a lazy quantifier ends where the regex crate would end it.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn a_comment_stops_at_its_first_closer() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("(?s)<%.*?%>")]
        Comment,
        #[regex("[<%>]")]
        Mark,
    }
    assert_eq!(
        shown::<Token>("<% % > é\n%%> <%%>%>"),
        "Comment(<% % > é\n%%>) Comment(<%%>) Mark(%) Mark(>)"
    );
    assert_eq!(shown::<Token>("<%>"), "Mark(<) Mark(%) Mark(>)");
}

#[test]
fn a_lazy_plus_takes_at_least_one() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\|.+?\|")]
        Cell,
    }
    assert_eq!(shown::<Token>("||||a|"), "Cell(|||) Cell(|a|)");
}

#[test]
fn it_goes_on_until_all_the_rest_matches() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " +")]
    enum Token {
        #[regex("<.*?>[0-9]+")]
        Tagged,
    }
    assert_eq!(shown::<Token>("<a> <b>12 <c>3"), "Tagged(<a> <b>12) Tagged(<c>3)");
    assert_eq!(shown::<Token>("<a> <b>"), "!(<a> <b>)");
}

#[test]
fn a_longer_match_of_another_rule_still_wins() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("'.*?'", priority = 99)]
        Short,
        #[regex("'[a-z']*'!")]
        Long,
        #[regex("[a-z]")]
        Letter,
    }
    assert_eq!(shown::<Token>("'a'b'!"), "Long('a'b'!)");
    assert_eq!(shown::<Token>("'a'b''"), "Short('a') Letter(b) Short('')");
}

#[test]
fn alternatives_in_a_lazy_rule_are_tried_in_order() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("#.*?(;|;;)")]
        Statement,
        #[token(";")]
        Semicolon,
    }
    assert_eq!(shown::<Token>("#a;;"), "Statement(#a;) Semicolon(;)");
}
