// What the sides that follow edits have in common. `open_text` and `edit_text` come before it.

/// # Safety
///
/// `start` points to `len` bytes of UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn open_document(start: *const u8, len: usize) {
    // SAFETY: the caller's contract.
    open_text(unsafe { source(std::slice::from_raw_parts(start, len)) })
}

/// # Safety
///
/// `start` points to `len` bytes of UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn edit_document(start: *const u8, len: usize, edit: &[usize; 3]) -> f64 {
    let [from, to, inserted] = *edit;
    // SAFETY: the caller's contract.
    edit_text(unsafe { source(std::slice::from_raw_parts(start, len)) }, from..to, inserted)
}
