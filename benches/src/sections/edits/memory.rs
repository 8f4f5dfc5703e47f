//! What the tokens hold after a million edits.

use anyhow::Result;
use fastrand::Rng;

use super::languages::{Language, Sides};
use super::typing::keystroke;
use crate::inputs::sources;
use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::editor::{Edit, Editor};

/// Small, because the text is one string, and each edit moves all that follows it.
const SIZE: usize = 100_000;
const EDITS: usize = 1_000_000;
/// This many edits are made, and then undone.
const BURST: usize = 5;
const LONGEST_PASTE: usize = 3_000;

pub fn table() -> Table {
    Table::new(
        "Memory over a million edits",
        "The kB that `Tokens` has allocated. Random keystrokes, cuts and pastes are made five at a time and then\n\
         undone, so all three figures are for the same text. The ratio is of the last two.",
        "Input | Text | New | After 100,000 | After 1,000,000 | Ratio | Target | Met",
    )
}

pub fn measure(language: &Language, sides: &mut Sides, table: &mut Table, _: &Options) -> Result<()> {
    let small = Vec::from_iter(sides.files.iter().filter(|file| file.len() < SIZE / 4).cloned());
    let (ours, mut rng) = (&mut sides.ours, Rng::with_seed(5));
    ours.open(&sources::at_least(SIZE, &small));
    let new = ours.heap_bytes()?;
    let early = edit_randomly(ours, EDITS / 10, &mut rng)?;
    let late = edit_randomly(ours, EDITS - EDITS / 10, &mut rng)?;
    let sizes = [ours.text().len(), new, early, late].map(|bytes| format!("{:.0}", bytes as f64 / 1e3));
    let verdict = Target::AtMost(1.1).ratio(late as f64 / early as f64);
    table.row(format!("memory-{} | {} | {verdict}", language.name, sizes.join(" | ")));
    Ok(())
}

/// Gives the bytes that are allocated afterwards.
fn edit_randomly(editor: &mut Editor, count: usize, rng: &mut Rng) -> Result<usize> {
    for _ in 0..count / (2 * BURST) {
        let undos = [(); BURST].map(|()| editor.edit(&random_edit(editor.text(), rng)).1);
        for undo in undos.iter().rev() {
            editor.edit(undo);
        }
    }
    editor.lex_afresh()?;
    editor.heap_bytes()
}

fn random_edit(text: &str, rng: &mut Rng) -> Edit {
    let typed = keystroke(text, rng);
    let start = text.floor_char_boundary(rng.usize(..text.len()));
    let some = start..text.floor_char_boundary(start + rng.usize(..LONGEST_PASTE));
    match rng.u8(..32) {
        0 => Edit::delete(some),
        1 => Edit { text: text[some].into(), ..typed },
        _ => typed,
    }
}
