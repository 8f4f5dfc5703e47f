//! One token, as a code.

use super::code::{Code, Kinds};
use crate::private::state::Note;
use crate::{LexErrorKind, Lexer, Scanner};

/// The code of what `next` gives. Its span is left in the scanner, which must not be partial.
#[inline(always)]
pub(crate) fn step<'s, L: Lexer<'s, State: Kinds>>(
    scanner: &mut Scanner<'s, L>,
) -> Option<<L::State as Kinds>::Code> {
    Some(match L::lex(scanner)? {
        Ok(token) => Code::new(token.__kind_index()),
        Err(_) => L::State::error_code(match scanner.note {
            Note::Failed(kind) => kind,
            _ => LexErrorKind::InvalidValue,
        }),
    })
}
