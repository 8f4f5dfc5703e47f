//! Uniformly random patterns and grammars.

use fastrand::Rng;
use regex_syntax::hir::{Hir, HirKind};

use super::pick;
use crate::oracle::Matcher;
use crate::spec::{Case, Literal, Rule, Spec, Test, Then};

/// What random patterns are made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letters {
    /// `a`, `b` and `c`, so that all short texts can be tried.
    Abc,
    /// Characters of every encoded length, in a `str`.
    Unicode,
    /// Pieces of keywords, identifiers and white space, in a `str`.
    Words,
    /// Any bytes, and some Unicode, in a `[u8]`.
    Bytes,
}

/// Which features random grammars use.
#[derive(Clone, Copy, Debug)]
pub struct Mix {
    /// The atoms.
    pub letters: Letters,
    /// Lazy quantifiers.
    pub lazy: bool,
    /// Assertions.
    pub assertions: bool,
    /// Named groups.
    pub groups: bool,
    /// Look-ahead tests.
    pub tests: bool,
    /// Several modes.
    pub modes: bool,
}

impl Mix {
    /// Regular expressions as in the textbook.
    pub fn plain(letters: Letters) -> Self {
        Mix { letters, lazy: false, assertions: false, groups: false, tests: false, modes: false }
    }

    /// Any letters, and each feature now and then.
    pub fn random(rng: &mut Rng) -> Self {
        let letters = pick(rng, &[Letters::Abc, Letters::Unicode, Letters::Words, Letters::Bytes]);
        let [lazy, assertions, groups, tests, modes] = [(); 5].map(|()| rng.u8(..3) == 0);
        Mix { letters, lazy, assertions, groups, tests, modes }
    }
}

const ABC: &[&str] = &["a", "a", "a", "b", "b", "c", "[ab]", "[bc]", "[abc]"];
#[rustfmt::skip]
const UNICODE: &[&str] = &[
    "a", "a", "b", "k", "S", "_", "0", " ", " ", r"\n", r"\r", r"\x00", r"\x7F", "é", "É", "ſ", "ς",
    "€", "🦀", "[ab]", "[a-z]", "[J-T]", "[^a]", r"[^k\n]", "[^é€]", ".", "(?s:.)", "(?R:.)", r"\s",
    r"\d", "[α-ω]", "[a-zé]", "[^[:lower:]]", "[a-z--k]", r"(?-u:\w)", "(?i:k)", r"[\x7F-\x80]",
    r"[\x{7FF}-\x{800}]", r"[\x{D7FF}-\x{E000}]", r"[\x{FFFF}-\x{10000}]", r"\x{10FFFF}",
    r"[^\x00-\x7F]",
];
#[rustfmt::skip]
const WORDS: &[&str] = &[
    "[a-z]+", "[a-z]+", "[a-z]*", "[a-z0-9]*", "[a-zA-Z_]+", "[a-zé]+", "[^ ]*", "[a-z]", "[0-9]+",
    "a", "b", "ab", "be", "k", "(?i:as)", "é", "0", "_", " ", " ", " +", r"[ \n]", r"\n", "-", "=",
];
#[rustfmt::skip]
const BYTES: &[&str] = &[
    "a", "a", "b", "K", "_", " ", r"\n", r"\r", r"\x00", r"(?-u:\xFF)", r"(?-u:\x80)",
    r"(?-u:\xC3)", r"(?-u:\xA9)", "(?-u:[^a])", r"(?-u:[^\xFF\n])", "(?-u:.)", "(?s-u:.)", "[a-z]",
    r"(?-u:\w)", r"(?-u:[\x7F-\x80])", r"(?-u:[\x80-\xFF])", r"(?-u:[\x00-\x1F])", "é", "€", "[aé]",
    "[α-ω]", "[^a]", r"[\x{7FF}-\x{10000}]",
];
/// These have hundreds of ranges, which are slow to compile, so they are drawn rarely.
const LARGE_CLASSES: &[&str] = &[r"\w", r"\W", r"\p{Lu}", r"\P{Ll}", r"\p{Greek}", "[[:^lower:]]"];
const NO_SYMBOL: &str = "[a&&b]";
#[rustfmt::skip]
const ASCII_ASSERTIONS: &[&str] = &[
    "^", "$", "(?m:^)", "(?m:$)", "(?mR:^)", "(?mR:$)", r"(?-u:\b)", r"(?-u:\B)", r"(?-u:\<)",
    r"(?-u:\>)", r"(?-u:\b{start-half})", r"(?-u:\b{end-half})",
];
const UNICODE_ASSERTIONS: &[&str] = &[r"\b", r"\B", r"\<", r"\>", r"\b{start-half}", r"\b{end-half}"];
const QUANTIFIERS: &[&str] = &["*", "*", "+", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"];

/// A regex of about `size` atoms. It may match the empty text, or nothing.
pub fn pattern(rng: &mut Rng, mix: Mix, size: usize) -> String {
    Writer { rng, mix, groups: 0 }.write(size)
}

struct Writer<'r> {
    rng: &'r mut Rng,
    mix: Mix,
    groups: usize,
}

