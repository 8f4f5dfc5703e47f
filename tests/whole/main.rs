//! `Tokens`: a whole text at once.

mod reading;
