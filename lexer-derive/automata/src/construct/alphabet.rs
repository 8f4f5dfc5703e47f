//! Symbol classes: symbols that no pattern tells apart share a class, and automata read classes.
//!
//! A sweep line visits the boundaries of all ranges in order, and keeps the list of sets that it
//! is inside. Stretches with the same list are one class. The cost follows the number of ranges,
//! never of symbols.

use std::rc::Rc;

use regex_syntax::hir::LookSet;

use crate::construct::neighbour::{self, Neighbour};
use crate::grammar::Symbols;
use crate::pattern::{Lookbehind, SymbolSet, Tree};
use crate::util::Interner;

const FIRST_SURROGATE: u32 = 0xD800;
const PAST_SURROGATES: u32 = 0xE000;

/// The symbol classes of a grammar.
#[derive(Clone, Debug)]
pub struct Alphabet {
    /// What a symbol is.
    pub symbols: Symbols,
    /// Each stretch's first symbol and class, in order. It runs to the next stretch.
    pub stretches: Vec<(u32, usize)>,
    /// What each class is to assertions.
    pub neighbours: Vec<Neighbour>,
    /// Whether any pattern has an assertion or a look-behind.
    pub has_assertions: bool,
    /// What each neighbour is to assertions: itself, unless look-behind has borrowed it.
    meanings: [Neighbour; Neighbour::ALL.len()],
    sets: Sets,
    classes_of_set: Vec<Vec<usize>>,
}

/// The distinct sets of a grammar, numbered.
#[derive(Clone, Debug, Default)]
struct Sets {
    keys: Interner,
    sets: Vec<SymbolSet>,
}

impl Sets {
    /// Big sets are known by their address, which lowering shares, to save hashing them.
    fn id(&mut self, set: &SymbolSet) -> u32 {
        let id = match **set {
            [(first, last)] => self.keys.intern(&[first, last]),
            [(a, b), (c, d)] => self.keys.intern(&[a, b, c, d]),
            _ => {
                let address = Rc::as_ptr(set).cast::<u8>() as usize as u64;
                // A list of ranges has an even length, so a key of three numbers cannot be taken for one.
                self.keys.intern(&[address as u32, (address >> 32) as u32, 0])
            }
        };
        if id as usize == self.sets.len() {
            self.sets.push(set.clone());
        }
        id
    }
}

impl Alphabet {
    /// The coarsest classes for these patterns.
    pub fn new(symbols: Symbols, patterns: &[&Tree]) -> Self {
        Alphabet::with_lookbehinds(symbols, patterns, &[])
    }

    /// Like [`Alphabet::new`], with classes that also suit these look-behinds. Pass each of them to
    /// [`Alphabet::tell_apart`] afterwards.
    pub(crate) fn with_lookbehinds(symbols: Symbols, patterns: &[&Tree], tests: &[&Lookbehind]) -> Self {
        let (mut sets, mut looks) = (Sets::default(), LookSet::empty());
        for set in tests.iter().flat_map(|test| &test.sets) {
            sets.id(set);
        }
        for pattern in patterns {
            pattern.walk(&mut |node| match node {
                Tree::Set(set) => drop(sets.id(set)),
                Tree::Look(look) => looks.set_insert(*look),
                _ => {}
            });
        }
        let neighbour_sets: Vec<_> = neighbour::sets(looks, !tests.is_empty())
            .iter()
            .map(|(neighbour, set)| (*neighbour, sets.id(set)))
            .collect();
        let (stretches, memberships) = sweep(symbols, &sets.sets);

        let mut classes_of_set = vec![Vec::new(); sets.sets.len()];
        for class in 0..memberships.count() {
            for &set in memberships.get(class as u32) {
                classes_of_set[set as usize].push(class);
            }
        }
        let mut neighbours = vec![Neighbour::Other; memberships.count()];
        for (neighbour, set) in neighbour_sets {
            for &class in &classes_of_set[set as usize] {
                neighbours[class] = neighbour;
            }
        }
        let has_assertions = !looks.is_empty() || !tests.is_empty();
        Alphabet {
            symbols,
            stretches,
            neighbours,
            has_assertions,
            meanings: Neighbour::ALL,
            sets,
            classes_of_set,
        }
    }

    /// For each class, whether the test holds after it.
    fn outcomes(&mut self, test: &Lookbehind) -> Vec<bool> {
        let mut holds = vec![test.negated; self.count()];
        for set in &test.sets {
            for &class in &self.classes_of_set[self.sets.id(set) as usize] {
                holds[class] = !test.negated;
            }
        }
        holds
    }

    /// If the test holds for only some symbols of a neighbour, moves those to an unused neighbour. It fails
    /// if none is left.
    pub(crate) fn tell_apart(&mut self, test: &Lookbehind) -> Option<()> {
        let holds = self.outcomes(test);
        let classes = 0..self.count();
        for old in Neighbour::ALL {
            let has =
                |wanted| classes.clone().any(|class| self.neighbours[class] == old && holds[class] == wanted);
            if has(true) && has(false) {
                let used = self.possible_neighbours();
                let new = Neighbour::ALL.into_iter().find(|it| !used.contains(it))?;
                self.meanings[new as usize] = self.meaning(old);
                for class in classes.clone().filter(|&class| holds[class]) {
                    if self.neighbours[class] == old {
                        self.neighbours[class] = new;
                    }
                }
            }
        }
        Some(())
    }

