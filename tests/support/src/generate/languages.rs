//! Random grammars in the shapes of real languages, which are what the fast paths look for.

use fastrand::Rng;

use super::patterns::{self, spread_over_modes, Letters, Mix};
use super::pick;
use crate::spec::{Action, Case, Delimiter, Literal, Rule, Spec};

#[rustfmt::skip]
const WHITE_SPACE: &[&str] = &[
    r"[ \t\n\r]+", r"[ \t\n\r]+", r"[ \t\n\f]+", r"[ \t]+", " +", " ", r"[ \t\n]", r"\s+", r"\s+",
    r"\s", r"[\x00- ]+", r"[ ,\n]+", r"([ \t]|\\\n)+", r"[\t\n]+", r" [ \t]*", r"[ \u{A0}]+",
];
const NEWLINES: &[&str] = &[r"\r?\n", r"\n+", r"\n[ \t]*", r"\n\n"];
#[rustfmt::skip]
const IDENTIFIERS: &[&str] = &[
    "[a-z]+", "[a-zA-Z]+", "[a-zA-Z_][a-zA-Z0-9_]*", "[a-zA-Z_][a-zA-Z0-9_]*",
    "[a-zA-Z_$][a-zA-Z0-9_$]*", "[a-z][a-z0-9-]*", r"[\p{XID_Start}_]\p{XID_Continue}*", r"\w+",
    r"\p{L}+", r"[a-zA-Z_\x80-\x{10FFFF}][0-9a-zA-Z_\x80-\x{10FFFF}]*", "[a-zA-Zа-яé_]+",
    r#"[^\s(),;"]+"#, r"[a-z\x00]+", "[a-z]{1,10}", "[a-z]+(-[a-z]+)*", "[a-z_][a-z0-9_]*[?!]?",
    "[a-z][a-zA-Z0-9]+", "[0-9@-~]+",
];
#[rustfmt::skip]
const MORE_IDENTIFIERS: &[&str] = &[
    "[A-Z][a-zA-Z0-9]*", "[A-Z_]+", r"\$[a-z]+", "'[a-z_][a-z0-9_]*", "[a-z]+!", "[a-z]+:",
    "_[a-z_]*", "@[a-zA-Z_][a-zA-Z0-9_]*", "[a-z]+@[a-z]+", "[iu](8|16|32)", "x[0-9]+", "[α-ω]+",
    "r#[a-zA-Z_][a-zA-Z0-9_]*", "#[a-z]+",
];
/// Rules that start like a keyword and then leave the identifier.
#[rustfmt::skip]
const PREFIXED: &[&str] = &[
    r#"b"[^"]*""#, r#"(u8|[uUL])?'[^'\n]'"#, "order +by", r"else\s+if", "r#", r"url\([^)]*\)",
    "not in", r"c\+\+", "end-if", "if|in|int", "(?i)null", "a[0-9]*z",
];
#[rustfmt::skip]
const NUMBERS: &[&str] = &[
    "[0-9]+", "[0-9]+", "[0-9][0-9_]*", r"[0-9]+\.[0-9]+", r"\d+", "0[xX][0-9a-fA-F]+",
    r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", r"[0-9]*\.[0-9]+[fF]?", "[0-9]{1,3}",
    "[0-9]{4}-[0-9]{2}-[0-9]{2}", "[0-9]+[a-z]+",
];
#[rustfmt::skip]
const STRINGS: &[&str] = &[
    r#""[^"]*""#, r#""([^"\\]|\\.)*""#, r#""([^"\\\n]|\\(?s:.))*""#, "'([^']|'')*'", "`[^`]*`?",
    r#""([^"\\\x00-\x1F]|\\["\\nrt]|\\u[0-9a-f]{4})*""#, r"'([^'\\]|\\.)'", r#""[ !#-~]*""#,
    "«[^»]*»", r#"(?s)""".*?""""#, "<[^<>&\"'=]+>", r#""[^"]*("|\z)"#, r#"[a-z]*"[^"\x00]*""#,
];
#[rustfmt::skip]
const COMMENTS: &[&str] = &[
    "//.*", r"#[^\n]*", r"--[^\r\n]*", r"//[^\n]*\n", r"/\*([^*]|\*+[^*/])*\*+/",
    r"/\*(?s:.)*?\*/", "(?s)<!--.*?-->", r"(//|#|;)[^\n]*", "///.*", r"\{[^}]*\}", "(?m)^%.*$",
    r"__END__(?s:.)*",
];
/// Loops with several entries or exits, cycles that fall back far, and assertions.
#[rustfmt::skip]
const ODDITIES: &[&str] = &[
    "(<|<<=|%[0-9])[a-z]*>", "(@|@@[0-9]+:)[a-z]+", "=+>", "(==)+;", "<[a-z ]+>", "(ab)+c",
    "[0-9]*[02468]%", r"\(.+\)", r"\x00+", r"\x00", r"\x7F", "(?s).", "[^a-z ]+", r"[^\x00-\x7F]+",
    r"\A#!.*", "(?m)^ +", "(?mR);$", r"[0-9]+(?-u:\b)", r"(?-u:\B)-", "[a-z]+$", "[acegikmoqsuwy]+",
];
#[rustfmt::skip]
const BYTE_PATTERNS: &[&[u8]] = &[
    b"\xFF", b"\xFF+", b"\xFF[^\xFF]*\xFF", b"\x00[^\x00]*\x00", b"[a-z\x80-\xFF]+",
    b"[\x80-\xBF]+", b"\"[^\"]*\"", b"#[^\n]*", b"[\x70-\x90]+", b"(?s)\x01.{3}", b"\xFF\xFE\x00",
    b"[\xFE\xFF\x00\x01]+",
];
#[rustfmt::skip]
const CAPTURING: &[&str] = &[
    "(?<value>[0-9]+)(?<unit>[a-z]+)?", "(?<year>[0-9]{4})-(?<month>[0-9]{2})(-(?<day>[0-9]{2}))?",
    "(?<key>[a-zé]+)=(?<value>[^ ;]*)", r"(?<path>(?<part>[a-z]+/)+)(?<file>[a-z]*)",
    r"\[(?<text>.*?)\](\((?<link>[^)]*)\))?", "%(?<head>[a-z]*)(?<tail>[a-z]{2})",
    "&(#(?<code>[0-9]+)|(?<name>[a-z]+));",
];
const OPERATOR_BYTES: &[u8] = b"\"'/+-*/=<>!&|.:;,(){}[]#?~^%@\\";

