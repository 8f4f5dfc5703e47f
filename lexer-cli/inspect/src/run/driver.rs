//! The runtime's table driver, with a memory of failed scans that is large enough for the table.

use lexer_runtime::private::{FailedScans, Found, Input, Remembers, Table};

/// The memory's size is a constant of its type, so a few sizes stand ready. They count words of 64 states.
const SMALL: usize = 2;
const MEDIUM: usize = 64;
const LARGE: usize = 2048;

/// More than the default `max_states`. To leave states beyond it untracked can cost time, but changes no token.
pub const MAX_TRACKED: usize = 64 * LARGE;

pub trait Driver {
    fn scan(&mut self, table: &Table, input: Input<'_>, start: usize, entry: usize) -> Found;

    /// The first `dropped` bytes of the text are gone, and more may follow its end.
    fn forget(&mut self, dropped: usize);
}

impl<Memory: Remembers> Driver for Memory {
    fn scan(&mut self, table: &Table, input: Input<'_>, start: usize, entry: usize) -> Found {
        self.drive(table, input, start, entry).found
    }

    fn forget(&mut self, dropped: usize) {
        self.rebase(dropped);
    }
}

pub fn for_table(table: &Table) -> Box<dyn Driver> {
    match table.tracked.div_ceil(64) {
        0 => Box::new(()),
        words if words <= SMALL => Box::<FailedScans<SMALL, 1>>::default(),
        words if words <= MEDIUM => Box::<FailedScans<MEDIUM, 1>>::default(),
        _ => Box::<FailedScans<LARGE, 1>>::default(),
    }
}
