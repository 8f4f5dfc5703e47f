//! After each edit `Tokens` holds what a fresh lex gives, and so it does from threads.
//!
//! An input starts with the size of the chunks, the number of threads, and the edits. Each edit has four bytes:
//! where it is, how much it removes, and the start and length of the piece of the first text that it inserts.
#![no_main]

use lexer_harness::Editor;

const EDITS: usize = 6;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(([slots, threads, edits @ ..], rest)) = data.split_first_chunk::<{ 2 + 4 * EDITS }>() else {
        return;
    };
    lexer_fuzz::with_lexer(rest, |_, subjects, text| {
        for lexer in subjects.iter().filter_map(|subject| subject.whole) {
            // Threads are slow to start, so most inputs get one.
            let threads = usize::from(threads.saturating_sub(250)) + 1;
            let mut editor = Editor::new(lexer, text, usize::from(slots % 12) + 1, threads);
            for edit in edits.chunks(4) {
                let [at, removed, from, len] = [0, 1, 2, 3].map(|index| usize::from(edit[index]));
                let (at, from) = (at * editor.text().len() / 255, from * text.len() / 255);
                let piece = &text[from..text.len().min(from + len * len / 256)];
                let lossy = String::from_utf8_lossy(piece);
                editor.edit(
                    at..at + removed * removed / 256,
                    if lexer.bytes { piece } else { lossy.as_bytes() },
                );
            }
        }
    });
});
