//! Lowers the literals of rules and subpatterns to patterns.

use lexer_automata::{
    Case, Lookahead, Matching, Pattern, PatternError, PatternErrorKind, RegexText, Symbols, Syntax,
};
use syn::ext::IdentExt;
use syn::Ident;

use crate::parse::{Literal, RuleKind, WrittenRule};
use crate::report::pattern::{message, warn_of_ranges, Setting};
use crate::report::{Diagnostic, Diagnostics, InPattern, Level};

pub struct Patterns {
    syntax: Syntax,
    pub symbols: Symbols,
    pub max_states: usize,
    subpatterns: Vec<String>,
}

impl Patterns {
    pub fn new(
        symbols: Symbols,
        matching: Matching,
        max_states: usize,
        subpatterns: &[(Ident, Option<Literal>)],
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut patterns = Patterns {
            syntax: Syntax::new(symbols, max_states),
            symbols,
            max_states,
            subpatterns: subpatterns.iter().map(|(name, _)| name.unraw().to_string()).collect(),
        };
        patterns.syntax.matching = matching;
        for (index, (ident, literal)) in subpatterns.iter().enumerate() {
            let name = &patterns.subpatterns[index];
            if patterns.subpatterns[..index].contains(name) {
                let message = format!(
                    "the subpattern `{name}` is defined twice\nhelp: rename or remove one of the two"
                );
                diagnostics.error(ident.span(), &message);
            } else if let Some(literal) = literal {
                warn_of_ranges(literal, diagnostics);
                if let Err(error) = patterns.syntax.define(name, literal.source()) {
                    patterns.report(&error, literal, Some(&literal.source().text), diagnostics);
                }
            } else {
                patterns.syntax.define_broken(name);
            }
        }
        patterns
    }

    pub fn first_wins(&self) -> bool {
        self.syntax.matching == Matching::First
    }

    pub fn of_rule(&mut self, rule: &WrittenRule, diagnostics: &mut Diagnostics) -> Option<Pattern> {
        if rule.kind != RuleKind::Token {
            warn_of_ranges(&rule.literal, diagnostics);
        }
        self.lower(rule, rule.case())
            .map_err(|error| {
                let regex = (rule.kind != RuleKind::Token).then(|| rule.literal.source().text);
                self.report(&error, &rule.literal, regex.as_deref(), diagnostics);
            })
            .ok()
    }

    pub fn lower(&mut self, rule: &WrittenRule, case: Case) -> Result<Pattern, PatternError> {
        match rule.kind {
            RuleKind::Token => self.syntax.literal(&rule.literal.bytes, rule.literal.unicode, case),
            RuleKind::Regex | RuleKind::Skip => {
                let can_refuse_an_end =
                    rule.except.is_some() || (self.first_wins() && !rule.lookaheads.is_empty());
                self.syntax.rule(&rule.literal.source(), case, can_refuse_an_end)
            }
        }
    }

    pub fn suffix(
        &mut self,
        rule: &WrittenRule,
        literal: &Literal,
        diagnostics: &mut Diagnostics,
    ) -> Option<Pattern> {
        self.of_option(literal, diagnostics, |syntax, source| syntax.suffix(source, rule.case()))
    }

    /// None if one of them is wrong.
    pub fn lookaheads(
        &mut self,
        rule: &WrittenRule,
        diagnostics: &mut Diagnostics,
    ) -> Option<Vec<Lookahead>> {
        let mut lookaheads = Vec::new();
        for &(ref literal, negated) in &rule.lookaheads {
            lookaheads
                .extend(self.test(rule, literal, diagnostics).map(|pattern| Lookahead { pattern, negated }));
        }
        (lookaheads.len() == rule.lookaheads.len()).then_some(lookaheads)
    }

    /// The pattern of a look-ahead option or of `except`.
    pub fn test(
        &mut self,
        rule: &WrittenRule,
        literal: &Literal,
        diagnostics: &mut Diagnostics,
    ) -> Option<Pattern> {
        self.of_option(literal, diagnostics, |syntax, source| syntax.lookahead(source, rule.case()))
    }

    /// The regex that an option holds, with its mistakes reported.
    fn of_option(
        &mut self,
        literal: &Literal,
        diagnostics: &mut Diagnostics,
        lower: impl FnOnce(&mut Syntax, &RegexText) -> Result<Pattern, PatternError>,
    ) -> Option<Pattern> {
        warn_of_ranges(literal, diagnostics);
        let source = literal.source();
        let pattern = lower(&mut self.syntax, &source);
        pattern.map_err(|error| self.report(&error, literal, Some(&source.text), diagnostics)).ok()
    }

    fn report(
        &self,
        error: &PatternError,
        literal: &Literal,
        regex: Option<&str>,
        diagnostics: &mut Diagnostics,
    ) {
        let subpatterns: Vec<&str> = self.subpatterns.iter().map(String::as_str).collect();
        let setting = Setting { regex, max_states: self.max_states, subpatterns: &subpatterns };
        // The likely cause is a missing `utf8 = false`.
        diagnostics.enum_is_wrong |= matches!(error.kind, PatternErrorKind::InvalidUtf8);
        if let Some(message) = message(error, &setting) {
            let in_pattern = Some(InPattern { regex: regex.map(String::from), error: error.clone() });
            diagnostics
                .push(Diagnostic { in_pattern, ..Diagnostic::new(Level::Error, literal.span, &message) });
        }
    }
}
