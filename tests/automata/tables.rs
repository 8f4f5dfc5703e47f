//! The compressed tables, run by the runtime's driver, find the oracle's matches.

use lexer_automata::{pack, Automaton, Encoding, Tables};
use lexer_runtime::private::{
    self, Classes, FailedScans, Input, Ints, Remembers, Table, END, MORE, UNEXPECTED, UNTERMINATED,
};
use lexer_test_support::generate::{self, Letters, Mix, Texts};
use lexer_test_support::oracle::{symbol_len, Scan};
use lexer_test_support::product::{mend, Compiled};
use lexer_test_support::spec::Spec;
use lexer_test_support::Rng;

use crate::{for_each_seed, inputs};

/// Each has a bit for 64 of the states that can scan far.
const WORDS: usize = 4;

pub fn ints(values: &[u32]) -> Ints {
    let (width, bytes) = pack(values);
    Ints(width, bytes.leak())
}

/// The table that the derive would emit, with each rule's index for its action.
pub fn table(automaton: &Automaton, rules: usize) -> Table {
    let tables = Tables::new(automaton, &(0..rules as u32).collect::<Vec<_>>());
    let map = &tables.classes;
    let encoding = match map.encoding {
        Encoding::Bytes => private::Encoding::Bytes,
        Encoding::Ascii => private::Encoding::Ascii,
        Encoding::Unicode => private::Encoding::Unicode,
    };
    let [top, middle, leaves] = [&map.top, &map.middle, &map.leaves].map(|list| ints(list));
    Table {
        classes: Classes { encoding, count: map.count, top, middle, leaves },
        neighbours: ints(&tables.neighbours),
        starts: ints(&tables.starts),
        base: ints(&tables.base),
        default: ints(&tables.default),
        check: ints(&tables.check),
        next: ints(&tables.next),
        loops: ints(&tables.loops),
        stops: tables.stops.clone().leak(),
        accept: ints(&tables.accept),
        conditional: ints(&tables.conditional),
        branches: ints(&tables.branches),
        first_test: tables.first_test,
        first_branch: tables.first_branch,
        first_conditional: tables.first_conditional,
        tracked: tables.tracked,
    }
}

struct Driven {
    lexer: Compiled,
    table: Table,
}

impl Driven {
    fn new(spec: Spec) -> Option<Self> {
        let lexer = mend(spec);
        let table = table(&lexer.automaton, lexer.grammar.rules.len());
        (table.tracked <= 64 * WORDS).then_some(Driven { lexer, table })
    }

    /// The mode for a scan: any will do that changes now and then, and depends only on the place.
    fn mode_at(&self, start: usize) -> usize {
        start / 3 % self.lexer.automaton.situations.count()
    }

    /// Scans on with one memory, as a scanner does.
    fn scans(&self, text: &[u8], partial: bool) -> Vec<Scan> {
        let (mut memory, mut scans, mut start) = (FailedScans::<WORDS, 1>::default(), Vec::new(), 0);
        loop {
            let found = memory.drive(&self.table, Input { text, partial }, start, self.mode_at(start)).found;
            let rule = match found.action {
                END if !partial => return scans,
                MORE if partial => return scans,
                UNEXPECTED | UNTERMINATED => None,
                rule => Some(rule as usize),
            };
            assert!(found.end > start, "{found:?} at {start} of {}", self.describe(text));
            scans.push(Scan { rule, end: found.end });
            start = found.end;
        }
    }

    fn assert_agrees(&self, text: &[u8]) -> Vec<Scan> {
        let (scans, mut start) = (self.scans(text, false), 0);
        for scan in &scans {
            let expected = self.lexer.oracle.scan(text, start, self.mode_at(start));
            assert_eq!(*scan, expected, "at {start} of {}", self.describe(text));
            start = scan.end;
        }
        assert_eq!(start, text.len(), "{}", self.describe(text));
        scans
    }

    fn assert_prefixes_agree(&self, text: &[u8], whole: &[Scan], every: usize) {
        let next = |&at: &usize| (at < text.len()).then(|| at + symbol_len(text, at, self.spec().bytes));
        for end in std::iter::successors(Some(0), next).step_by(every) {
            let scans = self.scans(&text[..end], true);
            assert!(whole.starts_with(&scans), "{scans:?} on {end} bytes of {}", self.describe(text));
        }
    }

