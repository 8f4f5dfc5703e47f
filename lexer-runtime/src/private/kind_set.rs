//! What the sets of `kind_set` have in common.

use core::fmt;

/// Iterates over the kinds whose bits are set.
#[derive(Clone, Debug)]
pub struct Members<Kind, const WORDS: usize>(pub [u64; WORDS], pub fn(usize) -> Option<Kind>);

impl<Kind, const WORDS: usize> Iterator for Members<Kind, WORDS> {
    type Item = Kind;

    #[inline]
    fn next(&mut self) -> Option<Kind> {
        let (index, word) = self.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
        let bit = word.trailing_zeros() as usize;
        *word &= *word - 1;
        self.1(index * 64 + bit)
    }
}

/// Writes "a, b or c".
pub fn write_choices(
    f: &mut fmt::Formatter<'_>,
    kinds: impl Iterator<Item = impl fmt::Display>,
) -> fmt::Result {
    let mut kinds = kinds.peekable();
    let Some(first) = kinds.next() else { return f.write_str("nothing") };
    write!(f, "{first}")?;
    while let Some(kind) = kinds.next() {
        write!(f, "{} {kind}", if kinds.peek().is_some() { "," } else { " or" })?;
    }
    Ok(())
}
