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

pub fn regex(pattern: &str) -> String {
    grammar([format!("regex({pattern:?})")].into_iter())
}

fn grammar(rules: impl Iterator<Item = String>) -> String {
    let variants = rules.enumerate().map(|(index, rule)| format!("    #[{rule}]\n    V{index},\n"));
    let variants = String::from_iter(variants);
    format!(
        "use lexer_runtime::Lexer;\n\n\
         #[derive(Lexer)]\n#[lexer(skip \" +\")]\npub enum Token {{\n{variants}}}\n"
    )
}
