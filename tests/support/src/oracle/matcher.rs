//! One pattern, run by regex-automata's Pike VM.

use std::cell::RefCell;
use std::ops::Range;

use regex_automata::nfa::thompson::pikevm::{Cache, PikeVM};
use regex_automata::nfa::thompson::NFA;
use regex_automata::{Anchored, Input, MatchKind, PatternID};
use regex_syntax::hir::Hir;

use super::backtrack::{backtrack, Path};
use super::prefix::Prefixes;
use super::syntax::{parse, Around, Parsed};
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
    around: Vec<Around<Matcher>>,
    /// Whether it has a lazy quantifier.
    pub(super) lazy: bool,
}

impl Matcher {
    /// The matcher of the rule's pattern, or `None` if that is not valid in such a lexer.
    pub fn for_rule(rule: &Rule, bytes: bool) -> Option<Self> {
        Matcher::new(parse(rule, bytes)?, bytes)
    }

    fn new(Parsed { hir, lazy, group_names, around }: Parsed, bytes: bool) -> Option<Self> {
        let around = around.into_iter().map(|Around { group, is_behind, negated, pattern: hir }| {
            let parsed = Parsed { hir, lazy: false, group_names: Vec::new(), around: Vec::new() };
            Some(Around { group, is_behind, negated, pattern: Matcher::new(parsed, bytes)? })
        });
        let around = around.collect::<Option<_>>()?;
        let config = NFA::config().utf8(false).nfa_size_limit(Some(10 << 20));
        let nfa = NFA::compiler().configure(config).build_from_hir(&hir).ok()?;
        // `All` makes the search go on to the longest match.
        let kind = if lazy { MatchKind::LeftmostFirst } else { MatchKind::All };
        let config = PikeVM::config().match_kind(kind);
        let vm = PikeVM::builder().configure(config).build_from_nfa(nfa.clone()).ok()?;
        let prefixes = Prefixes::new(nfa, &hir, bytes);
        Some(Matcher { cache: RefCell::new(vm.create_cache()), hir, group_names, vm, prefixes, around, lazy })
    }

    /// The pattern's tree.
    pub fn hir(&self) -> &Hir {
        &self.hir
    }

    /// Whether it has look-around, which only `paths` heeds.
    pub fn looks_around(&self) -> bool {
        !self.around.is_empty()
    }

    /// The patterns of its look-behinds, or else of its look-aheads.
    pub fn around(&self, behind: bool) -> impl Iterator<Item = &Matcher> {
        self.around.iter().filter(move |it| it.is_behind == behind).map(|it| &it.pattern)
    }

    /// The best match for each end, in the order in which backtracking finds them.
    /// Look-ahead and look-behind can each be taken to hold.
    pub(super) fn paths(&self, text: &[u8], start: usize, [ahead, behind]: [bool; 2]) -> Vec<Path> {
        backtrack(self.vm.get_nfa(), text, start, |group, at| {
            self.around.iter().filter(|it| it.group == group).all(
                |Around { is_behind, negated, pattern, .. }| match is_behind {
                    false => !ahead || pattern.last_end(text, at..text.len()).is_some() != *negated,
                    true => {
                        !behind
                            || (at.saturating_sub(4)..=at).any(|it| pattern.matches(text, it..at)) != *negated
                    }
                },
            )
        })
    }

    /// Whether it can match exactly `span`, however lazy it is.
    pub(super) fn covers(&self, text: &[u8], span: Range<usize>) -> bool {
        self.paths(text, span.start, [true; 2]).iter().any(|path| path.end == span.end)
    }

    /// Its named groups on a path.
    pub(super) fn groups_on(&self, path: &Path) -> Vec<Group> {
        let index = |name| self.vm.get_nfa().group_info().to_index(PatternID::ZERO, name);
        self.group_names().map(|name| (name.into(), index(name).and_then(|it| path.group(it)))).collect()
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
        self.prefixes.reach(text, start, self.lazy)
    }

    /// The same if a lazy quantifier goes on past each match.
    pub(super) fn farthest_reach(&self, text: &[u8], start: usize) -> usize {
        self.prefixes.reach(text, start, false)
    }

    /// Whether it matches anything, in any surroundings.
    pub fn can_match(&self) -> bool {
        self.prefixes.can_match()
    }
}
