//! Prints the tokens of source files: `cargo run --release --example tokenize -- --help`.

#[path = "../languages/c.rs"]
mod c;
#[path = "../languages/go.rs"]
mod go;
#[path = "../languages/javascript.rs"]
mod javascript;
#[path = "../languages/json.rs"]
mod json;
#[path = "../languages/python.rs"]
mod python;
#[path = "../languages/rust.rs"]
mod rust;

#[path = "../../lexer-cli/inspect/src/text/encoding.rs"]
mod encoding;
#[path = "../../lexer-cli/inspect/src/text/escape.rs"]
mod escape;

mod count;
mod excerpt;
mod options;
mod text;

use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::process::ExitCode;

use lexer_runtime::tokens::Tokenizable;
use lexer_runtime::LexErrorKind::UnterminatedToken;
use lexer_runtime::{LexError, ReadError, Reader, Streamable};

use count::Counts;
use escape::Escaped;
use excerpt::{line_with_caret, starts_invalid};
use options::{Input, Language, Options, LANGUAGES, USAGE};
use text::Text;

const SAMPLE: &str = r##"/// Greets /* someone */.
fn greet<'a>(größe: &'a str) {
    println!(r#"Hello, "{größe}""#, 1..2, 1.5e3);
}
"##;

type Stream = Box<dyn Read>;

fn main() -> ExitCode {
    let options = match Options::parse(std::env::args_os().skip(1)) {
        Ok(options) => options,
        Err(message) => {
            complain(format_args!("{message}\n\n{USAGE}"));
            return ExitCode::from(2);
        }
    };
    let out = BufWriter::new(io::stdout().lock());
    let mut printer = Printer { options: &options, out, totals: BTreeMap::new(), failed: false };
    match printer.print_all() {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            complain(format_args!("cannot write the output: {error}"));
            ExitCode::FAILURE
        }
        _ => ExitCode::from(u8::from(printer.failed)),
    }
}

fn complain(message: impl Display) {
    // With standard error closed, the exit status is all that is left to say it.
    let _ = io::stderr().write_all(format!("error: {message}\n").as_bytes());
}

fn open(input: &Input) -> io::Result<Stream> {
    let bytes: Box<dyn Read> = match input {
        Input::Sample => Box::new(SAMPLE.as_bytes()),
        Input::Standard => Box::new(io::stdin().lock()),
        Input::File(path) if path.is_dir() => return Err(io::Error::other("it is a directory, not a file")),
        Input::File(path) => Box::new(File::open(path)?),
    };
    Ok(Box::new(Text::new(bytes)?))
}

/// Its methods fail only if the output does. Trouble with an input is reported, and the next is read.
struct Printer<'o, W> {
    options: &'o Options,
    out: W,
    totals: BTreeMap<String, u64>,
    failed: bool,
}

