//! Inputs that follow from a grammar's patterns: matches, near misses and mixtures of them.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::pick;
use crate::oracle::{delimiter, Oracle};
use crate::spec::{Delimiter, Rule, Then};

/// Two vectors of 16 bytes, and one byte more.
const FARTHEST: usize = 33;
/// Among them are what `k` and `s` fold to, and the first and last of each encoded length.
#[rustfmt::skip]
const STRAY: &[char] = &[
    ' ', ' ', '\n', '\r', '\t', '\0', '\x7F', 'a', 'b', 'z', 'A', '_', '0', '"', '\\', '*', '`',
    '{', '@', 'é', 'я', '€', '🦀', '\u{212A}', 'ſ', '\u{80}', '\u{A0}', '\u{7FF}', '\u{800}',
    '\u{2003}', '\u{FFFF}', '\u{10000}', '\u{10FFFF}',
];

const LINE_ENDS: &[&[u8]] = &[b"\n", b"\n", b"\r\n", b"\r"];
const INDENTS: &[&str] = &[" ", " ", "  ", "  ", "    ", "\t", "\t", " \t", "        ", "\x0C", "\x0C "];

/// Makes inputs for one lexer. For a `str` lexer they are valid UTF-8.
pub struct Texts<'a> {
    /// The source of all choices.
    pub rng: &'a mut Rng,
    /// Has the patterns.
    pub oracle: &'a Oracle,
}

