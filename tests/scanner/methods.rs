//! The methods of `Scanner` and `SpannedIter`.

use std::panic::{catch_unwind, AssertUnwindSafe};

use lexer_runtime::{Lexer, Scanner, SpannedIter};

/// Neither `Clone` nor `Debug`.
#[derive(Lexer, PartialEq)]
#[lexer(skip " +", extras = u8)]
enum Outer {
    #[regex("[a-zé]+")]
    Word,
    #[token("<")]
    Open,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = u32)]
enum Inner {
    #[regex("[^>]+")]
    Text,
}

#[test]
fn the_span_starts_and_ends_empty() {
    let mut scanner = Scanner::<Outer>::new("ab  ");
    assert_eq!(scanner.span(), 0..0);
    assert!(scanner.next() == Some(Ok(Outer::Word)));
    assert_eq!(scanner.span(), 0..2);
    for _ in 0..2 {
        assert!(scanner.next().is_none());
        assert_eq!(scanner.span(), 4..4);
    }
}

#[test]
fn slices_outlive_the_scanner() {
    let parts = {
        let mut scanner = Outer::lexer(" ab cd");
        scanner.next();
        [scanner.slice(), scanner.remainder(), scanner.source()]
    };
    assert_eq!(parts, ["ab", " cd", " ab cd"]);
}

#[test]
#[allow(deprecated)]
fn range_is_the_span() {
    let mut scanner = Outer::lexer(" ab");
    scanner.next();
    assert_eq!(scanner.range(), 1..3);
}

#[test]
fn a_refused_bump_moves_nothing() {
    let mut scanner = Outer::lexer("<é");
    scanner.next();
    for count in [1, 3, usize::MAX] {
        assert!(catch_unwind(AssertUnwindSafe(|| scanner.bump(count))).is_err());
        assert_eq!(scanner.slice(), "<");
    }
    scanner.bump(2);
    assert_eq!(scanner.slice(), "<é");
}

#[test]
fn morphing_keeps_the_span_and_converts_the_extras() {
    let mut outer = Scanner::<Outer>::with_extras("<a b>", 7);
    outer.next();
    let morphed = [
        (outer.clone().morph::<Inner>(), 7),
        (outer.clone().morph_with_extras::<Inner>(1), 1),
        (outer.clone().morph_map_extras::<Inner, _>(|extras| u32::from(extras) * 2), 14),
        (outer.morph_default_extras::<Inner>(), 0),
    ];
    for (mut inner, extras) in morphed {
        assert_eq!((inner.span(), inner.extras), (0..1, extras));
        assert_eq!((inner.next(), inner.slice()), (Some(Ok(Inner::Text)), "a b"));
    }
}

#[test]
fn a_partial_scanner_leaves_the_unfinished_token_even_after_a_morph() {
    let mut outer = Scanner::<Outer>::new_partial("ab cd");
    assert!(outer.next() == Some(Ok(Outer::Word)) && outer.next().is_none());
    assert_eq!((outer.span(), outer.remainder()), (3..3, "cd"));

    let mut inner = Scanner::<Outer>::partial_with_extras("ab", 1).morph::<Inner>();
    assert_eq!((inner.next(), inner.remainder()), (None, "ab"));
}

#[test]
fn a_spanned_iterator_derefs_to_its_scanner() {
    let mut spanned: SpannedIter<Outer> = Outer::lexer("<? a").spanned();
    assert!(spanned.next() == Some((Ok(Outer::Open), 0..1)));
    let mut before_bump = spanned.clone();
    spanned.bump(1);
    assert_eq!(spanned.slice(), "<?");
    assert!(spanned.next() == Some((Ok(Outer::Word), 3..4)));
    assert!(before_bump.next() == Some((Err(()), 1..2)));
}

#[test]
fn a_scanner_asks_nothing_of_its_tokens() {
    #[derive(Lexer)]
    enum Local {
        #[token("a", |_| std::rc::Rc::new(()))]
        Shared(#[allow(dead_code)] std::rc::Rc<()>),
    }
    fn describe(scanner: impl Clone + Send + Sync + std::fmt::Debug) -> String {
        format!("{scanner:?}")
    }
    assert!(describe(Local::lexer("some text")).contains("some text"));
}

#[test]
fn extras_need_no_bounds() {
    struct Bare(u8);
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = &mut Bare)]
    enum Token {
        #[token("a", |lex| lex.extras.0 += 1)]
        A,
    }
    let mut bare = Bare(0);
    assert_eq!(Token::lexer_with_extras("aa", &mut bare).count(), 2);
    assert_eq!(bare.0, 2);
}
