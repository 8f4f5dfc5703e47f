//! A window on the heap, with a copy of what every token needs from it.
//!
//! Reading more takes a pointer to the window. If that led into the reader, all of the reader would
//! have to stay in memory, and each token would wait to load the text's address.

use std::boxed::Box;

use super::buffer::Buffered;
use super::window::Window;
use crate::private::state::TextEnd;

pub struct Handle<S: Buffered + ?Sized, R> {
    window: Box<Window<S, R>>,
    /// The window's text. It lies on the heap, and moves or changes only in [`Self::change`].
    #[cfg(not(feature = "forbid_unsafe"))]
    text: *const S,
    base: u64,
    text_end: TextEnd,
}

// SAFETY: `text` points into the window, which the handle owns.
#[cfg(not(feature = "forbid_unsafe"))]
unsafe impl<S: Buffered + ?Sized, R> Send for Handle<S, R> where Window<S, R>: Send {}
// SAFETY: as for `Send`, and a shared handle only reads through it.
#[cfg(not(feature = "forbid_unsafe"))]
unsafe impl<S: Buffered + ?Sized, R> Sync for Handle<S, R> where Window<S, R>: Sync {}

impl<S: Buffered + ?Sized, R> Handle<S, R> {
    #[inline]
    pub fn new(window: Window<S, R>) -> Self {
        let window = Box::new(window);
        Handle {
            #[cfg(not(feature = "forbid_unsafe"))]
            text: window.text(),
            base: window.offset(0),
            text_end: window.text_end(),
            window,
        }
    }

    #[inline(always)]
    pub fn text(&self) -> &S {
        #[cfg(feature = "forbid_unsafe")]
        return self.window.text();
        // SAFETY: every `change` ends by setting the pointer, and none can start while `self` is borrowed.
        #[cfg(not(feature = "forbid_unsafe"))]
        return unsafe { &*self.text };
    }

    #[inline(always)]
    pub fn text_end(&self) -> TextEnd {
        self.text_end
    }

    #[inline(always)]
    pub fn offset(&self, index: usize) -> u64 {
        self.base + index as u64
    }

    #[inline]
    pub fn get(&self) -> &Window<S, R> {
        &self.window
    }

    #[inline]
    pub fn into_window(self) -> Window<S, R> {
        *self.window
    }

    #[inline]
    pub fn input_mut(&mut self) -> &mut R {
        &mut self.window.input
    }

    #[inline(always)]
    pub fn change<T>(&mut self, change: impl FnOnce(&mut Window<S, R>) -> T) -> T {
        change(&mut CopyOnDrop(self).0.window)
    }
}

/// Renews the copies, even if the input panics. What it calls has to be tiny and unable to panic: if its
/// drop is not inlined on the unwinding path, that call takes the reader's address.
struct CopyOnDrop<'h, S: Buffered + ?Sized, R>(&'h mut Handle<S, R>);

impl<S: Buffered + ?Sized, R> Drop for CopyOnDrop<'_, S, R> {
    #[inline(always)]
    fn drop(&mut self) {
        let handle = &mut *self.0;
        #[cfg(not(feature = "forbid_unsafe"))]
        {
            handle.text = handle.window.text();
        }
        (handle.base, handle.text_end) = (handle.window.offset(0), handle.window.text_end());
    }
}
