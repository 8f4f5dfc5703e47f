//! Words: scans a whole run of letters at once, and then finds out where the automaton would be.
//!
//! That state depends only on the word, whatever rules overlap there. Take the rules `if` and `[a-z]+`.
//! Nearly every word ends in the state for names, which is a *common* state. The states after `i` and `if`
//! are *rare*, since only one word leads to each, and any further letter takes them to a common state.
//!
//! - `graph.rs` merges the rare states into the common ones. What is left is a small automaton, the
//!   *classifier*, which here says "a name" for every word.
//! - `dictionary.rs` lists the words for which the classifier is wrong, here only `if`. They go into a
//!   perfect hash.
//! - `endings.rs` says what the lexer does after a word, which is that word's *ending*.
//!
//! The *usual* word is one that is no keyword and has nothing special about it, such as a name in small
//! letters.

mod dictionary;
mod endings;
mod graph;
mod perfect_hash;

pub use endings::{Ending, Marks};
pub use perfect_hash::{PerfectHash, KEY_SIZE, SLOT_SHIFT};

use super::byte_machine::ByteMachine;
use super::byte_set::{close, count, ByteSet};
use super::bytewise::Bytewise;
use super::runs::MIN_VECTOR_BYTES;
use crate::construct::dfa::{StateId, DEAD};
use crate::util::sort_by_key;
use dictionary::Dictionary;
use endings::Endings;
use graph::Graph;

/// Only so many sets of letters are tried.
const MAX_SETS: usize = 8;
/// A byte starts a word only if it still gives a match when this many arbitrary letters follow it.
const TYPICAL_LENGTH: u8 = 5;
/// A byte that is no letter, such as the `@` of a directive, starts a word if so many keywords begin with it.
const MIN_PREFIXED_KEYWORDS: usize = 4;
/// Without keywords, plain states do as well, unless there are more than this.
const MAX_PLAIN_STATES: usize = 8;
/// Words that need [`Marks`] are only worth it if they take the place of more plain states than this.
const MAX_STATES_FOR_MARKS: usize = 40;

/// One sort of word, such as names with their keywords, and the ending of each word of that sort.
pub struct Vocabulary {
    /// Whether each byte starts such a word.
    pub first: Vec<bool>,
    /// The bytes after the first, its *letters*.
    pub set: ByteSet,
    /// The state after a typical word.
    pub usual: StateId,
    /// The action of the usual word.
    pub name: u32,
    /// Gives the ending of each word that is not in the dictionary.
    pub classifier: ByteMachine,
    pub dictionary: Dictionary,
    /// The classes beyond ASCII on which some words go on differently from the usual word, although they
    /// otherwise end like it. Direct code hands over when one of these follows a word.
    pub unlike: Vec<usize>,
    pub marks: Marks,
    /// Whether a token can end before its run of letters does.
    pub can_end_early: bool,
    /// All states that a word can end in.
    pub states: Vec<StateId>,
}

/// The vocabularies of a start state, for the first bytes that are still `open`. It takes the bytes that it
/// has dealt with out of `open`. If the budget for states is `scarce`, a vocabulary pays even without
/// keywords.
pub fn find(bytewise: &Bytewise<'_>, start: StateId, open: &mut [bool], scarce: bool) -> Vec<Vocabulary> {
    let mut found = Vec::new();
    for (usual, letters) in candidates(bytewise, start, open) {
        let Some(set) = ByteSet::new(&letters) else { continue };
        let mut lengths = Lengths {
            bytewise,
            classes: bytewise.classes_in(&letters),
            known: vec![(0, u8::MAX); bytewise.dfa.states()],
        };
        let starts_word = |byte: usize| {
            byte > 0 && open[byte] && lengths.allows(bytewise.next(start, byte), TYPICAL_LENGTH)
        };
        let mut first: Vec<bool> = (0..bytewise.byte_classes.len()).map(starts_word).collect();
        first.resize(256, false);
        for is_letter in [true, false] {
            let first = (0..256).map(|byte| first[byte] && letters[byte] == is_letter).collect();
            if let Some(vocabulary) = Vocabulary::new(bytewise, start, usual, &set, first) {
                if is_letter {
                    // A narrower set of letters would be no better for these.
                    close(open, &vocabulary.first);
                }
                if vocabulary.pays(bytewise, is_letter, scarce) {
                    close(open, &vocabulary.first);
                    found.push(vocabulary);
                }
            }
        }
    }
    found
}

