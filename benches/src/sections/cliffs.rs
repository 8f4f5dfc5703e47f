//! What one ordinary change costs a grammar of 400 keywords.

use anyhow::Result;

use crate::grammars::changes::CHANGES;
use crate::grammars::keywords::Keywords;
use crate::grammars::reference;
use crate::inputs::{Input, real, vocabulary};
use crate::options::Options;
use crate::race::best_times;
use crate::report::{Table, Target};
use crate::sides::{self, Program, Side};

const ROUNDS: usize = 10;
const TARGET: Target = Target::AtLeast(0.7);

/// The name of a group of rows, what their own names end in, and whether keywords ignore case.
const GROUPS: [(&str, &str, bool); 2] = [("any-case", "", true), ("exact", "-exact", false)];

pub fn run(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "One more rule",
        "MB/s on real C, whose 400 commonest words are the keywords. They ignore case, unless the row ends in \
         `-exact`.\nEach side's tokens are checked against the regex crate's automata.",
        "Change | Without | With | Share | Target | Met",
    );
    for (group, ending, ignores_case) in GROUPS {
        let wants_all = options.wants(group);
        let rows = CHANGES.iter().map(|(name, change)| (format!("{name}{ending}"), change));
        let rows = Vec::from_iter(rows.filter(|(name, _)| options.wants(name) || wants_all));
        if rows.is_empty() {
            continue;
        }
        let text = real::sqlite()?;
        let names = vocabulary::commonest(&text);
        let mut input = Input::new(text.as_str());
        input.save("cliffs")?;
        let base = Keywords::new(&names, ignores_case);
        let without = build("the unchanged grammar", &format!("base{ending}"), &base, &text)?;
        for (name, change) in rows {
            let mut grammar = base.clone();
            change(&mut grammar);
            let cells = build("the changed grammar", &name, &grammar, &text).and_then(|with| {
                let sides = [(&without.0, without.1), (&with.0, with.1)];
                let times = best_times(&sides, &mut input, options.rounds_or(ROUNDS))?;
                let [without, with] = [times[0], times[1]].map(|time| input.megabytes() / time);
                Ok(format!("{without:.0} | {with:.0} | {}", TARGET.ratio(with / without)))
            });
            table.try_row(&name, cells);
        }
    }
    table.finish()
}

/// A side, and the checksum that it must give.
fn build(side: &'static str, row: &str, grammar: &Keywords, text: &str) -> Result<(Side, u64)> {
    let program = Program::from_source(&format!("cliff-{row}"), grammar.source(), "tokens")?;
    Ok((sides::ours(side, &program)?, reference::checksum(&grammar.rules(), text)?))
}
