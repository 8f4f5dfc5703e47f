//! The worklist that both constructions share.
//!
//! A DFA state is a list of *items*: NFA states in the subset construction, positions in
//! followpos. States are numbered breadth first, so the path by which one was found is a shortest
//! path to it. Their number can be exponential, so both states and steps are counted.

use crate::check::problem::Limit;
use crate::construct::alphabet::Alphabet;
use crate::construct::dfa::{Dfa, StateId, DEAD};
use crate::construct::neighbour::Neighbour;
use crate::construct::pattern_list::{Entry, PatternList, Role, Test};
use crate::util::Interner;

/// The steps allowed for each state of the limit.
const STEPS_PER_STATE: usize = 400;
/// How many of the newest states show which pattern is to blame for an overflow.
const BLAMED_STATES: StateId = 200;

/// Numbers from this one on are no items and no patterns, but stand for the guards of `ordered`.
pub(crate) const MARK: u32 = 1 << 31;
/// Stands in place of a set's number, for a move that any symbol makes.
pub(crate) const EVERY_CLASS: u32 = u32::MAX;

/// What a construction has to say about its items.
pub(crate) trait Items {
    /// The state in which these patterns start.
    fn start(&mut self, patterns: &[usize]) -> Vec<u32>;
    /// Whether an assertion may tell the neighbours around this state apart.
    fn needs_neighbour(&self, items: &[u32]) -> bool;
    /// Finds what this state matches and reads, between these neighbours.
    fn expand(&mut self, items: &[u32], before: Neighbour, after: Neighbour, found: &mut Expansion);
    /// Turns the moves on one class into the state that they lead to, and gives the steps taken.
    fn follow(&mut self, moves: &mut Vec<u32>) -> usize;
    /// The pattern that an item belongs to.
    fn owner(&self, item: u32) -> usize;
}

#[derive(Default)]
pub(crate) struct Expansion {
    /// Pairs of a set and an item, for [`Items::follow`].
    pub moves: Vec<(u32, u32)>,
    /// The patterns that have matched, in order, each after its guards.
    pub matched: Vec<u32>,
    /// The patterns whose matches do not count in this state.
    pub muted: Vec<u32>,
    pub steps: usize,
    /// The items from which a test goes on. Each list gets an entry, from `first_resumed` on.
    resumed: Interner,
    first_resumed: usize,
    guards: Interner,
}

impl Expansion {
    /// What stands in `matched` for a guard of these tests: their items, and whether they are negated.
    pub fn number_guard<'t>(&mut self, tests: impl Iterator<Item = (&'t [u32], bool)>) -> u32 {
        let mut key = Vec::new();
        for (items, negated) in tests {
            key.extend([self.first_resumed as u32 + self.resumed.intern(items), u32::from(negated)]);
        }
        MARK + self.guards.intern(&key)
    }
}

/// The DFA as first built. Its labels number the lists in `matches`.
#[derive(Clone, Debug)]
pub struct Determinised {
    /// The automaton.
    pub dfa: Dfa,
    /// For each label, all the patterns that match. Before each come the guards that it is behind.
    pub matches: Interner,
    /// For each guard, pairs of an entry and whether its test is negated.
    guards: Interner,
    /// After the grammar's own entries come those in the middle of a test. This has the pattern of each.
    pub(crate) resumed: Vec<usize>,
    /// Each state's items, and then a number for the neighbour before it and for what is muted in it.
    keys: Interner,
    /// The state from which each was first reached; a start state has none.
    pub(crate) parents: Vec<StateId>,
}

impl Determinised {
    /// The state's NFA states before ε-closure, or its positions.
    pub fn items(&self, state: StateId) -> Vec<u32> {
        self.items_and_marks(state).iter().copied().filter(|&item| item < MARK).collect()
    }

    /// The start state from which the state was found, and a shortest text that leads there.
    pub(crate) fn shortest_text(&self, alphabet: &Alphabet, state: StateId) -> (StateId, Vec<u8>) {
        let parent = |state: &StateId| Some(self.parents[*state as usize]).filter(|&parent| parent != DEAD);
        let path: Vec<StateId> = std::iter::successors(Some(state), parent).collect();
        let mut text = Vec::new();
        for pair in path.windows(2).rev() {
            alphabet.push_example(&|class| self.dfa.next(pair[1], class) == pair[0], &mut text);
        }
        (path[path.len() - 1], text)
    }

    /// The tests of a guard. Where they all hold, a match that is preferred has ended earlier.
    pub fn guard(&self, guard: u32) -> Vec<Test> {
        let pairs = self.guards.get(guard - MARK).chunks(2);
        pairs.map(|pair| Test { entry: pair[0] as usize, negated: pair[1] != 0 }).collect()
    }