/// A grammar with some of the usual parts of a language. It may hold ties.
pub fn language(rng: &mut Rng) -> Spec {
    let bytes = rng.u8(..4) == 0;
    let mut rules = Vec::new();
    white_space(rng, &mut rules);
    // In a byte lexer a Unicode identifier has hundreds of states, which are slow to compile.
    let small = |pattern: &&str| !pattern.contains(r"\p") && !pattern.contains(r"\w");
    let identifiers = IDENTIFIERS.iter().copied().filter(|it| !bytes || small(it));
    if rng.u8(..10) > 0 {
        rules.push(Rule::regex(pick(rng, &identifiers.collect::<Vec<_>>())));
    }
    keywords(rng, &mut rules);
    operators(rng, &mut rules);
    for choices in [MORE_IDENTIFIERS, PREFIXED, NUMBERS, STRINGS, ODDITIES] {
        rules.extend((0..pick(rng, &[0, 0, 1, 1, 2])).map(|_| Rule::regex(pick(rng, choices))));
    }
    for _ in 0..rng.u8(..3) {
        let rule = if rng.u8(..3) == 0 { Rule::regex } else { Rule::skip };
        rules.push(rule(pick(rng, COMMENTS)));
    }
    for _ in 0..if bytes { rng.u8(1..4) } else { 0 } {
        rules.push(Rule::new(Literal::Bytes(pick(rng, BYTE_PATTERNS).to_vec()), false));
    }
    for feature in [look_ahead, delimited, capturing, arbitrary, arbitrary] {
        if rng.u8(..4) == 0 {
            rules.extend((0..rng.u8(1..=2)).map(|_| feature(rng)));
        }
    }
    rng.shuffle(&mut rules);
    let mut spec = Spec::new(bytes, rules);
    if rng.u8(..5) == 0 {
        spread_over_modes(rng, &mut spec, 4);
        patterns::rule_out_empty_matches(&mut spec);
    }
    spec
}

fn white_space(rng: &mut Rng, rules: &mut Vec<Rule>) {
    for _ in 0..pick(rng, &[0, 1, 1, 1, 1, 1, 1, 2]) {
        let rule = if rng.u8(..8) == 0 { Rule::regex } else { Rule::skip };
        rules.push(rule(pick(rng, WHITE_SPACE)));
    }
    match rng.u8(..8) {
        0 | 1 => rules.push(Rule::token("\n")),
        2 => rules.push(Rule::regex(pick(rng, NEWLINES))),
        _ => {}
    }
}

