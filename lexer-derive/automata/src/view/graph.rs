//! From each stage to its graph.

use super::label::Labels;
use super::{Graph, Start, Vertex};
use crate::construct::determinise::MARK;
use crate::construct::dfa::{Dfa, DEAD, NO_MATCH};
use crate::construct::followpos::Positions;
use crate::construct::neighbour::Neighbour;
use crate::construct::nfa::{Nfa, NfaState};
use crate::construct::pattern_list::{PatternList, Role};
use crate::construct::resolve::Verdict;
use crate::grammar::Grammar;
use crate::pattern::Look;
use crate::situation::{Empties, Situation};
use crate::stages::{Intermediate, Stages};

/// What the pattern of a look-ahead test accepts as.
const PASS: &str = "look-ahead matches";
/// Look-ahead tests can nest so that their text doubles with each. It is cut at this many bytes.
const LONGEST_CONDITION: usize = 200;

/// What the user calls the parts of a grammar.
#[derive(Default)]
pub struct Names {
    /// One for each rule.
    pub rules: Vec<String>,
    /// One for each mode, or none if the grammar declares none.
    pub modes: Vec<String>,
    /// The variants in each class of last token, or none if no rule asks.
    pub last_tokens: Vec<String>,
    /// The regex of each `followed_by` and `not_followed_by`, in the order of the rules.
    pub lookaheads: Vec<String>,
    /// All regexes of the grammar. Labels use the `\p` classes that these do.
    pub regexes: Vec<String>,
}

/// Makes the graphs of one grammar.
pub struct View<'v> {
    stages: &'v Stages,
    names: &'v Names,
    list: PatternList<'v>,
    labels: Labels<'v>,
}

impl<'v> View<'v> {
    /// `stages` and `names` must be those of `grammar`.
    pub fn new(grammar: &'v Grammar, stages: &'v Stages, names: &'v Names) -> Self {
        View {
            stages,
            names,
            list: PatternList::new(grammar),
            labels: Labels::new(&stages.automaton.alphabet, &names.regexes),
        }
    }

    /// The NFA, or the positions with an edge for each entry of followpos.
    pub fn intermediate(&mut self) -> Graph {
        match &self.stages.intermediate {
            Intermediate::Thompson(nfa) => self.nfa(nfa),
            Intermediate::Followpos(positions) => self.positions(positions),
        }
    }

    /// The DFA before minimisation. A state lists all the rules that match in it.
    pub fn determinised(&mut self) -> Graph {
        let built = &self.stages.determinised;
        let mut meanings = Vec::new();
        for label in 0..built.matches.count() {
            let mut meaning = String::new();
            for &pattern in built.matches.get(label as u32).iter().filter(|&&item| item < MARK) {
                meaning += if meaning.is_empty() { "" } else { " and " };
                meaning += &self.pattern_name(pattern as usize);
            }
            meanings.push(meaning);
        }
        self.dfa(&built.dfa, &meanings)
    }

    /// The minimal DFA. A state names the rule that wins in it.
    pub fn minimal(&mut self) -> Graph {
        let automaton = &self.stages.automaton;
        let mut meanings: Vec<String> = Vec::new();
        for verdict in &automaton.verdicts {
            let mut meaning = match *verdict {
                Verdict::Reject => String::new(),
                Verdict::Pass => PASS.into(),
                Verdict::Rule(rule) => self.names.rules[rule].clone(),
                Verdict::Test { entry, matched, failed } => {
                    let regex = self.test_name(entry);
                    let branch = |label: u32| match automaton.verdicts[label as usize] {
                        Verdict::Test { .. } => format!("({})", meanings[label as usize]),
                        _ => meanings[label as usize].clone(),
                    };
                    match (matched, failed) {
                        (_, NO_MATCH) => format!("{} if (?={regex})", branch(matched)),
                        (NO_MATCH, _) => format!("{} if (?!{regex})", branch(failed)),
                        _ => format!("{} if (?={regex}), else {}", branch(matched), branch(failed)),
                    }
                }
            };
            if meaning.len() > LONGEST_CONDITION {
                while meaning.len() > LONGEST_CONDITION {
                    meaning.pop();
                }
                meaning.push('…');
            }
            meanings.push(meaning);
        }
        self.dfa(&automaton.dfa, &meanings)
    }

