// What the sides that fill arrays have in common. `Store` comes before it.

use std::cell::RefCell;

/// `src/sides/filler.rs` has the same type.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Way {
    Reuse,
    Fresh,
    TwoThreads,
}

thread_local! {
    /// One whose memory is reused, and one that `release` frees.
    static STORES: RefCell<[Store; 2]> = RefCell::default();
}

fn run(source: &Source) -> u64 {
    let mut store = Store::default();
    store.fill(source, Way::Reuse);
    store.digest()
}

/// Lexes each text in turn. With `check` it gives a checksum of all their tokens, and otherwise 0.
///
/// # Safety
///
/// `texts` points to `count` starts and lengths, each of which is a `Source`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn fill_each(texts: *const [usize; 2], count: usize, way: Way, check: bool) -> u64 {
    STORES.with_borrow_mut(|stores| {
        let store = &mut stores[usize::from(!matches!(way, Way::Reuse))];
        let mut sum = 0_u64;
        // SAFETY: the caller's contract.
        for &[start, len] in unsafe { std::slice::from_raw_parts(texts, count) } {
            // SAFETY: the caller's contract.
            store.fill(unsafe { source(std::slice::from_raw_parts(start as *const u8, len)) }, way);
            std::hint::black_box(&mut *store);
            if check {
                sum = sum.rotate_left(7).wrapping_add(store.digest());
            }
        }
        sum
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn release() {
    STORES.with_borrow_mut(|stores| stores[1] = Store::default());
}
