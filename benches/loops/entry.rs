// What every side has in common. `Source`, `source` and `run` come before it.

/// `fold.h` folds in the same way.
#[inline(always)]
fn fold(sum: u64, kind: u64, span: std::ops::Range<usize>) -> u64 {
    let token = kind ^ ((span.start as u64) << 8) ^ ((span.end as u64) << 36);
    sum.rotate_left(5).wrapping_add(token)
}

const ERROR: u64 = 255;

/// # Safety
///
/// `start` points to `len` bytes, which are UTF-8 if `Source` is `str`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn checksum(start: *const u8, len: usize) -> u64 {
    // SAFETY: the caller's contract.
    run(unsafe { source(std::slice::from_raw_parts(start, len)) })
}

/// Links the standard library's panics for bad indices, which any real program has already, so
/// that a lexer's size leaves them out.
#[unsafe(no_mangle)]
pub fn slicing(text: &str, at: usize) -> u8 {
    text[at..].as_bytes()[at..][at]
}