impl Writer<'_> {
    fn write(&mut self, size: usize) -> String {
        let body = if size <= 1 {
            self.atom().to_owned()
        } else {
            let left_size = self.rng.usize(1..size);
            let (left, right) = (self.write(left_size), self.write(size - left_size));
            match self.rng.u8(..20) {
                0 => format!("(?:|{left}){right}"),
                1 => format!("{left}(?:{right}|)"),
                2..=7 => format!("(?:{left}|{right})"),
                _ => left + &right,
            }
        };
        let body = self.maybe_group(body);
        if self.rng.u8(..3) > 0 {
            return body;
        }
        let lazy = if self.mix.lazy && self.rng.u8(..3) == 0 { "?" } else { "" };
        let repeated = format!("(?:{body}){}{lazy}", pick(self.rng, QUANTIFIERS));
        self.maybe_group(repeated)
    }

    fn maybe_group(&mut self, body: String) -> String {
        if !self.mix.groups || self.rng.u8(..3) > 0 {
            return body;
        }
        self.groups += 1;
        format!("(?<g{}>{body})", self.groups)
    }

    fn atom(&mut self) -> &'static str {
        let letters = self.mix.letters;
        let choices = match self.rng.u8(..200) {
            0..=11 if self.mix.assertions && letters == Letters::Unicode => UNICODE_ASSERTIONS,
            0..=39 if self.mix.assertions => ASCII_ASSERTIONS,
            40 => return NO_SYMBOL,
            41 if letters == Letters::Unicode => LARGE_CLASSES,
            41 if letters == Letters::Bytes && self.rng.u8(..8) == 0 => LARGE_CLASSES,
            _ => match letters {
                Letters::Abc => ABC,
                Letters::Unicode => UNICODE,
                Letters::Words => WORDS,
                Letters::Bytes => BYTES,
            },
        };
        pick(self.rng, choices)
    }
}

