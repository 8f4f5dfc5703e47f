//! The enums of published crates that use logos, on real text of their languages.

use anyhow::Result;

use crate::duel::{Duel, Duels};
use crate::grammars::published::reduce;
use crate::inputs::{Input, corpus};
use crate::options::Options;

struct User {
    row: &'static str,
    /// The crate, the file and the enum.
    lexer: [&'static str; 3],
    /// The crates that hold the input, and how its files' names end.
    input: (&'static [&'static str], &'static str),
}

const USERS: [User; 8] = [
    User {
        row: "protox",
        lexer: ["protox-parse-0.10.0", "src/lex/mod.rs", "Token"],
        input: (&[corpus::PROTOBUF], ".proto"),
    },
    User {
        row: "nickel",
        lexer: ["nickel-lang-parser-0.4.0", "src/lexer.rs", "NormalToken"],
        input: (&["nickel-lang-core-0.19.0"], ".ncl"),
    },
    User {
        row: "lelwel",
        lexer: ["lelwel-0.10.4", "src/frontend/lexer.rs", "Token"],
        input: (&["lelwel-0.10.4"], ".llw"),
    },
    User {
        row: "taplo",
        lexer: ["taplo-0.14.0", "src/syntax.rs", "SyntaxKind"],
        input: (&["bevy_pbr-0.20.1", "nickel-lang-core-0.19.0", "pgmq-0.34.0-alpha.7"], "Cargo.lock"),
    },
    User {
        row: "wgsl",
        lexer: ["wgsl-parse-0.4.0", "src/lexer.rs", "Token"],
        input: (&["bevy_pbr-0.20.1"], ".wesl"),
    },
    User {
        row: "spade",
        lexer: ["spade-ast-0.20.0", "src/token.rs", "TokenKind"],
        input: (&["spade-lang-0.16.0"], ".spade"),
    },
    User {
        row: "wordchipper-cl100k",
        lexer: ["wordchipper-0.9.2", "src/spanners/span_lexers/logos/cl100k.rs", "Cl100kToken"],
        input: (&[corpus::PROTOBUF], ".md"),
    },
    User {
        row: "wordchipper-o200k",
        lexer: ["wordchipper-0.9.2", "src/spanners/span_lexers/logos/o200k.rs", "O200kToken"],
        input: (&[corpus::PROTOBUF], ".md"),
    },
];

pub fn run(options: &Options) -> Result<()> {
    let note = "Each enum is reduced to its patterns, without callbacks or fields on either side.";
    let mut duels = Duels::new("Published grammars", note, 1.0, options);
    for User { row, lexer: [package, file, name], input: (packages, ending) } in USERS {
        duels.row(row, || {
            let grammar = reduce(&corpus::read(&[package], |path| path == file)?, name)?;
            Ok(Duel::new(grammar, Input::new(corpus::read(packages, |path| path.ends_with(ending))?)))
        });
    }
    duels.finish()
}
