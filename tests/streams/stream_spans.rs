//! Callbacks know their place in the stream.

use std::ops::Range;

use lexer_runtime::{Lexer, Reader, Scanner};

use crate::inputs::Script;

#[derive(Clone, Debug, Default, PartialEq)]
struct Bad(Range<u64>);

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", error(Bad, |lex| Bad(lex.stream_span())))]
enum Token {
    #[regex("é+", |lex| lex.stream_span())]
    #[token("c", in_a_clone)]
    #[token("m", after_a_morph)]
    At(Range<u64>),
}

#[derive(Lexer)]
enum Inner {
    #[token(" ")]
    Space,
}

fn in_a_clone(lex: &mut Scanner<Token>) -> Range<u64> {
    lex.clone().stream_span()
}

fn after_a_morph(lex: &mut Scanner<Token>) -> Range<u64> {
    let inner = lex.clone().morph::<Inner>();
    let span = inner.stream_span();
    *lex = inner.morph();
    span
}

#[test]
fn callbacks_error_callbacks_clones_and_morphs_see_offsets_in_the_stream() {
    let text = "éé ? c m ".repeat(7000);
    let spans = |at| [Ok(at..at + 4), Err(Bad(at + 5..at + 6)), Ok(at + 7..at + 8), Ok(at + 9..at + 10)];
    let expected = Vec::from_iter((0..7000).flat_map(|index| spans(11 * index)).map(|it| it.map(Token::At)));
    assert!(Vec::from_iter(Token::lexer(&text)) == expected);
    for size in [1, 7, usize::MAX] {
        let reader = Reader::<Token, _>::new(Script::in_reads_of(size, text.as_bytes()));
        assert!(Vec::from_iter(reader.map(Result::unwrap)) == expected, "reads of {size}");
    }
}

#[test]
fn invalid_bytes_count() {
    let last = Reader::<Token, _>::new(&b"c\xF0\x9F\xFFc"[..]).last();
    assert_eq!(last.unwrap().unwrap(), Ok(Token::At(4..5)));
}
