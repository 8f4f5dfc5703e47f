//! Threads, simd-json, a whole parser, and the time of a debug build.

use anyhow::{Result, ensure};

use super::lexers::Lexers;
use super::rows::{Group, Row};
use super::{ROUNDS, megabytes};
use crate::grammars;
use crate::inputs::{Input, corpus, real};
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sections::build;
use crate::sides::cargo::{Package, Profile, Workspace};
use crate::sides::filler::{self, Filler, Way};
use crate::sides::{self, Engine, Program, Side, peers};
use crate::system;

pub fn threads(group: &Group, rows: &[Row], lexers: &Lexers, options: &Options) -> Result<()> {
    let cells = |row: &Row| {
        let texts = (row.texts)()?;
        if options.build_only {
            return Ok(None);
        }
        let (next, tokens) = lexers.load(row.grammar)?;
        let runners = [(&next, Way::Reuse), (&tokens, Way::Fresh), (&tokens, Way::TwoThreads)];
        filler::check(&runners, &texts)?;
        let times = filler::best_times(&runners[1..], &texts, options.rounds_or(ROUNDS));
        let (size, ratio) = (megabytes(&texts), times[0] / times[1]);
        let verdict = match row.aim {
            Some(aim) => format!("{} | {aim}×", Target::AtLeast(row.target).ratio(ratio)),
            None => format!("{ratio:.2}× | – | – | –"),
        };
        Ok(Some(format!("{size:.1} | {:.0} | {:.0} | {verdict}", size / times[0], size / times[1])))
    };
    let mut table =
        Table::new(group.title, group.note, "Input | MB | one | two | Ratio | Target | Met | Aim");
    for row in rows {
        table.try_measure(row.name, cells(row));
    }
    table.finish()
}

pub fn simd_json(group: &Group, rows: &[Row], lexers: &Lexers, options: &Options) -> Result<()> {
    if rows.is_empty() || options.no_peers {
        return Ok(());
    }
    let (peer, starts) = (first_stage()?, sides::ours("ours", &Program::new("json", "starts")?)?);
    let cells = |row: &Row| {
        let texts = (row.texts)()?;
        if options.build_only {
            return Ok(None);
        }
        let (next, tokens) = lexers.load(row.grammar)?;
        filler::check(&[(&next, Way::Reuse), (&tokens, Way::Reuse)], &texts)?;
        let mut input = Input::new(texts.concat());
        ensure!(peer.side.checksum(&mut input) == starts.checksum(&mut input), "the tokens' starts differ");
        let runners = [(&tokens, Way::Reuse), (&peer, Way::Reuse)];
        let times = filler::best_times(&runners, &texts, options.rounds_or(ROUNDS));
        let (size, ratio) = (megabytes(&texts), times[1] / times[0]);
        Ok(Some(format!("{size:.1} | {:.0} | {:.0} | {ratio:.2}×", size / times[0], size / times[1])))
    };
    let mut table = Table::new(group.title, group.note, "Input | MB | relex | simd-json | Ratio");
    for row in rows {
        table.try_measure(row.name, cells(row));
    }
    table.finish()
}

/// The first stage is private, so this builds a copy of the crate in which it is public.
fn first_stage() -> Result<Filler> {
    let copy = system::peer_scratch().join("simd-json-0.19.0");
    let wanted = |path: &str| path.ends_with(".rs") || path == "Cargo.toml" || path == "README.md";
    for (path, text) in corpus::files_of("simd-json-0.19.0", wanted)? {
        let function = "unsafe fn find_structural_bits(";
        let text = text.replace(&format!("pub(crate) {function}"), &format!("pub {function}"));
        // Cargo shows the warnings of a path dependency.
        let allow = if path == "src/lib.rs" { "#![allow(warnings)]\n" } else { "" };
        system::write(&copy.join(&path), allow.to_owned() + &text.replace("#![deny(", "#![allow("))?;
    }
    let dependencies = "simd-json = { path = '../../../simd-json-0.19.0', default-features = false, \
                        features = ['runtime-detection'] }";
    let program = Program::from_source("first_stage", String::new(), "by_simd_json+arrays")?;
    let package = Package { dependencies, ..program.package(Engine::Logos) };
    Filler::load("simd-json", &peers::build(Workspace::Logos, &package, Profile::Release)?)
}

pub fn parser(options: &Options) -> Result<()> {
    if !options.wants("parser") {
        return Ok(());
    }
    let on_scanner = Program::new("c", "parser+on_scanner")?;
    let on_cursor = Program::from_source("c", grammars::with_bulk(&on_scanner.grammar), "parser+on_cursor")?;
    let mut sides = vec![sides::ours("scanner", &on_scanner)?, sides::ours("cursor", &on_cursor)?];
    for (engine, path) in peers::logos_modes(|engine| on_scanner.package(engine), options)? {
        sides.push(Side::load(engine.name(), &path)?);
    }
    let mut input = real::c()?;
    if options.build_only {
        return Ok(());
    }
    let times = race(&sides, &mut input, options.rounds_or(ROUNDS))?;
    let (size, scanner, cursor) = (input.megabytes(), times[0], times[1]);
    let logos = times[2..].iter().copied().reduce(f64::min);
    let logos =
        logos.map_or("– | –".into(), |time| format!("{:.0} | {:.2}×", size / time, time / cursor));
    let mut table = Table::new(
        "A whole parser",
        "MB/s for lexing and parsing real C, with `next()` or with `relex` and a cursor. The parser builds no\n\
         tree, so one that does gains less. There is no target.",
        "Input | MB | scanner | cursor | Ratio | logos | cursor ÷ logos",
    );
    let (speeds, ratio) = (format!("{:.0} | {:.0}", size / scanner, size / cursor), scanner / cursor);
    table.row(format!("parser | {size:.1} | {speeds} | {ratio:.2}× | {logos}"));
    Ok(())
}

pub fn debug_build(options: &Options) -> Result<()> {
    if !options.wants("debug-build") {
        return Ok(());
    }
    let plain = grammars::read("c")?;
    let seconds = |name: &str, grammar, body| {
        build::afresh(&Program::from_source(&format!("build-{name}"), grammar, body)?, options)
    };
    let scanner = seconds("scanner", plain.clone(), "by_next+arrays")?;
    let tokens = seconds("kinds", grammars::with_kinds(&plain), "by_tokens+arrays")?;
    let bulk = seconds("bulk", grammars::with_bulk(&plain), "by_tokens+arrays")?;
    if !options.build_only {
        let mut table = Table::new(
            "What `bulk` adds to a build",
            "Seconds of CPU for a debug build of the C grammar and a loop that uses it.",
            "Build | next() | Tokens | Tokens with bulk | bulk adds | Target | Met",
        );
        let verdict = Target::AtMost(0.3).seconds(bulk - tokens);
        table.row(format!("debug-build | {scanner:.2} | {tokens:.2} | {bulk:.2} | {verdict}"));
    }
    Ok(())
}
