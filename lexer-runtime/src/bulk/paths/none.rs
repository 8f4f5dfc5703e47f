//! For a target without vectors, and for `forbid_unsafe`.

use super::{Boundaries, Bulk, Code, Cost, Halt, Packer, STRIDE};

#[derive(Clone, Copy)]
pub(in crate::bulk) enum Native {}

impl Native {
    #[inline]
    pub fn available() -> [Option<Native>; 0] {
        []
    }

    pub fn name(self) -> &'static str {
        match self {}
    }

    pub fn cost(self) -> Cost {
        match self {}
    }

    pub fn list(self, _: &mut Boundaries, _: &[u8; STRIDE], _: usize, _: u16) {
        match self {}
    }

    pub fn pack<S: Bulk, C: Code>(self, _: Packer<'_, '_, S, C>) -> Halt {
        match self {}
    }
}