    /// Without look-ahead tests, a partial scan waits only where a rule could go on.
    fn assert_waits_only_if_it_must(&self, text: &[u8]) {
        if self.spec().rules.iter().all(|rule| rule.tests.is_empty()) {
            let stop = self.scans(text, true).last().map_or(0, |scan| scan.end);
            let reach = self.lexer.oracle.reach(text, stop, self.mode_at(stop));
            assert_eq!(reach, text.len(), "waits at {stop} of {}", self.describe(text));
        }
    }

    fn spec(&self) -> &Spec {
        &self.lexer.oracle.spec
    }

    fn describe(&self, text: &[u8]) -> String {
        format!("\"{}\" in\n{}", text.escape_ascii(), self.spec())
    }
}

#[test]
fn the_macro_and_the_runtime_agree_on_their_numbers() {
    use lexer_automata::{format, Neighbour};
    use private::Verdict;
    let verdicts = [format::REJECT, format::PASS, format::FIRST_ACTION].map(|it| Verdict(it as usize));
    assert_eq!(verdicts, [Verdict::REJECT, Verdict::PASS, Verdict::FIRST_ACTION]);
    assert_eq!(format::KEY_SIZE, private::KEY_SIZE);
    assert_eq!((format::SLOT_SHIFT, Neighbour::ALL.len()), (private::SLOT_SHIFT, private::NEIGHBOURS));
}

#[test]
fn text_beyond_the_reach_of_a_scan_does_not_change_it() {
    for_each_seed(300, |rng| {
        let mix = Mix::random(rng);
        let Some(driven) = Driven::new(generate::grammar(rng, mix)) else { return };
        let scan = |text: &[u8]| {
            FailedScans::<WORDS, 1>::default().drive(&driven.table, Input { text, partial: false }, 0, 0)
        };
        let texts = inputs(rng, &driven.lexer, 10);
        for (text, other) in texts.iter().zip(texts.iter().rev()) {
            let first = scan(text);
            let is_boundary =
                |&at: &usize| driven.spec().bytes || text.get(at).is_none_or(|it| it & 0xC0 != 0x80);
            if let Some(reach) = (first.reach..=text.len()).find(is_boundary) {
                let changed = [&text[..reach], other].concat();
                assert_eq!(scan(&changed).found, first.found, "past {reach} of {}", driven.describe(text));
            }
        }
    });
}

#[test]
fn agrees_on_whole_and_partial_input() {
    for_each_seed(500, |rng| {
        let mix = Mix::random(rng);
        let spec = if rng.u8(..5) == 0 { generate::language(rng) } else { generate::grammar(rng, mix) };
        let Some(driven) = Driven::new(spec) else { return };
        for text in inputs(rng, &driven.lexer, 15) {
            let whole = driven.assert_agrees(&text);
            driven.assert_prefixes_agree(&text, &whole, 1 + text.len() / 20);
            driven.assert_waits_only_if_it_must(&text);
        }
    });
}

/// A lexer that has states to remember.
fn prone_to_long_scans(rng: &mut Rng) -> Driven {
    loop {
        let letters = if rng.u8(..4) == 0 { Letters::Unicode } else { Letters::Abc };
        let mix = Mix { letters, tests: rng.bool(), ..Mix::random(rng) };
        let driven = Driven::new(generate::grammar(rng, mix));
        if let Some(driven) = driven.filter(|driven| driven.table.tracked > 0) {
            return driven;
        }
    }
}

#[test]
fn remembering_failed_scans_changes_no_token() {
    for_each_seed(300, |rng| {
        let driven = prone_to_long_scans(rng);
        for times in [8, 20, 20, 40] {
            let text = Texts { rng, oracle: &driven.lexer.oracle }.repetitive(times);
            let whole = driven.assert_agrees(&text);
            driven.assert_prefixes_agree(&text, &whole, 1 + text.len() / 5);
        }
    });
}

#[cfg(feature = "count_steps")]
#[test]
fn steps_grow_no_faster_than_the_input() {
    for_each_seed(300, |rng| {
        let driven = prone_to_long_scans(rng);
        for _ in 0..4 {
            let (shape, partial) = (rng.fork(), rng.bool());
            let text =
                |times| Texts { rng: &mut shape.clone(), oracle: &driven.lexer.oracle }.repetitive(times);
            let steps = |times| {
                lexer_runtime::internal::steps::take();
                driven.scans(&text(times), partial);
                lexer_runtime::internal::steps::take()
            };
            // Twelve times the input, which leaves each loop of up to four symbols in the same state.
            let (few, many) = (steps(120), steps(1440));
            assert!(
                many <= 40 * few,
                "{few} and {many} steps on the likes of {}",
                driven.describe(&text(12))
            );
        }
    });
}
