//! Ordinary changes to a keyword grammar.

use std::collections::HashSet;

use super::keywords::{Keywords, NAME, Rule, STRING};

pub type Change = fn(&mut Keywords);

pub const CHANGES: &[(&str, Change)] = &[
    // Other keywords.
    ("more-keywords", |grammar| grammar.take_keywords(900)),
    ("one-exact-keyword", |grammar| grammar.others.push(Rule::token("NaN").priority(99))),
    ("one-any-case-keyword", one_any_case_keyword),
    ("long-keywords", long_keywords),
    ("two-word-keywords", two_word_keywords),
    ("word-boundaries", word_boundaries),
    ("directives", |grammar| add(grammar, "#[ \t]*(if|ifdef|ifndef|else|endif|define|include)")),
    // Other names.
    ("bounded-names", |grammar| grammar.name.pattern = "[a-zA-Z_][a-zA-Z0-9_]{0,62}".into()),
    ("unicode-names", |grammar| grammar.name.pattern = r"[\p{XID_Start}_]\p{XID_Continue}*".into()),
    ("hyphenated-names", |grammar| grammar.name.pattern = format!("{NAME}(-[a-zA-Z0-9_]+)*")),
    ("primed-names", |grammar| grammar.name.pattern = format!("{NAME}'*")),
    ("name-callback", |grammar| grammar.name.callback = Some("|lex| lex.slice().len() < 4096")),
    // Rules that match some names.
    ("constants", |grammar| add(grammar, "[A-Z][A-Z0-9_]*")),
    ("type-names", |grammar| add(grammar, "[A-Z][a-z][a-zA-Z0-9]*")),
    ("prefix", |grammar| add(grammar, "pg_[a-zA-Z0-9_]*")),
    ("suffix", |grammar| add(grammar, "[a-z][a-z0-9_]*_t")),
    ("registers", |grammar| add(grammar, "[rx][0-9]+")),
    ("sized-types", |grammar| add(grammar, "[iu](8|16|32|64)")),
    ("hex-suffix", |grammar| add(grammar, "[0-9a-fA-F]+[hH]")),
    // Rules that begin like a name, and go on.
    ("prefixed-string", |grammar| add(grammar, "E'[^'\n]*'")),
    ("tagged-string", |grammar| add(grammar, &format!("{NAME}{STRING}"))),
    ("labels", |grammar| add(grammar, &format!("{NAME}:"))),
    ("macro-calls", |grammar| add(grammar, &format!("{NAME}!"))),
    ("dotted-names", |grammar| add(grammar, &format!(r"{NAME}(\.{NAME})+"))),
    ("links", |grammar| add(grammar, r#"[a-z]+://[^ \t\r\n"]+"#)),
    ("small-calls", |grammar| add(grammar, r"[a-z]+\(")),
    ("small-assignments", |grammar| add(grammar, "[a-z_]+ *=")),
    // The rest.
    ("variables", |grammar| add(grammar, &format!("[$@]{NAME}"))),
    ("call", |grammar| name_before(grammar, r"\(")),
    ("call-after-blanks", |grammar| name_before(grammar, r"\s*\(")),
    ("modes", strings_in_a_mode),
];

/// The rule beats a name, and loses to a keyword.
fn add(grammar: &mut Keywords, pattern: &str) {
    grammar.others.push(Rule::regex(pattern).priority(2));
}

fn name_before(grammar: &mut Keywords, pattern: &'static str) {
    grammar.others.push(Rule { followed_by: Some(pattern), ..Rule::regex(NAME).priority(2) });
}

fn one_any_case_keyword(grammar: &mut Keywords) {
    grammar.others.push(Rule { ignores_case: true, ..Rule::token("infinity").priority(99) });
}

fn long_keywords(grammar: &mut Keywords) {
    let mut seen = HashSet::new();
    let is_wanted = |name: &&&str| (16..=40).contains(&name.len()) && seen.insert(name.to_lowercase());
    for name in grammar.names.iter().filter(is_wanted).take(60) {
        grammar.keywords.push(grammar.keyword(name));
    }
}

fn two_word_keywords(grammar: &mut Keywords) {
    for words in grammar.keywords.chunks_exact(7).take(26) {
        let pattern = format!(r"{}[ \t\n]+{}", words[0].pattern, words[3].pattern);
        grammar.others.push(Rule { ignores_case: grammar.ignores_case, ..Rule::regex(pattern) });
    }
}

fn word_boundaries(grammar: &mut Keywords) {
    for keyword in &mut grammar.keywords {
        keyword.is_literal = false;
        keyword.pattern += r"(?-u:\b)";
    }
}

fn strings_in_a_mode(grammar: &mut Keywords) {
    grammar.others.retain(|rule| rule.pattern != STRING);
    grammar.others.extend([
        Rule { switches_to: Some(1), ..Rule::token("\"") },
        Rule { mode: 1, ..Rule::regex(r#"[^"\\\n]+"#) },
        Rule { mode: 1, ..Rule::regex(r"\\(?s:.)") },
        Rule { mode: 1, switches_to: Some(0), ..Rule::regex("[\"\n]") },
    ]);
}