    fn nfa(&mut self, nfa: &Nfa) -> Graph {
        let mut graph =
            Graph { starts: self.entries(&|pattern| vec![nfa.starts[pattern]]), ..Graph::default() };
        let (mut pattern, mut lazy) = (0, false);
        for (id, state) in nfa.states.iter().enumerate() {
            if nfa.starts.get(pattern) == Some(&(id as u32)) {
                lazy = self.list.terms[pattern].order.is_some();
                pattern += 1;
            }
            let mut vertex = Vertex::default();
            match state {
                NfaState::Symbol { set, to } => vertex.edges.push((self.set(*set), *to)),
                NfaState::Split(targets) => {
                    for (rank, to) in targets.iter().enumerate() {
                        // Only a lazy or ordered pattern cares which way is preferred.
                        let ranked = lazy && targets.len() > 1;
                        vertex.edges.push((if ranked { format!("ε {}", rank + 1) } else { "ε".into() }, *to));
                    }
                }
                NfaState::Look(look, to) => vertex.edges.push((format!("ε if {}", assertion(*look)), *to)),
                NfaState::Save { to, .. } => vertex.edges.push(("ε".into(), *to)),
                NfaState::Accept(pattern) => vertex.accepts.push(self.pattern_name(*pattern as usize)),
            }
            graph.vertices.push(vertex);
        }
        graph
    }

    fn positions(&mut self, table: &Positions) -> Graph {
        let starts = self.entries(&|pattern| table.firstpos[pattern].clone());
        let mut graph = Graph { starts, ..Graph::default() };
        for position in &table.positions {
            let mut vertex = Vertex::default();
            match position.set {
                Some(set) => vertex.reads = Some(self.set(set)),
                None => vertex.accepts.push(self.pattern_name(position.pattern)),
            }
            for &to in &position.followpos {
                vertex.edges.push((String::new(), to));
            }
            graph.vertices.push(vertex);
        }
        graph
    }

    /// A start for each situation and each look-ahead test, which leads to where its patterns begin.
    fn entries(&self, begins: &dyn Fn(usize) -> Vec<u32>) -> Vec<Start> {
        let mut starts = Vec::new();
        for (index, entry) in self.list.entries.iter().enumerate() {
            if self.situation(index).map_or(Empties::All, |it| it.empties) == Empties::All {
                let to = entry.patterns.iter().flat_map(|&pattern| begins(pattern)).collect();
                starts.push(Start { label: self.entry_name(index), to });
            }
        }
        starts
    }

    /// `meanings` has the text of each of the DFA's labels.
    fn dfa(&mut self, dfa: &Dfa, meanings: &[String]) -> Graph {
        let mut graph = Graph::default();
        for (entry, by_neighbour) in dfa.starts.iter().enumerate() {
            let with_all_empties = self
                .situation(entry)
                .filter(|it| it.empties != Empties::All)
                .map(|it| self.stages.automaton.situations.entry(Situation { empties: Empties::All, ..it }));
            if with_all_empties.map(|other| &dfa.starts[other]) != Some(by_neighbour) {
                self.add_starts(&mut graph, entry, by_neighbour);
            }
        }
        for state in 0..dfa.states() as u32 {
            let mut vertex = Vertex::default();
            let labels = dfa.labels(state);
            for (label, classes) in by_value(labels, NO_MATCH) {
                let meaning = &meanings[label as usize];
                vertex.accepts.push(match labels {
                    [_] => meaning.clone(),
                    _ => format!("{}: {meaning}", self.beside("before", &classes, "at the end")),
                });
            }
            for (to, classes) in by_value(dfa.row(state), DEAD) {
                vertex.edges.push((self.labels.spell(&classes), to));
            }
            graph.vertices.push(vertex);
        }
        graph
    }

    fn add_starts(&mut self, graph: &mut Graph, entry: usize, by_neighbour: &[u32; Neighbour::ALL.len()]) {
        let alphabet = &self.stages.automaton.alphabet;
        let mut by_class = Vec::new();
        for class in 0..=alphabet.count() {
            by_class.push(by_neighbour[alphabet.neighbour(class) as usize]);
        }
        for (state, classes) in by_value(&by_class, DEAD) {
            let mut label = self.entry_name(entry);
            if classes.len() < by_class.len() {
                label += if label.is_empty() { "" } else { " " };
                label += &self.beside("after", &classes, "at the start");
            }
            graph.starts.push(Start { label, to: vec![state] });
        }
    }

