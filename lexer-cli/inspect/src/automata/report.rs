//! Every stage as a table of text.

use std::io::{self, Write};

use lexer_automata::plan::Plan;
use lexer_automata::view::{Graph, Vertex};
use lexer_automata::{pack, Automaton, Stages, StateId, Tables, DEAD};

use super::table::{self, set};
use super::{Automata, Stage};
use crate::text::quoted;

type Section<'s> = dyn Fn(&mut dyn Write, &Stages) -> io::Result<()> + 's;

impl Automata {
    /// Writes the sizes, every stage, the tables and the plan.
    pub fn write_report(&self, out: &mut dyn Write) -> io::Result<()> {
        self.or_refusal(out, Stage::Minimal, &|out, stages| {
            for (name, stage) in &Stage::NAMED[..3] {
                writeln!(out, "{name}: {} states", self.count(*stage).unwrap_or_default())?;
            }
            for hidden in &stages.automaton.hidden {
                let [rule, by] = [hidden.rule, hidden.by].map(|rule| &self.names.rules[rule]);
                writeln!(
                    out,
                    "warning: `{rule}` never wins: on {}, it loses to `{by}`",
                    quoted(&hidden.example)
                )?;
            }
            for stage in [Stage::Nfa, Stage::Dfa, Stage::Followpos, Stage::FollowposDfa, Stage::Minimal] {
                if stage != Stage::FollowposDfa || self.stages(stage).is_ok() {
                    writeln!(out)?;
                    self.write_stage(out, stage)?;
                }
            }
            compressed(out, &stages.automaton, self.grammar.rules.len())?;
            writeln!(out)?;
            self.write_plan(out)
        })
    }

    /// Writes one stage under its title, or why there is none.
    pub fn write_stage(&self, out: &mut dyn Write, stage: Stage) -> io::Result<()> {
        let (title, heading) = match stage {
            Stage::Nfa => ("Thompson's NFA", ""),
            Stage::Dfa => ("Subset construction", "NFA states"),
            Stage::Minimal => ("Minimisation", "subsets"),
            Stage::Followpos => ("followpos", ""),
            Stage::FollowposDfa => ("DFA from followpos", "positions"),
        };
        writeln!(out, "{title}")?;
        self.or_refusal(out, stage, &|out, stages| {
            let (graph, members) =
                (self.graph(stage).unwrap_or_default(), self.members(stage).unwrap_or_default());
            match stage {
                Stage::Followpos => positions(out, &graph)?,
                Stage::Nfa => states(out, &graph, heading, &|_| String::new())?,
                _ => states(out, &graph, heading, &|state| set(members[state as usize].iter().copied()))?,
            }
            let dropped =
                (0..).zip(&stages.merged_into).filter(|(_, &state)| state == DEAD).map(|(subset, _)| subset);
            if stage == Stage::Minimal && stages.merged_into.contains(&DEAD) {
                writeln!(out, "  dropped, because no token depends on them: {}", set(dropped))?;
            }
            Ok(())
        })
    }

    /// Writes what the generated code does to be fast.
    pub fn write_plan(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "Plan of the code")?;
        self.or_refusal(out, Stage::Minimal, &|out, stages| {
            let plan = || {
                Plan::new(&self.grammar, &stages.automaton, &self.actions, self.backend)
                    .describe(&self.names.rules)
            };
            self.plan.clone().unwrap_or_else(plan).iter().try_for_each(|line| writeln!(out, "  {line}"))
        })
    }

    pub(super) fn or_refusal(&self, out: &mut dyn Write, stage: Stage, section: &Section) -> io::Result<()> {
        match self.stages(stage) {
            Ok(stages) => section(out, stages),
            Err(problems) => problems
                .iter()
                .try_for_each(|it| writeln!(out, "  refused: {}", self.describe(it).replace('\n', "\n  "))),
        }
    }
}

fn positions(out: &mut dyn Write, positions: &Graph) -> io::Result<()> {
    starts(out, positions, "firstpos")?;
    let row = |(id, position): (usize, &Vertex)| {
        let reads = position.reads.clone().unwrap_or_else(|| "(end)".into());
        [id.to_string(), reads, set(position.edges.iter().map(|edge| edge.1)), position.accepts.join("; ")]
    };
    let rows: Vec<_> = positions.vertices.iter().enumerate().map(row).collect();
    table::write(out, ["position", "reads", "followpos", "accepts"], &rows)
}

fn compressed(out: &mut dyn Write, automaton: &Automaton, rules: usize) -> io::Result<()> {
    let tables = Tables::new(automaton, &(0..rules as u32).collect::<Vec<_>>());
    let (states, classes) = (automaton.dfa.states(), automaton.dfa.classes);
    let class_map: usize = tables.classes.lists().iter().map(|(_, list)| pack(list).1.len()).sum();
    writeln!(out, "\nCompressed table")?;
    writeln!(out, "  {states} states × {classes} symbol classes in {} cells", tables.next.len())?;
    writeln!(out, "  {} bytes, of which {class_map} map symbols to classes", tables.size())
}

/// An automaton, with a column that says what each state stands for.
fn states(
    out: &mut dyn Write,
    graph: &Graph,
    heading: &str,
    members: &dyn Fn(StateId) -> String,
) -> io::Result<()> {
    starts(out, graph, "start")?;
    let row = |(id, state): (StateId, &Vertex)| {
        let edges: Vec<String> = state.edges.iter().map(|(label, to)| format!("{label} → {to}")).collect();
        [id.to_string(), members(id), edges.join("  "), state.accepts.join("; ")]
    };
    let rows: Vec<_> = (0..).zip(&graph.vertices).map(row).collect();
    table::write(out, ["state", heading, "edges", "accepts"], &rows)
}

fn starts(out: &mut dyn Write, graph: &Graph, title: &str) -> io::Result<()> {
    for start in &graph.starts {
        let to = match start.to[..] {
            [only] => only.to_string(),
            _ => set(start.to.iter().copied()),
        };
        writeln!(out, "  {}: {to}", format!("{title} {}", start.label).trim_end())?;
    }
    Ok(())
}
