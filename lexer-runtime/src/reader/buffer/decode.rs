//! Finds the text at the start of some bytes.

use core::panic::{RefUnwindSafe, UnwindSafe};
use core::str::Utf8Error;

use crate::Source;

/// Why there is no text.
pub enum Stop {
    /// This many bytes are no character.
    Invalid(usize),
    /// There is nothing, or only the start of a character.
    Incomplete,
}

/// `str` or `[u8]`. It has every auto trait, so that generic code need not know how a buffer holds it.
pub trait Decode: Source + AsRef<[u8]> + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {
    const NO_TEXT: &'static Self;

    /// The whole characters that start within the first `room` bytes, up to any that is invalid.
    fn decode(bytes: &[u8], room: usize) -> Result<&Self, Stop>;
}

impl Decode for [u8] {
    const NO_TEXT: &'static [u8] = &[];

    fn decode(bytes: &[u8], room: usize) -> Result<&[u8], Stop> {
        match &bytes[..room.min(bytes.len())] {
            [] => Err(Stop::Incomplete),
            text => Ok(text),
        }
    }
}

impl Decode for str {
    const NO_TEXT: &'static str = "";

    fn decode(bytes: &[u8], room: usize) -> Result<&str, Stop> {
        let mut bytes = &bytes[..room.saturating_add(3).min(bytes.len())];
        // A character that is cut off would fail the check, and cost a second pass over the rest.
        // The first four bytes stay, because they may be needed to tell what the first character is.
        let is_cut_off = |&start: &usize| bytes[start].leading_ones() as usize > bytes.len() - start;
        if let Some(start) = (bytes.len().saturating_sub(3).max(4)..bytes.len()).find(is_cut_off) {
            bytes = &bytes[..start];
        }
        let text = match from_utf8(bytes) {
            Ok(text) => text,
            Err(error) => match (error.valid_up_to(), error.error_len()) {
                (0, Some(length)) => return Err(Stop::Invalid(length)),
                (valid, _) => core::str::from_utf8(&bytes[..valid]).unwrap_or_default(),
            },
        };
        match &text[..text.find_boundary(room.min(text.len()))] {
            "" => Err(Stop::Incomplete),
            text => Ok(text),
        }
    }
}

fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
    #[cfg(not(feature = "forbid_unsafe"))]
    if let Some(text) = super::utf8::checked(bytes) {
        return Ok(text);
    }
    core::str::from_utf8(bytes)
}
