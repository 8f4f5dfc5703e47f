//! One pattern, run by regex-automata's Pike VM.

use std::cell::RefCell;
use std::ops::Range;

use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::NFA;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::Hir;

use super::prefix::Prefixes;
use super::syntax::{parse, Parsed};
use crate::spec::Rule;

/// A named group, and what it captured.
pub type Group = (String, Option<Range<usize>>);

/// Finds the lengths at which one pattern matches. Assertions always see the whole text.
pub struct Matcher {
    hir: Hir,
    group_names: Vec<String>,
    vm: PikeVM,
    cache: RefCell<Cache>,
    prefixes: Prefixes,
}

impl Matcher {
    /// The matcher of the rule's pattern, or `None` if that is not valid in such a lexer.
    pub fn for_rule(rule: &Rule, bytes: bool) -> Option<Self> {
        let Parsed { hir, lazy, group_names } = parse(rule, bytes)?;
        let config = NFA::config().utf8(false).nfa_size_limit(Some(10 << 20));
        let nfa = NFA::compiler().configure(config).build_from_hir(&hir).ok()?;
        // `All` makes the search go on to the longest match.
        let kind = if lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
        let config = PikeVM::config().match_kind(kind);
        let vm = PikeVM::builder().configure(config).build_from_nfa(nfa.clone()).ok()?;
        let prefixes = Prefixes::new(nfa, &hir, bytes, lazy);
        Some(Matcher { cache: RefCell::new(vm.create_cache()), hir, group_names, vm, prefixes })
    }

    /// The pattern's tree.
    pub fn hir(&self) -> &Hir {
        &self.hir
    }

    /// The greatest end of a match that starts at `within.start` and lies within it.
    pub fn last_end(&self, text: &[u8], within: Range<usize>) -> Option<usize> {
        let input = Input::new(text).range(within).anchored(Anchored::Yes);
        let found = self.vm.find(&mut self.cache.borrow_mut(), input)?;
        Some(found.end())
    }

    /// Whether it matches exactly `span`.
    pub fn matches(&self, text: &[u8], span: Range<usize>) -> bool {
        self.last_end(text, span.clone()) == Some(span.end)
    }

    /// The names of its named groups, in order.
    pub fn group_names(&self) -> impl Iterator<Item = &str> {
        self.group_names.iter().map(String::as_str)
    }

    /// Its named groups in a match of exactly `span`.
    pub fn groups(&self, text: &[u8], span: Range<usize>) -> Vec<Group> {
        let input = Input::new(text).range(span.clone()).anchored(Anchored::Yes);
        let mut captures = self.vm.create_captures();
        self.vm.search(&mut self.cache.borrow_mut(), &input, &mut captures);
        assert_eq!(captures.get_match().map(|found| found.range()), Some(span));
        self.group_names()
            .map(|name| (name.into(), captures.get_group_by_name(name).map(|it| it.range())))
            .collect()
    }

    /// The end of the longest run of symbols from `start` that could begin a match.
    pub fn reach(&self, text: &[u8], start: usize) -> usize {
        self.prefixes.reach(text, start)
    }

    /// Whether it matches anything, in any surroundings.
    pub fn can_match(&self) -> bool {
        self.prefixes.can_match()
    }
}
