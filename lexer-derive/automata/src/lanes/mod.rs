//! The table of the bulk engine, in the format that the runtime's `Lanes` documents.
//!
//! It is the minimal DFA of the first mode, made to read bytes and never to stop. Where a token ends, the
//! edge is that of the start state, and carries a *code* that says which token has ended. Where the DFA
//! alone cannot tell what happens, the code is a *stop*, which leaves the token to the scanner.

mod bytes;
mod codes;
mod modes;
mod rows;

use crate::automaton::Automaton;
use crate::situation::Step;
use codes::Codes;
use rows::Rows;

/// The code of a skip. Code 0 says that nothing has ended.
pub const SKIP: u8 = 1;
/// The first code of a token.
pub const FIRST_TOKEN: u8 = 2;
/// A stop after which the lanes' state is not to be trusted.
pub const SEAM: u8 = u8::MAX;
/// In `last_tokens`, for a code that leaves the last token as it was.
pub const UNCHANGED: u8 = u8::MAX;
/// In `moves`, for a code that the scanner has to lex.
pub const STOP: u8 = 0;
/// In `moves`, for a code that ends a line of the layout.
pub const LINE_END: u8 = 1;
/// In `moves`, for a code that leaves the mode alone. The steps follow it.
pub const PLAIN: u8 = 2;

/// Each class of last token takes a code for its stop.
const MAX_LAST_TOKENS: usize = 64;

/// What a match of a rule comes to. The numbers are those of variants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// More than the lanes can do, such as a callback.
    Stop,
    /// Nothing.
    Skip,
    /// A token.
    Token(usize),
    /// A token, and a change of mode.
    Stepping(usize, Step),
    /// The token that ends a line of the layout.
    LineEnd(usize),
}

impl Outcome {
    fn variant(self) -> Option<usize> {
        match self {
            Outcome::Token(variant) | Outcome::Stepping(variant, _) | Outcome::LineEnd(variant) => {
                Some(variant)
            }
            Outcome::Stop | Outcome::Skip => None,
        }
    }
}

/// What the lanes have to know of a rule.
#[derive(Clone, Copy, Debug)]
pub struct Role {
    /// What a match comes to.
    pub outcome: Outcome,
    /// The class of its token, unless that does not count as the last one. For a stop it is a guess.
    pub last_token: Option<usize>,
}

/// The fields of the runtime's `Lanes`.
#[derive(Clone, Debug)]
pub struct Lanes {
    /// A row for each state, with `next << 8 | code` for each byte.
    pub edges: Vec<u32>,
    /// For each code, its variant.
    pub variants: Vec<u32>,
    /// For each code, the class of the last token after it.
    pub last_tokens: Vec<u8>,
    /// For each mode and choice of empty matches, a row with what each code does there.
    pub moves: Vec<u8>,
    /// For each of those rows, its first code that is not plain; or 0 if the lanes are of no use there.
    pub limits: Vec<u8>,
    /// The steps that `moves` refers to.
    pub steps: Vec<Step>,
    /// Whether each token's code is its variant plus [`FIRST_TOKEN`].
    pub is_in_order: bool,
    /// The rows of states inside strings, to guess with where no line starts nearby.
    pub quoted: Vec<u32>,
    /// The code of a rule that takes any stray character. It speaks against a guess.
    pub stray: Option<u8>,
}

impl Lanes {
    /// None if the grammar tells too many last tokens apart.
    pub fn new(automaton: &Automaton, roles: &[Role], variants: usize) -> Option<Self> {
        if automaton.situations.last_tokens > MAX_LAST_TOKENS {
            return None;
        }
        let codes = Codes::new(automaton, roles, variants);
        let rows = Rows::new(automaton, roles, &codes);
        let edges = bytes::edges(&automaton.alphabet, &rows);
        let (moves, limits, steps) = codes.moves();
        let step = |state: u32, byte: u8| edges[(state & !0xFF) as usize | usize::from(byte)];
        let is_quoted = |&state: &u32| (b' '..=b'~').filter(|&byte| step(state, byte) == state).count() > 80;
        let states = (automaton.situations.last_tokens..rows.count()).map(|row| (row as u32) << 8);
        Some(Lanes {
            variants: codes.variants(),
            last_tokens: codes.last_tokens(roles),
            is_in_order: codes.is_in_order,
            quoted: states.filter(is_quoted).take(2).map(|state| state >> 8).collect(),
            stray: Some(step(step(0, 1), b'a') as u8).filter(|&code| code > SKIP && code < codes.stop(0)),
            moves,
            limits,
            steps,
            edges,
        })
    }
}
