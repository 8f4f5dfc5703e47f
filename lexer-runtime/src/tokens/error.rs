//! Why a text is refused.

use core::fmt;

/// A text is longer than `Tokens` can hold, whose offsets have 32 bits.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooLong {
    /// The length of the text, in bytes.
    pub len: usize,
}

impl TooLong {
    pub(super) fn check(len: usize) -> Result<(), TooLong> {
        u32::try_from(len).map(drop).map_err(|_| TooLong { len })
    }

    #[track_caller]
    pub(super) fn assert_fits(len: usize) {
        if let Err(error) = TooLong::check(len) {
            panic!("{error}");
        }
    }
}

impl fmt::Display for TooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the text has {} bytes, and `Tokens` can hold at most {}", self.len, u32::MAX)
    }
}

impl core::error::Error for TooLong {}
