//! Input that lies against memory which may not be read, so that a stray load is a crash.

use std::{ptr, slice, str};

use lexer_harness::{check_lanes, whole};
use lexer_runtime::{Lexer, Lines, Scanner};
use lexer_test_support::for_each_seed;

use super::{mixed_text, wander_and_morph};
use crate::lexers::*;

/// One page between two that fault.
struct Guarded {
    mapping: *mut libc::c_void,
    page: usize,
}

impl Guarded {
    fn new() -> Self {
        // SAFETY: this makes a new mapping, and changes the protection only of its middle page.
        unsafe {
            let page = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
            let mapping = libc::mmap(ptr::null_mut(), 3 * page, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(mapping, libc::MAP_FAILED);
            assert_eq!(libc::mprotect(mapping.add(page), page, libc::PROT_READ | libc::PROT_WRITE), 0);
            Guarded { mapping, page }
        }
    }

    /// Calls `check` with a copy of the bytes at each end of the page.
    fn at_both_ends(&mut self, bytes: &[u8], mut check: impl FnMut(&[u8])) {
        // SAFETY: the middle page is readable and writable, and `self` is borrowed for as long.
        let page = unsafe { slice::from_raw_parts_mut(self.mapping.add(self.page).cast(), self.page) };
        for start in [0, page.len() - bytes.len()] {
            let copy = &mut page[start..][..bytes.len()];
            copy.copy_from_slice(bytes);
            check(copy);
        }
    }
}

impl Drop for Guarded {
    fn drop(&mut self) {
        // SAFETY: this is the whole mapping, and nothing borrows it any more.
        unsafe { libc::munmap(self.mapping, 3 * self.page) };
    }
}

fn lex_with_all(bytes: &[u8]) -> Vec<(bool, usize)> {
    fn ends<'s, T: Lexer<'s, Extras: Default>>(source: &'s T::Source) -> Vec<(bool, usize)> {
        let both = Scanner::<T>::new(source).spanned().chain(Scanner::new_partial(source).spanned());
        both.map(|(token, span)| (token.is_ok(), span.end)).collect()
    }
    let mut all = ends::<Bytes>(bytes);
    if let Ok(text) = str::from_utf8(bytes) {
        all.extend(
            [ends::<Plain>(text), ends::<Looking>(text), ends::<Delimited>(text), ends::<Stateful>(text)]
                .concat(),
        );
    }
    all.push((true, Lines::new(bytes).locate(bytes.len()).char_column));
    all
}

fn assert_same_when_guarded(memory: &mut Guarded, bytes: &[u8]) {
    let expected = lex_with_all(bytes);
    memory.at_both_ends(bytes, |copy| assert_eq!(lex_with_all(copy), expected));
}

#[test]
fn runs_of_every_length_stop_at_the_end() {
    let mut memory = Guarded::new();
    for opener in ["", "\"", "<", "/*", "r#'", "`", "f", "\x02"] {
        for run in ["a", " ", "1", "=", "é", "𝒳", "\0"] {
            for length in 0..=49 / run.len() {
                assert_same_when_guarded(&mut memory, format!("{opener}{}", run.repeat(length)).as_bytes());
            }
        }
    }
}

#[test]
fn random_input_and_moves_stay_inside() {
    let mut memory = Guarded::new();
    for_each_seed(100, |rng| {
        let text = mixed_text(rng);
        assert_same_when_guarded(&mut memory, text.as_bytes());
        assert_same_when_guarded(&mut memory, &bytes_from(BYTES, rng));
        memory.at_both_ends(text.as_bytes(), |copy| wander_and_morph(str::from_utf8(copy).unwrap(), rng));
    });
}

#[test]
fn the_lanes_stay_inside() {
    #[derive(Lexer)]
    #[lexer(kind = Kind, bulk, skip "[ \n]+")]
    enum Token {
        #[regex(r"\w+")]
        Word,
        #[regex(r#""[^"]*""#)]
        Text,
    }
    let (mut memory, text) = (Guarded::new(), "é \"a b\" ? 𝒳x\n".repeat(200));
    for len in (0..40).chain((40..text.len()).step_by(311)).filter(|&len| text.is_char_boundary(len)) {
        memory.at_both_ends(&text.as_bytes()[..len], |copy| check_lanes(whole!(Token, bytes: false), copy));
    }
}
