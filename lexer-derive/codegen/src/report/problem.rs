//! The wording of what the automaton shows to be wrong with the rules.

use lexer_automata::{Hidden, Limit, Matching, Problem, Tree};

use super::{show, Diagnostics};
use crate::blueprint::Blueprint;
use crate::parse::{Origin, RuleKind};

pub const RAISE_LIMIT_HELP: &str = "help: or raise the limit with `#[lexer(max_states = N)]` on the enum";

/// Such as: regex "[a-z]+" of `Name`.
fn describe(origin: &Origin) -> String {
    let literal = show::shortened(&origin.rule.literal.token.to_string());
    match (&origin.variant, origin.rule.kind) {
        (Some(variant), RuleKind::Token) => format!("token {literal} of `{variant}`"),
        (Some(variant), _) => format!("regex {literal} of `{variant}`"),
        (None, _) => format!("skip {literal}"),
    }
}

pub fn report(problem: &Problem, blueprint: &Blueprint, diagnostics: &mut Diagnostics) {
    let (rule, message) = match problem {
        Problem::Tie { rules, example, followed_by, mode } => {
            let mut text = show::quoted(example);
            if !followed_by.is_empty() {
                text += &format!(" before {}", show::quoted(followed_by));
            }
            if let Some(modes) = &blueprint.header.modes {
                text += &format!(" in the mode `{}`", modes.modes[*mode]);
            }
            (rules[1], tie(*rules, &text, blueprint))
        }
        Problem::MatchesEmpty { rule } => {
            let mut reads_text = false;
            let root = &blueprint.patterns.rules[*rule].pattern.root;
            root.walk(&mut |node| reads_text |= matches!(node, Tree::Set(_)));
            let help = if reads_text {
                "make it take at least one character, for example with `+` in place of `*`"
            } else {
                "give it some text; only a rule with `then` or `after` may match none, as `\\z` does at the end of the input"
            };
            let what = "this rule matches the empty text, so the lexer would never move on";
            (*rule, format!("{what}\nhelp: {help}"))
        }
        Problem::EndlessEmptyMatches { rules } => {
            let circle: String =
                rules.iter().map(|&it| format!("\n    the {}", describe(&blueprint.origins[it]))).collect();
            let message = format!(
                "empty matches could go on for ever at one place, with {}{circle}\n\
                help: make one take at least a character, or have it lead to a mode or a last token in which it does not compete",
                if rules.len() == 1 { "this rule again and again" } else { "these rules in a circle" }
            );
            (rules[0], message)
        }
        Problem::MatchesNothing { rule } => {
            let message = "this rule matches no text at all\n\
                help: look for an empty class, or an assertion that cannot hold, such as `a^b`";
            let has_exception = blueprint.patterns.rules[*rule].except.is_some();
            let more = if has_exception {
                "\nhelp: `except` must leave some of what the pattern matches"
            } else {
                ""
            };
            (*rule, format!("{message}{more}"))
        }
        Problem::ConstantLookahead { rule, lookahead, matches } => {
            let negated =
                blueprint.patterns.rules[*rule].all_lookaheads().nth(*lookahead).is_some_and(|it| it.negated);
            let written = &blueprint.origins[*rule].rule;
            let literal = written.lookaheads.get(*lookahead).map_or(&written.literal, |test| &test.0);
            return diagnostics.error(literal.span, &constant_lookahead(negated, *matches));
        }
        Problem::ContradictoryLookaheads { rule }
            if !blueprint.patterns.rules[*rule].pattern.around.is_empty() =>
        {
            let message = "no text passes all the look-ahead tests at one end of this rule\n\
                help: remove one of them; tests in a row, and those in options, must all hold";
            (*rule, message.into())
        }
        Problem::ContradictoryLookaheads { rule } => {
            let message = "this rule never matches: no text can follow it that passes its look-ahead\n\
                help: `not_followed_by` must leave some of what `followed_by` asks for";
            (*rule, message.into())
        }
        Problem::BeyondFollowpos { rule } if blueprint.patterns.matching == Matching::First => {
            let message = "`construction = followpos` cannot express the order of `matching = first`\n\
                help: remove `construction = followpos`";
            (*rule, message.into())
        }
        Problem::BeyondFollowpos { rule } => {
            let message = "`construction = followpos` cannot express lazy quantifiers or assertions, \
                and this rule has one\nhelp: remove `construction = followpos`; the tokens stay the same";
            (*rule, message.into())
        }
        Problem::TooBig { rule, limit } => {
            (*rule, too_big(&blueprint.origins[*rule], *limit, blueprint.patterns.max_states))
        }
    };
    diagnostics.error(blueprint.origins[rule].rule.literal.span, &message);
}

