// Copies of the input, one after another, through one `Reader`. It gives the checksum that every
// copy has, with spans counted from the copy's start, or 0 if they differ.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

#[unsafe(no_mangle)]
pub static COPIES: AtomicU64 = AtomicU64::new(1);
#[unsafe(no_mangle)]
pub static MOST_HELD: AtomicU64 = AtomicU64::new(0);
static HELD: AtomicU64 = AtomicU64::new(0);

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let size = layout.size() as u64;
        MOST_HELD.fetch_max(HELD.fetch_add(size, Relaxed) + size, Relaxed);
        // SAFETY: the caller's contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size() as u64, Relaxed);
        // SAFETY: the caller's contract, and the block came from `System`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

struct Cycle<'s> {
    whole: &'s [u8],
    rest: &'s [u8],
}

impl Read for Cycle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.rest.is_empty() {
            self.rest = self.whole;
        }
        self.rest.read(buffer)
    }
}

fn run(source: &Source) -> u64 {
    let whole: &[u8] = source.as_ref();
    let (length, copies) = (whole.len() as u64, COPIES.load(Relaxed));
    let input = Cycle { whole, rest: whole }.take(length * copies);
    let mut reader = lexer_runtime::Reader::<Token, _>::new(input);
    let (mut origin, mut sum, mut common) = (0, 0, None);
    while let Some(token) = reader.next() {
        let kind = token.unwrap().map_or(ERROR, |token| token as u64);
        let span = reader.span();
        if span.start >= origin + length {
            if *common.get_or_insert(sum) != sum {
                return 0;
            }
            (origin, sum) = (origin + length, 0);
        }
        let in_copy = (span.start - origin) as usize..(span.end - origin) as usize;
        sum = fold(sum, kind, in_copy);
    }
    let is_whole = origin + length == length * copies && common.unwrap_or(sum) == sum;
    if is_whole { sum } else { 0 }
}
