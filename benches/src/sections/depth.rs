//! What a deep mode stack adds to the making of a scanner.

use anyhow::Result;

use crate::grammars;
use crate::inputs::real;
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sides::{self, Program, Side};

const ROUNDS: usize = 100;

pub fn run(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "A deep mode stack",
        "MB/s with a new scanner for each line of 15 to 25 bytes of real C.",
        "`max_depth` | Default | With it | Share | Target | Met",
    );
    for depth in [1024, 65535] {
        let name = format!("depth-{depth}");
        if options.wants(&name) {
            let deep = side("the deep stack", &name, &format!("#[lexer(max_depth = {depth})]\n"))?;
            let sides = [side("the default", "depth-default", "")?, deep];
            let mut input = real::c_lines()?;
            let times = race(&sides, &mut input, options.rounds_or(ROUNDS))?;
            let [default, deep] = [times[0], times[1]].map(|time| input.megabytes() / time);
            let verdict = Target::AtLeast(0.95).ratio(deep / default);
            table.row(format!("{name} | {default:.0} | {deep:.0} | {verdict}"));
        }
    }
    Ok(())
}

fn side(side: &'static str, name: &str, option: &str) -> Result<Side> {
    let grammar = grammars::read("brackets")?.replace("pub enum", &format!("{option}pub enum"));
    sides::ours(side, &Program::from_source(name, grammar, "lines")?)
}