impl Vocabulary {
    fn new(
        bytewise: &Bytewise<'_>,
        start: StateId,
        usual: StateId,
        set: &ByteSet,
        first: Vec<bool>,
    ) -> Option<Self> {
        let endings = || Endings::new(bytewise, usual, &set.members);
        let mut first_try = endings().filter(|_| first.contains(&true))?;
        let graph = Graph::new(bytewise, start, &first, &set.members, &mut first_try);
        let has_common_detours = !graph.common_detours().is_empty();
        let vocabulary = Self::of_graph(&graph, set, first_try)?.without_numbers()?;
        if !has_common_detours {
            return Some(vocabulary);
        }
        // The common detours may all have belonged to numbers, which are now left out. So look again.
        let (mut endings, first) = (endings()?, &vocabulary.first);
        let mut graph = Graph::new(bytewise, start, first, &set.members, &mut endings);
        if endings.find_marks(&graph.common_detours()) {
            graph = Graph::new(bytewise, start, first, &set.members, &mut endings);
        }
        Self::of_graph(&graph, set, endings)
    }

    fn of_graph(graph: &Graph<'_>, set: &ByteSet, endings: Endings<'_>) -> Option<Self> {
        Some(Vocabulary {
            first: graph.first.to_vec(),
            set: set.clone(),
            usual: endings.usual,
            name: endings.name,
            classifier: graph.classifier(),
            dictionary: Dictionary::new(graph)?,
            unlike: endings.unlike,
            marks: endings.marks,
            can_end_early: graph.can_end_early(),
            states: graph.states.clone(),
        })
    }

    /// Leaves out the first bytes of numbers and the like. They may go on as words do, but plain states are
    /// quicker for them.
    fn without_numbers(mut self) -> Option<Self> {
        let (mut keywords, fold) = ([0; 256], usize::from(self.dictionary.fold));
        for word in &self.dictionary.words {
            keywords[usize::from(word.key as u8) | fold] += 1;
        }
        let is_wanted = |byte: usize| {
            let is_plain = self.classifier.first_state(byte) >= self.classifier.first_settled;
            keywords[byte | fold] >= MIN_PREFIXED_KEYWORDS
                || self.set.members[byte] && (is_plain || !(byte as u8).is_ascii_digit())
        };
        let wanted: Vec<bool> = (0..256).map(|byte| self.first[byte] && is_wanted(byte)).collect();
        let is_reached = |byte: usize| wanted[byte] || wanted[byte | fold] || wanted[byte & !fold];
        self.dictionary.words.retain(|word| is_reached(usize::from(word.key as u8)));
        wanted.contains(&true).then_some(Vocabulary { first: wanted, ..self })
    }

    /// Whether it is better than plain states.
    fn pays(&self, bytewise: &Bytewise<'_>, is_of_letters: bool, scarce: bool) -> bool {
        if !self.marks.classes.is_empty() && !scarce && self.states.len() <= MAX_STATES_FOR_MARKS {
            return false;
        }
        let is_large = self.classifier.first_settled > MAX_PLAIN_STATES;
        self.has_keywords(bytewise) || is_of_letters && (scarce || is_large)
    }

    /// Whether the dictionary has real keywords. If it has only detours, or one or two special numbers such
    /// as a lone `0`, plain states do as well.
    fn has_keywords(&self, bytewise: &Bytewise<'_>) -> bool {
        let is_keyword = |word: &dictionary::Word| match Ending::from_code(word.ending) {
            Ending::Detour(state) => bytewise.action(state).is_some_and(|action| action != self.name),
            _ => true,
        };
        let is_of_numbers = (0..=u8::MAX).all(|byte| byte.is_ascii_digit() || !self.first[usize::from(byte)]);
        let fewest = if is_of_numbers { MIN_PREFIXED_KEYWORDS } else { 1 };
        self.dictionary.words.iter().filter(|word| is_keyword(word)).count() >= fewest
    }
}

