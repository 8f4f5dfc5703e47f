//! A reader's memory follows the longest token, not the stream.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::{self, Read};

use lexer_runtime::Reader;

use crate::inputs::Script;
use crate::lexers::Delimited;

thread_local! {
    /// The bytes that this thread holds, and the most that it has held.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

fn hold(bytes: isize) {
    let (now, most) = HELD.get();
    HELD.set((now + bytes, most.max(now + bytes)));
}

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        hold(layout.size() as isize);
        // SAFETY: the caller keeps the contract of `alloc`.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        hold(-(layout.size() as isize));
        // SAFETY: the caller keeps the contract of `dealloc`, and the block came from `System`.
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        hold(size as isize - layout.size() as isize);
        // SAFETY: the caller keeps the contract of `realloc`, and the block came from `System`.
        unsafe { System.realloc(pointer, layout, size) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The number of items, and the most kilobytes held.
fn measure(input: impl Read, limit: usize) -> (usize, isize) {
    HELD.set((0, 0));
    let mut reader = Reader::<Delimited, _>::new(input);
    reader.set_token_limit(limit);
    (reader.count(), HELD.get().1 / 1000)
}

#[test]
fn short_tokens_and_skips_take_a_fixed_buffer() {
    for (piece, items) in [("/*{}*/", 5000), ("{-{}-}", 0)] {
        let text = piece.replace("{}", &"é".repeat(500));
        let (count, most) = measure(Script::new((0..5000).map(|_| Ok(text.as_bytes()))), usize::MAX);
        assert_eq!(count, items);
        assert!((16..50).contains(&most), "{most} kB");
    }
}

#[test]
fn a_long_token_takes_at_most_twice_its_length() {
    let (count, most) = measure(b"/*".chain(io::repeat(b' ').take(1_100_000)).chain(&b"*/"[..]), usize::MAX);
    assert_eq!(count, 1);
    assert!((1100..2300).contains(&most), "{most} kB");
}

#[test]
fn an_endless_token_takes_no_more_than_the_limit() {
    let (count, most) = measure(b"/*".chain(io::repeat(b' ')), 1_100_000);
    assert_eq!(count, 1);
    assert!((1100..1140).contains(&most), "{most} kB");
}
