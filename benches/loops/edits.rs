// What the sides that follow edits have in common. `open_text` and `edit_text` come before it.

static CLOCK: std::sync::OnceLock<extern "C" fn() -> f64> = std::sync::OnceLock::new();

/// The thread's CPU time in seconds.
fn now() -> f64 {
    CLOCK.get().unwrap()()
}

/// # Safety
///
/// `start` points to `len` bytes of UTF-8.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn open_document(start: *const u8, len: usize, clock: extern "C" fn() -> f64) {
    CLOCK.get_or_init(|| clock);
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
