//! Inputs drawn from the seeded templates in `templates/`. They never repeat, because a branch
//! predictor would learn them.
//!
//! A template has lines of the form `name = text`. The lines of one name are equally likely
//! alternatives, and the input is a run of `start`. In the text, `<name>` stands for one of a
//! name's alternatives, `<name 2-5>` for two to five of them, `<a|b>` for one of those texts,
//! `<10-99>` for such a number and `<word>` for a made-up word. `\n` and `\xFF` are bytes, and
//! `<byte 32-126>` is one in that range.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use anyhow::{Context, Result};
use fastrand::Rng;

use super::{Input, vocabulary};
use crate::system;

const SIZE: usize = 3_000_000;

pub fn from_template(name: &str) -> Result<Input> {
    let template = system::read(&system::root().join(format!("templates/{name}.txt")))?;
    let words = vocabulary::words(2000);
    let mut names = HashMap::from([("word", Vec::from_iter(words.iter().map(String::as_str)))]);
    for (name, text) in template.lines().filter_map(|line| line.split_once(" = ")) {
        names.entry(name).or_default().push(text);
    }
    let mut generator = Generator { names, rng: Rng::with_seed(2), output: Vec::new() };
    while generator.output.len() < SIZE {
        generator.name("start")?;
    }
    Ok(Input::new(generator.output))
}

struct Generator<'t> {
    names: HashMap<&'t str, Vec<&'t str>>,
    rng: Rng,
    output: Vec<u8>,
}

impl Generator<'_> {
    fn name(&mut self, name: &str) -> Result<()> {
        let texts = self.names.get(name).with_context(|| format!("no `{name}` in the template"))?;
        let text = texts[self.rng.usize(..texts.len())];
        self.text(text)
    }

    fn text(&mut self, mut text: &str) -> Result<()> {
        while let Some((plain, special)) = text.find(['<', '\\']).map(|at| text.split_at(at)) {
            self.output.extend(plain.bytes());
            text = if let Some(rest) = special.strip_prefix("\\n") {
                self.output.push(b'\n');
                rest
            } else if let Some((hex, rest)) =
                special.strip_prefix("\\x").and_then(|rest| rest.split_at_checked(2))
            {
                self.output.push(u8::from_str_radix(hex, 16)?);
                rest
            } else {
                let (inside, rest) =
                    special[1..].split_once('>').with_context(|| format!("cannot read `{special}`"))?;
                self.placeholder(inside)?;
                rest
            };
        }
        self.output.extend(text.bytes());
        Ok(())
    }

    fn placeholder(&mut self, inside: &str) -> Result<()> {
        if inside.contains('|') {
            let texts = Vec::from_iter(inside.split('|'));
            let text = texts[self.rng.usize(..texts.len())];
            return self.text(text);
        }
        let (name, bounds) = inside.rsplit_once(' ').unwrap_or(("", inside));
        let Some(number) = range(bounds).map(|range| self.rng.u32(range)) else {
            return self.name(inside);
        };
        match name {
            "" => self.output.extend(number.to_string().bytes()),
            "byte" => self.output.push(number.try_into()?),
            _ => (0..number).try_for_each(|_| self.name(name))?,
        }
        Ok(())
    }
}

fn range(text: &str) -> Option<RangeInclusive<u32>> {
    let (low, high) = text.split_once('-')?;
    Some(low.parse().ok()?..=high.parse().ok()?)
}
