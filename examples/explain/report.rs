//! Every stage as a table of text.

use std::io::{self, Write};

use lexer_automata::plan::{Actions, Plan};
use lexer_automata::view::{Graph, Vertex, View};
use lexer_automata::{pack, Automaton, Construction, Intermediate, Stages, StateId, Tables, DEAD};

use super::closure::Closures;
use super::rules::Rules;
use super::table::{self, quoted, set};

/// `stages` are those of Thompson's construction.
pub fn write(out: &mut dyn Write, rules: &Rules, stages: &Stages) -> io::Result<()> {
    let Intermediate::Thompson(nfa) = &stages.intermediate else {
        unreachable!("Thompson's construction makes an NFA")
    };
    writeln!(out, "nfa: {} states", nfa.states.len())?;
    writeln!(out, "dfa: {} states", stages.determinised.dfa.states())?;
    writeln!(out, "minimal: {} states", stages.automaton.dfa.states())?;
    for hidden in &stages.automaton.hidden {
        let [rule, by] = [hidden.rule, hidden.by].map(|rule| &rules.names.rules[rule]);
        writeln!(out, "warning: `{rule}` never wins: on {}, it loses to `{by}`", quoted(&hidden.example))?;
    }
    let mut view = View::new(&rules.grammar, stages, &rules.names);

    writeln!(out, "\nThompson's NFA")?;
    states(out, &view.intermediate(), "", &|_| String::new())?;

    writeln!(out, "\nSubset construction")?;
    let closures = Closures::new(&rules.grammar, stages, nfa);
    states(out, &view.determinised(), "NFA states", &|state| set(closures.of(state)))?;

    followpos(out, rules)?;
    minimisation(out, &view.minimal(), stages)?;
    compressed(out, &stages.automaton, rules.grammar.rules.len())?;
    plan(out, rules, &stages.automaton)
}

fn followpos(out: &mut dyn Write, rules: &Rules) -> io::Result<()> {
    writeln!(out, "\nfollowpos")?;
    let stages = match rules.stages(Construction::Followpos) {
        Ok(stages) => stages,
        Err(reasons) => {
            return reasons
                .iter()
                .try_for_each(|it| writeln!(out, "  refused: {}", it.replace('\n', "\n  ")));
        }
    };
    let mut view = View::new(&rules.grammar, &stages, &rules.names);
    let positions = view.intermediate();
    starts(out, &positions, "firstpos")?;
    let row = |(id, position): (usize, &Vertex)| {
        let reads = position.reads.clone().unwrap_or_else(|| "(end)".into());
        [id.to_string(), reads, set(position.edges.iter().map(|edge| edge.1)), position.accepts.join("; ")]
    };
    let rows: Vec<_> = positions.vertices.iter().enumerate().map(row).collect();
    table::write(out, ["position", "reads", "followpos", "accepts"], &rows)?;

    writeln!(out, "\nDFA from followpos")?;
    let items = |state| set(stages.determinised.items(state).iter().copied());
    states(out, &view.determinised(), "positions", &items)
}

fn minimisation(out: &mut dyn Write, minimal: &Graph, stages: &Stages) -> io::Result<()> {
    let (mut blocks, mut dropped) = (vec![Vec::new(); minimal.vertices.len()], Vec::new());
    for (subset, &state) in (0..).zip(&stages.merged_into) {
        if state == DEAD {
            dropped.push(subset);
        } else {
            blocks[state as usize].push(subset);
        }
    }
    writeln!(out, "\nMinimisation")?;
    states(out, minimal, "subsets", &|state| set(blocks[state as usize].iter().copied()))?;
    if !dropped.is_empty() {
        writeln!(out, "  dropped, because no token depends on them: {}", set(dropped))?;
    }
    Ok(())
}

fn compressed(out: &mut dyn Write, automaton: &Automaton, rules: usize) -> io::Result<()> {
    let tables = Tables::new(automaton, &(0..rules as u32).collect::<Vec<_>>());
    let (states, classes) = (automaton.dfa.states(), automaton.dfa.classes);
    let class_map: usize = tables.classes.lists().iter().map(|(_, list)| pack(list).1.len()).sum();
    writeln!(out, "\nCompressed table")?;
    writeln!(out, "  {states} states × {classes} symbol classes in {} cells", tables.next.len())?;
    writeln!(out, "  {} bytes, of which {class_map} map symbols to classes", tables.size())
}

/// The plan for an enum with a unit variant for each rule.
fn plan(out: &mut dyn Write, rules: &Rules, automaton: &Automaton) -> io::Result<()> {
    let count = rules.grammar.rules.len() as u32;
    let actions = Actions { of_rule: (0..count).collect(), skip: count };
    let lines = Plan::new(&rules.grammar, automaton, &actions, None).describe(&rules.names.rules);
    writeln!(out, "\nPlan of the code")?;
    lines.iter().try_for_each(|line| writeln!(out, "  {line}"))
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
