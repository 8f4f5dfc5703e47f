//! The engine of `bulk` gives a scanner's tokens on every path, wherever its windows and lanes end.

use std::sync::{Mutex, PoisonError};

use lexer_runtime::internal::bulk;

use crate::{Editor, Whole};

/// Lanes of 2, 4, 22 and 88 bytes, and the longest.
const WINDOWS: [u16; 5] = [10, 30, 170, 700, u16::MAX];

/// Runs `check` with the engine forced to this path and window, or left to choose. The choice holds for the
/// whole process, so callers wait for each other.
pub fn with_engine<T>(forced: Option<(&str, u16)>, check: impl FnOnce() -> T) -> T {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    match forced {
        Some((path, window)) => assert!(bulk::force(path, window), "this machine has no {path}"),
        None => bulk::release(),
    }
    let result = check();
    bulk::release();
    result
}

/// Compares `Tokens` with a scanner on each path that the machine has, with arrays that fill up often and never.
pub fn check_lanes(lexer: Whole, text: &[u8]) {
    assert!(bulk::paths().count() > 0, "a build with debug assertions has no lanes");
    for (index, path) in bulk::paths().enumerate() {
        for (window, slots) in WINDOWS.into_iter().zip([usize::MAX, 9, 21].into_iter().cycle().skip(index)) {
            with_engine(Some((path, window)), || Editor::new(lexer, text, slots, 1));
        }
    }
}

/// The same for texts that are joined from these, spread over all of them.
pub fn check_lanes_on_pieces(lexer: Whole, pieces: &[&[u8]]) {
    for group in pieces.chunks(8).step_by(pieces.len() / 160 + 1) {
        check_lanes(lexer, &group.concat());
    }
}
