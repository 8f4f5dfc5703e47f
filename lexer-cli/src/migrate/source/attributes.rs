//! Turns `#[logos(..)]` into `#[lexer(..)]`, with today's way to ask for a lexer of bytes.

use std::ops::Range;

use super::tokens::Tokens;
use super::Edits;

pub fn rename(tokens: &Tokens, edits: &mut Edits) {
    for name in attributes(tokens, tokens.indices()) {
        edits.replace(tokens.bytes(name), "lexer");
        let Some(key) = option(tokens, name, "source") else { continue };
        let value = key + 2;
        let inner = value + usize::from(tokens.text(value) == "(");
        // Any other source is left for the derive to report.
        let new = match tokens.text(inner) {
            "str" => "utf8 = true",
            _ if tokens.reads(inner, &["[", "u8", "]"]) => "utf8 = false",
            _ => continue,
        };
        edits.replace(tokens.bytes(key).start..tokens.bytes(tokens.close(value)).end, new);
    }
}

/// Before logos 0.16, a byte string among the patterns made a lexer read bytes. Now the enum has to say so.
pub fn mark_byte_lexers(tokens: &Tokens, edits: &mut Edits) {
    let aliases = tokens.all("Logos").filter(|&at| tokens.text(at + 1) == "as").map(|at| tokens.text(at + 2));
    let derive_names: Vec<&str> = aliases.chain(["Logos"]).collect();
    for item in tokens.enums() {
        let has_source = |name| ["source", "utf8"].iter().any(|key| option(tokens, name, key).is_some());
        if attributes(tokens, item.clone()).any(has_source)
            || !item.clone().any(|at| is_byte_pattern(tokens, at))
        {
            continue;
        }
        // A helper attribute must follow its derive, under the same condition.
        let mut derives = item.clone().filter(|&at| tokens.text(at) == "derive" && tokens.is_attribute(at));
        let names_logos = |&derive: &usize| {
            (derive..tokens.close(derive + 1)).any(|at| derive_names.contains(&tokens.text(at)))
        };
        let Some(derive) = derives.find(names_logos) else { continue };
        let end = tokens.close(derive + 1);
        if tokens.before(derive, 1) == "," {
            edits.insert(tokens.bytes(end).end, ", lexer(utf8 = false)");
        } else {
            let separator =
                line_break_before(tokens.source, tokens.bytes(derive - 2).start, tokens.bytes(end).end);
            edits.insert(
                tokens.bytes(tokens.close(derive - 1)).end,
                format!("{separator}#[lexer(utf8 = false)]"),
            );
        }
    }
}

/// What starts a new line that is indented like the one at `start`, or a space if `start` is not first on its line.
fn line_break_before(source: &str, start: usize, end: usize) -> String {
    let indentation = source[..start].rsplit('\n').next().unwrap_or_default();
    if !indentation.trim_matches([' ', '\t']).is_empty() {
        return " ".to_owned();
    }
    let is_crlf = source[end..].split('\n').next().is_some_and(|line| line.ends_with('\r'));
    format!("{}{indentation}", if is_crlf { "\r\n" } else { "\n" })
}

/// The name of each `#[logos(..)]` among these tokens.
fn attributes<'a>(tokens: &'a Tokens, among: Range<usize>) -> impl Iterator<Item = usize> + 'a {
    among.filter(|&at| tokens.reads(at, &["logos", "("]) && tokens.is_attribute(at))
}

fn option(tokens: &Tokens, attribute: usize, key: &str) -> Option<usize> {
    let open = attribute + 1;
    (open..tokens.close(open)).find(|&at| tokens.parent(at) == Some(open) && tokens.reads(at, &[key, "="]))
}

fn is_byte_pattern(tokens: &Tokens, at: usize) -> bool {
    let is_byte_string = ["b\"", "br\"", "br#"].iter().any(|prefix| tokens.text(at).starts_with(prefix));
    let is_rule = matches!(
        (tokens.before(at, 2), tokens.before(at, 1)),
        ("token" | "regex" | "skip", "(") | (_, "skip")
    );
    is_byte_string && is_rule
}
