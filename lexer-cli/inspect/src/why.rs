//! Why a token won: which rules matched how far, and what decided between them.
//!
//! The minimal DFA knows only winners. So this reads the DFA before that, whose states list every rule that matches.

use lexer_automata::{Contender, Matching, PatternList, Role, Situation, Stages, Test};
use lexer_runtime::LexErrorKind;

use crate::automata::walk::{walk, Place};
use crate::text::quoted_start;
use crate::{Guess, Kind, Lexer, Token};

/// The account of one token.
#[derive(Clone, Debug)]
pub struct Why {
    /// The mode and the token before, if the lexer has any rule that asks.
    pub situation: Option<String>,
    /// The rules that matched: the winner first, and then the longest.
    pub attempts: Vec<Attempt>,
    /// What decided, and what then happened to the match, in sentences.
    pub reasons: Vec<String>,
}

/// How far a rule matched.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    /// The rule.
    pub rule: usize,
    /// The end of its match.
    pub end: usize,
    /// What came of it.
    pub outcome: Outcome,
}

/// What came of a rule's match. It displays as a few words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It makes the token.
    Wins,
    /// The winner's is longer.
    Shorter,
    /// It is as long, but the winner belongs to the mode itself, and this rule is inherited.
    Inherited,
    /// It is as long, but its priority is lower.
    LowerPriority,
    /// Length and priority are equal, but the winner tests its surroundings.
    Untested,
    /// Length and priority are equal, but the winner is exact text.
    NotLiteral,
    /// With `matching = first`, the winner is written before it.
    Later,
    /// Its look-ahead fails.
    LookaheadFails,
    /// Its `except` matches the same text.
    Excepted,
}

impl std::fmt::Display for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Outcome::Wins => "wins",
            Outcome::Shorter => "is shorter",
            Outcome::Inherited => "is only inherited",
            Outcome::LowerPriority => "has a lower priority",
            Outcome::Untested => "does not test its surroundings",
            Outcome::NotLiteral => "is not exact text",
            Outcome::Later => "is written later",
            Outcome::LookaheadFails => "fails its look-ahead",
            Outcome::Excepted => "is ruled out by its `except`",
        })
    }
}

impl Lexer {
    /// Explains a token that this lexer has given for `text`.
    pub fn why(&self, text: &[u8], token: &Token) -> Why {
        let Some(situation) = token.situation else {
            let reason = match token.kind {
                Kind::Error(_) => "The line's indentation matches no open level, depends on the width of a tab, or is too deep.",
                _ => "No rule makes this token: `layout` puts it in, by the indentation of the lines.",
            };
            return Why { situation: None, attempts: Vec::new(), reasons: vec![reason.into()] };
        };
        let (blueprint, stages, _) = self.parts();
        let scan = Scan { stages, list: PatternList::new(&blueprint.patterns), text };
        let places: Vec<Place> =
            scan.walk(token.span.start, stages.automaton.situations.entry(situation)).collect();
        let attempts = scan.attempts(&places, token.rule, blueprint.patterns.matching);

        let mut reasons = vec![self.decision(&attempts)];
        if let Some(winner) = attempts.first().filter(|it| it.outcome == Outcome::Wins) {
            if let Some(last) = places.last().filter(|last| last.offset > winner.end) {
                let read = quoted_start(&text[token.span.start..last.offset]);
                reasons.push(format!("The lexer read {read} in search of a longer match, and went back."));
            }
            reasons.extend(self.aftermath(winner, token));
        }
        Why { situation: self.describe_situation(situation), attempts, reasons }
    }

    fn decision(&self, attempts: &[Attempt]) -> String {
        let Some((winner, others)) = attempts.split_first().filter(|(it, _)| it.outcome == Outcome::Wins)
        else {
            return "No rule matches here. The error covers the text that could still have begun a token, or one character.".into();
        };
        let mut rivals = others.iter().filter(|it| {
            it.rule != winner.rule && !matches!(it.outcome, Outcome::LookaheadFails | Outcome::Excepted)
        });
        let Some(rival) = rivals.next() else {
            return match self.parts().0.patterns.matching {
                Matching::Longest => "No other rule matches here.",
                Matching::First => "With `matching = first`, the first rule that matches wins.",
            }
            .into();
        };
        let [own, other] = [winner, rival].map(|it| self.rules()[it.rule].priority);
        match rival.outcome {
            Outcome::Inherited => {
                "The matches are equally long, and a mode's own rule wins over one that it inherits.".into()
            }
            Outcome::LowerPriority => {
                format!("The matches are equally long, and priority {own} wins over {other}.")
            }
            Outcome::Untested => {
                format!("Length and priority ({own}) are equal, and a rule that tests its surroundings wins.")
            }
            Outcome::NotLiteral => {
                format!("Length and priority ({own}) are equal, and exact text wins over a pattern.")
            }
            Outcome::Later => "With `matching = first`, the first rule that matches wins.".into(),
            _ => "The longest match wins.".into(),
        }
    }