fn keywords(rng: &mut Rng, rules: &mut Vec<Rule>) {
    let letters =
        pick(rng, &["abeiknrst", "abeiknrst", "abz", "aeksABZ", "aeikst_019", "aeksté", "aekя", "aks-\0"]);
    let letters: Vec<char> = letters.chars().collect();
    let cases: &[Case] = pick(
        rng,
        &[
            &[Case::Exact][..],
            &[Case::Exact],
            &[Case::Exact],
            &[Case::Unicode],
            &[Case::Ascii],
            &[Case::Exact, Case::Unicode, Case::Ascii],
        ],
    );
    let longest = pick(rng, &[4, 8, 9, 16, 20]);
    let mut words: Vec<Vec<char>> = Vec::new();
    // Now and then so many that an action no longer fits in a byte.
    let count = if rng.u8(..40) == 0 { 330 } else { pick(rng, &[0, 1, 3, 6, 12, 24]) };
    for _ in 0..count {
        let length = rng.usize(1..=longest);
        let mut word = rng.choice(&words).filter(|_| rng.bool()).cloned().unwrap_or_default();
        // Words that differ only at the end, or in one place, are the hard ones for a hash.
        if !word.is_empty() && rng.bool() {
            let place = rng.usize(..word.len());
            word[place] = pick(rng, &letters);
        } else {
            word.resize_with(length, || pick(rng, &letters));
        }
        if !words.contains(&word) {
            let rule = Rule::token(&word.iter().collect::<String>());
            rules.push(Rule { case: pick(rng, cases), ..rule });
            words.push(word);
        }
    }
}

fn operators(rng: &mut Rng, rules: &mut Vec<Rule>) {
    let mut operators: Vec<String> = Vec::new();
    for _ in 0..pick(rng, &[0, 3, 8, 16]) {
        let stem = rng.choice(&operators).filter(|stem| stem.len() < 3 && rng.bool());
        let mut operator = stem.cloned().unwrap_or_default();
        for _ in 0..if operator.len() < 2 && rng.u8(..6) == 0 { 2 } else { 1 } {
            operator.push(match rng.u8(..20) {
                0 => pick(rng, &['→', '≤', '\0', '§']),
                1 | 2 if !operator.is_empty() => '→',
                1..=6 => '=',
                _ => pick(rng, OPERATOR_BYTES).into(),
            });
        }
        if !operators.contains(&operator) {
            rules.push(Rule::token(&operator));
            operators.push(operator);
        }
    }
}

pub(super) fn look_ahead(rng: &mut Rng) -> Rule {
    match rng.u8(..13) {
        0 => Rule::regex(r"[0-9]+\.").not_followed_by("[.a-zé]"),
        1 => Rule::regex("[a-z]+").followed_by(r" *\("),
        2 => Rule::regex("[a-zA-Z_][a-zA-Z0-9_]*").followed_by(":").not_followed_by("::"),
        3 => Rule::token("<").followed_by("[a-z ,<]*>"),
        4 => Rule::token("-").not_followed_by("[0-9]"),
        5 => Rule::token("as").followed_by(r" |\z"),
        6 => Rule::regex("'[a-z]+").not_followed_by("'"),
        7 => Rule::skip(r"\n").followed_by(r"\s*\."),
        8 => Rule::regex("[a-z]+").not_followed_by("[(a-c]"),
        9 => Rule::token("be").followed_by("[ é]"),
        10 => Rule::regex("§[a-z]+").not_followed_by(r"\("),
        11 => Rule::regex("%[a-zé]+").not_followed_by("[( ]"),
        _ => Rule::regex("[0-9]+").not_followed_by("[0-9]*[a-z]"),
    }
}

pub(super) fn delimited(rng: &mut Rng) -> Rule {
    let nested = |closer: &str| Some(Delimiter::Nested(closer.into()));
    let until = |template: &str| Some(Delimiter::Until(template.into()));
    let (opener, delimiter) = match rng.u8(..12) {
        0 | 1 => (Rule::token("/*"), nested("*/")),
        2 => (Rule::token("("), nested(")")),
        3 => (Rule::token("«"), nested("»")),
        4 => (Rule::token("<<"), nested("<<>")),
        5 => (Rule::regex("r(?<hashes>#*)\""), until("\"{hashes}")),
        6 => (Rule::regex(r"\[(?<level>=*)\["), until("]{level}]")),
        7 => (Rule::regex("<<(?<tag>[A-Bé]+)?;"), until("\n{tag}")),
        8 => (Rule::regex(r"\$(?<tag>[ab]*)\$"), until("{tag}")),
        9 => (Rule::token("{{"), until("}}}}")),
        10 => (Rule::skip("<!--"), until("-->")),
        _ => (Rule::regex("q(?<x>[ab]+)(?<y>[/|])"), until("{x}a{x}{y}")),
    };
    Rule { delimiter, ..opener }
}

fn capturing(rng: &mut Rng) -> Rule {
    Rule { action: Action::Captures, ..Rule::regex(pick(rng, CAPTURING)) }
}

fn arbitrary(rng: &mut Rng) -> Rule {
    let mix =
        Mix { letters: pick(rng, &[Letters::Unicode, Letters::Words, Letters::Words]), ..Mix::random(rng) };
    patterns::rule(rng, mix)
}
