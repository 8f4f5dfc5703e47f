//! Looks through a moved file for what its author has to see to.

use std::ops::Range;

use lexer_automata::{Symbols, Tree};
use lexer_codegen::blueprint::Blueprint;
use lexer_codegen::{Diagnostic, Level};

use super::tokens::Tokens;

/// Methods that the scanner has and logos's lexer lacks, and that an extension trait is likely to have added.
const NEW_METHODS: [&str; 9] =
    ["mode", "need", "need_more", "peek", "pop_mode", "push_mode", "seek", "set_mode", "truncate"];

/// A line, and what to do there.
pub type Finding = (usize, String);

/// `logos_minor` is the 15 of logos 0.15.
pub fn review(tokens: &Tokens, logos_minor: u64) -> Vec<Finding> {
    let line = |offset: usize| 1 + tokens.source[..offset].matches('\n').count();
    let mut findings = Vec::new();
    for at in tokens.indices() {
        findings.extend(
            advice(tokens, at, logos_minor).map(|advice| (line(tokens.bytes(at).start), advice.to_owned())),
        );
    }
    for comment in &tokens.doc_comments {
        let text = tokens.source[comment.clone()].replace('`', "");
        if ["[logos]", "[logos::", "(logos::", "[Logos]", "use logos"].iter().any(|link| text.contains(link))
        {
            findings.push((
                line(comment.start),
                "this doc comment still links to logos, or imports it".to_owned(),
            ));
        }
    }
    for item in tokens.enums().filter(|item| is_lexer(tokens, item.clone())) {
        let first_line = line(tokens.bytes(item.start).start);
        findings.extend(
            check_enum(tokens, item, logos_minor)
                .into_iter()
                .map(|(line, text)| (first_line + line - 1, text)),
        );
    }
    findings.sort();
    findings
}

fn advice(tokens: &Tokens, at: usize, logos_minor: u64) -> Option<&'static str> {
    let text = tokens.text(at);
    if tokens.is_literal(at) && ["use logos", "logos::", "#[logos("].iter().any(|code| text.contains(code)) {
        Some("this string holds code for logos, and was left as it is")
    } else if tokens.reads(at, &["lexer_runtime", "::", "internal"]) {
        Some("the hidden module `internal` of logos has no counterpart; use the scanner's own methods")
    } else if tokens.reads(at, &["pub", "use", "lexer_runtime", ";"])
        || tokens.reads(at, &["pub", "extern", "crate", "lexer_runtime"])
    {
        Some("this exports the crate under its new name, so other packages have to follow")
    } else if tokens.reads(at, &["fn", "lex"])
        && is_in_impl(tokens, at, |name, _| matches!(name, "Lexer" | "Logos"))
    {
        Some("a hand-written impl needs `type State = ();`, and its `lex` returns the token")
    } else if text == "fn"
        && NEW_METHODS.contains(&tokens.text(at + 1))
        && is_in_impl(tokens, at, |_, owner| owner == "Scanner")
    {
        Some("the scanner has a method of this name, which calls now reach first; rename yours")
    } else if tokens.reads(at, &["ignore", "(", "case"]) && logos_minor >= 16 && is_on_skip(tokens, at) {
        Some("`ignore(case)` had no effect on a skip in logos, and has now; remove it to keep the tokens")
    } else {
        None
    }
}

/// Whether the token is in an `impl Trait<..> for Type<..>` whose two names pass the test.
fn is_in_impl(tokens: &Tokens, at: usize, test: fn(&str, &str) -> bool) -> bool {
    let Some(body) = tokens.parent(at) else { return false };
    let Some(start) = (0..body).rev().find(|&start| matches!(tokens.text(start), "impl" | "{" | "}" | ";"))
    else {
        return false;
    };
    let Some(middle) = (start..body).find(|&middle| tokens.text(middle) == "for") else { return false };
    // The last word outside angle brackets ends the path.
    let name = |part: Range<usize>| {
        let (mut depth, mut name) = (0, "");
        for at in part.take_while(|&at| tokens.text(at) != "where") {
            match tokens.text(at) {
                "<" => depth += 1,
                ">" => depth -= 1,
                word if depth == 0 && tokens.is_word(at) => name = word,
                _ => {}
            }
        }
        name
    };
    tokens.text(start) == "impl" && test(name(start..middle), name(middle..body))
}

