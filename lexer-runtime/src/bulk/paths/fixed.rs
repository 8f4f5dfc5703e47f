//! For a target with one instruction set, which the build has chosen.

#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "simd128.rs")]
mod instructions;

use super::{Boundaries, Bulk, Code, Cost, Halt, Packer, STRIDE};

#[derive(Clone, Copy)]
pub(in crate::bulk) struct Native;

impl Native {
    #[inline]
    pub fn available() -> [Option<Native>; 1] {
        [Some(Native)]
    }

    #[inline]
    pub fn name(self) -> &'static str {
        instructions::NAME
    }

    #[inline]
    pub fn cost(self) -> Cost {
        Cost::BY_SHUFFLES
    }

    #[inline]
    pub fn list(self, list: &mut Boundaries, codes: &[u8; STRIDE], len: usize, offset: u16) {
        list.list(self, codes, len, offset);
    }

    #[inline(always)]
    pub fn pack<S: Bulk, C: Code>(self, packer: Packer<'_, '_, S, C>) -> Halt {
        packer.by_shuffles(self)
    }
}
