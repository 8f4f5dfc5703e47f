//! Tables that race a generated grammar against logos. Each row is built only when its turn comes,
//! and a mode of logos that takes too long to build is left out.

use anyhow::{Result, ensure};

use crate::inputs::Input;
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sides::{self, Engine, Program, Side, peers};

const ROUNDS: usize = 30;

pub struct Duel {
    /// The source for our macro, and the one that is renamed for logos.
    pub grammars: [String; 2],
    pub input: Input,
}

impl Duel {
    pub fn new(grammar: String, input: Input) -> Self {
        Self { grammars: [grammar.clone(), grammar], input }
    }

    fn cells(mut self, name: &str, target: Target, options: &Options) -> Result<String> {
        self.input.save(name)?;
        let [ours, peer] = self.grammars.map(|grammar| Program::from_source(name, grammar, "tokens"));
        let (mut sides, peer) = (vec![sides::ours(Engine::Ours.name(), &ours?)?], peer?);
        for (engine, library) in peers::logos_modes(|engine| peer.package(engine), options)? {
            sides.push(Side::load(engine.name(), &library)?);
        }
        ensure!(sides.len() > 1, "logos took too long to build; raise --patience");
        let times = race(&sides, &mut self.input, options.rounds_or(ROUNDS))?;
        let megabytes = self.input.megabytes();
        let speeds = Engine::OURS_AND_LOGOS.map(|engine| {
            let place = sides.iter().position(|side| side.name == engine.name());
            place.map_or("not built".into(), |place| format!("{:.0}", megabytes / times[place]))
        });
        let fastest_peer = times[1..].iter().copied().fold(f64::INFINITY, f64::min);
        Ok(format!("{megabytes:.2} | {} | {}", speeds.join(" | "), target.ratio(fastest_peer / times[0])))
    }
}

pub struct Duels<'o> {
    table: Table,
    target: Target,
    options: &'o Options,
}

impl<'o> Duels<'o> {
    pub fn new(title: &str, note: &str, at_least: f64, options: &'o Options) -> Self {
        let note = format!("{note}\nSpeeds are in MB/s, and the ratio is to the fastest peer.");
        let table = Table::new(title, &note, "Grammar | MB | ours | logos | logos-sm | Ratio | Target | Met");
        Self { table, target: Target::AtLeast(at_least), options }
    }

    pub fn row(&mut self, name: &str, duel: impl FnOnce() -> Result<Duel>) {
        if self.options.wants(name) {
            self.table.try_row(name, duel().and_then(|duel| duel.cells(name, self.target, self.options)));
        }
    }

    pub fn finish(self) -> Result<()> {
        self.table.finish()
    }
}
