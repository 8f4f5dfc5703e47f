//! Edits with callbacks and extras: the tokens are right whatever a callback does, and few run again.

use std::cell::Cell;
use std::panic::{catch_unwind, AssertUnwindSafe};

use lexer_harness::{check_random_edits, whole};
use lexer_runtime::tokens::{EditError, Tokenizable};
use lexer_runtime::{Lexer, Scanner, Tokens};

thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
}

fn count_call() {
    CALLS.set(CALLS.get() + 1);
}

#[derive(Lexer)]
#[lexer(kind = Kind, skip " +")]
enum ByHand {
    #[regex("[a-z]+", |_| count_call())]
    Word,
    #[token("<", |lex| lex.remainder().find('>').map(|end| lex.bump(end + 1)))]
    ReadsOn,
    #[token("^", |lex| lex.source().starts_with('a'))]
    LooksBack,
    #[token("@", |lex| lex.span().start % 2 == 0)]
    KnowsItsPlace,
    #[regex("=[a-z ]*;", |lex| lex.truncate(1))]
    GivesBack,
    #[token("?", |lex| matches!(lex.peek(), Some(Ok(ByHand::Word))))]
    Peeks,
    #[token("{", through_another_lexer)]
    Morphs,
    #[token("!", |_| -> () { panic!("a callback panics") })]
    Panics,
}

#[derive(Lexer)]
enum Braced {
    #[regex("[^}]*}")]
    Rest,
}

fn through_another_lexer(lex: &mut Scanner<ByHand>) {
    let mut inner = std::mem::replace(lex, Scanner::new("")).morph::<Braced>();
    let fallback = inner.clone();
    *lex = if inner.next().is_some_and(|token| token.is_ok()) { inner.morph() } else { fallback.morph() };
}

/// It goes back to the start of the text, once.
#[derive(Lexer)]
#[lexer(kind = RewindsKind, extras = bool, skip " +")]
enum Rewinds {
    #[regex("[a-z]+")]
    Word,
    #[token("<", |lex| if !std::mem::replace(&mut lex.extras, true) { lex.seek(0) })]
    Back,
}

trait Depth {
    fn open(&mut self);
    fn close(&mut self) -> bool;
}