    /// What happens to the match once it has won.
    fn aftermath(&self, winner: &Attempt, token: &Token) -> Vec<String> {
        let blueprint = self.parts().0;
        let (closer, guess) = (&blueprint.origins[winner.rule].rule.closer, self.rules()[winner.rule].guess);
        let closer = closer.as_ref().map(|closer| {
            format!(
                "That is the opener, and `{}` takes the token on to offset {}.",
                closer.describe().0,
                token.span.end
            )
        });
        let written = blueprint.effects[winner.rule].output.variant();
        let is_newline = written.is_some_and(|variant| self.program.is_newline(variant));
        let is_replaced = written.is_some_and(|variant| token.kind != Kind::Variant(variant));
        let fate = match (token.kind, guess) {
            (Kind::Error(LexErrorKind::UnterminatedToken), _) => Some("The input ends before the closer."),
            (Kind::Error(LexErrorKind::ModesTooDeep), _) => Some("Its `push` finds the stack of modes full."),
            (Kind::Error(_), _) => {
                Some("Its text does not parse as the type of a field, or its count ends inside a character.")
            }
            (_, Some(Guess::Skips)) => Some("Its callback is not run, and is taken to skip the match."),
            _ if is_replaced && is_newline => Some("The line is blank, so `layout` does not count its end."),
            _ if is_replaced => Some("The input ends before the closer, so `unclosed` names the token."),
            (_, Some(Guess::Yields)) => Some("Its callback is not run, and is taken to accept the match."),
            (_, Some(Guess::Parses)) => Some("Its field's `FromStr` is not run, and is taken to succeed."),
            (_, None) => None,
        };
        closer.into_iter().chain(fate.map(String::from)).collect()
    }

    fn describe_situation(&self, situation: Situation) -> Option<String> {
        let names = lexer_codegen::names(self.parts().0);
        let mode = names.modes.get(situation.mode).map(|mode| format!("in the mode {mode}"));
        let last = names.last_tokens.get(situation.last_token).map(|variants| match situation.last_token {
            0 => "after no token that a rule asks for".into(),
            _ => format!("after {variants}"),
        });
        Some(mode.into_iter().chain(last).collect::<Vec<_>>().join(", ")).filter(|it| !it.is_empty())
    }
}

struct Scan<'s> {
    stages: &'s Stages,
    list: PatternList<'s>,
    text: &'s [u8],
}

impl Scan<'_> {
    fn walk(&self, start: usize, entry: usize) -> impl Iterator<Item = Place> + '_ {
        walk(&self.stages.determinised.dfa, &self.stages.automaton.alphabet, self.text, start, entry)
    }

    fn matches(&self, place: &Place) -> &[u32] {
        let built = &self.stages.determinised;
        built.matches.get(built.dfa.label(place.state, place.class))
    }

    /// For each rule its longest match that counts, and before that a longer one that does not.
    fn attempts(&self, places: &[Place], winner: Option<usize>, matching: Matching) -> Vec<Attempt> {
        let (mut attempts, mut best) = (Vec::<Attempt>::new(), None);
        let (mut has_matched, mut has_failed) =
            (vec![false; self.list.owners.len()], vec![false; self.list.owners.len()]);
        for place in places.iter().rev() {
            let (matches, end) = (self.matches(place), place.offset);
            let mut failures = Vec::new();
            for contender in self.list.ranked(matches) {
                let rule = contender.rule;
                if has_matched[rule] || self.is_preempted(&contender, end) {
                    continue;
                } else if !self.all_hold(contender.tests, end) {
                    failures.push((rule, Outcome::LookaheadFails));
                    continue;
                }
                has_matched[rule] = true;
                let outcome = match *best.get_or_insert((end, contender.rank)) {
                    _ if Some(rule) == winner => Outcome::Wins,
                    (_, rank) if matching == Matching::First && rank > contender.rank => {
                        loss(rank, contender.rank, matching)
                    }
                    (longest, _) if longest > end => Outcome::Shorter,
                    (_, rank) => loss(rank, contender.rank, matching),
                };
                attempts.push(Attempt { rule, end, outcome });
            }
            let is_exception = |&&pattern: &&u32| {
                self.list.terms.get(pattern as usize).is_some_and(|it| it.role == Role::Exception)
            };
            failures.extend(
                matches
                    .iter()
                    .filter(is_exception)
                    .map(|&it| (self.list.owners[it as usize], Outcome::Excepted)),
            );
            for (rule, outcome) in failures {
                if !has_matched[rule] && !std::mem::replace(&mut has_failed[rule], true) {
                    attempts.push(Attempt { rule, end, outcome });
                }
            }
        }
        attempts.sort_by_key(|attempt| attempt.outcome != Outcome::Wins);
        attempts
    }

    /// Whether a match that is preferred has ended earlier, and its look-ahead holds.
    fn is_preempted(&self, contender: &Contender<'_>, offset: usize) -> bool {
        contender.guards.iter().any(|&guard| self.all_hold(&self.stages.determinised.guard(guard), offset))
    }

    fn all_hold(&self, tests: &[Test], offset: usize) -> bool {
        tests.iter().all(|test| {
            self.walk(offset, test.entry).any(|place| !self.matches(&place).is_empty()) != test.negated
        })
    }
}

/// A contender's tier, and then its priority, whether it is tested, and whether it is exact text.
type Rank = (usize, (usize, bool, bool));

fn loss((tier, (priority, is_tested, _)): Rank, loser: Rank, matching: Matching) -> Outcome {
    match loser {
        (lower, _) if lower < tier => Outcome::Inherited,
        _ if matching == Matching::First => Outcome::Later,
        (_, (lower, ..)) if lower < priority => Outcome::LowerPriority,
        (_, (_, false, _)) if is_tested => Outcome::Untested,
        _ => Outcome::NotLiteral,
    }
}
