//! `Tokens`: a whole text at once.

mod callbacks;
mod cursor;
mod edits;
mod reading;
mod threads;
