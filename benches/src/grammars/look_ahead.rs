//! One look-ahead, written once with `followed_by` and once as the callback that logos needs.

use anyhow::{Context, Result};

use super::with_variants;

#[derive(Clone, Copy)]
pub struct LookAhead {
    /// The variant whose `#[regex]` gives a new kind of token where the test holds.
    pub variant: &'static str,
    pub pattern: &'static str,
    /// The same test, as an expression of `rest: &str`.
    pub test: &'static str,
}

impl LookAhead {
    pub const fn call(variant: &'static str) -> Self {
        Self { variant, pattern: r"\s*\(", test: "rest.trim_start().starts_with('(')" }
    }

    /// The grammar for our macro, and the one for logos.
    pub fn add_to(self, grammar: &str) -> Result<[String; 2]> {
        let Self { variant, pattern, test } = self;
        let split = grammar.split_once(&format!(")]\n    {variant},\n"));
        let (head, tail) = split.with_context(|| format!("the grammar has no `{variant}`"))?;
        let open_rule = head.lines().last().unwrap_or_default();
        let ours =
            with_variants(grammar, &format!("{open_rule}, followed_by = {pattern:?})]\n    Followed,\n"))?;
        let peer = format!(
            "{head}, callback = classify)]\n    {variant},\n{tail}\n\
             #[inline(always)]\n\
             fn classify(lex: &mut lexer_runtime::Scanner<Token>) -> Token {{\n    \
                 let rest = lex.remainder();\n    \
                 if {test} {{ Token::Followed }} else {{ Token::{variant} }}\n\
             }}\n"
        );
        Ok([ours, with_variants(&peer, "    Followed,\n")?])
    }
}
