//! Edits that can change every token.

use anyhow::Result;

use super::languages::{Language, Sides};
use super::{SIZE, peer_cell};
use crate::inputs::{awkward, sources};
use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::editor::Edit;

const ROUNDS: usize = 5;

pub fn table() -> Table {
    Table::new(
        "The worst edits",
        "Milliseconds for each edit in turn, and for `Tokens::new` with `bulk` on the text that it leaves. The text\n\
         has no block comment, so a new one runs to the end. In Python it is a long string, which the next\n\
         three quotes end. tree-sitter also parses.",
        "Input | Edit | edit | new | Ratio | Target | Met | tree-sitter",
    )
}

pub fn measure(language: &Language, sides: &mut Sides, table: &mut Table, options: &Options) -> Result<()> {
    let files = Vec::from_iter(sides.files.iter().map(|file| awkward::without_block_comments(file)));
    let text =
        sources::at_least(SIZE, if language.comment[0].starts_with("/*") { &files } else { &sides.files });
    let script = script(&text, language.comment);

    sides.ours.open(&text);
    let mut best = vec![[f64::INFINITY; 2]; script.len()];
    for _ in 0..options.rounds_or(ROUNDS) {
        for ((_, edit), [edited, fresh]) in script.iter().zip(&mut best) {
            *edited = edited.min(sides.ours.edit(edit).0);
            *fresh = fresh.min(sides.ours.lex_afresh()?);
        }
    }
    if let Some(peer) = &mut sides.tree_sitter {
        peer.open(&text);
        peer.check_tree()?;
    }
    for ((name, edit), [edited, fresh]) in script.iter().zip(best) {
        let peer = peer_cell(sides.tree_sitter.as_mut().map(|peer| peer.edit(edit).0));
        let (verdict, edited, fresh) = (Target::AtMost(2.0).ratio(edited / fresh), edited * 1e3, fresh * 1e3);
        table
            .row(format!("worst-{} | {name} | {edited:.2} | {fresh:.2} | {verdict} | {peer}", language.name));
    }
    Ok(())
}

/// After all of these, the text is as it was.
fn script(text: &str, [open, close]: [&str; 2]) -> Vec<(&'static str, Edit)> {
    let (end, half) = (open.len() + text.len(), text.floor_char_boundary(text.len() / 2));
    vec![
        ("open a comment at the top", Edit::insert(0, open)),
        ("close it at the bottom", Edit::insert(end, close)),
        ("delete the closer", Edit::delete(end..end + close.len())),
        ("delete the opener", Edit::delete(0..open.len())),
        ("type a quote at the top", Edit::insert(0, "\"")),
        ("delete the quote", Edit::delete(0..1)),
        ("open a bracket at the top", Edit::insert(0, "(")),
        ("delete the bracket", Edit::delete(0..1)),
        ("cut the first half", Edit::delete(0..half)),
        ("paste it back", Edit::insert(0, &text[..half])),
        ("replace everything", Edit { range: 0..text.len(), text: text.into() }),
    ]
}
