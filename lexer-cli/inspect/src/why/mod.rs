//! Why a token won: which rules matched how far, and what decided between them.

mod scan;

use lexer_automata::{Matching, Situation};
use lexer_runtime::LexErrorKind;

use crate::text::quoted_start;
use crate::{Guess, Kind, Lexer, Token};
use scan::Scan;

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
    /// The winner belongs to the mode itself, and this rule is inherited.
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
        let scan = Scan::new(&blueprint.patterns, stages, text);
        let places: Vec<_> =
            scan.walk(token.span.start, stages.automaton.situations.entry(situation)).collect();
        let attempts = scan.attempts(&places, token.rule);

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
            Outcome::Inherited => "A mode's own rule wins over one that it inherits.".into(),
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
