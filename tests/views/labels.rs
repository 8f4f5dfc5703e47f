//! Edges read as a person would write them, and mean exactly their symbols.

use std::collections::BTreeMap;

use lexer_automata::view::{Names, View};
use lexer_automata::{stages, Case, Grammar, RegexText, Rule, Symbols, Syntax, Tree, DEAD};
use lexer_test_support::product::mend;
use lexer_test_support::{for_each_seed, generate};

fn label(regex: &str, symbols: Symbols) -> String {
    let pattern = Syntax::new(symbols, 100).regex(&RegexText::text(regex), Case::Sensitive).unwrap();
    let grammar = Grammar::new(symbols, vec![Rule::new(pattern)]);
    let names = Names { rules: vec!["A".into()], regexes: vec![regex.into()], ..Names::default() };
    View::new(&grammar, &stages(&grammar).unwrap(), &names).minimal().vertices[0].edges[0].0.clone()
}

#[test]
fn usual_classes_come_back_as_they_were_written() {
    let classes = r#"a \. \\ " é € \n \x00 \u{200B} \u{301} [ε] [ab] [a-z] [0-9A-F] [+\-] [\[\]] [^\n] [^"\\]
        (?s:.) \w \W \d \s \S [\w$] [^\s"] [\w\s] [\w--[a-c]] [\w--\d] \p{XID_Start} \P{Greek} \pL
        [\p{XID_Start}_] [\p{XID_Continue}--\p{XID_Start}] [\x00-\x7F]"#;
    for class in classes.split_whitespace().chain(["[ ]", r"[\t\n\r ]"]) {
        assert_eq!(label(class, Symbols::Chars), class);
    }
}

#[test]
fn bytes_are_written_in_hex() {
    for class in [r"\xFF", r"[\x80-\xBF]", r"[^\x00]", r"\w", r"\S", "[0-9]"] {
        assert_eq!(label(&format!("(?-u){class}"), Symbols::Bytes), class);
    }
}

#[test]
fn a_huge_class_is_shortened() {
    let label = label(r"[\p{Lu}&&\p{Latin}]", Symbols::Chars);
    assert!(label.starts_with("[A-ZÀ-Ö") && label.ends_with(" more ranges]"), "{label}");
    assert!(label.chars().count() < 80, "{label}");
}

/// Sorted ranges, joined where they touch, and without surrogates.
fn normal(ranges: &[(u32, u32)]) -> Vec<(u32, u32)> {
    let squeeze = |symbol: u32| if symbol >= 0xE000 { symbol - 0x800 } else { symbol.min(0xD7FF) };
    let mut joined: Vec<(u32, u32)> = Vec::new();
    for &(first, last) in ranges {
        match joined.last_mut() {
            Some(open) if open.1 + 1 >= squeeze(first) => open.1 = squeeze(last),
            _ => joined.push((squeeze(first), squeeze(last))),
        }
    }
    joined
}

#[test]
fn a_label_read_as_a_regex_is_the_symbols_of_its_edge() {
    for_each_seed(60, |rng| {
        let grammar = mend(generate::lexer(rng)).grammar;
        let stages = stages(&grammar).unwrap();
        let tests = grammar.rules.iter().map(|rule| rule.lookaheads.len()).sum();
        let names = Names {
            rules: vec!["A".into(); grammar.rules.len()],
            lookaheads: vec!["b".into(); tests],
            regexes: vec![r"\p{XID_Start}\p{XID_Continue}\pL".into()],
            ..Names::default()
        };
        let mut view = View::new(&grammar, &stages, &names);
        assert_eq!(view.determinised().vertices.len(), stages.determinised.dfa.states());
        // A rule that was split by its alternatives has only the tests of its own.
        let written_in = |rule: &Rule| -> usize {
            let is_own = |place: usize| rule.alternative.unwrap_or(place) == place;
            rule.pattern.around.iter().enumerate().filter(|it| is_own(it.0)).map(|it| it.1.ahead.len()).sum()
        };
        let written: usize = grammar.rules.iter().map(written_in).sum();
        let contexts = grammar.parents.len() * grammar.last_tokens;
        assert_eq!(view.intermediate().starts.len(), contexts + tests + written);

        let mut syntax = Syntax::new(grammar.symbols, 100);
        for (state, vertex) in (0..40).zip(view.minimal().vertices) {
            let mut edges = BTreeMap::<u32, Vec<(u32, u32)>>::new();
            for (first, last, class) in stages.automaton.alphabet.ranges() {
                edges.entry(stages.automaton.dfa.next(state, class)).or_default().push((first, last));
            }
            edges.remove(&DEAD);
            assert_eq!(vertex.edges.len(), edges.len());
            for (text, to) in vertex.edges.into_iter().filter(|edge| !edge.0.contains("more ranges")) {
                let source = RegexText { text, unicode: grammar.symbols == Symbols::Chars };
                let mut read = Vec::new();
                syntax.regex(&source, Case::Sensitive).expect(&source.text).root.walk(&mut |node| {
                    if let Tree::Set(set) = node {
                        read.push(normal(set));
                    }
                });
                assert_eq!(read, [normal(&edges[&to])], "{}", source.text);
            }
        }
    });
}
