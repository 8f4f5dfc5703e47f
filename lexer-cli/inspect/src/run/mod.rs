//! Runs a lexer without compiling it.
//!
//! Matches, groups and closers are found by the runtime's own engine. The runtime's modes and layout take
//! their limits as constants, so those are written again here, and `tests/differential` holds the two together.

mod closer;
mod context;
mod driver;
mod fields;
mod groups;
mod interpreter;
mod layout;
mod program;
mod stream;
mod tables;

use std::ops::Range;

use lexer_automata::Situation;
use lexer_runtime::private::Input;
use lexer_runtime::LexErrorKind;

use interpreter::Interpreter;
pub(crate) use program::Program;
pub use stream::Stream;

/// A token, a skip or an error. Together they cover the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// Which of those it is.
    pub kind: Kind,
    /// The rule that matched. None if no rule did, or if `layout` has put the token in.
    pub rule: Option<usize>,
    /// Its bytes in the text.
    pub span: Range<usize>,
    /// Where its scan started. None if `layout` has put it in.
    pub(crate) situation: Option<Situation>,
}

/// What a [`Token`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The variant with this index.
    Variant(usize),
    /// Text for which the lexer yields nothing.
    Skip,
    /// An error.
    Error(LexErrorKind),
}

/// The tokens of a text.
pub struct Tokens<'a> {
    interpreter: Interpreter<'a>,
    text: &'a [u8],
}

impl<'a> Tokens<'a> {
    pub(crate) fn new(program: &'a Program, text: &'a [u8]) -> Self {
        Tokens { interpreter: Interpreter::new(program), text }
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.interpreter.next(Input { text: self.text, partial: false })
    }
}
