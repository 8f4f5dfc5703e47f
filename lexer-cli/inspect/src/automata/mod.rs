//! The stages from patterns to tables, as graphs and as text. Each is built when it is first asked for.

pub(crate) mod closure;
mod refusal;
mod report;
mod subset;
mod table;
mod trace;
pub(crate) mod walk;

use std::cell::OnceCell;

use lexer_automata::plan::{Actions, Backend};
pub use lexer_automata::view::{Graph, Start, Vertex};
use lexer_automata::view::{Names, View};
use lexer_automata::{Construction, Grammar, Intermediate, Problem, Stages, StateId};

use crate::{Lexer, Token};
use closure::items_of;
use walk::walk;

/// A stage that is a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Thompson's NFA.
    Nfa,
    /// The DFA of its subsets.
    Dfa,
    /// The minimal DFA.
    Minimal,
    /// The positions in the patterns, with an edge for each entry of followpos.
    Followpos,
    /// The DFA that is built from those.
    FollowposDfa,
}

impl Stage {
    /// All stages, by their names on a command line.
    pub const NAMED: [(&'static str, Stage); 5] = [
        ("nfa", Stage::Nfa),
        ("dfa", Stage::Dfa),
        ("minimal", Stage::Minimal),
        ("followpos", Stage::Followpos),
        ("followpos-dfa", Stage::FollowposDfa),
    ];

    /// The stage that has this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::NAMED.iter().find(|named| named.0 == name).map(|named| named.1)
    }
}

/// Where a scan is in a stage's graph.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The offset of the next symbol.
    pub offset: usize,
    /// The vertices that are active: one in a DFA, and any number in the NFA or among the positions.
    pub vertices: Vec<u32>,
}

/// The stages of some rules. Where one cannot be built, a method fails with the reasons, which
/// [`describe`](Self::describe) puts in words.
pub struct Automata {
    grammar: Grammar,
    names: Names,
    actions: Actions,
    backend: Option<Backend>,
    /// The plan in words, if the derive has made it.
    plan: Option<Vec<String>>,
    /// By Thompson's construction, and by followpos.
    built: [OnceCell<Result<Stages, Vec<Problem>>>; 2],
}

impl Automata {
    /// For rules that belong to no enum. The plan is that of an enum with a unit variant for each.
    pub fn new(grammar: Grammar, names: Names) -> Self {
        let count = grammar.rules.len() as u32;
        let actions = Actions { of_rule: (0..count).collect(), skip: count };
        Automata { grammar, names, actions, backend: None, plan: None, built: Default::default() }
    }

    pub(crate) fn of_lexer(lexer: &Lexer) -> Self {
        let (blueprint, stages, _) = lexer.parts();
        let mut automata = Automata::new(blueprint.patterns.clone(), lexer_codegen::names(blueprint));
        automata.built[blueprint.patterns.construction as usize] = Ok(stages.clone()).into();
        Automata { plan: Some(lexer.plan()), ..automata }
    }

    fn stages(&self, stage: Stage) -> Result<&Stages, &[Problem]> {
        let construction = match stage {
            Stage::Nfa | Stage::Dfa | Stage::Minimal => Construction::Thompson,
            Stage::Followpos | Stage::FollowposDfa => Construction::Followpos,
        };
        let build = || lexer_automata::stages(&Grammar { construction, ..self.grammar.clone() });
        self.built[construction as usize].get_or_init(build).as_ref().map_err(Vec::as_slice)
    }

    /// How many vertices the stage's graph has. That is cheaper than the graph.
    pub fn count(&self, stage: Stage) -> Result<usize, &[Problem]> {
        let stages = self.stages(stage)?;
        Ok(match (stage, &stages.intermediate) {
            (Stage::Minimal, _) => stages.automaton.dfa.states(),
            (Stage::Dfa | Stage::FollowposDfa, _) => stages.determinised.dfa.states(),
            (_, Intermediate::Thompson(nfa)) => nfa.states.len(),
            (_, Intermediate::Followpos(table)) => table.positions.len(),
        })
    }

    /// The stage as plain data, which can write itself as DOT or Mermaid.
    pub fn graph(&self, stage: Stage) -> Result<Graph, &[Problem]> {
        let mut view = View::new(&self.grammar, self.stages(stage)?, &self.names);
        Ok(match stage {
            Stage::Nfa | Stage::Followpos => view.intermediate(),
            Stage::Dfa | Stage::FollowposDfa => view.determinised(),
            Stage::Minimal => view.minimal(),
        })
    }

    /// For each state of a DFA, the vertices of the stage before that it stands for. Empty for the other stages.
    pub fn members(&self, stage: Stage) -> Result<Vec<Vec<u32>>, &[Problem]> {
        let (stages, count) = (self.stages(stage)?, self.count(stage)?);
        let mut members = vec![Vec::new(); count];
        match stage {
            Stage::Nfa | Stage::Followpos => {}
            Stage::Dfa | Stage::FollowposDfa => {
                members = (0..count as StateId).map(items_of(&self.grammar, stages)).collect()
            }
            Stage::Minimal => {
                for (subset, &state) in (0..).zip(&stages.merged_into) {
                    members.get_mut(state as usize).into_iter().for_each(|block| block.push(subset));
                }
            }
        }
        Ok(members)
    }

    /// The scan that found a token of `text`: a step before its first symbol, and one after each that the
    /// automaton could read, which may be past the token's end. There is none for a token that `layout` put in.
    pub fn steps<'a>(
        &'a self,
        stage: Stage,
        text: &'a [u8],
        token: &Token,
    ) -> Result<impl Iterator<Item = Step> + 'a, &'a [Problem]> {
        let stages = self.stages(stage)?;
        let (automaton, start, items) =
            (&stages.automaton, token.span.start, items_of(&self.grammar, stages));
        let dfa = if stage == Stage::Minimal { &automaton.dfa } else { &stages.determinised.dfa };
        let entry = token.situation.map(|situation| automaton.situations.entry(situation));
        let places =
            entry.into_iter().flat_map(move |entry| walk(dfa, &automaton.alphabet, text, start, entry));
        Ok(places.map(move |place| Step {
            offset: place.offset,
            vertices: if matches!(stage, Stage::Nfa | Stage::Followpos) {
                items(place.state)
            } else {
                vec![place.state]
            },
        }))
    }
}