impl<W: Write> Printer<'_, W> {
    fn print_all(&mut self) -> io::Result<()> {
        if self.options.help {
            writeln!(self.out, "{USAGE}")?;
            return self.out.flush();
        }
        for input in &self.options.inputs {
            match (open(input), self.options.language_of(input)) {
                (Err(error), _) => self.report(format_args!("{input}: {error}"))?,
                (_, None) => {
                    self.report(format_args!("{input}: name its language with --language {LANGUAGES}"))?
                }
                (Ok(stream), Some(language)) => self.print_in(language, input, stream)?,
            }
        }
        if self.options.count {
            for (kind, count) in &self.totals {
                writeln!(self.out, "{count}\t{kind}")?;
            }
            writeln!(self.out, "{}\ttotal", self.totals.values().sum::<u64>())?;
        }
        self.out.flush()
    }

    fn print_in(&mut self, language: Language, input: &Input, stream: Stream) -> io::Result<()> {
        match language {
            Language::Json => self.lex(input, stream, json::Token::kind, |it| it as usize),
            Language::C => self.lex(input, stream, c::Token::kind, |it| it as usize),
            Language::Rust => self.lex(input, stream, rust::Token::kind, |it| it as usize),
            Language::Python => self.lex(input, stream, python::Token::kind, |it| it as usize),
            Language::Go => self.lex(input, stream, go::Token::kind, |it| it as usize),
            Language::JavaScript => self.lex(input, stream, javascript::Token::kind, |it| it as usize),
        }
    }

    fn lex<Token>(
        &mut self,
        input: &Input,
        stream: Stream,
        kind_of: fn(&Token) -> Token::Kind,
        index: fn(Token::Kind) -> usize,
    ) -> io::Result<()>
    where
        Token: Streamable<Source = str, Extras = ()> + Tokenizable<Source = str, Extras = ()>,
        Reader<Token, Stream>: Iterator<Item = Result<Result<Token, LexError>, ReadError>>,
    {
        let mut counts = Counts::new(index);
        let stream = match input {
            Input::File(path) if self.options.count && count::fits_in_memory(path) => {
                counts.add_file::<Token>(stream)
            }
            _ => Some(stream),
        };
        if let Some(stream) = stream {
            self.read(input, stream, kind_of, &mut counts)?;
        }
        for (name, count) in counts.by_name() {
            *self.totals.entry(name).or_default() += count;
        }
        Ok(())
    }

    fn read<Token, Kind: Copy + Debug>(
        &mut self,
        input: &Input,
        stream: Stream,
        kind_of: fn(&Token) -> Kind,
        counts: &mut Counts<Kind>,
    ) -> io::Result<()>
    where
        Token: Streamable<Source = str, Extras = ()>,
        Reader<Token, Stream>: Iterator<Item = Result<Result<Token, LexError>, ReadError>>,
    {
        let prefix = if self.options.inputs.len() > 1 { format!("{input}:") } else { String::new() };
        let mut reader = Reader::<Token, _>::new(stream);
        reader.track_lines();
        while let Some(item) = reader.next() {
            let span = reader.span();
            match item {
                Ok(Ok(token)) if self.options.count => counts.add(kind_of(&token)),
                Ok(Ok(token)) => {
                    let (place, kind) = (place(&mut reader, span.start), kind_of(&token));
                    writeln!(self.out, "{prefix}{place}\t{kind:?}\t{}", Escaped(reader.slice()))?;
                }
                // The token was only cut short by the bad bytes, which are reported next.
                Ok(Err(error)) if error.kind() == UnterminatedToken && is_invalid_at(&reader, span.end) => {}
                Ok(Err(error)) => self.report_at(input, &mut reader, span.start, error.kind())?,
                Err(error) => {
                    let (offset, cause) = (error.offset(), explain(error));
                    self.report_at(input, &mut reader, offset, cause)?;
                    break;
                }
            }
        }
        Ok(())
    }

    fn report_at(
        &mut self,
        input: &Input,
        reader: &mut Reader<impl Streamable, Stream>,
        at: u64,
        cause: impl Display,
    ) -> io::Result<()> {
        let place = place(reader, at);
        let (before, after) = reader.bytes_around(at).unwrap_or_default();
        self.report(format_args!("{input}:{place}: {cause}\n{}", line_with_caret(&before, &after)))
    }

    fn report(&mut self, message: impl Display) -> io::Result<()> {
        self.failed = true;
        self.out.flush()?;
        complain(message);
        Ok(())
    }
}

/// The line, and the column in characters.
fn place(reader: &mut Reader<impl Streamable, Stream>, offset: u64) -> String {
    let location = reader.locate(offset).expect("the offset is that of the current token or error");
    format!("{}:{}", location.line, location.char_column)
}

fn is_invalid_at(reader: &Reader<impl Streamable, Stream>, offset: u64) -> bool {
    reader.bytes_around(offset).is_some_and(|(_, after)| starts_invalid(&after))
}

/// Leaves out the offset, which is one in the text after its line ends were changed.
fn explain(error: ReadError) -> String {
    match error {
        ReadError::InvalidUtf8 { .. } => encoding::INVALID_UTF8.to_owned(),
        ReadError::TokenTooLong { limit, .. } => format!("a token is longer than the limit of {limit} bytes"),
        ReadError::Io { error, .. } => error.to_string(),
        other => other.to_string(),
    }
}
