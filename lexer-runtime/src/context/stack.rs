//! A stack of fixed capacity, whose unused part costs nothing to make or to clone.

use core::hash::{Hash, Hasher};
#[cfg(not(feature = "forbid_unsafe"))]
use core::mem::MaybeUninit;

/// The first `len` items are set, and `len` is at most `N`.
pub struct Stack<T: Copy, const N: usize> {
    len: u16,
    #[cfg(not(feature = "forbid_unsafe"))]
    items: [MaybeUninit<T>; N],
    #[cfg(feature = "forbid_unsafe")]
    items: [T; N],
}

#[cfg(not(feature = "forbid_unsafe"))]
impl<T: Copy, const N: usize> Stack<T, N> {
    #[inline(always)]
    pub fn new(_filler: T) -> Self {
        Stack { len: 0, items: [const { MaybeUninit::uninit() }; N] }
    }

    #[inline(always)]
    pub fn as_slice(&self) -> &[T] {
        // SAFETY: by the struct's invariant these items are set, and `MaybeUninit<T>` is laid out as `T`.
        unsafe { core::slice::from_raw_parts(self.items.as_ptr().cast(), self.len()) }
    }
}

#[cfg(feature = "forbid_unsafe")]
impl<T: Copy, const N: usize> Stack<T, N> {
    #[inline(always)]
    pub fn new(filler: T) -> Self {
        Stack { len: 0, items: [filler; N] }
    }

    #[inline(always)]
    pub fn as_slice(&self) -> &[T] {
        &self.items[..self.len()]
    }
}

impl<T: Copy, const N: usize> Stack<T, N> {
    /// A stack of as many of these items as fit.
    pub fn of(items: &[T], filler: T) -> Self {
        let mut stack = Self::new(filler);
        for &item in items {
            stack.push(item);
        }
        stack
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len as usize
    }

    /// Whether there was room.
    #[inline(always)]
    pub fn push(&mut self, item: T) -> bool {
        let (Some(slot), Some(len)) = (self.items.get_mut(self.len as usize), self.len.checked_add(1)) else {
            return false;
        };
        #[cfg(not(feature = "forbid_unsafe"))]
        let item = MaybeUninit::new(item);
        *slot = item;
        self.len = len;
        true
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<T> {
        let item = *self.as_slice().last()?;
        self.len -= 1;
        Some(item)
    }
}

impl<T: Copy, const N: usize> Clone for Stack<T, N> {
    #[inline]
    fn clone(&self) -> Self {
        // A short copy of a fixed length is quicker than a call.
        #[cfg(not(feature = "forbid_unsafe"))]
        if size_of::<Self>() > 256 {
            let mut clone = Stack { len: self.len, items: [const { MaybeUninit::uninit() }; N] };
            clone.items[..self.len()].copy_from_slice(&self.items[..self.len()]);
            return clone;
        }
        Stack { len: self.len, items: self.items }
    }
}

impl<T: Copy + PartialEq, const N: usize> PartialEq for Stack<T, N> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<T: Copy + Eq, const N: usize> Eq for Stack<T, N> {}

impl<T: Copy + Hash, const N: usize> Hash for Stack<T, N> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.as_slice().hash(hasher);
    }
}
