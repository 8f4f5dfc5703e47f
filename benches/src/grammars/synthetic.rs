//! Grammars that are too long or too small to keep in a file.

use crate::inputs::vocabulary;

const NAME: &str = r#"regex("[a-zA-Z_][a-zA-Z0-9_]*")"#;

/// `options` follows each literal, as in `, ignore(case)`.
pub fn keywords(count: usize, options: &str) -> String {
    let words = vocabulary::words(count).into_iter();
    let keywords = words.map(|word| format!("token({word:?}{options})"));
    grammar(keywords.chain([NAME.into()]))
}

/// Rules with a loop each, which no keyword table can take over.
pub fn prefixed_numbers(count: usize) -> String {
    let words = vocabulary::words(count).into_iter();
    grammar(words.map(|word| format!(r#"regex("{word}-[0-9]+")"#)))
}

/// Rules that each take two groups apart.
pub fn captures(count: usize) -> String {
    let words = vocabulary::words(count).into_iter();
    let rules = words.map(|word| format!(r#"regex("{word}-(?<major>[0-9]+)(:(?<minor>[0-9]+))?")"#));
    grammar_holding(" { major: u32, minor: Option<u32> }", rules)
}

/// Rules that each have a closure of their own.
pub fn callbacks(count: usize) -> String {
    let words = vocabulary::words(count).into_iter().enumerate();
    let rules = words.map(|(index, word)| format!("token({word:?}, |lex| lex.span().start + {index})"));
    grammar_holding("(usize)", rules)
}

pub fn regex(pattern: &str) -> String {
    grammar([format!("regex({pattern:?})")].into_iter())
}

fn grammar(rules: impl Iterator<Item = String>) -> String {
    grammar_holding("", rules)
}

fn grammar_holding(fields: &str, rules: impl Iterator<Item = String>) -> String {
    let variants = rules.enumerate().map(|(index, rule)| format!("    #[{rule}]\n    V{index}{fields},\n"));
    let variants = String::from_iter(variants);
    format!(
        "use lexer_runtime::Lexer;\n\n\
         #[derive(Lexer)]\n#[lexer(skip \" +\")]\npub enum Token {{\n{variants}}}\n"
    )
}
