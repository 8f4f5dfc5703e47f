//! A buffer whose text stays where it was read.

use core::marker::PhantomData;
use std::vec;
use std::vec::Vec;

use super::{growth, Decode, Stop, READ_SIZE};

/// A source type that a stream can be decoded into.
pub trait Buffered: Decode {
    /// # Safety
    ///
    /// `bytes` are whole characters that `decode` has given.
    unsafe fn assume_decoded(bytes: &[u8]) -> &Self;
}

impl Buffered for [u8] {
    #[inline(always)]
    unsafe fn assume_decoded(bytes: &[u8]) -> &[u8] {
        bytes
    }
}

impl Buffered for str {
    #[inline(always)]
    unsafe fn assume_decoded(bytes: &[u8]) -> &str {
        // SAFETY: whole characters of a `str` are UTF-8.
        unsafe { core::str::from_utf8_unchecked(bytes) }
    }
}

/// `bytes` holds `dropped` bytes of no use, `decoded` bytes of whole characters, `undecoded` more, and
/// then free space. Every method keeps that true, even if it panics.
pub struct Buffer<S: ?Sized> {
    bytes: Vec<u8>,
    dropped: usize,
    decoded: usize,
    undecoded: usize,
    source: PhantomData<S>,
}

impl<S: Buffered + ?Sized> Buffer<S> {
    pub fn new() -> Self {
        Buffer { bytes: Vec::new(), dropped: 0, decoded: 0, undecoded: 0, source: PhantomData }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        // SAFETY: by the struct's invariant, the range is within `bytes` and holds whole characters.
        unsafe { S::assume_decoded(self.bytes.get_unchecked(self.dropped..self.dropped + self.decoded)) }
    }

    #[inline(always)]
    pub fn has_undecoded(&self) -> bool {
        self.undecoded > 0
    }

    pub fn undecoded(&self) -> &[u8] {
        &self.bytes[self.dropped + self.decoded..][..self.undecoded]
    }

    /// Lengthens the text by the characters that start within `room` bytes.
    pub fn decode(&mut self, room: usize, _most: usize) -> Result<(), Stop> {
        let length = S::decode(self.undecoded(), room)?.len();
        self.decoded += length;
        self.undecoded -= length;
        Ok(())
    }

    pub fn drop_text(&mut self, length: usize) {
        assert!(self.text().is_boundary(length));
        self.dropped += length;
        self.decoded -= length;
    }

    /// Drops all of the text, and this many bytes after it.
    pub fn drop_undecoded(&mut self, length: usize) {
        assert!(length <= self.undecoded);
        self.dropped += self.decoded + length;
        self.decoded = 0;
        self.undecoded -= length;
    }

    /// Space to read into. The text is not expected to grow beyond `most` bytes.
    pub fn free_space(&mut self, most: usize) -> &mut [u8] {
        let held = self.decoded + self.undecoded;
        if self.dropped > 0 {
            self.bytes.copy_within(self.dropped..self.dropped + held, 0);
            self.dropped = 0;
        }
        // Unoptimised, `resize` writes a byte at a time, which takes longer than lexing a short stream.
        if self.bytes.is_empty() {
            self.bytes = vec![0; READ_SIZE];
        }
        let (len, capacity) = (self.bytes.len(), self.bytes.capacity());
        // A read may be a little short, so that carrying over a small token does not double the buffer.
        if len - held < READ_SIZE / 2 {
            let more = held + READ_SIZE - len;
            self.bytes.reserve_exact(growth(len, capacity, more, most.saturating_add(READ_SIZE)));
            self.bytes.resize(len + more, 0);
        }
        let end = self.bytes.len().min(held + READ_SIZE);
        &mut self.bytes[held..end]
    }

    /// This many bytes have been read into the free space.
    pub fn add_undecoded(&mut self, length: usize) {
        assert!(length <= self.bytes.len() - (self.dropped + self.decoded + self.undecoded));
        self.undecoded += length;
    }
}
