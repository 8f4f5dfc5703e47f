//! Where the groups of a token are, by a tagged automaton after Laurikari.
//!
//! The token has already matched, so this runs on its text alone, for its rule alone. A state is
//! a list of NFA threads in order of preference, and the `n`th thread owns the `n`th row of
//! registers. An edge carries a program that moves each surviving thread's row to its new place,
//! and notes the position for the group boundaries that it passed. Most programs are empty.

use crate::check::problem::Limit;
use crate::construct::alphabet::Alphabet;
use crate::construct::determinise::max_steps;
use crate::construct::neighbour::{self, Neighbour};
use crate::construct::nfa::{Nfa, NfaState};
use crate::grammar::Symbols;
use crate::pattern::Tree;
use crate::util::Interner;

/// The registers are on the stack while a token's groups are found.
const MAX_REGISTERS: usize = 2048;

/// What each piece of work counts for against the limit.
const STEPS_TO_VISIT: usize = 8;
const STEPS_TO_TRY_THREAD: usize = 16;
const STEPS_TO_MOVE_REGISTER: usize = 4;

/// In a program, registers count from 1. As one to read, 0 is the position; as one to write, the end.
const POSITION: u32 = 0;
const END_OF_PROGRAM: u32 = 0;

/// How to find the start and the end of each group.
#[derive(Clone, Debug)]
pub enum Captures {
    /// All are a fixed distance from an end of the token.
    Fixed(Vec<Offset>),
    /// They take a pass over the token.
    Tagged(CaptureAutomaton),
}

/// A place in a token, in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Offset {
    /// So far after its start.
    FromStart(usize),
    /// So far before its end.
    FromEnd(usize),
}

/// The fields of the runtime's `Captures`, and how many registers it needs.
#[derive(Clone, Debug, Default)]
#[allow(missing_docs)]
pub struct CaptureAutomaton {
    pub starts: Vec<u32>,
    pub next: Vec<u32>,
    pub on_step: Vec<u32>,
    pub on_end: Vec<u32>,
    pub programs: Vec<u32>,
    pub registers: usize,
}

impl Captures {
    /// For these groups of one of the alphabet's patterns, in this order.
    pub fn new(
        root: &Tree,
        groups: &[usize],
        alphabet: &mut Alphabet,
        max_states: usize,
    ) -> Result<Self, Limit> {
        let fixed = groups.iter().map(|&group| fixed_offsets(root, group, alphabet.symbols));
        if let Some(offsets) = fixed.collect::<Option<Vec<[Offset; 2]>>>() {
            return Ok(Captures::Fixed(offsets.concat()));
        }
        let nfa = Nfa::new(&[root], alphabet, groups);
        let builder = Builder {
            nfa: &nfa,
            alphabet,
            slots: 2 * groups.len(),
            asserts: root.has_assertion(),
            states: Interner::default(),
            programs: Interner::default(),
            steps: 0,
        };
        builder.build(max_states).map(Captures::Tagged)
    }
}

/// The group's ends, if it is a part of the top sequence, and all before or after each has one length.
fn fixed_offsets(root: &Tree, group: usize, symbols: Symbols) -> Option<[Offset; 2]> {
    let parts = if let Tree::Concat(parts) = root { &parts[..] } else { std::slice::from_ref(root) };
    let mut occurrences = 0;
    root.walk(&mut |node| occurrences += usize::from(matches!(node, Tree::Group(it, _) if *it == group)));
    let place = parts
        .iter()
        .position(|part| occurrences == 1 && matches!(part, Tree::Group(it, _) if *it == group))?;
    let offset = |split: usize| {
        let length =
            |parts: &[Tree]| parts.iter().map(|part| fixed_length(part, symbols)).sum::<Option<usize>>();
        length(&parts[..split])
            .map(Offset::FromStart)
            .or_else(|| length(&parts[split..]).map(Offset::FromEnd))
    };
    Some([offset(place)?, offset(place + 1)?])
}

/// The length in bytes of every match, if they all have the same.
fn fixed_length(node: &Tree, symbols: Symbols) -> Option<usize> {
    let mut lengths = node.children().iter().map(|child| fixed_length(child, symbols));
    match node {
        Tree::Set(_) if symbols == Symbols::Bytes => Some(1),
        Tree::Set(set) => {
            let [first, last] =
                [set.first()?.0, set.last()?.1].map(|it| char::from_u32(it).map(char::len_utf8));
            first.filter(|_| first == last)
        }
        Tree::Alternate(_) => lengths.next()?.filter(|&first| lengths.all(|length| length == Some(first))),
        Tree::Repeat { min, max, .. } => {
            lengths.next()?.filter(|_| *max == Some(*min))?.checked_mul(*min as usize)
        }
        _ => lengths.sum(),
    }
}

/// A way through ε-edges to an NFA state that reads or accepts.
struct Thread {
    state: u32,
    /// The index of the thread that it comes from.
    source: usize,
    /// The slots that it sets on the way.
    saved: Vec<usize>,
}

struct Builder<'b> {
    nfa: &'b Nfa,
    alphabet: &'b Alphabet,
    slots: usize,
    asserts: bool,
    /// The neighbour before each state, and then its NFA states.
    states: Interner,
    programs: Interner,
    steps: usize,
}