    /// What is on one side of a position. The class past the last is the edge of the input.
    fn beside(&mut self, side: &str, classes: &[u32], edge: &str) -> String {
        let is_edge = |class: &u32| *class as usize == self.stages.automaton.alphabet.count();
        match classes {
            [last] if is_edge(last) => edge.into(),
            [rest @ .., last] if is_edge(last) => format!("{side} {} or {edge}", self.labels.spell(rest)),
            _ => format!("{side} {}", self.labels.spell(classes)),
        }
    }

    fn set(&mut self, set: u32) -> String {
        let mut classes = Vec::new();
        for &class in self.stages.automaton.alphabet.classes_of(set) {
            classes.push(class as u32);
        }
        self.labels.spell(&classes)
    }

    fn pattern_name(&self, pattern: usize) -> String {
        let rule = &self.names.rules[self.list.owners[pattern]];
        match self.list.terms[pattern].role {
            Role::Rule => rule.clone(),
            Role::Test => PASS.into(),
            Role::Exception => format!("exception to {rule}"),
        }
    }

    /// The regex of the test that has this entry.
    fn test_name(&self, entry: usize) -> String {
        let entries = &self.list.entries;
        if let Some(resumed) = entry.checked_sub(entries.len()) {
            let pattern = self.stages.determinised.resumed[resumed];
            let whole = entries.iter().take_while(|it| it.patterns != [pattern]).count();
            return format!("the rest of {}", self.test_name(whole));
        }
        match entry.checked_sub(entries.len() - self.list.written_tests.len()) {
            Some(index) => self.list.written_tests[index].into(),
            None => self.names.lookaheads[entry - self.stages.automaton.situations.count()].clone(),
        }
    }

    /// None for the entry of a test.
    fn situation(&self, entry: usize) -> Option<Situation> {
        let situations = self.stages.automaton.situations;
        (entry < situations.count()).then(|| situations.get(entry))
    }

    fn entry_name(&self, entry: usize) -> String {
        let Some(Situation { mode, last_token, empties }) = self.situation(entry) else {
            return format!("(?={})", self.test_name(entry));
        };
        let mut name = self.names.modes.get(mode).cloned().unwrap_or_default();
        if let Some(variants) = self.names.last_tokens.get(last_token) {
            name += &format!(" with {variants} last");
        }
        name += ["", " as the last mode", " without empty matches"][empties as usize];
        name.trim_start().into()
    }
}

/// Each value but `ignored`, with the indices at which it stands.
fn by_value(values: &[u32], ignored: u32) -> Vec<(u32, Vec<u32>)> {
    let mut groups: Vec<(u32, Vec<u32>)> = Vec::new();
    for (index, &value) in values.iter().enumerate() {
        if value != ignored {
            match groups.iter_mut().find(|group| group.0 == value) {
                Some(group) => group.1.push(index as u32),
                None => groups.push((value, vec![index as u32])),
            }
        }
    }
    groups
}

fn assertion(look: Look) -> &'static str {
    match look {
        Look::Start => "^",
        Look::End => "$",
        Look::StartLF => "(?m:^)",
        Look::EndLF => "(?m:$)",
        Look::StartCRLF => "(?mR:^)",
        Look::EndCRLF => "(?mR:$)",
        Look::WordAscii => r"(?-u:\b)",
        Look::WordAsciiNegate => r"(?-u:\B)",
        Look::WordUnicode => r"\b",
        Look::WordUnicodeNegate => r"\B",
        Look::WordStartAscii => r"(?-u:\b{start})",
        Look::WordEndAscii => r"(?-u:\b{end})",
        Look::WordStartUnicode => r"\b{start}",
        Look::WordEndUnicode => r"\b{end}",
        Look::WordStartHalfAscii => r"(?-u:\b{start-half})",
        Look::WordEndHalfAscii => r"(?-u:\b{end-half})",
        Look::WordStartHalfUnicode => r"\b{start-half}",
        Look::WordEndHalfUnicode => r"\b{end-half}",
    }
}
