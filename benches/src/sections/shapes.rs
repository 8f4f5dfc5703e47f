//! Grammars with rules that the main workloads lack, against logos.

use anyhow::{Context, Result};

use crate::duel::{Duel, Duels};
use crate::grammars::look_ahead::LookAhead;
use crate::grammars::{self, dialect, mutations};
use crate::inputs::{Input, real, vocabulary};
use crate::options::Options;
use crate::workloads;

/// A workload, and the seeds of its mutations.
const MUTATED: [(&str, &[u64]); 5] =
    [("c", &[1, 2, 3]), ("sql", &[4, 5]), ("css", &[6]), ("json-pretty", &[7]), ("rust", &[8])];

/// A row, a workload, and what is added to its grammar.
const LOOK_AHEADS: [(&str, &str, LookAhead); 4] = [
    ("ahead-call", "c", LookAhead::call("Ident")),
    ("ahead-arrow", "c", LookAhead { variant: "Ident", pattern: "->", test: r#"rest.starts_with("->")"# }),
    (
        "ahead-assignment",
        "c",
        LookAhead {
            variant: "Ident",
            pattern: " *=[^=]",
            test: "matches!(rest.trim_start_matches(' ').as_bytes(), [b'=', next, ..] if *next != b'=')",
        },
    ),
    (
        "ahead-key",
        "json-pretty",
        LookAhead { variant: "Str", pattern: r"\s*:", test: "rest.trim_start().starts_with(':')" },
    ),
];

pub fn mutated(options: &Options) -> Result<()> {
    let note = "Each grammar has three more rules, drawn with the seed that ends the row's name.";
    let mut duels = Duels::new("Mutated grammars", note, 1.0, options);
    for (workload, seeds) in MUTATED {
        for &seed in seeds {
            duels.row(&format!("mutated-{workload}-{seed}"), || {
                let (grammar, input) = grammar_and_input(workload)?;
                let names = vocabulary::commonest(str::from_utf8(input.bytes())?);
                Ok(Duel::new(mutations::mutate(&grammar, &names, seed)?, input))
            });
        }
    }
    duels.finish()
}

pub fn dialect(options: &Options) -> Result<()> {
    let note = "750 keywords in any case, keywords of two words, prefixed strings, several kinds of name, \
                and names before `(`, on real SQL.\nIn the `-lookup` row, logos finds keywords with a `match` in a callback.";
    let mut duels = Duels::new("A whole SQL dialect", note, 1.5, options);
    let duel = |grammars: fn(&str) -> Result<[String; 2]>| {
        let text = real::sql()?;
        Ok(Duel { grammars: grammars(&text)?, input: Input::new(text) })
    };
    duels.row("sql-dialect-lookup", || duel(dialect::with_keyword_lookup));
    duels.row("sql-dialect", || duel(dialect::with_keyword_rules));
    duels.finish()
}

pub fn look_ahead(options: &Options) -> Result<()> {
    let note = "Names in C before `(`, `->` or `=`, and keys in JSON. logos tests the rest in a callback.";
    let mut duels = Duels::new("Look-ahead", note, 1.5, options);
    for (name, workload, look_ahead) in LOOK_AHEADS {
        duels.row(name, || {
            let (grammar, input) = grammar_and_input(workload)?;
            Ok(Duel { grammars: look_ahead.add_to(&grammar)?, input })
        });
    }
    duels.finish()
}

fn grammar_and_input(workload: &str) -> Result<(String, Input)> {
    let workload = workloads::named(workload).with_context(|| format!("no workload `{workload}`"))?;
    Ok((grammars::read(workload.grammar)?, (workload.input)()?))
}
