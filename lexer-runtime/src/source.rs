//! What a lexer reads.

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// Input for a lexer: `str`, `[u8]`, or whatever dereferences to one of them.
///
/// The scanner checks every slice that it takes, so a wrong impl can make it panic, but no worse.
#[allow(clippy::len_without_is_empty)]
pub trait Source {
    /// A part of the source.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// Its length in bytes.
    fn len(&self) -> usize;

    /// The byte, or the array of bytes, at `offset`, if the source is long enough.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// This part, if it is in bounds and splits no character.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// This part. The scanner never calls it.
    ///
    /// # Safety
    ///
    /// [`Source::slice`] must give `Some` for the range.
    #[allow(unsafe_code)]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        // The body is safe, so that `forbid_unsafe` can keep the method.
        self.slice(range).expect("the range is out of bounds, or splits a character")
    }

    /// Whether a slice may start or end at `index`.
    fn is_boundary(&self, index: usize) -> bool;

    /// The first boundary at or after `index`. An index past the end is returned as it is.
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&index| self.is_boundary(index)).unwrap_or(index)
    }
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        Source::read(self.as_bytes(), offset)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&str> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline]
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        C::from_slice(self.get(offset..)?)
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.get(range)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        (**self).len()
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        (**self).read(offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        (**self).slice(range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        (**self).is_boundary(index)
    }

    fn find_boundary(&self, index: usize) -> usize {
        (**self).find_boundary(index)
    }
}

/// What [`Source::read`] can read: `u8` or `&[u8; N]`.
///
/// This trait is sealed: no other type can implement it.
pub trait Chunk<'s>: Copy + Eq + sealed::Sealed {
    /// Its length in bytes.
    const SIZE: usize;

    /// The chunk at the start of `bytes`, if there are enough.
    fn from_slice(bytes: &'s [u8]) -> Option<Self>;
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for u8 {}
    impl<const N: usize> Sealed for &[u8; N] {}
}

impl<'s> Chunk<'s> for u8 {
    const SIZE: usize = 1;

    #[inline]
    fn from_slice(bytes: &'s [u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'s, const N: usize> Chunk<'s> for &'s [u8; N] {
    const SIZE: usize = N;

    #[inline]
    fn from_slice(bytes: &'s [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}
