use lexer_runtime::Lexer;

use crate::common::tokens;

#[derive(Lexer)]
#[lexer(kind = Kind, skip " ")]
enum Token<'s> {
    #[token(")")]
    Close,
    #[token("\n")]
    #[lexer(name = "end of line")]
    Newline,
    #[regex("[a-z]+")]
    #[lexer(name = "identifier")]
    Name(#[allow(dead_code)] &'s str),
    #[regex("(?<value>[0-9]+)%")]
    Percentage {
        #[allow(dead_code)]
        value: u8,
    },
    #[token("!=")]
    #[token("<>")]
    Differs,
    #[token("?", |_| Token::Close)]
    #[allow(dead_code)]
    Alias,
    End,
}

#[test]
fn a_variant_of_any_shape_has_a_kind() {
    let kinds = Vec::from_iter(tokens(") a 5% ?").iter().map(Token::kind));
    assert_eq!(kinds, [Kind::Close, Kind::Name, Kind::Percentage, Kind::Close]);
    assert_eq!(const { Token::End.kind() }, Kind::End);
}

#[test]
fn a_kind_displays_its_name_or_its_one_literal_or_its_variant() {
    let expected = ["`)`", "end of line", "identifier", "Percentage", "Differs", "`?`", "End"];
    assert_eq!(Kind::ALL.map(|kind| kind.to_string()), expected);
    assert_eq!(format!("{:>5}", Kind::Close), "  `)`");
}

#[test]
fn a_kind_is_its_index_in_all() {
    assert_eq!(Kind::ALL.map(|kind| kind as usize), [0, 1, 2, 3, 4, 5, 6]);
    assert!(Kind::Close < Kind::End);
}
