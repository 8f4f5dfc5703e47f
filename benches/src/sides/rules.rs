//! Reads a grammar's rules, and writes their patterns in the syntax that re2c and flex share.
//!
//! The patterns are over UTF-8 bytes, and never match NUL. That lets a NUL end the input, which is
//! the fastest way to run re2c: it then checks no bounds.

use anyhow::{Context, Result, bail};
use proc_macro2::TokenStream;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;
use syn::parse::ParseStream;
use syn::{Attribute, Data, DeriveInput, Ident, LitStr};

pub struct Rule {
    pub pattern: String,
    /// The variant's index, or `None` for a skip.
    pub kind: Option<usize>,
}

/// The rules with the literals first, because in these generators the earlier rule wins a tie.
/// Rule options are not read: where one matters, the checksums differ.
pub fn parse(grammar: &str) -> Result<Vec<Rule>> {
    let start = grammar.find("#[derive").context("the grammar has no enum")?;
    let item: DeriveInput = syn::parse_str(&grammar[start..])?;
    let Data::Enum(data) = &item.data else {
        bail!("the grammar is not an enum");
    };
    let skips = item.attrs.iter().map(|attribute| (attribute, None));
    let variants = data
        .variants
        .iter()
        .enumerate()
        .flat_map(|(kind, variant)| variant.attrs.iter().map(move |attribute| (attribute, Some(kind))));
    let (mut literals, mut regexes) = (Vec::new(), Vec::new());
    for (attribute, kind) in skips.chain(variants) {
        let path = attribute.path();
        if path.is_ident("token") {
            let pattern = pattern(&Hir::literal(first_string(attribute)?.into_bytes()))?;
            literals.push(Rule { pattern, kind });
        } else if path.is_ident("regex") || path.is_ident("lexer") {
            let pattern = pattern(&regex_syntax::parse(&first_string(attribute)?)?)?;
            regexes.push(Rule { pattern, kind });
        }
    }
    literals.append(&mut regexes);
    Ok(literals)
}

/// The pattern in `("..", options)` or `(skip "..")`.
fn first_string(attribute: &Attribute) -> Result<String> {
    let string = attribute.parse_args_with(|input: ParseStream| {
        input.parse::<Option<Ident>>()?;
        let string: LitStr = input.parse()?;
        input.parse::<TokenStream>()?;
        Ok(string.value())
    });
    string.context("only plain rules can be translated to C")
}

fn pattern(hir: &Hir) -> Result<String> {
    let each = |parts: &[Hir]| parts.iter().map(pattern).collect::<Result<Vec<_>>>();
    Ok(match hir.kind() {
        HirKind::Literal(bytes) => bytes.0.iter().map(|byte| format!("[\\x{byte:02X}]")).collect(),
        HirKind::Class(Class::Unicode(characters)) => class(characters),
        HirKind::Capture(group) => pattern(&group.sub)?,
        HirKind::Concat(parts) => each(parts)?.concat(),
        HirKind::Alternation(parts) => format!("({})", each(parts)?.join("|")),
        HirKind::Repetition(repetition) if repetition.greedy => {
            let count = match (repetition.min, repetition.max) {
                (0, None) => "*".into(),
                (1, None) => "+".into(),
                (0, Some(1)) => "?".into(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}){count}", pattern(&repetition.sub)?)
        }
        _ => bail!("`{hir}` cannot be translated to C"),
    })
}

fn class(characters: &ClassUnicode) -> String {
    let bytes = |start: u8, end: u8| format!("[\\x{:02X}-\\x{end:02X}]", start.max(1));
    let sequences = characters
        .iter()
        .flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
        .filter(|sequence| sequence.as_slice()[0].end != 0)
        .map(|sequence| String::from_iter(sequence.into_iter().map(|r| bytes(r.start, r.end))));
    format!("({})", Vec::from_iter(sequences).join("|"))
}
