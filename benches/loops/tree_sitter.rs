// Keeps tree-sitter's tree of a text that is being edited. `LANGUAGE` and `LIMIT` come before it.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::time::Instant;

use tree_sitter::{InputEdit, ParseOptions, ParseState, Parser, Point, Tree};

thread_local!(static DOCUMENT: RefCell<Option<(Parser, Tree, String)>> = RefCell::default());

fn open_text(text: &str) {
    let mut parser = Parser::new();
    parser.set_language(&LANGUAGE.into()).unwrap();
    let tree = parser.parse(text, None).unwrap();
    DOCUMENT.set(Some((parser, tree, text.to_owned())));
}

/// After `LIMIT` seconds it gives up, and keeps the old tree with the edit marked, as an editor would.
fn edit_text(text: &str, replaced: std::ops::Range<usize>, inserted: usize) -> f64 {
    DOCUMENT.with_borrow_mut(|document| {
        let (parser, tree, old_text) = document.as_mut().unwrap();
        let edit = InputEdit {
            start_byte: replaced.start,
            old_end_byte: replaced.end,
            new_end_byte: replaced.start + inserted,
            start_position: end_of(&text[..replaced.start]),
            old_end_position: end_of(&old_text[..replaced.end]),
            new_end_position: end_of(&text[..replaced.start + inserted]),
        };
        old_text.replace_range(replaced, &text[edit.start_byte..edit.new_end_byte]);

        let (start, wall) = (now(), Instant::now());
        tree.edit(&edit);
        // This is called often, and the wall clock is the cheaper to read.
        let mut in_time = |_: &ParseState| match wall.elapsed().as_secs_f64() < LIMIT || now() - start < LIMIT
        {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        };
        let options = ParseOptions::new().progress_callback(&mut in_time);
        let mut read = |at: usize, _| text.as_bytes().get(at..).unwrap_or_default();
        let Some(new_tree) = parser.parse_with_options(&mut read, Some(tree), Some(options)) else {
            parser.reset();
            return f64::INFINITY;
        };
        let time = now() - start;
        *tree = new_tree;
        time
    })
}

fn end_of(text: &str) -> Point {
    let row = text.bytes().filter(|&byte| byte == b'\n').count();
    Point { row, column: text.len() - text.rfind('\n').map_or(0, |at| at + 1) }
}

/// Where the tree ends.
fn run(_: &Source) -> u64 {
    DOCUMENT.with_borrow(|document| document.as_ref().unwrap().1.root_node().end_byte() as u64)
}