fn is_on_skip(tokens: &Tokens, at: usize) -> bool {
    tokens.parent(at).is_some_and(|open| tokens.before(open, 1) == "skip")
}

fn is_lexer(tokens: &Tokens, mut item: Range<usize>) -> bool {
    let is_attribute =
        |at: usize, names: &[&str]| names.contains(&tokens.text(at)) && tokens.is_attribute(at);
    let is_derived = |at: usize| tokens.parent(at).is_some_and(|open| tokens.before(open, 1) == "derive");
    item.any(|at| {
        is_attribute(at, &["lexer"]) || (matches!(tokens.text(at), "Lexer" | "Logos") && is_derived(at))
    })
}

/// What the derive will say about an enum, and where it will give other tokens. Lines count from the enum's first.
fn check_enum(tokens: &Tokens, item: Range<usize>, logos_minor: u64) -> Vec<Finding> {
    let is_unknown = |at: usize| match tokens.text(at) {
        "$" => true,
        "#" => tokens.text(at + 1) != "[",
        "lexer" | "regex" | "token" => tokens.is_attribute(at) && tokens.before(at, 1) == ",",
        _ => false,
    };
    if item.clone().any(is_unknown) {
        return vec![(
            1,
            "this enum depends on a macro or on `cfg_attr`, so only a build can check its rules".to_owned(),
        )];
    }
    let has_cfg = item.clone().any(|at| tokens.text(at) == "cfg" && tokens.is_attribute(at));
    let caveat = if has_cfg { "\nnote: the enum was checked as if every `cfg` in it held" } else { "" };
    let describe = |diagnostic: &Diagnostic| {
        let level = if diagnostic.level == Level::Error { "error" } else { "warning" };
        (diagnostic.spans[0].start().line.max(1), format!("{level}: {diagnostic}{caveat}"))
    };
    let text = &tokens.source[tokens.bytes(item.start).start..tokens.bytes(item.end - 1).end];
    let compiled = match lexer_codegen::lower_text(&text.replace("\r\n", "\n")) {
        Ok(lowered) => lowered.compile(),
        Err(diagnostic) => return vec![describe(&diagnostic)],
    };
    let Blueprint { patterns, origins, .. } = &compiled.blueprint;
    let took_any_byte = patterns.symbols == Symbols::Bytes && logos_minor < 16;
    let changes = patterns.rules.iter().zip(origins).filter_map(|(rule, origin)| {
        let advice = if rule.pattern.root.is_lazy() {
            "a lazy quantifier was greedy in logos, and is lazy now; remove its `?` to keep the tokens"
        } else if took_any_byte && repeats_any_character(&rule.pattern.root) {
            "this rule took invalid UTF-8 in logos; start its pattern with `(?-u)` to keep that"
        } else {
            return None;
        };
        Some((origin.rule.literal.span.start().line.max(1), advice.to_owned()))
    });
    compiled.diagnostics.iter().map(describe).chain(changes).collect()
}

/// Whether a pattern over bytes repeats a class such as `[^"]`, which has every character beyond ASCII.
fn repeats_any_character(tree: &Tree) -> bool {
    // The first bytes in UTF-8 of all characters of two bytes, and of the last ones of four.
    let has_them_all = |body: &Tree| {
        [(0xC2, 0xDF), (0xF4, 0xF4)].iter().all(|first_bytes| {
            let mut is_found = false;
            body.walk(&mut |part| is_found |= matches!(part, Tree::Set(set) if set.contains(first_bytes)));
            is_found
        })
    };
    matches!(tree, Tree::Repeat { body, max: None, .. } if has_them_all(body))
        || tree.children().iter().any(repeats_any_character)
}
