//! Finds the groups in a token that has already matched, in one pass of a tagged automaton.

use super::table::CONTEXTS;
use super::{Ints, Table};
use crate::{Lexer, Scanner, Source};

/// The offset of a group that is absent.
const ABSENT: usize = usize::MAX;

/// `lexer-automata` builds this, and describes it.
pub struct Captures {
    /// The start state after each context.
    pub starts: Ints,
    /// For each state and class: the next state.
    pub next: Ints,
    /// For each state and class: the program to run before the step, or 0.
    pub on_step: Ints,
    /// For each state and next context: the program that leaves the result in the first registers.
    pub on_end: Ints,
    /// Pairs of a register to write and one to read, or 0 for the position, up to a closing 0.
    /// Registers count from 1.
    pub programs: Ints,
}

impl Captures {
    /// The start and the end of each group, followed by scratch values.
    #[inline(always)]
    pub fn find<const REGISTERS: usize>(
        &self,
        table: &Table,
        text: &[u8],
        start: usize,
        end: usize,
    ) -> [usize; REGISTERS] {
        let mut registers = [ABSENT; REGISTERS];
        let (mut state, mut pos) = (self.starts.get(table.context_before(text, start)), start);
        while pos < end {
            let (class, width) = table.classes.at(text, pos);
            let edge = state * table.classes.count + class;
            self.run(self.on_step.get(edge), &mut registers, pos);
            (state, pos) = (self.next.get(edge), pos + width);
        }
        self.run(self.on_end.get(state * CONTEXTS + table.context_after(text, end)), &mut registers, end);
        registers
    }

    #[inline(always)]
    fn run(&self, mut at: usize, registers: &mut [usize], pos: usize) {
        while self.programs.get(at) != 0 {
            let from = self.programs.get(at + 1);
            registers[self.programs.get(at) - 1] = if from == 0 { pos } else { registers[from - 1] };
            at += 2;
        }
    }
}

/// The text of a group, unless it is absent.
#[inline(always)]
pub fn group<'s, L: Lexer<'s>>(
    lex: &Scanner<'s, L>,
    start: usize,
    end: usize,
) -> Option<<L::Source as Source>::Slice<'s>> {
    lex.source.slice(start..end)
}

/// The bytes of a group; none if it is absent.
#[inline]
pub fn group_bytes(text: &[u8], start: usize, end: usize) -> &[u8] {
    text.get(start..end).unwrap_or_default()
}
