//! `cargo lexer tokenize`: lexes a file or standard input, and compiles nothing.

mod input;
mod printer;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::ops::Range;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{value_parser, Arg, ArgAction, ArgMatches, Command};
use lexer_inspect::text::encoding::{skip_mark, INVALID_UTF8};
use lexer_inspect::{Guess, Kind, Lexer, Rule};

use crate::failure::Failure;
use crate::source::{self, Source};
use crate::terminal::{note, printable, tell, Colour};
use input::Input;
use printer::{Format, Position, Printer};

pub fn command() -> Command {
    let flag = |id: &'static str| Arg::new(id).long(id).action(ArgAction::SetTrue);
    let limit = Arg::new("limit").long("token-limit").value_name("BYTES").value_parser(value_parser!(usize));
    source::command("tokenize").about("Lex a file or standard input, without compiling anything").args([
        Arg::new("input")
            .value_name("INPUT")
            .value_parser(value_parser!(PathBuf))
            .help("The file to lex; by default, or with `-`, standard input"),
        flag("json").help("Print an object for each token, with its `kind`, `start` and `end`"),
        flag("highlight")
            .conflicts_with("json")
            .help("Print the text itself, with a colour for each kind of token"),
        flag("skips").help("List skipped text too"),
        flag("raw").help("Keep a byte order mark, and do not refuse what looks like UTF-16"),
        limit.default_value("67108864").help("Give up on a token that needs more of the input than this"),
    ])
}

pub fn run(matches: &ArgMatches) -> Result<ExitCode, Failure> {
    let lexer = Source::read(matches)?.only_lexer()?;
    let input = Input::open(matches.get_one::<PathBuf>("input").map(PathBuf::as_path))?;
    note_guesses(&lexer);
    let format = match (matches.get_flag("json"), matches.get_flag("highlight")) {
        (true, _) => Format::Json,
        (_, true) => Format::Highlight,
        _ => Format::Table,
    };
    let (out, is_coloured) =
        (BufWriter::new(io::stdout().lock()), Colour::new(matches).is_for(&io::stdout()));
    let printer = Printer::new(out, &lexer, format, matches.get_flag("skips"), is_coloured);
    let mut job = Job { lexer: &lexer, input, printer, errors: None, likely_cause: None };

    let first = job.first_piece(matches.get_flag("raw"))?;
    job.lex(first, *matches.get_one("limit").expect("it has a default"))?;
    let Some((first, more)) = job.errors else { return Ok(ExitCode::SUCCESS) };
    let more = if more > 0 { format!(", and {more} more") } else { String::new() };
    tell(&printable(&format!("error: {first}{more}")));
    job.likely_cause.into_iter().for_each(note);
    Err(Failure::Reported)
}

/// Says once which rules run code of the user's.
fn note_guesses(lexer: &Lexer) {
    for (guess, text) in [
        (Guess::Skips, "callbacks are not run, and these rules are taken to skip their text"),
        (Guess::Yields, "callbacks are not run, and these rules are taken to yield their variant"),
        (Guess::Parses, "your own `FromStr` is not run, and the fields of these rules are taken to parse"),
    ] {
        let mut rules: Vec<String> =
            lexer.rules().iter().filter(|it| it.guess == Some(guess)).map(Rule::describe).collect();
        rules.dedup();
        if !rules.is_empty() {
            note(format_args!("{text}:\n  {}", rules.join("\n  ")));
        }
    }
}

struct Job<'j, W> {
    lexer: &'j Lexer,
    input: Input,
    printer: Printer<'j, W>,
    /// The first error in words, and how many more there are.
    errors: Option<(String, u64)>,
    /// What may be behind the errors, if it is the way in which the input was saved.
    likely_cause: Option<String>,
}

impl<W: Write> Job<'_, W> {
    /// The start of the input, and whether it is all. A lexer that reads bytes gets them as they are.
    fn first_piece(&mut self, is_raw: bool) -> Result<(Vec<u8>, bool), Failure> {
        let ((head, is_all), is_raw) = (self.input.head()?, is_raw || self.lexer.reads_bytes());
        let name = &self.input.name;
        match skip_mark(&head) {
            Ok(text) if text.len() == head.len() => {}
            Ok(_) if is_raw => self.likely_cause = Some(format!("{name} starts with a byte order mark")),
            Ok(text) => {
                note(format_args!(
                    "{name} starts with a byte order mark; it is left out, and offsets count from after it"
                ));
                return Ok((text.into(), is_all));
            }
            Err(error) if is_raw => self.likely_cause = Some(format!("if {name} is text, {error}")),
            Err(error) => {
                return Err(format!(
                    "cannot lex {name}: {error}\nhelp: if it is UTF-8 with zero bytes in it, add `--raw`"
                )
                .into())
            }
        }
        Ok((head, is_all))
    }

    fn lex(&mut self, (mut piece, mut is_last): (Vec<u8>, bool), limit: usize) -> Result<(), Failure> {
        let mut stream = self.lexer.stream();
        loop {
            stream.feed(&piece);
            if is_last {
                stream.finish();
            }
            while let Some(token) = stream.next_token() {
                if let Kind::Error(error) = token.kind {
                    self.note_error(&error, stream.text(), token.span.clone());
                }
                self.printer.print(token.kind, &stream.text()[token.span])?;
            }
            // Whoever types the input, or pipes it in, is waiting for these.
            self.printer.out.flush()?;
            let (pending, start) = (stream.pending(), self.printer.position);
            if stream.is_broken() {
                return Err(self.at(start.after(pending, false), &INVALID_UTF8).into());
            } else if is_last {
                return Ok(());
            } else if pending.len() > limit {
                let cause =
                    format!("this token has not ended after {limit} bytes\nhelp: raise `--token-limit`");
                return Err(self.at(start, &cause).into());
            }
            (piece, is_last) =
                self.input.piece(pending.len().min(limit.saturating_add(1) - pending.len()))?;
        }
    }

    fn note_error(&mut self, error: &dyn Display, text: &[u8], span: Range<usize>) {
        match &mut self.errors {
            Some((_, more)) => *more += 1,
            None => self.errors = Some((self.at(self.printer.position, error), 0)),
        }
        let mut touched = text[span.start..].iter().take(span.len() + 1);
        if self.likely_cause.is_none() && touched.any(|&byte| byte == b'\r') {
            let (name, line) = (&self.input.name, self.printer.position.line);
            let cause = r"meets a carriage return; if its lines end in CRLF, let the rules accept `\r\n` wherever they accept `\n`";
            self.likely_cause = Some(format!("the error on line {line} of {name} {cause}"));
        }
    }

    fn at(&self, Position { line, column, .. }: Position, cause: &dyn Display) -> String {
        format!("{}:{line}:{column}: {cause}", self.input.name)
    }
}
