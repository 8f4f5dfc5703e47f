//! Text that grows at its end and shrinks at its start: a `String` or a `Vec<u8>`.

use core::ops::Deref;
use core::str::Utf8Error;
use std::string::String;
use std::vec::Vec;

use crate::Source;

/// What the first of some bytes turned out to be.
pub enum Decoded<'b, S: ?Sized> {
    Text(&'b S),
    /// This many bytes are no character.
    Invalid(usize),
    /// Nothing, or only the start of a character.
    Incomplete,
}

/// A source type that a stream can be decoded into.
pub trait Buffered: Source + AsRef<[u8]> + 'static {
    type Buffer: Default + Deref<Target = Self>;

    /// The whole characters that start within the first `room` bytes, up to any that is invalid.
    fn decode(bytes: &[u8], room: usize) -> Decoded<'_, Self>;

    /// Appends `text`. The capacity doubles, but only up to `most`.
    fn append(buffer: &mut Self::Buffer, text: &Self, most: usize);

    fn drop_first(buffer: &mut Self::Buffer, bytes: usize);
}

/// How much to reserve beyond `len` before adding `more`.
fn growth(len: usize, capacity: usize, more: usize, most: usize) -> usize {
    if len + more <= capacity {
        more
    } else {
        more.max(capacity.saturating_mul(2).min(most).saturating_sub(len))
    }
}

impl Buffered for [u8] {
    type Buffer = Vec<u8>;

    fn decode(bytes: &[u8], room: usize) -> Decoded<'_, [u8]> {
        match &bytes[..room.min(bytes.len())] {
            [] => Decoded::Incomplete,
            text => Decoded::Text(text),
        }
    }

    fn append(buffer: &mut Vec<u8>, text: &[u8], most: usize) {
        buffer.reserve_exact(growth(buffer.len(), buffer.capacity(), text.len(), most));
        buffer.extend_from_slice(text);
    }

    fn drop_first(buffer: &mut Vec<u8>, bytes: usize) {
        buffer.drain(..bytes);
    }
}

impl Buffered for str {
    type Buffer = String;

    fn decode(bytes: &[u8], room: usize) -> Decoded<'_, str> {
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
                (0, Some(length)) => return Decoded::Invalid(length),
                (valid, _) => core::str::from_utf8(&bytes[..valid]).unwrap_or_default(),
            },
        };
        match &text[..text.find_boundary(room.min(text.len()))] {
            "" => Decoded::Incomplete,
            text => Decoded::Text(text),
        }
    }

    fn append(buffer: &mut String, text: &str, most: usize) {
        buffer.reserve_exact(growth(buffer.len(), buffer.capacity(), text.len(), most));
        buffer.push_str(text);
    }

    fn drop_first(buffer: &mut String, bytes: usize) {
        buffer.drain(..bytes);
    }
}

fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
    #[cfg(not(feature = "forbid_unsafe"))]
    if let Some(text) = super::utf8::checked(bytes) {
        return Ok(text);
    }
    core::str::from_utf8(bytes)
}
