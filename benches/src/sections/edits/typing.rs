//! One typed character, anywhere in a large text.

use std::time::Duration;

use anyhow::Result;
use fastrand::Rng;

use super::languages::{Language, Sides};
use super::{SIZE, peer_cell};
use crate::inputs::sources;
use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::editor::{Edit, Editor};
use crate::system::thread_cpu_time;

const EDITS: usize = 501;
/// How many of the edits are checked against a fresh lex, which is timed as well.
const CHECKS: usize = 10;
/// tree-sitter makes as many of the edits as it can in this time.
const PEER_TIME: Duration = Duration::from_secs(8);

pub fn table() -> Table {
    Table::new(
        "One typed character",
        "A character of the text's own is typed at a random place, and deleted before the next. The ratio is\n\
         of `Tokens::new` with `bulk` to the median edit. tree-sitter also parses, and makes only the first edits.",
        "Input | MB | Lex all, ms | Median, µs | 9 in 10, µs | Ratio | Target | Met | tree-sitter's median, ms | of edits",
    )
}

pub fn measure(language: &Language, sides: &mut Sides, table: &mut Table, options: &Options) -> Result<()> {
    let text = sources::at_least(SIZE, &sides.files);
    let mut rng = Rng::with_seed(4);
    let edits = Vec::from_iter((0..options.rounds_or(EDITS)).map(|_| keystroke(&text, &mut rng)));

    sides.ours.open(&text);
    let (mut times, mut fresh) = (Vec::new(), f64::INFINITY);
    for (index, edit) in edits.iter().enumerate() {
        let (time, undo) = sides.ours.edit(edit);
        times.push(time);
        let is_checked = index % edits.len().div_ceil(CHECKS) == 0;
        if is_checked {
            sides.ours.lex_afresh()?;
        }
        sides.ours.edit(&undo);
        if is_checked {
            fresh = fresh.min(sides.ours.lex_afresh()?);
        }
    }
    let peer = sides.tree_sitter.as_mut().map(|peer| peer_times(peer, &text, &edits)).transpose()?;

    let (median, most) = (quantile(&times, 0.5), quantile(&times, 0.9));
    table.row(format!(
        "typing-{} | {:.1} | {:.1} | {:.1} | {:.1} | {} | {} | {}",
        language.name,
        text.len() as f64 / 1e6,
        fresh * 1e3,
        median * 1e6,
        most * 1e6,
        Target::AtLeast(300.0).ratio(fresh / median),
        peer_cell(peer.as_ref().map(|times| quantile(times, 0.5))),
        peer.map_or(0, |times| times.len()),
    ));
    Ok(())
}

fn peer_times(peer: &mut Editor, text: &str, edits: &[Edit]) -> Result<Vec<f64>> {
    peer.open(text);
    peer.check_tree()?;
    let (start, mut times) = (thread_cpu_time(), Vec::new());
    for edit in edits.iter().take_while(|_| thread_cpu_time() - start < PEER_TIME) {
        let (time, undo) = peer.edit(edit);
        times.push(time);
        peer.edit(&undo);
    }
    Ok(times)
}

/// Characters are as likely as they are common in the text, so quotes and brackets are among them.
pub fn keystroke(text: &str, rng: &mut Rng) -> Edit {
    let [at, from] = [(); 2].map(|()| text.floor_char_boundary(rng.usize(..text.len())));
    Edit::insert(at, &text[from..text.ceil_char_boundary(from + 1)])
}

fn quantile(times: &[f64], share: f64) -> f64 {
    let mut times = times.to_vec();
    times.sort_by(f64::total_cmp);
    times[(times.len() as f64 * share) as usize]
}
