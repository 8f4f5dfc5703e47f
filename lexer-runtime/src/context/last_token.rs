//! The token before, for `after` and `not_after`.

use super::Value;

/// [`Classes`], or `()`.
pub trait LastToken: Value {
    const CLASSES: usize = 1;

    #[inline(always)]
    fn class(&self) -> usize {
        0
    }

    #[inline(always)]
    fn set(&mut self, _class: usize) {}
}

impl LastToken for () {}

/// Variants that no rule tells apart share one of `COUNT` classes. Class 0 also stands for no token.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Classes<const COUNT: usize>(u32);

impl<const COUNT: usize> LastToken for Classes<COUNT> {
    const CLASSES: usize = COUNT;

    #[inline(always)]
    fn class(&self) -> usize {
        self.0 as usize
    }

    #[inline(always)]
    fn set(&mut self, class: usize) {
        self.0 = class as u32;
    }
}