impl Builder<'_> {
    fn build(mut self, max_states: usize) -> Result<CaptureAutomaton, Limit> {
        self.programs.intern(&[END_OF_PROGRAM]);
        let starts = Neighbour::ALL.iter().map(|&before| self.state(before, &self.nfa.starts)).collect();
        let mut out = CaptureAutomaton { starts, ..CaptureAutomaton::default() };
        let mut state = 0;
        while state < self.states.count() {
            let key = self.states.get(state as u32).to_vec();
            out.registers = out.registers.max((key.len() - 1) * self.slots);
            self.add_edges(Neighbour::ALL[key[0] as usize], &key[1..], &mut out);
            if self.states.count() > max_states {
                return Err(Limit::States);
            }
            if self.steps > max_steps(max_states) {
                return Err(Limit::Work);
            }
            if out.registers > MAX_REGISTERS {
                return Err(Limit::Registers(MAX_REGISTERS));
            }
            state += 1;
        }
        out.programs = self.programs.concatenated().to_vec();
        Ok(out)
    }

    fn state(&mut self, before: Neighbour, threads: &[u32]) -> u32 {
        let before = if self.asserts { before } else { Neighbour::Other };
        self.states.intern(&[&[before as u32], threads].concat())
    }

    fn add_edges(&mut self, before: Neighbour, roots: &[u32], out: &mut CaptureAutomaton) {
        let (nfa, alphabet) = (self.nfa, self.alphabet);
        let neighbours = if self.asserts { &Neighbour::ALL[..] } else { &Neighbour::ALL[..1] };
        let closures: Vec<Vec<Thread>> =
            neighbours.iter().map(|&after| self.closure(roots, before, after)).collect();
        let closure = |after: Neighbour| &closures[after as usize % closures.len()];
        for class in 0..alphabet.count() {
            let after = alphabet.neighbour(class);
            let reads = |thread: &Thread| match nfa.states[thread.state as usize] {
                NfaState::Symbol { set, to } => {
                    alphabet.classes_of(set).binary_search(&class).ok().map(|_| to)
                }
                _ => None,
            };
            let (survivors, targets): (Vec<&Thread>, Vec<u32>) =
                closure(after).iter().filter_map(|thread| Some((thread, reads(thread)?))).unzip();
            self.steps += STEPS_TO_TRY_THREAD * (1 + closure(after).len());
            self.steps += STEPS_TO_MOVE_REGISTER * survivors.len() * self.slots;
            out.next.push(if targets.is_empty() { 0 } else { self.state(after, &targets) });
            out.on_step.push(self.program(&survivors));
        }
        for after in Neighbour::ALL {
            let accepts = |thread: &&Thread| matches!(nfa.states[thread.state as usize], NfaState::Accept(_));
            out.on_end.push(self.program(closure(after).iter().find(accepts).as_slice()));
        }
    }

    /// In order of preference.
    fn closure(&mut self, roots: &[u32], before: Neighbour, after: Neighbour) -> Vec<Thread> {
        let (before, after) = (self.alphabet.meaning(before), self.alphabet.meaning(after));
        let (mut threads, mut visited) = (Vec::new(), vec![false; self.nfa.states.len()]);
        let root = |(source, &state)| Thread { state, source, saved: Vec::new() };
        let mut stack: Vec<Thread> = roots.iter().enumerate().rev().map(root).collect();
        while let Some(thread) = stack.pop() {
            self.steps += STEPS_TO_VISIT;
            if std::mem::replace(&mut visited[thread.state as usize], true) {
                continue;
            }
            let on = |state: u32| Thread { state, source: thread.source, saved: thread.saved.clone() };
            match self.nfa.states[thread.state as usize] {
                NfaState::Split(ref targets) => stack.extend(targets.iter().rev().map(|&to| on(to))),
                NfaState::Look(look, to) => {
                    stack.extend(neighbour::holds(look, before, after).then(|| on(to)))
                }
                NfaState::Save { slot, to } => {
                    stack.push(Thread { saved: [&thread.saved[..], &[slot]].concat(), ..on(to) })
                }
                NfaState::Symbol { .. } | NfaState::Accept(_) => threads.push(thread),
            }
        }
        threads
    }

    /// Threads keep their order, so rows can move in place: those that move down go first, from
    /// the lowest, then those that move up, from the highest. Only then are positions noted.
    fn program(&mut self, threads: &[&Thread]) -> u32 {
        let register = |row: usize, slot: usize| (row * self.slots + slot + 1) as u32;
        let rows = || threads.iter().enumerate();
        let down = rows().filter(|(row, thread)| thread.source > *row);
        let up = rows().rev().filter(|(row, thread)| thread.source < *row);
        let mut program = Vec::new();
        for (row, thread) in down.chain(up) {
            for slot in (0..self.slots).filter(|slot| !thread.saved.contains(slot)) {
                program.extend([register(row, slot), register(thread.source, slot)]);
            }
        }
        for (row, thread) in rows() {
            program.extend(thread.saved.iter().flat_map(|&slot| [register(row, slot), POSITION]));
        }
        program.push(END_OF_PROGRAM);
        let id = self.programs.intern(&program);
        self.programs.offset(id) as u32
    }
}
