//! What has been read from a stream: decoded text, and then bytes that are not yet decoded.
//!
//! Safe code cannot lend part of a `Vec<u8>` as a `str` without checking it again, so under
//! `forbid_unsafe` the text is a copy.

mod decode;
#[cfg_attr(feature = "forbid_unsafe", path = "copied.rs")]
#[cfg_attr(not(feature = "forbid_unsafe"), path = "in_place.rs")]
mod storage;
#[cfg(not(feature = "forbid_unsafe"))]
mod utf8;

pub use decode::{Decode, Stop};
pub use storage::{Buffer, Buffered};

const READ_SIZE: usize = 32 << 10;

/// How much to reserve beyond `len` before adding `more`. The capacity doubles, but only up to `most`.
fn growth(len: usize, capacity: usize, more: usize, most: usize) -> usize {
    if len + more <= capacity {
        more
    } else {
        more.max(capacity.saturating_mul(2).min(most).saturating_sub(len))
    }
}