impl Texts<'_> {
    /// A text that the rule is likely to match, with what its tests look for behind it.
    /// A loop goes round up to `rounds` times.
    pub fn sample(&mut self, rule: usize, rounds: u32) -> Vec<u8> {
        let judge = &self.oracle.judges[rule];
        let mut text = Vec::new();
        match &judge.except {
            Some(except) if self.rng.u8(..4) == 0 => self.write(except.hir(), rounds, &mut text),
            _ => self.write(judge.pattern.hir(), rounds, &mut text),
        }
        self.close(rule, rounds, &mut text);
        if let Some(suffix) = judge.suffix.as_ref().filter(|_| self.rng.bool()) {
            self.write(suffix.hir(), rounds, &mut text);
        }
        for behind in [false, true] {
            let tests: Vec<_> = judge.pattern.around(behind).collect();
            if let Some(test) = self.rng.choice(tests).filter(|_| self.rng.u8(..3) > 0) {
                let length = text.len();
                self.write(test.hir(), rounds, &mut text);
                text.rotate_left(if behind { length } else { 0 });
            }
        }
        if let Some((test, _)) = self.rng.choice(&judge.tests).filter(|_| self.rng.u8(..4) > 0) {
            self.write(test.hir(), rounds, &mut text);
        }
        text
    }

    /// Up to `pieces` matches, near misses and stray symbols in a row.
    pub fn soup(&mut self, pieces: usize) -> Vec<u8> {
        (0..self.rng.usize(1..=pieces)).flat_map(|_| self.piece()).collect()
    }

    /// Up to `count` lines of soup, whose indentation rises and falls, mostly to a level that is open.
    pub fn lines(&mut self, count: usize) -> Vec<u8> {
        let rules = &self.oracle.spec.rules;
        let line_ends: Vec<_> = (0..rules.len()).filter(|&rule| rules[rule].ends_line).collect();
        let (mut text, mut levels) = (Vec::new(), Vec::new());
        for line in 0..self.rng.usize(1..=count) {
            match self.rng.choice(&line_ends) {
                _ if line == 0 => text.extend(pick(self.rng, &["", "", "", "\u{FEFF}"]).bytes()),
                Some(&rule) if self.rng.u8(..8) > 0 => text.extend(self.sample(rule, 1)),
                _ => text.push(b'\n'),
            }
            match self.rng.u8(..8) {
                0..=2 => levels.push(pick(self.rng, INDENTS)),
                3 | 4 => levels.truncate(self.rng.usize(..=levels.len())),
                5 => levels.last_mut().into_iter().for_each(|level| *level = pick(self.rng, INDENTS)),
                _ => {}
            }
            text.extend(levels.concat().bytes());
            if self.rng.u8(..5) > 0 {
                text.extend(self.soup(3));
            }
        }
        text
    }

    /// Some short pieces, each repeated about `times` times: what makes a lexer fall back far.
    pub fn repetitive(&mut self, times: usize) -> Vec<u8> {
        let mut text = Vec::new();
        for _ in 0..self.rng.u8(1..=4) {
            let mut unit = self.soup(2);
            unit.truncate(self.rng.usize(1..=5));
            text.extend(self.repair(unit).repeat(times + self.rng.usize(..4)));
            text.extend(self.piece());
        }
        text
    }

    /// Matches of the rule, at every distance from the end of the input up to two vectors.
    pub fn near_the_end(&mut self, rule: usize) -> Vec<Vec<u8>> {
        let at_distance = |distance| {
            let mut text = if self.rng.bool() { self.soup(2) } else { Vec::new() };
            let rounds = pick(self.rng, &[2, 10, 40]);
            text.extend(self.sample(rule, rounds));
            text.extend(self.filler(distance));
            text
        };
        (0..=FARTHEST).map(at_distance).collect()
    }

    /// A few symbols, and then enough to fill a vector or two. It is quick for the oracle to lex.
    pub fn padding(&mut self) -> Vec<u8> {
        let start = if self.rng.bool() { self.stray() } else { self.piece() };
        let rest = pick(self.rng, b"  a0");
        [start, vec![rest; self.rng.usize(15..=FARTHEST)]].concat()
    }

    /// A text after which the lexer is likely to be in `mode`.
    pub fn entering(&mut self, mode: usize) -> Vec<u8> {
        let enters = |rule: &Rule| {
            let target = matches!(rule.steps().last(), Some(Then::Push(it) | Then::Switch(it)) if it == mode);
            mode > 0 && target && rule.modes.contains(&0)
        };
        self.oracle.spec.rules.iter().position(enters).map_or(Vec::new(), |rule| self.sample(rule, 1))
    }

    /// Exactly `length` bytes of soup.
    fn filler(&mut self, length: usize) -> Vec<u8> {
        let mut text = if self.rng.bool() { vec![b' '] } else { Vec::new() };
        while text.len() < length {
            text.extend(self.piece());
        }
        text.truncate(length);
        let mut text = self.repair(text);
        text.resize(length, b' ');
        text
    }

    /// A match of the rule, with one small change.
    pub fn near_miss(&mut self, rule: usize) -> Vec<u8> {
        let rounds = pick(self.rng, &[2, 2, 20]);
        let mut text = self.sample(rule, rounds);
        let place = self.rng.usize(..text.len().max(1));
        match self.rng.u8(..7) {
            _ if text.is_empty() => {}
            0 => text.truncate(place),
            1 => drop(text.pop()),
            // The bit that tells the cases of a letter apart, and some that do not.
            2 => text[place] ^= 0x20,
            3 => text[place] ^= 1 << self.rng.u8(..8),
            4 => text.extend(self.stray()),
            5 => drop(text.splice(place..=place, self.stray())),
            _ => drop(text.splice(place..place, self.stray())),
        }
        self.repair(text)
    }

    fn piece(&mut self) -> Vec<u8> {
        let Some(rule) = self.rng.choice(0..self.oracle.judges.len()) else { return self.stray() };
        match self.rng.u8(..16) {
            0..=2 => self.near_miss(rule),
            3..=4 => self.stray(),
            5..=6 => vec![b' '],
            7 => self.sample(rule, 20),
            _ => self.sample(rule, 3),
        }
    }

    fn stray(&mut self) -> Vec<u8> {
        match self.oracle.spec.bytes && self.rng.bool() {
            true => vec![pick(self.rng, b"\xFF\xFF\x80\xC3\xA9\xE1\0")],
            false => pick(self.rng, STRAY).to_string().into_bytes(),
        }
    }

    /// Drops what a `str` cannot hold.
    fn repair(&self, text: Vec<u8>) -> Vec<u8> {
        match self.oracle.spec.bytes {
            true => text,
            false => text.utf8_chunks().flat_map(|chunk| chunk.valid().bytes()).collect(),
        }
    }

    /// Adds a body with pieces of both delimiters, and usually a closer, to an opener.
    fn close(&mut self, rule: usize, rounds: u32, text: &mut Vec<u8>) {
        let (judge, rule) = (&self.oracle.judges[rule], &self.oracle.spec.rules[rule]);
        let Some(end) = rule.delimiter.as_ref().filter(|_| judge.pattern.matches(text, 0..text.len())) else {
            return;
        };
        let groups = judge.pattern.groups(text, 0..text.len());
        let closer = match end {
            Delimiter::Nested(closer) => closer.clone().into_bytes(),
            Delimiter::Until(template) => delimiter::fill(template, text, &groups),
            Delimiter::Line(_, tag, _) => {
                let [before, after] = judge.closing_line.as_ref().expect("the judge has read the same rule");
                let mut line = pick(self.rng, LINE_ENDS).to_vec();
                self.write(before.hir(), rounds, &mut line);
                line.extend(tag.iter().flat_map(|name| delimiter::captured(name, text, &groups)));
                self.write(after.hir(), rounds, &mut line);
                line.extend(if self.rng.u8(..5) > 0 { pick(self.rng, LINE_ENDS) } else { b"" });
                line
            }
            Delimiter::Take(name) => {
                let count = String::from_utf8_lossy(delimiter::captured(name, text, &groups)).parse();
                let end = text.len() + count.unwrap_or(0).min(40);
                while text.len() < end {
                    text.extend(self.stray());
                }
                return;
            }
        };
        let opener = text.clone();
        for _ in 0..self.rng.u32(..=rounds) {
            let piece = match self.rng.u8(..12) {
                0 => [&opener[..], b" ", &closer].concat(),
                1 => opener[..self.rng.usize(..=opener.len())].to_vec(),
                2 | 3 => closer[..self.rng.usize(..closer.len().max(1))].to_vec(),
                4..=7 if rule.escape.is_some() => {
                    let escape = rule.escape.as_deref().unwrap_or_default().as_bytes();
                    [escape, pick(self.rng, &[&closer[..], &closer, &opener, escape, b""])].concat()
                }
                _ => self.stray(),
            };
            text.extend(self.repair(piece));
        }
        if self.rng.u8(..8) > 0 {
            text.extend(closer);
        }
    }

    fn write(&mut self, hir: &Hir, rounds: u32, text: &mut Vec<u8>) {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(run) => text.extend(&run.0),
            HirKind::Class(class) => self.write_member(class, text),
            HirKind::Capture(group) => self.write(&group.sub, rounds, text),
            HirKind::Concat(parts) => parts.iter().for_each(|part| self.write(part, rounds, text)),
            HirKind::Alternation(parts) => {
                // The first is usually the common case, as in the body of a string.
                let part = if self.rng.bool() { 0 } else { self.rng.usize(..parts.len()) };
                self.write(&parts[part], rounds, text);
            }
            HirKind::Repetition(repeat) => {
                let most = repeat.max.unwrap_or(u32::MAX).min(repeat.min + rounds);
                for _ in 0..self.rng.u32(repeat.min..=most) {
                    self.write(&repeat.sub, rounds.min(2), text);
                }
            }
        }
    }

    /// Prefers ASCII, so that long runs stay on the vector paths, and the ends of ranges.
    fn write_member(&mut self, class: &Class, text: &mut Vec<u8>) {
        let ranges: Vec<(u32, u32)> = match class {
            Class::Bytes(it) => it.iter().map(|r| (r.start().into(), r.end().into())).collect(),
            Class::Unicode(it) => it.iter().map(|r| (r.start().into(), r.end().into())).collect(),
        };
        let ascii = ranges.partition_point(|&(first, _)| first < 0x80);
        let ascii_only = ascii > 0 && self.rng.u8(..10) > 0;
        let choices = if ascii_only { &ranges[..ascii] } else { &ranges };
        let Some(&(first, last)) = self.rng.choice(choices) else { return };
        let last = if ascii_only { last.min(0x7F) } else { last };
        let inside = self.rng.u32(first..=last);
        let member = pick(self.rng, &[first, last, inside, inside]);
        match class {
            Class::Bytes(_) => text.push(member as u8),
            Class::Unicode(_) => {
                text.extend(char::from_u32(member).unwrap_or('\u{E000}').to_string().bytes());
            }
        }
    }
}

/// Every text of up to `longest` of the letters, shortest first.
pub fn all_texts(letters: &[u8], longest: usize) -> Vec<Vec<u8>> {
    let mut texts = vec![Vec::new()];
    let mut next = 0;
    while texts[next].len() < longest {
        let stem = texts[next].clone();
        texts.extend(letters.iter().map(|&letter| [&stem[..], &[letter]].concat()));
        next += 1;
    }
    texts
}
