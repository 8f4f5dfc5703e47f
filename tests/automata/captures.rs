//! Groups hold what regex-automata captures.

use std::ops::Range;

use lexer_automata::{Captures, Offset};
use lexer_runtime::private::{self, Table};
use lexer_test_support::generate::{self, all_texts, Letters, Mix, Texts};
use lexer_test_support::product::{mend, Compiled};
use lexer_test_support::spec::{Rule, Spec};
use lexer_test_support::Rng;

use crate::for_each_seed;
use crate::tables::{ints, table};

/// As many as a capture automaton may have.
const REGISTERS: usize = 2048;

/// The others only group, as those without a field do. All of them could take too many registers.
const MOST_GROUPS: usize = 6;

/// Finds the groups of a lexer's one rule, as generated code does.
enum Finder {
    Fixed(Vec<Offset>),
    Tagged(Box<(private::Captures, Table)>),
}

impl Finder {
    /// `None` if the pattern is so ambiguous that its tagged automaton is past the limit.
    fn new(lexer: &Compiled) -> Option<Self> {
        let pattern = &lexer.grammar.rules[0].pattern;
        let groups: Vec<usize> = (0..pattern.groups.len()).take(MOST_GROUPS).collect();
        let mut alphabet = lexer.automaton.alphabet.clone();
        let captures = Captures::new(&pattern.root, &groups, &mut alphabet, lexer.grammar.max_states);
        Some(match captures.ok()? {
            Captures::Fixed(offsets) => Finder::Fixed(offsets),
            Captures::Tagged(it) => {
                let [starts, next, on_step, on_end, programs] =
                    [it.starts, it.next, it.on_step, it.on_end, it.programs].map(|list| ints(&list));
                let captures = private::Captures { starts, next, on_step, on_end, programs };
                Finder::Tagged(Box::new((captures, table(&lexer.automaton, 1))))
            }
        })
    }

    /// The start and the end of each group, in turn.
    fn offsets(&self, text: &[u8], span: Range<usize>) -> Vec<usize> {
        let place = |offset: &Offset| match *offset {
            Offset::FromStart(distance) => span.start + distance,
            Offset::FromEnd(distance) => span.end - distance,
        };
        match self {
            Finder::Fixed(offsets) => offsets.iter().map(place).collect(),
            Finder::Tagged(it) => it.0.find::<REGISTERS>(&it.1, text, span.start, span.end).to_vec(),
        }
    }
}

/// Compares every match in the texts that starts at one of the first few symbols, and counts them.
fn compare(lexer: &Compiled, texts: &[Vec<u8>]) -> usize {
    let Some(finder) = Finder::new(lexer) else { return 0 };
    let pattern = &lexer.oracle.judges[0].pattern;
    let names = &lexer.grammar.rules[0].pattern.groups;
    let mut compared = 0;
    for text in texts {
        let is_start = |&at: &usize| lexer.oracle.spec.bytes || text[at] & 0xC0 != 0x80;
        for start in (0..text.len()).filter(is_start).take(2) {
            let Some(end) = pattern.last_end(text, start..text.len()) else { continue };
            let offsets = finder.offsets(text, start..end);
            let groups = names.iter().take(MOST_GROUPS).zip(offsets.chunks(2));
            let found = groups.map(|(name, it)| (name.clone(), (it[0] <= end).then(|| it[0]..it[1])));
            assert_eq!(
                found.collect::<Vec<_>>(),
                pattern.groups(text, start..end).into_iter().take(MOST_GROUPS).collect::<Vec<_>>(),
                "on {start}..{end} of \"{}\" in\n{}",
                text.escape_ascii(),
                lexer.oracle.spec
            );
            compared += 1;
        }
    }
    compared
}

fn lexer_with_groups(rng: &mut Rng, mix: Mix) -> Compiled {
    loop {
        let size = rng.usize(1..=7);
        let rule = Rule::regex(&generate::pattern(rng, Mix { groups: true, ..mix }, size));
        let lexer = mend(Spec::new(mix.letters == Letters::Bytes, vec![rule]));
        if lexer.grammar.rules.iter().any(|rule| !rule.pattern.groups.is_empty()) {
            return lexer;
        }
    }
}

fn samples(rng: &mut Rng, lexer: &Compiled) -> Vec<Vec<u8>> {
    let mut texts = Texts { rng, oracle: &lexer.oracle };
    (0..30).map(|round| if round % 3 == 0 { texts.soup(3) } else { texts.sample(0, 4) }).collect()
}

fn compare_random_patterns(count: u64, mix: fn(&mut Rng) -> Mix, texts: &[Vec<u8>]) {
    let (mut patterns, mut idle) = (0, 0);
    for_each_seed(count, |rng| {
        let mix = mix(rng);
        let lexer = lexer_with_groups(rng, mix);
        patterns += 1;
        idle += usize::from(compare(&lexer, &[texts, &samples(rng, &lexer)].concat()) == 0);
    });
    assert!(idle <= 1 + patterns / 20, "nothing was compared for {idle} of {patterns} patterns");
}

#[test]
fn ambiguous_groups_agree_on_every_short_text() {
    let mix = |rng: &mut Rng| Mix { lazy: rng.bool(), ..Mix::plain(Letters::Abc) };
    compare_random_patterns(1_500, mix, &all_texts(b"abc", 4));
}

#[test]
fn groups_agree_with_unicode_bytes_and_assertions() {
    compare_random_patterns(800, Mix::random, &[]);
}

#[test]
fn repeated_optional_nested_and_lazy_groups_agree() {
    let texts = all_texts(b"abc", 6);
    for pattern in [
        "(?<last>[ab])+c",
        "(?:(?<x>a)|(?<y>b))+",
        "a(?<maybe>b)?c?",
        "(?<outer>(?<inner>a*)b)+",
        "(?<short>[ab]*?)(?<long>b*)c",
        "(?<empty>a*)*b",
        "(?<empty>a*)+b",
        "(?<first>a|ab)(?<second>c|bcc)(?<rest>c*)",
        "(?<never>a){0}b",
    ] {
        let lexer = mend(Spec::new(false, vec![Rule::regex(pattern)]));
        assert!(compare(&lexer, &texts) > 0, "{pattern}");
    }
}
