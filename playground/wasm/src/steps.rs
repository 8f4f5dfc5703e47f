//! The scan of one token, step by step.

use lexer_inspect::automata::{Graph, Stage, Step};
use lexer_inspect::{Kind, Lexer, Token};
use serde_json::{json, Value};

use crate::picture::{set, Drawing};
use crate::text::Text;

/// Nobody steps through more of one token.
const MOST_STEPS: usize = 500;

pub fn steps(lexer: &Lexer, drawing: &Drawing, stage: Option<Stage>, text: &Text, token: &Token) -> Value {
    // Where there is no picture to light up, the steps are the minimal DFA's.
    let shown = stage.and_then(|stage| Some((stage, drawing.graph(stage)?)));
    let stage = shown.as_ref().map_or(Stage::Minimal, |it| it.0);
    let Ok(steps) = drawing.automata.steps(stage, text.string.as_bytes(), token) else { return json!([]) };
    let steps: Vec<Step> = steps.take(MOST_STEPS + 1).collect();

    let result = result(lexer, drawing, token);
    let Some(last) = steps.last() else {
        let note = format!("The automaton does not run here. {result}");
        return json!([{ "at": text.offset(token.span.start), "states": [], "note": note }]);
    };
    let stop = match last.offset {
        _ if steps.len() > MOST_STEPS => "The rest of this long scan is left out.",
        end if end > token.span.end => "The scan can go no further, and falls back to its last match.",
        end if end == text.string.len() => "The text ends.",
        _ if stage == Stage::Followpos => "No position reads what comes next.",
        _ => "No edge reads what comes next.",
    };
    let step = |step: &Step| {
        let (mut note, states) = match &shown {
            Some((_, graph)) => (place(stage, graph, &step.vertices), &step.vertices[..]),
            None => (format!("In state {} of the minimal DFA.", step.vertices[0]), &[][..]),
        };
        if step.offset == last.offset {
            note += &format!(" {stop} {result}");
        }
        json!({ "at": text.offset(step.offset), "states": states, "note": note })
    };
    steps.iter().map(step).collect()
}

fn place(stage: Stage, graph: &Graph, vertices: &[u32]) -> String {
    let noun = if stage == Stage::Followpos { "At position" } else { "In state" };
    let place = match vertices {
        [only] => format!("{noun} {only}"),
        _ => format!("{noun}s {}", set(vertices)),
    };
    let accepts = vertices.iter().flat_map(|&vertex| &graph.vertices[vertex as usize].accepts);
    match accepts.cloned().collect::<Vec<_>>().join(" and ") {
        accepts if accepts.is_empty() => format!("{place}."),
        accepts => format!("{place}, accepting {accepts}."),
    }
}

fn result(lexer: &Lexer, drawing: &Drawing, token: &Token) -> String {
    let subject = if drawing.rules.is_empty() { "The lexer" } else { "The whole lexer" };
    match token.kind {
        Kind::Skip => format!("{subject} skips this text."),
        Kind::Error(_) => format!("{subject} yields an error."),
        kind => format!("{subject} yields {}.", lexer.kind_name(kind)),
    }
}
