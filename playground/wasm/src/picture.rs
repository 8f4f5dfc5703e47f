//! A stage as a graph, a table or code, unless it is too large to be of use.

use std::cell::OnceCell;

use lexer_inspect::automata::{Automata, Graph, Stage, Vertex};
use lexer_inspect::Lexer;
use serde_json::{json, Value};

/// A graph with more edges, or more into one state, is a hairball.
const MOST_EDGES: usize = 160;
const MOST_EDGES_INTO_ONE: usize = 24;
/// Past this many states or positions, a stage is not even listed.
const MOST_ROWS: usize = 1000;
const MOST_MEMBERS: usize = 40;

/// The stages of the rules that the user has picked, or of all if there are none.
pub struct Drawing {
    pub rules: Vec<usize>,
    pub automata: Automata,
    /// The labels take long to spell, and every keystroke asks for steps through the same graph.
    graphs: [OnceCell<Option<Graph>>; Stage::NAMED.len()],
}

/// None for the code.
pub fn stage(name: &Value) -> Option<Stage> {
    Stage::named(name.as_str()?)
}

impl Drawing {
    pub fn new(lexer: &Lexer, rules: Vec<usize>) -> Self {
        let automata = if rules.is_empty() { lexer.automata() } else { lexer.automata_of(&rules) };
        Drawing { rules, automata, graphs: Default::default() }
    }

    /// None if the stage cannot be built, or is too large to list.
    pub fn graph(&self, stage: Stage) -> Option<&Graph> {
        self.automata.count(stage).ok().filter(|&size| size <= MOST_ROWS)?;
        self.graphs[stage as usize].get_or_init(|| self.automata.graph(stage).ok()).as_ref()
    }

    pub fn picture(&self, stage: Stage) -> Value {
        let size = match self.automata.count(stage) {
            Ok(size) => size,
            Err(problems) => {
                let cause = problems.first().map(|it| self.automata.describe(it)).unwrap_or_default();
                let note = format!("This stage cannot be built: {cause}. Pick other rules.");
                return json!({ "note": note, "needsFewerRules": true });
            }
        };
        let graph = self.graph(stage);
        let mut picture = match graph.filter(|it| is_legible(it)) {
            Some(graph) => json!({ "dot": graph.dot() }),
            None => {
                let advice = match self.rules.len() {
                    0 => "Pick a few rules to see their part of it.",
                    1 => "Pick a simpler rule.",
                    _ => "Pick fewer rules.",
                };
                json!({ "note": format!("This graph is too large to read. {advice}"), "needsFewerRules": true })
            }
        };
        picture["size"] = size.into();
        picture["table"] = graph.and_then(|graph| self.table(stage, graph)).into();
        picture
    }

    fn table(&self, stage: Stage, graph: &Graph) -> Option<Value> {
        let members = self.automata.members(stage).ok()?;
        let headings: &[&str] = match stage {
            Stage::Nfa => return None,
            Stage::Dfa => &["State", "NFA states", "Accepts"],
            Stage::Minimal => &["State", "Subsets", "Accepts"],
            Stage::Followpos => &["Position", "Reads", "followpos", "Accepts"],
            Stage::FollowposDfa => &["State", "Positions", "Accepts"],
        };
        let row = |(id, vertex): (usize, &Vertex)| {
            let accepts = vertex.accepts.join("; ");
            if stage == Stage::Followpos {
                let follows: Vec<u32> = vertex.edges.iter().map(|edge| edge.1).collect();
                json!([id.to_string(), vertex.reads.as_deref().unwrap_or("(end)"), set(&follows), accepts])
            } else {
                json!([id.to_string(), set(&members[id]), accepts])
            }
        };
        Some(
            json!({ "headings": headings, "rows": graph.vertices.iter().enumerate().map(row).collect::<Value>() }),
        )
    }
}

fn is_legible(graph: &Graph) -> bool {
    let from_starts = graph.starts.iter().flat_map(|start| &start.to);
    let targets = graph.vertices.iter().flat_map(|vertex| &vertex.edges).map(|edge| &edge.1);
    let mut edges_into = vec![0; graph.vertices.len()];
    from_starts.chain(targets).for_each(|&to| edges_into[to as usize] += 1);
    edges_into.iter().sum::<usize>() <= MOST_EDGES && edges_into.iter().all(|&it| it <= MOST_EDGES_INTO_ONE)
}

pub fn set(members: &[u32]) -> String {
    let mut shown: Vec<String> = members.iter().take(MOST_MEMBERS).map(u32::to_string).collect();
    if members.len() > MOST_MEMBERS {
        shown.push(format!("and {} more", members.len() - MOST_MEMBERS));
    }
    format!("{{{}}}", shown.join(", "))
}

/// The generated code, under its plan.
pub fn code(lexer: &Lexer) -> Value {
    let plan = lexer.plan().join("\n").replace('\n', "\n// ");
    match lexer.code() {
        Ok(code) => json!({ "code": format!("// The plan: {plan}\n\n{code}") }),
        Err(cause) => json!({ "note": format!("The code cannot be shown, since {cause}.") }),
    }
}
