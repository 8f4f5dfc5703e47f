//! Inputs on which a plain longest match takes quadratic time.

use anyhow::{Result, ensure};

use crate::inputs::Input;
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sides::cargo::Profile;
use crate::sides::{self, Engine, Program, Side};
use crate::workloads;

const ROUNDS: usize = 5;
/// For a difference of a few percent.
const CLOSE_ROUNDS: usize = 100;
/// Where in a cache line a linker may start a function.
const PLACEMENTS: [usize; 4] = [0, 16, 32, 48];

/// A name, a grammar, and the text whose repetition is the input.
const CASES: [(&str, &str, &str); 2] = [("equals", "arrows", "="), ("open-comments", "c", "/* ")];

/// Between linear and quadratic growth. Past it, the large inputs would take hours.
const QUADRATIC_GROWTH: f64 = 40.0;

pub fn run(options: &Options) -> Result<()> {
    let rounds = options.rounds_or(ROUNDS);
    let mut small = Table::new(
        "Hostile input, small",
        "Runs of `=` for the rules `=+>` and `=`, and of `/* ` for C. Times are in ms.\n\
         Ten times the input takes 10× as long if lexing is linear, and 100× if it is quadratic.",
        "Input | Side | 4 kB | 40 kB | Growth",
    );
    let mut large_rows = Vec::new();
    for (name, grammar, text) in CASES.into_iter().filter(|case| options.wants(case.0)) {
        let program = Program::new(grammar, "tokens")?;
        let sides = sides::load(&[program], &Engine::OURS_AND_LOGOS, Profile::Release)?.remove(0);
        let times = tenfold(&sides, text, 4_000, rounds)?;
        for (side, &(short, long)) in sides.iter().zip(&times) {
            small.row(format!(
                "{name} | {} | {:.3} | {:.3} | {:.1}×",
                side.name,
                short * 1e3,
                long * 1e3,
                long / short
            ));
        }
        large_rows.push(if times[0].1 / times[0].0 > QUADRATIC_GROWTH {
            format!("{name} | not run | quadratic | | **no** | | | **no**")
        } else {
            let (short, long) = tenfold(&sides[..1], text, 1_000_000, rounds)?[0];
            let (time, growth) =
                (Target::AtMost(1.0).seconds(long), Target::AtMost(12.0).ratio(long / short));
            format!("{name} | {short:.3} s | {time} | {growth}")
        });
    }
    let mut large = Table::new(
        "Hostile input, large",
        "Ours alone.",
        "Input | 1 MB | 10 MB | Target | Met | Growth | Target | Met",
    );
    large_rows.into_iter().for_each(|row| large.row(row));
    cost_on_ordinary_input(options)
}

/// JSON can go quadratic only because `Other` matches a lone quote, and valid input never needs `Other`.
fn cost_on_ordinary_input(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "The cost of staying linear",
        "MB/s of the JSON grammar, and of the same without its catch-all rule, which needs no guard.\n\
         Each is the mean over four placements of the code, which alone can change the speed by a tenth.",
        "Workload | Guarded | Unguarded | Time | Target | Met",
    );
    let json = workloads::selected(&workloads::MAIN, options).into_iter().filter(|it| it.grammar == "json");
    for workload in json {
        let guarded = workload.program()?;
        let grammar = guarded.grammar.replace(r#"#[regex(r"(?s:.)", priority = 0)]"#, "");
        ensure!(grammar != guarded.grammar, "the JSON grammar has no catch-all rule");
        let mut programs = Vec::new();
        for (name, grammar) in [("guarded", &guarded.grammar), ("unguarded", &grammar)] {
            for offset in PLACEMENTS {
                let source = grammar.clone() + &placed_at(offset);
                programs.push(Program::from_source(&format!("json-{name}-{offset}"), source, workload.body)?);
            }
        }
        let sides =
            Vec::from_iter(sides::load(&programs, &[Engine::Ours], Profile::Release)?.into_iter().flatten());
        let mut input = (workload.input)()?;
        let times = race(&sides, &mut input, options.rounds_or(CLOSE_ROUNDS))?;
        let (with, without) = times.split_at(PLACEMENTS.len());
        let [with, without] =
            [with, without].map(|times| input.megabytes() * times.len() as f64 / times.iter().sum::<f64>());
        let verdict = Target::AtMost(1.03).ratio(without / with);
        table.row(format!("{} | {with:.0} | {without:.0} | {verdict}", workload.name));
    }
    Ok(())
}

/// Source that starts the lexing function this many bytes into a cache line.
fn placed_at(offset: usize) -> String {
    format!(
        r#"
        #[cfg(target_os = "linux")]
        core::arch::global_asm!(".pushsection .text.checksum,\"ax\"", ".p2align 6", ".skip {offset}", ".popsection");
        "#
    )
}

/// Each side's seconds on `size` bytes, and on ten times as many.
fn tenfold(sides: &[Side], text: &str, size: usize, rounds: usize) -> Result<Vec<(f64, f64)>> {
    let times = |size| race(sides, &mut Input::new(text.repeat(size / text.len())), rounds);
    Ok(times(size)?.into_iter().zip(times(10 * size)?).collect())
}
