//! Notes what callbacks get to see beyond their own token, so that an edit knows which must run again.

use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::Relaxed;

/// What a method of the scanner shows to its caller.
#[derive(Clone, Copy)]
pub enum Sight {
    /// Where the token is.
    Offsets,
    /// The text after the token.
    Rest,
    /// The whole text.
    All,
}

/// What has been seen since the last look at a witness.
#[derive(Default)]
pub struct Seen {
    pub offsets: bool,
    pub rest: bool,
    pub all: bool,
    /// The furthest end that a token had before it was truncated, or 0.
    pub truncated: usize,
}

/// [`Sights`], or `()` in a lexer that has no callback or no kinds.
pub trait Witness: Default {
    #[inline(always)]
    fn note(&self, _: Sight) {}

    #[inline(always)]
    fn note_truncated(&mut self, _end: usize) {}

    /// Gives what has been seen, and starts again with nothing.
    #[inline(always)]
    fn take(&mut self) -> Seen {
        Seen::default()
    }
}

impl Witness for () {}

/// The default has seen everything, because a callback may put a new scanner in the place of its own.
/// The flags are atomic only because the scanner's methods take `&self`, and it has to stay `Sync`.
#[derive(Default)]
pub struct Sights {
    /// By [`Sight`].
    unseen: [AtomicBool; 3],
    truncated: u32,
}

impl Witness for Sights {
    #[inline(always)]
    fn note(&self, sight: Sight) {
        self.unseen[sight as usize].store(false, Relaxed);
    }

    #[inline(always)]
    fn note_truncated(&mut self, end: usize) {
        self.truncated = self.truncated.max(end as u32);
    }

    #[inline]
    fn take(&mut self) -> Seen {
        let [offsets, rest, all] = self.unseen.each_mut().map(|it| !core::mem::replace(it.get_mut(), true));
        Seen { offsets, rest, all, truncated: core::mem::take(&mut self.truncated) as usize }
    }
}
