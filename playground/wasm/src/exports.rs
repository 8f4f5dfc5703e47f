//! How JavaScript calls in: it writes a question into the buffer, and reads the answer from it.

use std::cell::RefCell;

use crate::Session;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static SESSION: RefCell<Session> = RefCell::default();
}

/// Makes room for a question of this many bytes, and gives its address.
#[no_mangle]
extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the question with its answer, and gives that one's address.
#[no_mangle]
extern "C" fn answer() -> *const u8 {
    BUFFER.with_borrow_mut(|buffer| {
        let question = serde_json::from_slice(buffer).expect("the page sends JSON");
        *buffer = SESSION.with_borrow_mut(|session| session.answer(&question)).to_string().into_bytes();
        buffer.as_ptr()
    })
}

#[no_mangle]
extern "C" fn answer_length() -> usize {
    BUFFER.with_borrow(Vec::len)
}