fn too_big(origin: &Origin, limit: Limit, max_states: usize) -> String {
    let passed = match limit {
        Limit::States => format!("needs more than the limit of {max_states} states"),
        Limit::Work => format!("takes more work than the limit of {max_states} states allows"),
        Limit::Neighbours(most) => {
            return format!(
                "with this rule, look-behind and assertions tell apart more than {most} kinds of character\n\
                help: this limit is fixed; use the same class in several look-behinds, or test the token before with `after`"
            );
        }
        Limit::Registers(most) => {
            return format!(
                "finding this rule's groups would keep track of more than {most} offsets at once\n\
                help: this limit is fixed; make it plain where each group ends, or split the text in a callback"
            );
        }
    };
    // Exact text adds only a state for each character, so it is never to blame alone.
    if origin.rule.kind == RuleKind::Token && origin.rule.lookaheads.is_empty() {
        return format!(
            "the automaton {passed}, for the {} and the other rules together\n\
            help: match such words with one regex, and look them up in a callback\n{RAISE_LIMIT_HELP}",
            describe(origin)
        );
    }
    format!(
        "the automaton {passed}, mostly for the {}\n\
        help: simplify the rule; a count such as `{{20}}` after a loop can double the states with each step\n\
        {RAISE_LIMIT_HELP}",
        describe(origin)
    )
}

fn tie(rules: [usize; 2], text: &str, blueprint: &Blueprint) -> String {
    let priority = blueprint.patterns.rules[rules[0]].priority;
    let help = match priority.checked_add(1) {
        Some(higher) => format!("give the one that should win `priority = {higher}`"),
        None => "give the one that should lose a lower priority".into(),
    };
    let [first, second] = rules.map(|rule| describe(&blueprint.origins[rule]));
    format!(
        "two rules match {text}, and both have priority {priority}\n    the {first}\n    the {second}\n\
        help: {help}, or change a pattern so that they do not overlap"
    )
}

fn constant_lookahead(negated: bool, matches: bool) -> String {
    let outcome = if matches == negated { "fails" } else { "passes" };
    if matches {
        format!(
            "this look-ahead matches before any text, so the test always {outcome}\n\
            help: make it take at least one character, for example with `+` in place of `*`"
        )
    } else {
        format!(
            "this look-ahead matches no text at all, so the test always {outcome}\n\
            help: look for an empty class, or an assertion that cannot hold, such as `a^b`"
        )
    }
}

pub fn warn_hidden(hidden: &Hidden, blueprint: &Blueprint, diagnostics: &mut Diagnostics) {
    let rule = &blueprint.origins[hidden.rule].rule;
    if rule.allow_unreachable == Some(true) {
        return;
    }
    let cure = match blueprint.patterns.matching {
        Matching::Longest => {
            format!("give it `priority = {}`", blueprint.patterns.rules[hidden.by].priority.saturating_add(1))
        }
        Matching::First => "move it before that rule".into(),
    };
    let message = format!(
        "this rule can never win: on {}, for example, it loses to the {}\n\
        help: remove it, {cure}, or add `allow_unreachable = true`",
        show::quoted(&hidden.example),
        describe(&blueprint.origins[hidden.by]),
    );
    diagnostics.warn("UNREACHABLE_RULE", rule.literal.span, &message);
}