    /// The neighbours after which a test fails, once all tests have been told apart.
    pub(crate) fn fails_after(&mut self, test: &Lookbehind) -> Vec<Neighbour> {
        let mut holds = self.outcomes(test);
        holds.push(test.at_start != test.negated);
        let fails =
            |it: &Neighbour| (0..holds.len()).any(|class| !holds[class] && self.neighbour(class) == *it);
        Neighbour::ALL.into_iter().filter(fails).collect()
    }

    /// What a neighbour of this alphabet is to [`holds`](crate::holds).
    pub fn meaning(&self, neighbour: Neighbour) -> Neighbour {
        self.meanings[neighbour as usize]
    }

    /// How many classes there are. As a class, this number stands for the end of the input.
    pub fn count(&self) -> usize {
        self.neighbours.len()
    }

    /// The number of a set. One that is in none of the patterns gets no classes.
    pub(crate) fn set_id(&mut self, set: &SymbolSet) -> u32 {
        let id = self.sets.id(set);
        if id as usize == self.classes_of_set.len() {
            self.classes_of_set.push(Vec::new());
        }
        id
    }

    /// The classes that make up a set, in order.
    pub fn classes_of(&self, set: u32) -> &[usize] {
        &self.classes_of_set[set as usize]
    }

    /// The class of a symbol.
    pub fn class_of(&self, symbol: u32) -> usize {
        self.stretches[self.stretches.partition_point(|&(first, _)| first <= symbol) - 1].1
    }

    /// The class and the length of the symbol at an offset.
    pub fn class_at(&self, text: &[u8], offset: usize) -> (usize, usize) {
        let rest = &text[offset..text.len().min(offset + 4)];
        let symbol = match self.symbols {
            Symbols::Bytes => rest.first().map(|&byte| (u32::from(byte), 1)),
            Symbols::Chars => {
                String::from_utf8_lossy(rest).chars().next().map(|c| (u32::from(c), c.len_utf8()))
            }
        };
        symbol.map_or((self.count(), 0), |(symbol, width)| (self.class_of(symbol), width))
    }

    /// What a class, or the end of the input, is to assertions.
    pub fn neighbour(&self, class: usize) -> Neighbour {
        self.neighbours.get(class).copied().unwrap_or(Neighbour::Edge)
    }

    /// The neighbours that can occur.
    pub fn possible_neighbours(&self) -> Vec<Neighbour> {
        Neighbour::ALL
            .into_iter()
            .filter(|&it| it == Neighbour::Edge || self.neighbours.contains(&it))
            .collect()
    }

    /// Each stretch's first symbol, last symbol and class.
    pub fn ranges(&self) -> impl Iterator<Item = (u32, u32, usize)> + '_ {
        let ends = self.stretches[1..].iter().map(|next| next.0 - 1).chain([self.symbols.last()]);
        self.stretches.iter().zip(ends).map(|(&(first, class), last)| (first, last, class))
    }

    /// Appends the symbol of these classes that reads best in a message.
    pub(crate) fn push_example(&self, is_wanted: &dyn Fn(usize) -> bool, text: &mut Vec<u8>) {
        let readable = [b'a'..=b'z', b'0'..=b'9', b'A'..=b'Z', b'!'..=b'~', b' '..=b' ', b'\n'..=b'\n'];
        let firsts = || self.stretches.iter().map(|stretch| stretch.0);
        let visible = |symbol: &u32| char::from_u32(*symbol).is_some_and(char::is_alphanumeric);
        let candidates = readable.into_iter().flatten().map(u32::from).chain(firsts().filter(visible));
        let symbol = candidates.chain(firsts()).find(|&symbol| is_wanted(self.class_of(symbol)));
        match (self.symbols, symbol.and_then(char::from_u32)) {
            (Symbols::Chars, Some(symbol)) => text.extend(symbol.encode_utf8(&mut [0; 4]).bytes()),
            (Symbols::Bytes, Some(symbol)) => text.push(symbol as u8),
            (_, None) => {}
        }
    }
}

/// The stretches, and for each class the sets that hold it.
fn sweep(symbols: Symbols, sets: &[SymbolSet]) -> (Vec<(u32, usize)>, Interner) {
    // A boundary in the high half and its set in the low half, because plain integers sort fastest.
    let mut events: Vec<u64> = Vec::new();
    for (id, set) in sets.iter().enumerate() {
        for &(first, last) in set.iter() {
            // Surrogates are no symbols, so they never make a class of their own.
            let past = if last + 1 == FIRST_SURROGATE { PAST_SURROGATES } else { last + 1 };
            events.push(u64::from(first) << 32 | id as u64);
            events.push(u64::from(past) << 32 | id as u64);
        }
    }
    events.sort();

    let (mut stretches, mut memberships) = (Vec::<(u32, usize)>::new(), Interner::default());
    let (mut inside, mut events, mut line) = (Vec::<u32>::new(), &events[..], 0);
    while line <= symbols.last() {
        while let [event, rest @ ..] = events {
            if (event >> 32) as u32 != line {
                break;
            }
            match inside.binary_search(&(*event as u32)) {
                Ok(index) => drop(inside.remove(index)),
                Err(index) => inside.insert(index, *event as u32),
            }
            events = rest;
        }
        let class = memberships.intern(&inside) as usize;
        if stretches.last().map(|last| last.1) != Some(class) {
            stretches.push((line, class));
        }
        line = events.first().map_or(u32::MAX, |event| (event >> 32) as u32);
    }
    (stretches, memberships)
}
