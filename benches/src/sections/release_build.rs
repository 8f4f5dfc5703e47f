//! The CPU time of release builds, for rules that each bring code of their own.

use std::collections::btree_map::{BTreeMap, Entry};

use anyhow::Result;

use crate::grammars::synthetic;
use crate::options::Options;
use crate::report::{Table, Target};
use crate::sides::cargo::{Profile, Workspace};
use crate::sides::{Engine, Program};
use crate::system;

/// Seconds of CPU after which a build is stopped.
const LIMIT: u64 = 60;
const GROWTH: Target = Target::AtMost(12.0);

struct Family {
    name: &'static str,
    grammar: fn(usize) -> String,
    /// Numbers of rules, and the most seconds that each may take.
    sizes: &'static [(usize, Option<f64>)],
}

const FAMILIES: [Family; 2] = [
    Family {
        name: "captures",
        grammar: synthetic::captures,
        sizes: &[(6, None), (30, None), (60, Some(3.0)), (300, None), (600, None)],
    },
    Family { name: "callbacks", grammar: synthetic::callbacks, sizes: &[(200, None), (2000, None)] },
];

pub fn run(options: &Options) -> Result<()> {
    let note = format!(
        "CPU for a release build afresh, which is stopped after {LIMIT} s. Growth is against a tenth of the rules."
    );
    let mut table =
        Table::new("Release builds", &note, "Rules | Time | Target | Met | Growth | Target | Met");
    for family in FAMILIES {
        let mut times = BTreeMap::new();
        for &(count, most) in family.sizes {
            let name = format!("{}-{count}", family.name);
            if !options.wants(&name) {
                continue;
            }
            let tenth = family.sizes.iter().map(|size| size.0).find(|fewer| fewer * 10 == count);
            for count in tenth.into_iter().chain([count]) {
                if let Entry::Vacant(time) = times.entry(count) {
                    time.insert(seconds(&family, count, options.rounds_or(1))?);
                }
            }
            let time = match (times[&count], most) {
                (Some(time), Some(most)) => Target::AtMost(most).seconds(time).to_string(),
                (Some(time), None) => format!("{time:.2} s | | "),
                (None, _) => format!("over {LIMIT} s | | **no**"),
            };
            let growth = match tenth.and_then(|tenth| times[&tenth]).zip(times[&count]) {
                Some((few, many)) => GROWTH.ratio(many / few).to_string(),
                None => " | | ".into(),
            };
            table.row(format!("{name} | {time} | {growth}"));
        }
    }
    Ok(())
}

/// The best time to build one crate whose dependencies are built, or `None` past the limit.
fn seconds(family: &Family, count: usize, rounds: usize) -> Result<Option<f64>> {
    Engine::Ours.build(&[Program::new("json", "tokens")?], Profile::Release)?;
    let name = format!("release-{}-{count}", family.name);
    let package = Program::from_source(&name, (family.grammar)(count), "opaque")?.package(Engine::Ours);
    Workspace::Ours.add(&package, "cdylib")?;
    let cargo = |subcommand| {
        let mut cargo = Workspace::Ours.cargo(subcommand, "target");
        cargo.args(["--release", "--package", &package.name]);
        cargo
    };
    let mut best = f64::INFINITY;
    for _ in 0..rounds {
        system::run(&mut cargo("clean"))?;
        let mut in_time = false;
        let build = || system::build_within(&mut cargo("build"), LIMIT).map(|ended| in_time = ended);
        best = best.min(system::cpu_seconds(build)?);
        if !in_time {
            return Ok(None);
        }
    }
    Ok(Some(best))
}