/// A rule of the first mode. It may be one that does not compile.
pub fn rule(rng: &mut Rng, mix: Mix) -> Rule {
    let largest = match mix.letters {
        Letters::Abc if rng.u8(..6) == 0 => 12,
        Letters::Words => 4,
        _ => 6,
    };
    let size = rng.usize(1..=largest);
    let mut rule = match rng.u8(..4) {
        0 => Rule::new(exact_text(rng, mix.letters), true),
        _ => Rule::regex(&pattern(rng, mix, size)),
    };
    if mix.letters != Letters::Abc && rng.u8(..5) == 0 {
        rule.case = pick(rng, &[Case::Unicode, Case::Ascii]);
    }
    // The default counts bytes "in a run that is not UTF-8", and whether a run goes on across
    // groups is left open. So a pattern with a stray byte states its priority.
    if rng.u8(..5) == 0 || has_stray_byte(&rule) {
        rule.priority = Some(rng.usize(..8));
    }
    for negated in [false, true] {
        if mix.tests && rng.u8(..4) == 0 {
            let size = rng.usize(1..=3);
            let pattern = pattern(rng, Mix { groups: false, lazy: false, ..mix }, size);
            rule.tests.push(Test { pattern, negated });
        }
    }
    // A final assertion may contradict a test, as in `a$` followed by `b`. Whether such a branch
    // "could still begin a match", and so lengthens an error, is left open.
    if let Literal::Str(pattern) = &mut rule.pattern {
        if mix.assertions && !rule.token && !rule.tests.is_empty() {
            pattern.push_str(pick(rng, &["a", r"[ \n]", r"[a-z\r]+"]));
        }
    }
    rule
}

fn has_stray_byte(rule: &Rule) -> bool {
    matches!(&rule.pattern, Literal::Str(pattern) if pattern.contains(r"(?-u:\x"))
}

fn exact_text(rng: &mut Rng, letters: Letters) -> Literal {
    let length = 0..rng.usize(1..=4);
    let choices: &[char] = match letters {
        Letters::Abc => &['a', 'b', 'c'],
        Letters::Words => &['a', 'a', 'b', 'b', 'e', 'k', 's', '-', ' ', 'é'],
        Letters::Bytes if rng.bool() => {
            return Literal::Bytes(length.map(|_| pick(rng, b"aK.\0\xFF\xC3\xA9")).collect());
        }
        _ => &['a', 'b', 'k', 'S', '.', ' ', '\n', '\0', 'é', 'σ', '€', '🦀'],
    };
    Literal::Str(length.map(|_| pick(rng, choices)).collect())
}

/// A grammar of a few rules. It may be one that does not compile.
pub fn grammar(rng: &mut Rng, mix: Mix) -> Spec {
    let rules = (0..rng.usize(1..=6)).map(|_| rule(rng, mix)).collect();
    let mut spec = Spec::new(mix.letters == Letters::Bytes, rules);
    if mix.modes {
        spread_over_modes(rng, &mut spec, 2);
        rule_out_empty_matches(&mut spec);
    }
    spec
}

/// Shares the rules out among some modes, and makes one in `rarity` change the mode.
pub(super) fn spread_over_modes(rng: &mut Rng, spec: &mut Spec, rarity: usize) {
    spec.modes = rng.usize(2..=3);
    spec.max_depth = rng.bool().then(|| rng.usize(1..=4));
    for rule in &mut spec.rules {
        let set = rng.usize(1..2 << spec.modes).min((1 << spec.modes) - 1);
        rule.modes = (0..spec.modes).filter(|mode| set >> mode & 1 == 1).collect();
        if rng.usize(..rarity) == 0 {
            let mode = rng.usize(..spec.modes);
            rule.then = Some(pick(rng, &[Then::Push(mode), Then::Pop, Then::Switch(mode)]));
        }
    }
}

/// A rule with `then` may match the empty text, but only [`add_context`](super::add_context) is to make such rules.
pub(super) fn rule_out_empty_matches(spec: &mut Spec) {
    for rule in spec.rules.iter_mut().filter(|rule| rule.then.is_some()) {
        let can_be_empty = Matcher::for_rule(rule, spec.bytes).is_some_and(|it| may_be_empty(it.hir()));
        if let (true, Literal::Str(pattern)) = (can_be_empty, &mut rule.pattern) {
            *pattern = format!("(?:{pattern})b");
        }
    }
}

fn may_be_empty(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Literal(_) | HirKind::Class(_) => false,
        HirKind::Repetition(repeat) if repeat.min == 0 => true,
        HirKind::Alternation(parts) => parts.iter().any(may_be_empty),
        kind => kind.subs().iter().all(may_be_empty),
    }
}