    fn items_and_marks(&self, state: StateId) -> &[u32] {
        let key = self.keys.get(state);
        &key[..key.len() - 1]
    }

    /// The neighbour before the state, where that matters.
    pub fn neighbour_before(&self, state: StateId) -> Neighbour {
        Neighbour::ALL[self.surroundings(state) % Neighbour::ALL.len()]
    }

    fn surroundings(&self, state: StateId) -> usize {
        self.keys.get(state)[self.items_and_marks(state).len()] as usize
    }
}

/// A limit was passed, mostly because of this pattern.
pub(crate) struct Overflow {
    pub pattern: usize,
    pub limit: Limit,
}

pub(crate) fn max_steps(max_states: usize) -> usize {
    max_states.saturating_mul(STEPS_PER_STATE)
}

pub(crate) fn determinise(
    items: &mut dyn Items,
    alphabet: &Alphabet,
    list: &PatternList<'_>,
    entries: &[Entry],
    max_states: usize,
) -> Result<Determinised, Overflow> {
    let dfa = Dfa::new(alphabet.count());
    let (matches, guards, resumed, keys, parents) = Default::default();
    let mut out = Determinised { dfa, matches, guards, resumed, keys, parents };
    out.matches.intern(&[]);
    let (neighbours, buckets) = (alphabet.possible_neighbours(), vec![Vec::new(); alphabet.count()]);
    let mut worklist = Worklist {
        items,
        alphabet,
        list,
        has_exceptions: list.terms.iter().any(|terms| terms.except.is_some()),
        neighbours,
        all_classes: (0..alphabet.count()).collect(),
        out,
        buckets,
        found: Expansion { first_resumed: entries.len(), ..Expansion::default() },
        muted: Interner::default(),
    };
    worklist.muted.intern(&[]);
    for entry in entries {
        worklist.add_entry(entry);
    }
    while worklist.out.dfa.states() < worklist.out.keys.count() {
        worklist.add_row();
        worklist.add_resumed_entries();
        if worklist.out.keys.count() > max_states {
            return Err(worklist.overflow(Limit::States));
        }
        if worklist.found.steps > max_steps(max_states) {
            return Err(worklist.overflow(Limit::Work));
        }
    }
    Ok(Determinised { guards: worklist.found.guards, ..worklist.out })
}

struct Worklist<'w> {
    items: &'w mut dyn Items,
    alphabet: &'w Alphabet,
    list: &'w PatternList<'w>,
    has_exceptions: bool,
    neighbours: Vec<Neighbour>,
    all_classes: Vec<usize>,
    out: Determinised,
    /// The moves on each class, out of the state at hand.
    buckets: Vec<Vec<u32>>,
    found: Expansion,
    /// The lists of patterns whose matches do not count in some start state.
    muted: Interner,
}

