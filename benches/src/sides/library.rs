//! A built side, loaded into this process.

use std::path::Path;

use anyhow::Result;
use libloading::Library;

use crate::inputs::Input;

type Checksum = unsafe extern "C" fn(*mut u8, usize) -> u64;

pub struct Side {
    pub name: &'static str,
    checksum: Checksum,
    needs_utf8: bool,
    library: Library,
}

impl Side {
    pub fn load(name: &'static str, path: &Path) -> Result<Self> {
        // SAFETY: the library is one that this module built, so `checksum` has this type. It stays
        // loaded for as long as the pointer is kept.
        unsafe {
            let library = Library::new(path)?;
            Ok(Self {
                name,
                checksum: *library.get::<Checksum>(b"checksum")?,
                needs_utf8: library.get::<*const u8>(b"TAKES_ANY_BYTES").is_err(),
                library,
            })
        }
    }

    /// Another function of the library.
    ///
    /// # Safety
    ///
    /// It has the type `F`, and is not called after the side is dropped.
    pub unsafe fn function<F: Copy>(&self, name: &str) -> Result<F> {
        // SAFETY: the caller's contract.
        Ok(*unsafe { self.library.get::<F>(name.as_bytes()) }?)
    }

    /// Lexes the input, folding each token's kind and span into one number.
    pub fn checksum(&self, input: &mut Input) -> u64 {
        assert!(input.is_utf8() || !self.needs_utf8, "{} needs UTF-8", self.name);
        let len = input.bytes().len();
        // SAFETY: the buffer holds `len` bytes and two NULs, and is UTF-8 if the side needs that.
        // Only flex writes to it, and it puts back what it changed.
        unsafe { (self.checksum)(input.as_mut_ptr(), len) }
    }
}
