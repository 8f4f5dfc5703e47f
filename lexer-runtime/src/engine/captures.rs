//! Finds the groups in a token that has already matched, in one pass of a tagged automaton.

use super::table::{Ints, Table, NEIGHBOURS};
use crate::private::State;

/// The offset of a group that is absent.
const ABSENT: usize = usize::MAX;

/// `lexer-automata` builds this, and describes it.
pub struct Captures {
    /// The start state after each neighbour.
    pub starts: Ints,
    /// For each state and class: the next state.
    pub next: Ints,
    /// For each state and class: the program to run before the step, or 0.
    pub on_step: Ints,
    /// For each state and next neighbour: the program that leaves the result in the first registers.
    pub on_end: Ints,
    /// The programs, one after the other. Each is a list of copies that ends with a 0. A copy is the
    /// register to write, and then the register to read, or 0 for the current position. Registers count
    /// from 1.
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
        let (mut state, mut pos) = (self.starts.get(table.neighbour_before(text, start)), start);
        while pos < end {
            let (class, width) = table.classes.at(text, pos);
            let edge = state * table.classes.count + class.0;
            self.run(self.on_step.get(edge), &mut registers, pos);
            (state, pos) = (self.next.get(edge), pos + width);
        }
        self.run(self.on_end.get(state * NEIGHBOURS + table.neighbour_after(text, end)), &mut registers, end);
        registers
    }

    /// Like [`Self::find`], but not inlined, so that all the rules of a lexer share one copy of the code.
    #[inline(never)]
    pub fn find_shared<S: State, const REGISTERS: usize>(
        &self,
        text: &[u8],
        start: usize,
        end: usize,
    ) -> [usize; REGISTERS] {
        self.find(S::TABLE, text, start, end)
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
