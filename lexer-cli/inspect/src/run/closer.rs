//! Takes a delimited token from its opener through its closer, by the runtime's own searches.

use std::ops::Range;

use lexer_codegen::blueprint::{CloserPiece, Delimiter, End};
use lexer_runtime::private::{self as runtime, CloserSearch, ClosingLine, Input, Outcome, State, Table};
use lexer_runtime::source::Chunk;
use lexer_runtime::{LexErrorKind, Lexer, Scanner, Source};

use super::groups::Groups;
use super::tables::Owned;

pub struct Closer {
    search: Search,
    escape: Option<Vec<u8>>,
    suffix: Option<Owned<Table>>,
    /// The variant for a token whose closer is missing.
    pub unclosed: Option<usize>,
    reads_bytes: bool,
}

enum Search {
    Nested {
        open: Vec<u8>,
        close: Vec<u8>,
    },
    /// Each piece is a text, or else a group.
    Until(Vec<Result<Vec<u8>, usize>>),
    Line {
        before: Option<Box<Owned<Table>>>,
        tag: Option<usize>,
        after: Option<Box<Owned<Table>>>,
    },
    Take(usize),
}

/// Where the token ends, and its body or what is wrong with it.
pub struct Closed {
    pub end: usize,
    pub body: Result<Range<usize>, LexErrorKind>,
}

impl Closer {
    pub fn new(delimiter: &Delimiter, suffix: Option<&lexer_automata::Tables>, reads_bytes: bool) -> Self {
        let boxed = |part: &Option<_>| part.as_ref().map(Owned::table).map(Box::new);
        let piece = |piece: &CloserPiece| match piece {
            CloserPiece::Text(text) => Ok(text.clone()),
            CloserPiece::Group(group) => Err(*group),
        };
        let search = match &delimiter.end {
            End::Nested { open, close } => Search::Nested { open: open.clone(), close: close.clone() },
            End::Until(pieces) => Search::Until(pieces.iter().map(piece).collect()),
            End::Line(line) => {
                Search::Line { before: boxed(&line.before), tag: line.tag, after: boxed(&line.after) }
            }
            End::Take(group) => Search::Take(*group),
        };
        let (escape, unclosed) = (delimiter.escape.clone(), delimiter.unclosed);
        Closer { search, escape, suffix: suffix.map(Owned::table), unclosed, reads_bytes }
    }

    /// None if it takes more input to tell.
    pub fn find(
        &self,
        Input { text, partial }: Input<'_>,
        opener: Range<usize>,
        groups: &Groups,
    ) -> Option<Closed> {
        let source = Text { bytes: text, is_utf8: !self.reads_bytes };
        let lex = &mut if partial { Scanner::<Probe>::new_partial(&source) } else { Scanner::new(&source) };
        lex.seek(opener.start);
        lex.bump(opener.len());

        let (escape, suffix) = (self.escape.as_deref(), self.suffix.as_ref().map(Owned::get));
        let group = |group: usize| groups.get(group).unwrap_or_default();
        let body = match (&self.search, escape) {
            (Search::Nested { open, close }, None) => runtime::nested(lex, text, [close, open], suffix),
            (Search::Nested { open, close }, Some(escape)) => {
                runtime::nested(lex, text, [close, open, escape], suffix)
            }
            (Search::Until(pieces), _) => {
                let pieces: Vec<&[u8]> =
                    pieces.iter().map(|it| it.as_deref().unwrap_or_else(|&it| group(it))).collect();
                runtime::until(lex, text, &pieces, escape, suffix)
            }
            (Search::Line { before, tag, after }, _) => {
                let [before, after] = [before, after].map(|part| part.as_deref().map(Owned::get));
                runtime::until_line(
                    lex,
                    text,
                    ClosingLine { before, tag: tag.map_or(b"", group), after },
                    suffix,
                )
            }
            (Search::Take(count), _) => runtime::take(lex, text, group(*count), suffix),
        };
        let body = match body {
            Ok(body) => Ok(body),
            Err(Outcome::Failed(kind)) => Err(kind),
            Err(_) => return None,
        };
        Some(Closed { end: lex.span().end, body })
    }
}

/// The searches work on a scanner. This is the token type, and the state, of one that does nothing else.
enum Probe {}

impl<'s> Lexer<'s> for Probe {
    type Extras = ();
    type Source = Text<'s>;
    type Error = ();
    type State = Probe;

    fn lex(_: &mut Scanner<'s, Self>) -> Option<Result<Self, ()>> {
        None
    }
}

impl State for Probe {
    type Modes = ();
    type LastToken = ();
    type Layout = ();
    type Empties = ();
    type Scans = ();
    type Closer = CloserSearch;
    type Witness = ();
}

/// Bytes that have the boundaries of a `str` if the lexer reads one.
struct Text<'t> {
    bytes: &'t [u8],
    is_utf8: bool,
}

impl Source for Text<'_> {
    type Slice<'a>
        = &'a [u8]
    where
        Self: 'a;

    fn len(&self) -> usize {
        self.bytes.len()
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        Source::read(self.bytes, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<&[u8]> {
        self.bytes.get(range)
    }

    fn is_boundary(&self, index: usize) -> bool {
        self.bytes
            .get(index)
            .map_or(index == self.bytes.len(), |&byte| !(self.is_utf8 && crate::text::is_continuation(byte)))
    }
}
