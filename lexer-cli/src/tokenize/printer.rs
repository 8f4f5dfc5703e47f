//! Tokens as a table, as JSON, or as the text in colour.

use std::io::{self, Write};

use lexer_inspect::text::quoted;
use lexer_inspect::{Kind, Lexer};

use crate::terminal::printable;

/// The parameters of ANSI colours. Red is kept for errors.
const PALETTE: [&str; 10] = ["32", "33", "34", "35", "36", "1;32", "1;33", "1;34", "1;35", "1;36"];
const ERROR: &str = "1;4;31";
const SKIP: &str = "2";

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Table,
    Json,
    Highlight,
}

/// How far the tokens have got. Lines and columns count from 1.
#[derive(Clone, Copy)]
pub struct Position {
    pub offset: u64,
    pub line: u64,
    pub column: u64,
}

impl Position {
    pub const START: Position = Position { offset: 0, line: 1, column: 1 };

    pub fn after(mut self, text: &[u8], counts_bytes: bool) -> Self {
        self.offset += text.len() as u64;
        for &byte in text {
            match byte {
                b'\n' => (self.line, self.column) = (self.line + 1, 1),
                0x80..=0xBF if !counts_bytes => {}
                _ => self.column += 1,
            }
        }
        self
    }
}

pub struct Printer<'p, W> {
    pub out: W,
    pub position: Position,
    lexer: &'p Lexer,
    format: Format,
    shows_skips: bool,
    is_coloured: bool,
    kind_width: usize,
}

impl<'p, W: Write> Printer<'p, W> {
    pub fn new(out: W, lexer: &'p Lexer, format: Format, shows_skips: bool, is_coloured: bool) -> Self {
        let names = lexer.variants().iter().map(|name| name.chars().count());
        let kind_width = names.fold(lexer.kind_name(Kind::Skip).len(), usize::max);
        Printer { out, position: Position::START, lexer, format, shows_skips, is_coloured, kind_width }
    }

    /// It must be given the skips too.
    pub fn print(&mut self, kind: Kind, text: &[u8]) -> io::Result<()> {
        let Position { offset: start, line, column } = self.position;
        self.position = self.position.after(text, self.lexer.reads_bytes());
        let (end, name) = (self.position.offset, self.lexer.kind_name(kind));
        match self.format {
            Format::Highlight => self.paint(kind, &as_text(text)),
            _ if kind == Kind::Skip && !self.shows_skips => Ok(()),
            // An identifier has nothing that JSON would escape.
            Format::Json => writeln!(self.out, r#"{{"kind":"{name}","start":{start},"end":{end}}}"#),
            Format::Table => {
                write!(self.out, "{:7}  {:12}  ", format!("{line}:{column}"), format!("{start}..{end}"))?;
                self.paint(kind, &format!("{name:0$}", self.kind_width))?;
                match kind {
                    Kind::Error(error) => writeln!(self.out, "  {}  {error}", quoted(text)),
                    _ => writeln!(self.out, "  {}", quoted(text)),
                }
            }
        }
    }

    fn paint(&mut self, kind: Kind, text: &str) -> io::Result<()> {
        let colour = match kind {
            _ if !self.is_coloured || text.is_empty() => return self.out.write_all(text.as_bytes()),
            Kind::Variant(variant) => PALETTE[variant % PALETTE.len()],
            Kind::Error(_) => ERROR,
            Kind::Skip => SKIP,
        };
        write!(self.out, "\x1b[{colour}m{text}\x1b[0m")
    }
}

/// The text with its lines and tabs, and with escapes for all else that is no printable character.
fn as_text(bytes: &[u8]) -> String {
    bytes
        .utf8_chunks()
        .map(|chunk| printable(chunk.valid()) + &chunk.invalid().escape_ascii().to_string())
        .collect()
}
