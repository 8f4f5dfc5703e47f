// Keeps the `Tokens` of a text that is being edited. `src/sides/editor.rs` describes the functions.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::RefCell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use lexer_runtime::Tokens;

thread_local!(static TOKENS: RefCell<Option<Tokens<Token>>> = RefCell::default());

fn open_text(text: &str) {
    TOKENS.set(Some(Tokens::new(text)));
}

fn edit_text(text: &str, replaced: std::ops::Range<usize>, inserted: usize) -> f64 {
    TOKENS.with_borrow_mut(|tokens| {
        let start = now();
        std::hint::black_box(tokens.as_mut().unwrap().edit(text, replaced, inserted).unwrap());
        now() - start
    })
}

/// The nanoseconds of a fresh lex, or `u64::MAX` if its tokens are not the edited ones.
fn run(text: &Source) -> u64 {
    let start = now();
    let fresh = std::hint::black_box(Tokens::<Token>::new(text));
    let time = ((now() - start) * 1e9) as u64;
    let agree = TOKENS.with_borrow(|tokens| tokens.as_ref().unwrap().iter().eq(fresh.iter()));
    if agree { time } else { u64::MAX }
}

/// Only this library allocates through it, and between calls it holds nothing but the tokens.
#[global_allocator]
static HEAP: Counting = Counting(AtomicUsize::new(0));

struct Counting(AtomicUsize);

// SAFETY: each call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        self.0.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        self.0.fetch_add(layout.size(), Relaxed);
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, start: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        self.0.fetch_add(size.wrapping_sub(layout.size()), Relaxed);
        unsafe { System.realloc(start, layout, size) }
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        self.0.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(start, layout) }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn heap_bytes() -> usize {
    HEAP.0.load(Relaxed)
}
