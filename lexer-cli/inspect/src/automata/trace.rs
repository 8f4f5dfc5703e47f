//! The minimal DFA at work on a text, token by token.

use std::io::{self, Write};

use lexer_automata::view::Names;
use lexer_automata::{Automaton, Symbols, Verdict, Visit};

use super::{table, Automata, Stage};
use crate::text::{is_continuation, quoted};

impl Automata {
    /// Writes each step of the minimal DFA over a text. It stays in the first mode, and looks for no closer.
    pub fn write_trace(&self, out: &mut dyn Write, text: &[u8]) -> io::Result<()> {
        self.or_refusal(out, Stage::Minimal, &|out, stages| write(out, &stages.automaton, &self.names, text))
    }
}

fn write(out: &mut dyn Write, automaton: &Automaton, names: &Names, text: &[u8]) -> io::Result<()> {
    writeln!(out, "\nTrace of {}", quoted(text))?;
    if text.is_empty() {
        return writeln!(out, "  no tokens");
    }
    let mut start = 0;
    while start < text.len() {
        let visits = automaton.trace(text, start, 0);
        let (rule, end) = automaton.longest_match(text, start, 0);
        if start > 0 {
            writeln!(out)?;
        }
        if !visits.is_empty() {
            let rows: Vec<_> = visits.iter().map(|visit| step(automaton, names, text, visit)).collect();
            table::write(out, ["offset", "state", "next", "accepts"], &rows)?;
        }
        if let Some(last) = visits.last() {
            let why = if last.offset == text.len() { "the input ends" } else { "no edge leads on" };
            if last.offset > end {
                writeln!(out, "  {why}: falls back from {} to {end}", last.offset)?;
            } else {
                writeln!(out, "  {why}")?;
            }
        }
        let token = quoted(&text[start..end]);
        match rule {
            Some(rule) => writeln!(out, "  token {start}..{end} {token}: {}", names.rules[rule])?,
            None => writeln!(out, "  error {start}..{end} {token}")?,
        }
        start = end;
    }
    Ok(())
}

fn step(automaton: &Automaton, names: &Names, text: &[u8], visit: &Visit) -> [String; 4] {
    let next = match &text[visit.offset..] {
        [] => "(end)".into(),
        [_, rest @ ..] => {
            let in_character =
                |byte: &&u8| automaton.alphabet.symbols == Symbols::Chars && is_continuation(**byte);
            quoted(&text[visit.offset..][..1 + rest.iter().take_while(in_character).count()])
        }
    };
    let accepts = match visit.verdict {
        Verdict::Rule(rule) => names.rules[rule].clone(),
        _ => String::new(),
    };
    [visit.offset.to_string(), visit.state.to_string(), next, accepts]
}
