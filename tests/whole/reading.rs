use lexer_runtime::LexErrorKind::{InvalidValue, ModesTooDeep, UnexpectedInput, UnterminatedToken};
use lexer_runtime::{Lexer, Tokens};

#[derive(Lexer)]
#[lexer(kind = Kind, skip " +", modes(Only), max_depth = 2)]
#[allow(dead_code)]
enum Token<'s> {
    #[regex("[a-z]+")]
    Word(&'s str),
    #[regex("[0-9]+")]
    Byte(u8),
    #[token("\"", until = "\"")]
    Text,
    #[token("(", then = push(Only))]
    Open,
    #[token("!", |_| Err::<(), ()>(()))]
    Refused,
}

#[test]
fn errors_have_their_kinds_whatever_the_error_type() {
    let tokens = Tokens::<Token>::new(&String::from("a 256 ? (( ! 7 \"b"));
    let expected = [
        (Ok(Kind::Word), 0..1),
        (Err(InvalidValue), 2..5),
        (Err(UnexpectedInput), 6..7),
        (Ok(Kind::Open), 8..9),
        (Err(ModesTooDeep), 9..10),
        (Err(InvalidValue), 11..12),
        (Ok(Kind::Byte), 13..14),
        (Err(UnterminatedToken), 15..17),
    ];
    assert_eq!(tokens.iter().collect::<Vec<_>>(), expected);
}

#[test]
fn every_way_of_reading_gives_the_same_tokens() {
    let tokens = Tokens::<Token>::new(&"ab 1 ".repeat(2000));
    let pair = |at: usize| [(Ok(Kind::Word), at..at + 2), (Ok(Kind::Byte), at + 3..at + 4)];
    let expected: Vec<_> = (0..10_000).step_by(5).flat_map(pair).collect();
    assert_eq!(tokens.len(), expected.len());
    assert!(tokens.iter().eq(expected.iter().cloned()));
    assert!(tokens.iter().rev().eq(expected.iter().rev().cloned()));
    assert!((0..=4000).all(|index| tokens.get(index).as_ref() == expected.get(index)));
    let (mut middle, mut folded) = (tokens.iter(), Vec::new());
    assert_eq!((middle.nth(699), middle.nth_back(999)), (tokens.get(699), tokens.get(3000)));
    middle.for_each(|token| folded.push(token));
    assert_eq!(folded, expected[700..3000]);
    for offset in (0..10_002).chain([usize::MAX]) {
        assert_eq!(tokens.at(offset), expected.partition_point(|(_, span)| span.end <= offset));
    }
}

#[test]
fn a_signature_can_leave_out_the_lifetime() {
    fn relex(tokens: &mut Tokens<Token>, text: String) {
        tokens.relex(&text);
    }
    let mut tokens = Tokens::new("");
    relex(&mut tokens, "a b".into());
    assert_eq!(tokens.len(), 2);
}

#[test]
fn a_text_without_tokens_has_none() {
    for text in ["", "   "] {
        let tokens = Tokens::<Token>::new(text);
        assert_eq!(
            (tokens.is_empty(), tokens.get(0), tokens.iter().next(), tokens.at(0)),
            (true, None, None, 0)
        );
    }
}

#[test]
fn relex_leaves_nothing_of_the_text_before() {
    let mut tokens = Tokens::<Token>::new("(");
    for text in ["a 1 ".repeat(900), "(b".into(), String::new(), "c ".repeat(3000)] {
        tokens.relex(&text);
        assert_eq!(tokens, Tokens::<Token>::new(&text));
    }
}
