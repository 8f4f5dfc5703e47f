//! When to lex again a token that ran into the end of the window.
//!
//! Doing so after every read would be quadratic. The automaton can go on from where it stopped, so
//! it says exactly when. A callback or an opener has to start over, so those get a budget.
//!
//! Text that the budget leaves untried may hold a whole token. So an input that stays idle earns a retry
//! too, each after twice as many pauses in a row as the last, which keeps such retries few.

use crate::engine::closing_line::is_line_end;
use crate::engine::table::{StateId, Table};
use crate::private::state::{Note, Unaligned};

/// Retries may reread this many bytes for each token, which covers one of 1 KiB read byte by byte,
const ALLOWANCE: u64 = 1 << 19;
/// and this many more for each of its bytes, which covers any that arrives in as many reads.
const RATE: u64 = 64;

pub struct Wait {
    table: &'static Table,
    reason: Note,
    /// The bytes that retries of this token have reread.
    spent: u64,
    /// Whether there is text that might end the token, for which there was no budget.
    untried: bool,
    /// How often the input has paused since text last came, and how many pauses earn a retry.
    pauses: u64,
    patience: u64,
}

impl Wait {
    pub fn new(table: &'static Table) -> Self {
        Wait { table, reason: Note::None, spent: 0, untried: false, pauses: 0, patience: 1 }
    }

    pub fn new_token(&mut self) {
        (self.spent, self.patience) = (0, 1);
    }

    /// A scanner has seen all of the text, and stopped for this reason.
    pub fn begin(&mut self, reason: Note) {
        (self.reason, self.untried) = (reason, false);
    }

    pub fn has_untried_text(&self) -> bool {
        self.untried
    }

    pub fn note_pause(&mut self) {
        self.pauses += 1;
    }

    /// Whether the input has been idle for long enough to try the untried text.
    pub fn runs_out_of_patience(&mut self) -> bool {
        let runs_out = self.untried && self.pauses >= self.patience;
        if runs_out {
            self.patience *= 2;
        }
        runs_out
    }

    /// Whether to lex the token at `start` again, now that the text from `new` on has come.
    pub fn is_over(&mut self, text: &[u8], start: usize, new: usize) -> bool {
        self.pauses = 0;
        let length = (text.len() - start) as u64;
        if let Note::CloserLacks(reread, lacking) = self.reason {
            let lacking = usize::from(u16::from_le_bytes(lacking)).saturating_sub(text.len() - new) as u16;
            if lacking > 0 {
                self.reason = Note::CloserLacks(reread, lacking.to_le_bytes());
                return false;
            }
            self.reason = Note::CloserWaits(reread);
        }
        let cost = match self.reason {
            Note::Lacks(Unaligned(lacking)) => {
                let lacking = (lacking as usize).saturating_sub(text.len() - new);
                self.reason = Note::Lacks(Unaligned::saturating(lacking));
                return lacking == 0;
            }
            // The token has doubled, which pays for lexing it again, and that is faster than the table.
            _ if text.len() - new >= new - start => 0,
            Note::AutomatonWaits(Unaligned(state)) => {
                let Some(state) = self.table.still_waiting(StateId(state as usize), text, new) else {
                    return true;
                };
                self.reason = Note::AutomatonWaits(Unaligned(state.0 as u32));
                return false;
            }
            Note::LineWaits(_) if !self.untried && !text[new..].iter().any(is_line_end) => return false,
            Note::CloserWaits(Unaligned(reread)) | Note::LineWaits(Unaligned(reread)) => reread.into(),
            _ => length,
        };
        self.untried = self.spent + cost > ALLOWANCE + RATE * length;
        if !self.untried {
            self.spent += cost;
        }
        !self.untried
    }
}
