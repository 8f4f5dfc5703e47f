//! A compiler inlines a function that has one caller. What is lost when `next()` has more?

use anyhow::Result;

use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sides::{self, Program};
use crate::workloads;

const ROUNDS: usize = 50;
const TARGET: Target = Target::AtLeast(0.95);

pub fn run(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "Several calls of `next()`",
        "MB/s of a loop with the program's only call, of the same loop in a program with two more calls \
         elsewhere,\nand of a loop with four calls.",
        "Workload | One | Elsewhere | Share | Target | Met | Four | Share | Target | Met",
    );
    for workload in workloads::selected(&workloads::MAIN, options) {
        let sides = [
            sides::ours("one call", &workload.program()?)?,
            sides::ours("calls elsewhere", &workload.program()?.and("calls_elsewhere")?)?,
            sides::ours("four calls", &Program::new(workload.grammar, "four_calls")?)?,
        ];
        let mut input = (workload.input)()?;
        let times = race(&sides, &mut input, options.rounds_or(ROUNDS))?;
        let [one, elsewhere, four] = [0, 1, 2].map(|side| input.megabytes() / times[side]);
        table.row(format!(
            "{} | {one:.0} | {elsewhere:.0} | {} | {four:.0} | {}",
            workload.name,
            TARGET.ratio(elsewhere / one),
            TARGET.ratio(four / one)
        ));
    }
    Ok(())
}
