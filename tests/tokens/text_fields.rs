//! Fields that hold the matched text in something other than a reference.

use std::borrow::Cow;
use std::ops::Deref;
use std::rc::Rc;
use std::str::FromStr;
use std::sync::Arc;

use lexer_runtime::{Lexer, Reader};

use crate::common::tokens;

type Shared = Arc<str>;

#[derive(Lexer, Debug, PartialEq)]
enum Text<'s> {
    #[regex("[a-z]+")]
    Lower(Cow<'s, str>),
    #[regex("[A-Z]+")]
    Upper(Box<str>),
    #[regex("[0-9]+")]
    Digits(Rc<str>),
    #[regex("[-+]+")]
    Signs(Shared),
    #[regex("<(?<key>[a-z]+)(=(?<value>[a-z]+))?(?<end>/?)>")]
    Tag { key: Cow<'s, str>, value: Option<Box<str>>, end: Option<Rc<str>> },
}

#[test]
fn smart_pointers_to_text_fill_themselves_under_any_name() {
    let expected = [Text::Upper("AB".into()), Text::Digits("12".into()), Text::Signs("+-".into())];
    assert_eq!(tokens::<Text>("AB12+-"), expected);
}

#[test]
fn a_cow_borrows() {
    let found = tokens::<Text>("ab<c>");
    assert!(matches!(
        found[..],
        [Text::Lower(Cow::Borrowed("ab")), Text::Tag { key: Cow::Borrowed("c"), .. }]
    ));
    let mut reader = Reader::<Text, _>::new("ab".as_bytes());
    let borrows = reader.next_with(|token, _| matches!(token, Ok(Text::Lower(Cow::Borrowed("ab")))));
    assert!(borrows.unwrap().unwrap());
}

#[test]
fn groups_fill_them_too() {
    let expected = [
        Text::Tag { key: "a".into(), value: Some("b".into()), end: Some("".into()) },
        Text::Tag { key: "c".into(), value: None, end: Some("/".into()) },
    ];
    assert_eq!(tokens::<Text>("<a=b><c/>"), expected);
}

#[test]
fn a_byte_lexer_fills_their_byte_forms() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Bytes<'s> {
        #[regex(b"a.")]
        Borrowed(Cow<'s, [u8]>),
        #[regex(b"b.")]
        Boxed(Box<[u8]>),
        #[regex(b"c(?<one>.)(?<two>.)(?<three>!)?")]
        Parts { one: Rc<[u8]>, two: Vec<u8>, three: Option<Arc<[u8]>> },
    }
    let found = tokens::<Bytes>(b"a\xFFb\xFEc\xFD\xFC!");
    assert!(matches!(found[0], Bytes::Borrowed(Cow::Borrowed(b"a\xFF"))));
    let parts = Bytes::Parts { one: [0xFD].into(), two: vec![0xFC], three: Some([b'!'].into()) };
    assert_eq!(found[1..], [Bytes::Boxed([b'b', 0xFE].into()), parts]);
}

#[test]
fn a_type_that_can_be_parsed_and_converted_is_parsed() {
    #[derive(Debug, PartialEq)]
    struct Origin(&'static str);
    impl FromStr for Origin {
        type Err = ();
        fn from_str(_: &str) -> Result<Self, ()> {
            Ok(Origin("parsed"))
        }
    }
    impl From<&str> for Origin {
        fn from(_: &str) -> Self {
            Origin("converted")
        }
    }
    impl Deref for Origin {
        type Target = str;
        fn deref(&self) -> &str {
            self.0
        }
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a")]
        Whole(Origin),
        #[regex("b(?<part>c)?")]
        Part { part: Option<Origin> },
    }
    let expected = [Token::Whole(Origin("parsed")), Token::Part { part: Some(Origin("parsed")) }];
    assert_eq!(tokens::<Token>("abc"), expected);
}
