//! Lexes a keyword grammar with the regex crate's automata. This checks the tokens of grammars that
//! logos cannot express, or takes minutes to build, and shares no code with the macro.

use anyhow::Result;
use regex_automata::hybrid::dfa::{Cache, DFA};
use regex_automata::{Anchored, Input, MatchKind};

use super::keywords::{MODES, Rule};

/// As in `loops/entry.rs`.
const ERROR: u64 = 255;
/// Stands for any default priority, all of which beat the small ones that are written out.
const DEFAULT_PRIORITY: usize = 4;

/// What `loops/tokens.rs` returns for these rules, whose kinds are their indices.
pub fn checksum(rules: &[&Rule], text: &str) -> Result<u64> {
    let mut modes = (0..MODES.len()).map(|mode| Mode::new(rules, mode)).collect::<Result<Vec<_>>>()?;
    let (mut start, mut mode, mut sum) = (0, 0, 0u64);
    while start < text.len() {
        let (kind, end) = modes[mode].token(rules, text, start)?;
        if kind.is_none_or(|kind| !rules[kind].is_skip) {
            let kind = kind.map_or(ERROR, |kind| kind as u64);
            sum = sum.rotate_left(5).wrapping_add(kind ^ ((start as u64) << 8) ^ ((end as u64) << 36));
        }
        mode = kind.and_then(|kind| rules[kind].switches_to).unwrap_or(mode);
        start = end;
    }
    Ok(sum)
}

struct Mode {
    patterns: Automaton,
    /// For each pattern, its rule's index and its look-ahead.
    rules: Vec<(usize, Option<Automaton>)>,
}

impl Mode {
    fn new(all: &[&Rule], mode: usize) -> Result<Self> {
        let (mut patterns, mut rules) = (Vec::new(), Vec::new());
        for (kind, rule) in all.iter().enumerate().filter(|(_, rule)| rule.mode == mode) {
            let flags = if rule.ignores_case { "(?i)" } else { "" };
            let pattern = if rule.is_literal { &regex_syntax::escape(&rule.pattern) } else { &rule.pattern };
            patterns.push(format!("{flags}{pattern}"));
            let look_ahead = rule.followed_by.map(|pattern| Automaton::new(&[format!("{flags}{pattern}")]));
            rules.push((kind, look_ahead.transpose()?));
        }
        Ok(Self { patterns: Automaton::new(&patterns)?, rules })
    }

    /// The winning rule, or `None` for an error, and where the token ends.
    fn token(&mut self, rules: &[&Rule], text: &str, start: usize) -> Result<(Option<usize>, usize)> {
        let (matches, reach) = self.patterns.matches(text, start)?;
        let mut best = None;
        for (pattern, end) in matches {
            let (kind, look_ahead) = &mut self.rules[pattern];
            if let Some(look_ahead) = look_ahead
                && look_ahead.matches(text, end)?.0.is_empty()
            {
                continue;
            }
            best = best.max(Some((end, rules[*kind].priority.unwrap_or(DEFAULT_PRIORITY), *kind)));
        }
        Ok(match best {
            Some((end, _, kind)) => (Some(kind), end),
            None => (None, text.floor_char_boundary(reach).max(text.ceil_char_boundary(start + 1))),
        })
    }
}

struct Automaton(DFA, Cache);

impl Automaton {
    fn new(patterns: &[String]) -> Result<Self> {
        let config = DFA::config().match_kind(MatchKind::All).cache_capacity(1 << 28);
        let dfa = DFA::builder().configure(config).build_many(patterns)?;
        let cache = dfa.create_cache();
        Ok(Self(dfa, cache))
    }

    /// Every match that begins at `start`, as a pattern and an end, and how far the automaton lived.
    fn matches(&mut self, text: &str, start: usize) -> Result<(Vec<(usize, usize)>, usize)> {
        let Self(dfa, cache) = self;
        let mut state =
            dfa.start_state_forward(cache, &Input::new(text).range(start..).anchored(Anchored::Yes))?;
        let mut matches = Vec::new();
        for at in start..=text.len() {
            state = match text.as_bytes().get(at) {
                Some(&byte) => dfa.next_state(cache, state, byte)?,
                None => dfa.next_eoi_state(cache, state)?,
            };
            // These automata report a match one byte late.
            if state.is_match() {
                let indices = 0..dfa.match_len(cache, state);
                matches.extend(indices.map(|index| (dfa.match_pattern(cache, state, index).as_usize(), at)));
            } else if state.is_dead() {
                return Ok((matches, at));
            }
        }
        Ok((matches, text.len()))
    }
}
