//! What a reader keeps between tokens: it is not moved, and it is dropped once.

use std::panic::{catch_unwind, AssertUnwindSafe};
use std::rc::Rc;

use lexer_runtime::{Lexer, Reader, Scanner};

use crate::inputs::{outline, Script};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = Rc<()>, modes(Outer, Inner), max_depth = 2000)]
enum Token<'s> {
    #[token("(", mode = Outer | Inner, then = push(Inner))]
    Open(&'s str),
    #[token("@", |lex| std::ptr::from_ref(&lex.extras) as usize)]
    Address(usize),
    #[token("!", |_| -> () { panic!("in a callback") })]
    Panic,
    #[token("~", replace)]
    Replace,
}

fn replace<'s>(lex: &mut Scanner<'s, Token<'s>>) {
    let end = lex.span().end;
    *lex = Token::lexer_with_extras(lex.source(), Rc::default());
    lex.seek(end);
}

#[test]
#[cfg(not(feature = "forbid_unsafe"))]
fn callbacks_get_the_extras_where_the_reader_keeps_them() {
    let mut reader = Reader::<Token, _>::new(&b"@"[..]);
    let address = std::ptr::from_ref(reader.extras()) as usize;
    assert!(reader.next_with(|token, _| token == Ok(Token::Address(address))).unwrap().unwrap());
}

#[test]
fn a_deep_stack_lasts_while_the_buffer_and_the_reader_move() {
    let mut reader = Reader::<Token, _>::new(Script::in_reads_of(7, &[b'('; 300]));
    reader.next_with(|_, _| ());
    let mut moved = Box::new(reader);
    assert!(outline(&mut moved).ends_with(" 299..300"));
    assert_eq!(moved.mode_depth(), 301);
}

#[test]
fn a_panic_drops_the_extras_and_leaves_the_rest_of_the_input() {
    let extras = Rc::new(());
    let mut reader = Reader::<Token, _>::with_extras(&b"@!@"[..], extras.clone());
    assert!(catch_unwind(AssertUnwindSafe(|| outline(&mut reader))).is_err());
    assert_eq!(Rc::strong_count(&extras), 1);
    let again = catch_unwind(AssertUnwindSafe(|| outline(&mut reader))).unwrap_err();
    assert!(again.downcast_ref::<&str>().unwrap().contains("a callback panicked"));
    assert_eq!(std::io::read_to_string(reader.into_inner()).unwrap(), "!@");
}

#[test]
fn a_callback_may_replace_its_scanner() {
    let extras = Rc::new(());
    let mut reader = Reader::<Token, _>::with_extras(Script::in_reads_of(1, b"@~@@"), extras.clone());
    assert_eq!(outline(&mut reader), "0..1 2..2 2..3 3..4");
    assert_eq!(Rc::strong_count(&extras), 1);
}
