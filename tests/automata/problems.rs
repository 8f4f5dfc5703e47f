//! What the compiler reports about a grammar is true, and what is true is reported.

use lexer_automata::{compile, Hidden, Problem};
use lexer_test_support::generate::{self, all_texts, Letters, Mix};
use lexer_test_support::oracle::{Judge, Oracle};
use lexer_test_support::product::{edge_texts, lower, mend};
use lexer_test_support::spec::{Rule, Spec};

use crate::for_each_seed;

/// One neighbour of each kind that assertions tell apart.
const NEIGHBOURS: [&str; 6] = ["", " ", "\n", "\r", "a", "é"];

/// Whether `holds` for `middle` between some neighbours, given the text and where `middle` starts.
fn somewhere(middle: &[u8], holds: impl Fn(&[u8], usize) -> bool) -> bool {
    NEIGHBOURS.iter().any(|before| {
        let text = |after: &str| [before.as_bytes(), middle, after.as_bytes()].concat();
        NEIGHBOURS.iter().any(|after| holds(&text(after), before.len()))
    })
}

fn pattern_matches_somewhere(judge: &Judge, example: &[u8]) -> bool {
    somewhere(example, |text, start| judge.pattern.matches(text, start..start + example.len()))
}

/// A random grammar as it was drawn, if its patterns are valid, and its problems.
fn problems_of(spec: &Spec) -> Option<(Oracle, Vec<Problem>)> {
    let problems = compile(&lower(spec).ok()?).err().unwrap_or_default();
    Some((Oracle::new(spec).expect("valid patterns"), problems))
}

#[test]
fn every_reported_problem_is_real() {
    for_each_seed(1_500, |rng| {
        let mix = Mix::random(rng);
        let spec = generate::grammar(rng, mix);
        let Some((oracle, problems)) = problems_of(&spec) else { return };
        for problem in problems {
            assert!(is_real(&problem, &oracle), "{problem:?} in\n{spec}");
        }
    });
}

fn is_real(problem: &Problem, oracle: &Oracle) -> bool {
    let judges = &oracle.judges;
    let short_texts = all_texts(b"abc \n", 2);
    let never = |holds: &dyn Fn(&[u8], usize) -> bool| !short_texts.iter().any(|text| somewhere(text, holds));
    match *problem {
        Problem::Tie { rules, ref example, ref followed_by, mode } => {
            // The tests are judged apart from the example, although a `^` in one may see it.
            let both_match = |text: &[u8], start: usize| {
                rules.iter().all(|&it| judges[it].pattern.matches(text, start..start + example.len()))
            };
            let both_hold = |text: &[u8], at| rules.iter().all(|&it| judges[it].tests_hold(text, at));
            judges[rules[0]].rank == judges[rules[1]].rank
                && rules.iter().all(|&rule| oracle.spec.rules[rule].modes.contains(&mode))
                && somewhere(example, both_match)
                && somewhere(followed_by, both_hold)
        }
        Problem::MatchesEmpty { rule } => pattern_matches_somewhere(&judges[rule], b""),
        Problem::MatchesNothing { rule } => !judges[rule].pattern.can_match(),
        Problem::ConstantLookahead { rule, lookahead, matches } => {
            let (test, _) = &judges[rule].tests[lookahead];
            never(&|text, at| test.last_end(text, at..text.len()).is_some() != matches)
        }
        Problem::ContradictoryLookaheads { rule } => never(&|text, at| judges[rule].tests_hold(text, at)),
        // The oracle has no opinion on size.
        Problem::TooBig { .. } => true,
        Problem::BeyondFollowpos { .. } | Problem::EndlessEmptyMatches { .. } => false,
    }
}

#[test]
fn a_rule_that_compiles_matches_something_and_never_the_empty_text() {
    for_each_seed(1_000, |rng| {
        let mix = Mix::random(rng);
        let oracle = mend(generate::grammar(rng, mix)).oracle;
        for (rule, judge) in oracle.judges.iter().enumerate() {
            assert!(judge.pattern.can_match(), "rule {rule} of\n{}", oracle.spec);
            assert!(!pattern_matches_somewhere(judge, b""), "rule {rule} of\n{}", oracle.spec);
        }
    });
}

