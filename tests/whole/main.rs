//! `Tokens`: a whole text at once.

mod cursor;
mod reading;
