//! `Tokens::edit`, against a fresh lex and beside tree-sitter.

mod languages;
mod memory;
mod typing;
mod worst;

use anyhow::Result;

use self::languages::{LANGUAGES, Language, Sides};
use crate::options::Options;
use crate::report::Table;
use crate::sides::cargo::Profile;
use crate::sides::{Engine, Program};
use crate::system;

/// The bytes of the texts whose edits are timed.
const SIZE: usize = 10_000_000;

/// The seconds after which tree-sitter gives up on an edit.
const LIMIT: f64 = 2.0;

/// Adds a language's rows to a table.
type Measure = fn(&Language, &mut Sides, &mut Table, &Options) -> Result<()>;

pub fn run(options: &Options) -> Result<()> {
    let parts: [(&str, Table, Measure); 3] = [
        ("typing", typing::table(), typing::measure),
        ("worst", worst::table(), worst::measure),
        ("memory", memory::table(), memory::measure),
    ];
    // A row is named by its table, by its language, or by both, as in `typing-c`.
    let wants = |part: &str, language: &Language| {
        [part, language.name, &format!("{part}-{}", language.name)]
            .map(|name| options.wants(name))
            .contains(&true)
    };
    let is_wanted =
        |language: &&Language| parts.iter().filter(|(part, ..)| wants(part, language)).count() > 0;
    let languages = Vec::from_iter(LANGUAGES.iter().filter(is_wanted));
    let programs: Vec<Program> =
        languages.iter().map(|language| language.program()).collect::<Result<_>>()?;
    let mut sides = Vec::new();
    for (language, ours) in languages.iter().zip(Engine::Ours.build(&programs, Profile::Release)?) {
        sides.push(language.load(&ours, options)?);
    }
    if options.build_only {
        return Ok(());
    }
    system::keep_freed_memory();
    let mut results = Vec::new();
    for (part, mut table, measure) in parts {
        for (language, sides) in languages.iter().zip(&mut sides).filter(|(it, _)| wants(part, it)) {
            if let Err(error) = measure(language, sides, &mut table, options) {
                table.try_row(&format!("{part}-{}", language.name), Err(error));
            }
        }
        results.push(table.finish());
    }
    results.into_iter().collect()
}

/// A cell for a time of tree-sitter's, in milliseconds.
fn peer_cell(seconds: Option<f64>) -> String {
    match seconds {
        Some(seconds) if seconds.is_finite() => format!("{:.1}", seconds * 1e3),
        Some(_) => format!("over {}", LIMIT * 1e3),
        None => "–".into(),
    }
}
