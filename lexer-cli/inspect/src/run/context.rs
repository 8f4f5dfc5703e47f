//! What decides which rules compete: the modes, the last token, and the empty matches so far.

use lexer_automata::{Empties, Situation, Step};

use super::Program;

pub struct Context {
    /// Never empty.
    modes: Vec<usize>,
    max_depth: usize,
    last_token: usize,
    /// How many more empty matches there may be at this offset, and how many after each step forward.
    empties_left: usize,
    max_empties: usize,
}

impl Context {
    pub fn new(program: &Program) -> Self {
        let (max_depth, situations) = (program.max_depth, program.situations.count());
        let max_empties = situations.saturating_mul(max_depth + 1);
        Context { modes: vec![0], max_depth, last_token: 0, empties_left: max_empties, max_empties }
    }

    pub fn situation(&self) -> Situation {
        let empties = match (self.empties_left, self.modes.len()) {
            (0, _) => Empties::None,
            (_, 1) => Empties::NoPops,
            _ => Empties::All,
        };
        Situation { mode: self.modes[self.modes.len() - 1], last_token: self.last_token, empties }
    }

    /// An empty match that leaves this as it is would win again.
    pub fn mark(&self) -> [usize; 3] {
        [self.situation().mode, self.modes.len(), self.last_token]
    }

    /// For a match that took no text, `empty_since` is the mark from before it.
    pub fn count_empties(&mut self, empty_since: Option<[usize; 3]>) {
        self.empties_left = match empty_since {
            None => self.max_empties,
            Some(before) if before == self.mark() => 0,
            Some(_) => self.empties_left.saturating_sub(1),
        };
    }

    pub fn note_token(&mut self, program: &Program, variant: usize) {
        let role = &program.variants[variant];
        if !role.is_trivia {
            self.last_token = role.class;
        }
    }

    /// Takes all the steps, or none if a push would find the stack full.
    pub fn change_modes(&mut self, steps: &[Step]) -> bool {
        let depth_after = |depth: usize, step: &Step| match step {
            Step::Push(_) => Some(depth + 1).filter(|&depth| depth <= self.max_depth),
            Step::Pop => Some((depth - 1).max(1)),
            Step::Switch(_) => Some(depth),
        };
        if steps.iter().try_fold(self.modes.len(), depth_after).is_none() {
            return false;
        }
        for &step in steps {
            let top = self.modes.len() - 1;
            match step {
                Step::Push(mode) => self.modes.push(mode),
                Step::Pop => self.modes.truncate(top.max(1)),
                Step::Switch(mode) => self.modes[top] = mode,
            }
        }
        true
    }
}