impl Worklist<'_> {
    fn add_entry(&mut self, entry: &Entry) {
        let (list, muted) = (self.list, self.muted.intern(&entry.muted));
        let looks_behind = entry.patterns.iter().any(|&pattern| !list.terms[pattern].barred.is_empty());
        let all = self.items.start(&entry.patterns);
        let starts = Neighbour::ALL.map(|before| {
            let before = if self.neighbours.contains(&before) { before } else { Neighbour::Edge };
            let mut items = all.clone();
            if looks_behind {
                items.retain(|&item| !list.terms[self.items.owner(item)].barred.contains(&before));
            }
            self.state(&mut items, before, muted, DEAD)
        });
        self.out.dfa.starts.push(starts);
    }

    fn add_resumed_entries(&mut self) {
        while self.out.resumed.len() < self.found.resumed.count() {
            let items = self.found.resumed.get(self.out.resumed.len() as u32).to_vec();
            self.out.resumed.push(self.items.owner(items[0]));
            let starts = Neighbour::ALL.map(|before| {
                let before = if self.neighbours.contains(&before) { before } else { Neighbour::Edge };
                self.state(&mut items.clone(), before, 0, DEAD)
            });
            self.out.dfa.starts.push(starts);
        }
    }

    fn state(&mut self, items: &mut Vec<u32>, before: Neighbour, muted: u32, parent: StateId) -> StateId {
        let before =
            if self.items.needs_neighbour(items) { self.alphabet.meaning(before) } else { Neighbour::Other };
        items.push(muted * Neighbour::ALL.len() as u32 + before as u32);
        let state = self.out.keys.intern(items);
        if state as usize == self.out.parents.len() {
            self.out.parents.push(parent);
        }
        state
    }

    fn add_row(&mut self) {
        let state = self.out.dfa.states() as StateId;
        let labels = self.fill_buckets(state);
        let (alphabet, mut buckets) = (self.alphabet, std::mem::take(&mut self.buckets));
        let (mut row, mut key) = (vec![DEAD; buckets.len()], Vec::new());
        let (moves, neighbours, targets): (&mut [Vec<u32>], &[Neighbour], &mut [StateId]) =
            (&mut buckets, &alphabet.neighbours, &mut row);
        // Neighbouring classes often have the same moves, and comparing is cheaper than interning.
        let mut previous: Option<usize> = None;
        for class in 0..moves.len() {
            if moves[class].is_empty() {
                continue;
            }
            targets[class] = match previous {
                Some(other)
                    if neighbours[other] as u8 == neighbours[class] as u8 && moves[other] == moves[class] =>
                {
                    targets[other]
                }
                _ => {
                    key.clone_from(&moves[class]);
                    self.found.steps += self.items.follow(&mut key);
                    if self.has_exceptions {
                        self.drop_idle_exceptions(&mut key);
                    }
                    if key.is_empty() {
                        DEAD
                    } else {
                        self.state(&mut key, neighbours[class], 0, state)
                    }
                }
            };
            if let Some(other) = previous.replace(class) {
                moves[other].clear();
            }
        }
        if let Some(last) = previous {
            moves[last].clear();
        }
        self.found.steps += row.len();
        self.buckets = buckets;
        self.out.dfa.push(&row, &labels);
    }

    /// Drops the items of an `except` pattern once its rule has none left. They would only multiply the
    /// states.
    fn drop_idle_exceptions(&self, items: &mut Vec<u32>) {
        let terms = |item: u32| &self.list.terms[self.items.owner(item)];
        let needed: Vec<usize> = items.iter().filter_map(|&item| terms(item).except).collect();
        items.retain(|&item| terms(item).role != Role::Exception || needed.contains(&self.items.owner(item)));
    }

    /// Sorts the state's moves by class, and gives its labels.
    fn fill_buckets(&mut self, state: StateId) -> Vec<u32> {
        let Worklist { items, alphabet, list, out, found, .. } = self;
        let buckets: &mut [Vec<u32>] = &mut self.buckets;
        let neighbourual = items.needs_neighbour(out.items_and_marks(state));
        let muted = self.muted.get((out.surroundings(state) / Neighbour::ALL.len()) as u32);
        muted.clone_into(&mut found.muted);
        let mut labels = [0; Neighbour::ALL.len()];
        for &after in if neighbourual { &self.neighbours[..] } else { &[Neighbour::Other] } {
            found.moves.clear();
            found.matched.clear();
            items.expand(
                out.items_and_marks(state),
                out.neighbour_before(state),
                alphabet.meaning(after),
                found,
            );
            if self.has_exceptions && !list.needs_order {
                apply_exceptions(list, &mut found.matched);
            }
            if !muted.is_empty() {
                found.matched.retain(|pattern| !muted.contains(pattern));
            }
            labels[after as usize] = out.matches.intern(&found.matched);
            for &(set, item) in &found.moves {
                let classes = if set == EVERY_CLASS { &self.all_classes } else { alphabet.classes_of(set) };
                found.steps += classes.len();
                for &class in classes {
                    if !neighbourual || alphabet.neighbours[class] == after {
                        buckets[class].push(item);
                    }
                }
            }
        }
        if neighbourual {
            (0..=alphabet.count()).map(|class| labels[alphabet.neighbour(class) as usize]).collect()
        } else {
            vec![labels[Neighbour::Other as usize]]
        }
    }

    /// Picks the pattern to blame for a passed limit: the one whose items vary the most among the newest
    /// states.
    fn overflow(&self, limit: Limit) -> Overflow {
        let (mut parts, mut weights) = (Interner::default(), Vec::new());
        let states = self.out.keys.count() as StateId;
        for state in states.saturating_sub(BLAMED_STATES)..states {
            for part in self.out.items(state).chunk_by(|a, b| self.items.owner(*a) == self.items.owner(*b)) {
                let (owner, known) = (self.items.owner(part[0]), parts.count());
                weights.resize(weights.len().max(owner + 1), 0);
                if parts.intern(part) as usize == known {
                    weights[owner] += part.len();
                }
            }
        }
        let pattern = (0..weights.len()).rev().max_by_key(|&pattern| weights[pattern]).unwrap_or(0);
        Overflow { pattern, limit }
    }
}

/// Removes the `except` patterns from the patterns that have matched, and also each rule whose exception is
/// among them.
fn apply_exceptions(list: &PatternList<'_>, matched: &mut Vec<u32>) {
    let all = matched.clone();
    matched.retain(|&pattern| {
        let terms = &list.terms[pattern as usize];
        terms.role != Role::Exception && !terms.except.is_some_and(|except| all.contains(&(except as u32)))
    });
}
