//! Sides that follow the edits of a text: `loops/editor.rs` and `loops/tree_sitter.rs`.

use std::ops::Range;
use std::path::Path;

use anyhow::{Result, ensure};

use super::Side;
use crate::inputs::Input;
use crate::system;

/// `text` takes the place of `range`.
#[derive(Clone)]
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

impl Edit {
    pub fn insert(at: usize, text: impl Into<String>) -> Self {
        Self { range: at..at, text: text.into() }
    }

    pub fn delete(range: Range<usize>) -> Self {
        Self { range, text: String::new() }
    }
}

/// A side, and the text that it has open.
pub struct Editor {
    side: Side,
    open: unsafe extern "C" fn(*const u8, usize, extern "C" fn() -> f64),
    edit: unsafe extern "C" fn(*const u8, usize, &[usize; 3]) -> f64,
    text: String,
}

impl Editor {
    pub fn load(name: &'static str, path: &Path) -> Result<Self> {
        let side = Side::load(name, path)?;
        // SAFETY: `loops/edits.rs` gives the functions these types, and `side` is kept with them.
        let (open, edit) = unsafe { (side.function("open_document")?, side.function("edit_document")?) };
        Ok(Self { side, open, edit, text: String::new() })
    }

    pub fn open(&mut self, text: &str) {
        text.clone_into(&mut self.text);
        // SAFETY: these are the start and the length of a string.
        unsafe { (self.open)(self.text.as_ptr(), self.text.len(), clock) }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Gives the seconds that the side took, which are infinite if it gave up, and the edit that undoes this one.
    pub fn edit(&mut self, Edit { range, text }: &Edit) -> (f64, Edit) {
        let undo =
            Edit { range: range.start..range.start + text.len(), text: self.text[range.clone()].into() };
        self.text.replace_range(range.clone(), text);
        let numbers = [range.start, range.end, text.len()];
        // SAFETY: these are the start and the length of a string.
        (unsafe { (self.edit)(self.text.as_ptr(), self.text.len(), &numbers) }, undo)
    }

    /// The seconds that our side takes to lex all of the text. Fails unless that gives the edited tokens.
    pub fn lex_afresh(&self) -> Result<f64> {
        let nanoseconds = self.side.checksum(&mut Input::new(self.text.as_str()));
        ensure!(nanoseconds != u64::MAX, "the edited tokens differ from those of a fresh lex");
        Ok(nanoseconds as f64 / 1e9)
    }

    /// Fails unless tree-sitter's tree ends where the text does.
    pub fn check_tree(&self) -> Result<()> {
        let end = self.side.checksum(&mut Input::new(""));
        ensure!(end == self.text.len() as u64, "the tree ends at {end}, and the text at {}", self.text.len());
        Ok(())
    }

    /// What our side's tokens have allocated.
    pub fn heap_bytes(&self) -> Result<usize> {
        // SAFETY: `loops/editor.rs` gives the function this type.
        Ok(unsafe { self.side.function::<extern "C" fn() -> usize>("heap_bytes") }?())
    }
}

extern "C" fn clock() -> f64 {
    system::thread_cpu_time().as_secs_f64()
}
