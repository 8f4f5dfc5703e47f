//! A buffer that copies its text out of what was read. `in_place.rs` describes the methods.

use core::ops::{Deref, Range};
use std::boxed::Box;
use std::string::String;
use std::vec;
use std::vec::Vec;

use super::{growth, Decode, Stop, READ_SIZE};
use crate::private::state::Plain;

/// A source type that a stream can be decoded into.
pub trait Buffered: Decode {
    type Owned: Default + Deref<Target = Self> + Plain;

    fn append(owned: &mut Self::Owned, text: &Self, most: usize);

    fn drop_first(owned: &mut Self::Owned, length: usize);
}

impl Buffered for [u8] {
    type Owned = Vec<u8>;

    fn append(owned: &mut Vec<u8>, text: &[u8], most: usize) {
        owned.reserve_exact(growth(owned.len(), owned.capacity(), text.len(), most));
        owned.extend_from_slice(text);
    }

    fn drop_first(owned: &mut Vec<u8>, length: usize) {
        owned.drain(..length);
    }
}

impl Buffered for str {
    type Owned = String;

    fn append(owned: &mut String, text: &str, most: usize) {
        owned.reserve_exact(growth(owned.len(), owned.capacity(), text.len(), most));
        owned.push_str(text);
    }

    fn drop_first(owned: &mut String, length: usize) {
        owned.drain(..length);
    }
}

pub struct Buffer<S: Buffered + ?Sized> {
    text: S::Owned,
    raw: Box<[u8]>,
    undecoded: Range<usize>,
}

impl<S: Buffered + ?Sized> Buffer<S> {
    pub fn new() -> Self {
        Buffer { text: Default::default(), raw: vec![0; READ_SIZE].into(), undecoded: 0..0 }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        &self.text
    }

    #[inline(always)]
    pub fn has_undecoded(&self) -> bool {
        !self.undecoded.is_empty()
    }

    pub fn undecoded(&self) -> &[u8] {
        &self.raw[self.undecoded.clone()]
    }

    pub fn decode(&mut self, room: usize, most: usize) -> Result<(), Stop> {
        let text = S::decode(&self.raw[self.undecoded.clone()], room)?;
        S::append(&mut self.text, text, most);
        self.undecoded.start += text.len();
        Ok(())
    }

    pub fn drop_text(&mut self, length: usize) {
        S::drop_first(&mut self.text, length);
    }

    pub fn drop_undecoded(&mut self, length: usize) {
        self.drop_text(self.text.len());
        self.undecoded.start += length;
    }

    pub fn free_space(&mut self, _most: usize) -> &mut [u8] {
        self.raw.copy_within(self.undecoded.clone(), 0);
        self.undecoded = 0..self.undecoded.len();
        &mut self.raw[self.undecoded.end..]
    }

    pub fn add_undecoded(&mut self, length: usize) {
        self.undecoded.end += length;
    }
}
