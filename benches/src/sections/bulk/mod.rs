//! `Tokens` with `#[lexer(bulk)]`, against loops over `next()` that fill the same arrays.

mod lexers;
mod others;
mod rows;

use anyhow::Result;

use self::lexers::Lexers;
use self::rows::{Group, Row};
use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::filler::{self, Way};
use crate::system;

const ROUNDS: usize = 20;

pub fn run(options: &Options) -> Result<()> {
    let [groups @ .., threads, json] = rows::GROUPS.map(|group| (group, group.selected(options)));
    let all = groups.iter().chain([&threads, &json]).flat_map(|(_, rows)| rows);
    let lexers = Lexers::build(all.map(|row| row.grammar))?;
    system::keep_freed_memory();
    let mut results =
        Vec::from_iter(groups.iter().map(|(group, rows)| speeds(group, rows, &lexers, options)));
    results.extend([
        others::threads(threads.0, &threads.1, &lexers, options),
        others::simd_json(json.0, &json.1, &lexers, options),
        others::parser(options),
        others::debug_build(options),
    ]);
    results.into_iter().collect()
}

fn speeds(group: &Group, rows: &[Row], lexers: &Lexers, options: &Options) -> Result<()> {
    let columns = "Input | MB | next() | relex | Ratio | Target | Met | Aim | new | new ÷ next() | logos | relex ÷ logos";
    let mut table = Table::new(group.title, group.note, columns);
    for row in rows {
        table.try_measure(row.name, cells(row, lexers, options));
    }
    table.finish()
}

fn cells(row: &Row, lexers: &Lexers, options: &Options) -> Result<Option<String>> {
    let texts = (row.texts)()?;
    let logos = if row.has_logos { lexers::logos(row.grammar, options)? } else { Vec::new() };
    if options.build_only {
        return Ok(None);
    }
    let (next, tokens) = lexers.load(row.grammar)?;
    let mut runners = vec![(&next, Way::Reuse), (&tokens, Way::Reuse), (&tokens, Way::Fresh)];
    runners.extend(logos.iter().map(|peer| (peer, Way::Reuse)));
    filler::check(&runners, &texts)?;
    let times = filler::best_times(&runners, &texts, options.rounds_or(ROUNDS));

    let (size, [next, relex, new]) = (megabytes(&texts), [times[0], times[1], times[2]]);
    let verdict = Target::AtLeast(row.target).ratio(next / relex);
    let aim = row.aim.map_or("–".into(), |aim| format!("{aim}×"));
    let logos = times[3..].iter().copied().reduce(f64::min);
    let logos = logos.map_or("– | –".into(), |time| format!("{:.0} | {:.2}×", size / time, time / relex));
    let (fresh, next, relex) = (format!("{:.0} | {:.2}×", size / new, next / new), size / next, size / relex);
    Ok(Some(format!("{size:.2} | {next:.0} | {relex:.0} | {verdict} | {aim} | {fresh} | {logos}")))
}

fn megabytes(texts: &[String]) -> f64 {
    texts.iter().map(String::len).sum::<usize>() as f64 / 1e6
}
