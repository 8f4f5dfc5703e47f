//! `Tokens`: a whole text at once.

mod bulk;
mod callbacks;
mod cursor;
mod edits;
mod names;
mod reading;
mod threads;
