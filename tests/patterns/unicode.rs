//! Patterns read whole characters.

use lexer_runtime::Lexer;

use crate::common::shown;

#[test]
fn a_dot_takes_one_character_of_any_length() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\\.")]
        Escape,
    }
    assert_eq!(
        shown::<Token>("\\a\\ß\\中\\🦀\\\n"),
        "Escape(\\a) Escape(\\ß) Escape(\\中) Escape(\\🦀) !(\\) !(\n)"
    );
}

#[test]
fn identifiers_and_keywords_may_be_in_any_script() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s+")]
    enum Token {
        #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
        Name,
        #[token("関数")]
        Function,
    }
    assert_eq!(
        shown::<Token>("関数\u{3000}関数名\u{A0}𝒳٣ e\u{301}→"),
        "Function(関数) Name(関数名) Name(𝒳٣) Name(e\u{301}) !(→)"
    );
}

#[test]
fn a_range_ends_exactly_where_it_says() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"[\x{80}-\x{7FF}]+")]
        Two,
        #[regex(r"[\x{800}-\x{FFFF}]+")]
        Three,
        #[regex(r"[\x{10000}-\x{10FFFE}]+")]
        Four,
    }
    assert_eq!(shown::<Token>("\u{7F}\u{80}\u{7FF}"), "!(\u{7F}) Two(\u{80}\u{7FF})");
    assert_eq!(shown::<Token>("\u{800}\u{D7FF}\u{E000}\u{FFFF}"), "Three(\u{800}\u{D7FF}\u{E000}\u{FFFF})");
    assert_eq!(shown::<Token>("\u{10000}\u{10FFFE}\u{10FFFF}"), "Four(\u{10000}\u{10FFFE}) !(\u{10FFFF})");
}

#[test]
fn classes_combine_as_sets() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"[\d--0-9]+")]
        OtherDigits,
        #[regex(r"[\p{Cyrillic}&&\p{Ll}]+")]
        SmallCyrillic,
    }
    assert_eq!(shown::<Token>("٤๔4яюЯ"), "OtherDigits(٤๔) !(4) SmallCyrillic(яю) !(Я)");
}

#[test]
fn a_hex_escape_is_a_code_point() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex(r"\xFF")]
        Y,
    }
    assert_eq!(shown::<Token>("ÿ"), "Y(ÿ)");
}