/// The states that could be the usual word's, each with the bytes that continue such a word. Those that
/// start with an ASCII letter come first, and then those with the most such bytes.
fn candidates(bytewise: &Bytewise<'_>, start: StateId, open: &[bool]) -> Vec<(StateId, Vec<bool>)> {
    let (mut candidates, mut tried): (Vec<(StateId, Vec<bool>)>, _) = (Vec::new(), vec![DEAD]);
    let mut of_names = Vec::new();
    // Of two with the same letters, the one that small letters lead to is the more usual.
    let bytes = bytewise.byte_classes.len();
    let is_letter = |byte: usize| (byte as u8).is_ascii_alphabetic();
    let letters = (b'a'..=b'z').chain(b'A'..=b'Z').map(usize::from);
    for byte in letters.chain((0..bytes).filter(|&byte| !is_letter(byte))).filter(|&byte| open[byte]) {
        let (mut state, mut letter) = (bytewise.next(start, byte), 0);
        for _ in 0..=TYPICAL_LENGTH {
            if tried.contains(&state) {
                state = DEAD;
                break;
            }
            tried.push(state);
            let last = state;
            (state, letter) = bytewise.widest_edge(state);
            if state == last {
                break;
            }
        }
        if state == DEAD || !bytewise.is_sure(state) {
            continue;
        }
        let is_sure = |state: StateId| state != DEAD && bytewise.is_sure(state);
        let goes_on = |next: StateId| is_sure(next) && is_sure(bytewise.next(next, letter));
        // Punctuation that makes another kind of word, as the `*` of a glob does, is rare. So it is left
        // out of the letters, and gets an ordinary branch.
        let is_odd_mark = |byte: usize| {
            let is_mark = (byte as u8).is_ascii_punctuation() && byte != usize::from(b'_');
            is_mark && bytewise.next(state, byte) != bytewise.next(state, letter)
        };
        let letters: Vec<bool> = (0..256)
            .map(|byte| byte < bytes && goes_on(bytewise.next(state, byte)) && !is_odd_mark(byte))
            .collect();
        // The runtime pads a word with NUL.
        if !letters[0]
            && count(&letters) >= MIN_VECTOR_BYTES
            && candidates.iter().all(|known| known.1 != letters)
        {
            of_names.extend(is_letter(byte).then_some(state));
            candidates.push((state, letters));
        }
    }
    sort_by_key(&mut candidates, |(state, letters)| {
        !(count(letters) as u32 + 256 * u32::from(of_names.contains(state)))
    });
    candidates.truncate(MAX_SETS);
    candidates
}

/// How many letters can follow a state.
struct Lengths<'l> {
    bytewise: &'l Bytewise<'l>,
    classes: Vec<usize>,
    /// For each state, the greatest length that is known to be allowed, and the least that is known not to be.
    known: Vec<(u8, u8)>,
}

impl Lengths<'_> {
    /// Whether every sequence of `length` letters leads from the state to a match.
    fn allows(&mut self, state: StateId, length: u8) -> bool {
        if state == DEAD || length == 0 {
            return state != DEAD && self.bytewise.is_sure(state);
        }
        let (allowed, refused) = self.known[state as usize];
        if length <= allowed || length >= refused {
            return length <= allowed;
        }
        let (row, mut last, mut index) = (self.bytewise.dfa.row(state), DEAD, 0);
        while index < self.classes.len() {
            let next = row[self.classes[index]];
            if (next != last || next == DEAD) && !self.allows(next, length - 1) {
                self.known[state as usize].1 = length;
                return false;
            }
            (last, index) = (next, index + 1);
        }
        self.known[state as usize].0 = length;
        true
    }
}