#[test]
fn a_tie_is_reported_with_a_shortest_text_on_which_no_third_rule_wins() {
    let texts = all_texts(b"abc", 4);
    for_each_seed(1_000, |rng| {
        let mix = Mix { lazy: rng.bool(), ..Mix::plain(Letters::Abc) };
        let mut spec = mend(generate::grammar(rng, mix)).oracle.spec;
        spec.rules.iter_mut().for_each(|rule| rule.priority = Some(rng.usize(..2)));
        let (oracle, problems) = problems_of(&spec).expect("mended patterns");
        let winners = |text: &[u8]| oracle.winners(text, 0..text.len(), 0);
        for problem in &problems {
            let Problem::Tie { rules, example, .. } = problem else { panic!("{problem:?}") };
            let tie_on = |text: &[u8]| rules.iter().all(|rule| winners(text).contains(rule));
            assert!(tie_on(example), "{problem:?} in\n{spec}");
            let shorter = texts.iter().take_while(|text| text.len() < example.len());
            assert_eq!(shorter.clone().find(|text| tie_on(text)), None, "{problem:?} in\n{spec}");
        }
        if problems.is_empty() {
            assert_eq!(texts.iter().find(|text| winners(text).len() > 1), None, "{spec}");
        }
    });
}

#[test]
fn exactly_the_rules_that_never_win_are_hidden() {
    let texts = all_texts(b"abc", 4);
    for_each_seed(1_000, |rng| {
        let mix = Mix { lazy: rng.bool(), modes: rng.bool(), ..Mix::plain(Letters::Abc) };
        let lexer = mend(generate::grammar(rng, mix));
        let (oracle, spec) = (&lexer.oracle, &lexer.oracle.spec);
        let mut can_win = vec![false; spec.rules.len()];
        for mode in 0..spec.modes {
            for text in edge_texts(rng, &lexer.automaton, mode, usize::MAX).iter().chain(&texts) {
                for rule in oracle.winners(text, 0..text.len(), mode) {
                    can_win[rule] = true;
                }
            }
        }
        let never_win: Vec<_> = (0..can_win.len()).filter(|&rule| !can_win[rule]).collect();
        let reported: Vec<_> = lexer.automaton.hidden.iter().map(|hidden| hidden.rule).collect();
        assert_eq!(reported, never_win, "{spec}");

        for hidden @ Hidden { rule, by, example } in &lexer.automaton.hidden {
            let matches = |text: &[u8]| oracle.judges[*rule].matches(text, 0..text.len());
            let wins = |&mode: &usize| oracle.winners(example, 0..example.len(), mode) == [*by];
            let mut shorter = texts.iter().take_while(|text| text.len() < example.len());
            assert!(matches(example), "{hidden:?} in\n{spec}");
            assert!(spec.rules[*rule].modes.iter().any(wins), "{hidden:?} in\n{spec}");
            assert!(!shorter.any(|text| matches(text)), "{hidden:?} in\n{spec}");
        }
    });
}

#[test]
fn rules_with_tests_tie_only_if_both_tests_can_hold() {
    let compiles =
        |rules: [Rule; 2]| compile(&lower(&Spec::new(false, rules.into())).expect("valid patterns")).is_ok();
    let name = || Rule::regex("[a-z]+");
    assert!(compiles([name().followed_by(r" *\("), name().followed_by(r" *\[")]));
    assert!(compiles([name().followed_by("::"), name().not_followed_by(":")]));
    assert!(!compiles([name().followed_by(":"), name().not_followed_by("::")]));
    assert!(!compiles([name().followed_by(" +"), name().followed_by("  =")]));

    let whole_name = || Rule::regex(r"[a-z]+\b").not_followed_by(";");
    assert!(compiles([whole_name(), name().followed_by("[0-9]")]));
    assert!(!compiles([whole_name(), name().followed_by("[0-9:]")]));
    // The same two rules match before other characters at another length.
    assert!(!compiles([Rule::regex(r"a\b|aa\B").not_followed_by(";"), name().followed_by("[0-9]")]));
}
