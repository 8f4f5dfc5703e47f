//! What assertions can tell about the symbol on either side of a position.

use regex_syntax::hir::LookSet;

use crate::grammar::Symbols;
use crate::pattern::{Case, Look, RegexText, SymbolSet, Syntax, Tree};

/// The symbol on one side of a position, as far as any assertion cares.
///
/// A look-behind may need to tell other symbols apart than these. It then borrows the values that the
/// grammar's assertions do not use, and `Alphabet::meaning` says what a borrowed value means to an
/// assertion.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Neighbour {
    /// None of the below, or none that this grammar asks about.
    Other,
    /// The start or the end of the input.
    Edge,
    /// `\n`.
    LineFeed,
    /// `\r`.
    CarriageReturn,
    /// `[0-9A-Za-z_]`.
    AsciiWord,
    /// The rest of `\w`.
    UnicodeWord,
}

impl Neighbour {
    /// All neighbours, in the order of their numbers.
    pub const ALL: [Neighbour; 6] = [
        Neighbour::Other,
        Neighbour::Edge,
        Neighbour::LineFeed,
        Neighbour::CarriageReturn,
        Neighbour::AsciiWord,
        Neighbour::UnicodeWord,
    ];
}

/// The sets that these assertions must tell apart. Where they overlap, the later one counts.
/// If values are `scarce`, ASCII words get their own only where an assertion needs it.
pub(crate) fn sets(looks: LookSet, scarce: bool) -> Vec<(Neighbour, SymbolSet)> {
    let mut syntax = Syntax::new(Symbols::Chars, usize::MAX);
    [
        (looks.contains_word_unicode(), Neighbour::UnicodeWord, r"\w"),
        (
            if scarce { looks.contains_word_ascii() } else { looks.contains_word() },
            Neighbour::AsciiWord,
            "[[:word:]]",
        ),
        (looks.contains_anchor_line(), Neighbour::LineFeed, r"\n"),
        (looks.contains_anchor_crlf(), Neighbour::CarriageReturn, r"\r"),
    ]
    .into_iter()
    .filter(|(needed, ..)| *needed)
    .filter_map(|(_, neighbour, class)| {
        match syntax.regex(&RegexText::text(class), Case::Sensitive).ok()?.root {
            Tree::Set(set) => Some((neighbour, set)),
            _ => None,
        }
    })
    .collect()
}

/// Whether the assertion holds between these two symbols.
pub fn holds(look: Look, before: Neighbour, after: Neighbour) -> bool {
    use Neighbour::{AsciiWord, CarriageReturn, Edge, LineFeed, UnicodeWord};
    let unicode = LookSet::singleton(look).contains_word_unicode();
    let is_word = |side: Neighbour| side == AsciiWord || (unicode && side == UnicodeWord);
    let (word_before, word_after) = (is_word(before), is_word(after));
    let inside_crlf = before == CarriageReturn && after == LineFeed;
    match look {
        Look::Start => before == Edge,
        Look::End => after == Edge,
        Look::StartLF => matches!(before, Edge | LineFeed),
        Look::EndLF => matches!(after, Edge | LineFeed),
        Look::StartCRLF => matches!(before, Edge | LineFeed | CarriageReturn) && !inside_crlf,
        Look::EndCRLF => matches!(after, Edge | LineFeed | CarriageReturn) && !inside_crlf,
        Look::WordAscii | Look::WordUnicode => word_before != word_after,
        Look::WordAsciiNegate | Look::WordUnicodeNegate => word_before == word_after,
        Look::WordStartAscii | Look::WordStartUnicode => !word_before && word_after,
        Look::WordEndAscii | Look::WordEndUnicode => word_before && !word_after,
        Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !word_before,
        Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !word_after,
    }
}