macro_rules! depths {
    ($($name:ident),*) => {$(
        impl Depth for $name {
            fn open(&mut self) {
                self.0 += 1;
            }

            fn close(&mut self) -> bool {
                self.0.checked_sub(1).map(|depth| self.0 = depth).is_some()
            }
        }
    )*};
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Plain(u32);
#[derive(Clone, Debug, Default, PartialEq)]
struct OwnsMemory(u32, Vec<u8>);
#[derive(Clone, Debug, Default)]
struct OnlyClone(u32);
#[derive(Debug, Default)]
struct Opaque(u32);

depths!(Plain, OwnsMemory, OnlyClone, Opaque);

macro_rules! brackets {
    ($($token:ident $kind:ident $extras:ty),*) => {$(
        #[derive(Lexer)]
        #[lexer(kind = $kind, extras = $extras, skip " +")]
        enum $token {
            #[regex("[a-z]+", |_| count_call())]
            Word,
            #[token("(", |lex| lex.extras.open())]
            Open,
            #[token(")", |lex| lex.extras.close())]
            Close,
        }
    )*};
}

brackets!(WithPlain A Plain, WithMemory B OwnsMemory, WithClone C OnlyClone, WithOpaque D Opaque);

const WORDS: usize = 20_000;

/// How many callbacks run in the last of so many edits, each of which adds a letter in the middle of many words.
fn calls_in_edit<Token: Tokenizable<Source = str, Extras: Default>>(
    start: &str,
    end: &str,
    edits: usize,
) -> usize {
    let mut text = format!("{start}{}{end}", "a ".repeat(WORDS));
    let mut tokens = Tokens::<Token>::new(&text);
    for _ in 0..edits {
        text.insert(WORDS, 'b');
        CALLS.set(0);
        tokens.edit(&text, WORDS..WORDS, 1).unwrap();
    }
    CALLS.get()
}

#[test]
fn a_fresh_lex_runs_each_callback_once_also_with_threads() {
    CALLS.set(0);
    Tokens::<ByHand>::__with_seams(&"a ".repeat(1000), 7, 3);
    assert_eq!(CALLS.get(), 1000);
}

#[test]
fn edits_are_right_whatever_a_callback_reads() {
    for (seed, special) in
        (0..).zip([["<", ">"], ["^", "b"], ["@", "@ "], ["=", ";"], ["?", " "], ["{", "}"]])
    {
        let pieces =
            [&["a ", "b c d e f g h i j k l m ", "n o p q r s t u v w x y z "].repeat(2)[..], &special]
                .concat();
        let pieces: Vec<_> = pieces.into_iter().map(str::as_bytes).collect();
        check_random_edits(whole!(ByHand, bytes: false), &pieces, seed, 150);
    }
}

#[test]
fn edits_are_right_after_a_callback_has_gone_back() {
    let mut pieces = vec![&b"a b c "[..]; 80];
    pieces.push(b"<");
    check_random_edits(whole!(Rewinds, bytes: false), &pieces, 0, 200);
}

#[test]
fn edits_are_right_with_any_extras() {
    let lexers = [
        whole!(WithPlain, bytes: false),
        whole!(WithMemory, bytes: false),
        whole!(WithClone, bytes: false),
        whole!(WithOpaque, bytes: false),
    ];
    for lexer in lexers {
        check_random_edits(lexer, &[b"a ", b"(b) ", b"(c (d))", b"e f g ", b")"], 0, 150);
    }
}

#[test]
fn an_edit_runs_only_the_callbacks_near_it_and_near_those_that_look_about() {
    assert!(calls_in_edit::<ByHand>("", "", 1) < 1500);
    assert!(calls_in_edit::<ByHand>("<> ^ ", " @ ? a", 2) < 3000);
}

#[test]
fn the_extras_decide_how_much_an_edit_lexes() {
    assert!(calls_in_edit::<WithPlain>("(", ")", 1) < 1500);
    assert!(calls_in_edit::<WithMemory>("(", ")", 3) < 1500);
    assert!((WORDS / 2..WORDS / 2 + 1500).contains(&calls_in_edit::<WithClone>("(", ")", 2)));
    assert_eq!(calls_in_edit::<WithOpaque>("(", ")", 2), WORDS);
}

#[test]
fn extras_that_were_passed_in_start_each_lex() {
    let mut tokens = Tokens::<WithClone>::with_extras(") (", OnlyClone(5));
    tokens.edit(") ((", 3..3, 1).unwrap();
    assert_eq!(tokens.extras().0, 6);
    tokens.relex("))");
    assert_eq!(tokens.into_extras().0, 3);
}

#[test]
fn extras_that_were_passed_in_and_are_not_clone_rule_out_edits() {
    let mut tokens = Tokens::<WithOpaque>::with_extras(")", Opaque(5));
    assert_eq!(tokens.edit("))", 1..1, 1), Err(EditError::ExtrasNotClone));
    assert_eq!((tokens.len(), tokens.extras().0), (1, 4));
}

#[test]
fn a_panic_leaves_the_old_tokens_after_an_edit_and_none_after_relex() {
    let mut tokens = Tokens::<ByHand>::new("a b");
    assert!(catch_unwind(AssertUnwindSafe(|| tokens.edit("a !b", 2..2, 1))).is_err());
    assert_eq!(tokens, Tokens::<ByHand>::new("a b"));
    assert!(catch_unwind(AssertUnwindSafe(|| tokens.relex("a !"))).is_err());
    assert_eq!((tokens.len(), tokens.at(0)), (0, 0));
    tokens.edit("c d", 0..0, 3).unwrap();
    assert_eq!(tokens, Tokens::<ByHand>::new("c d"));
}
