//! A whole SQL dialect: `grammars/sql_dialect.rs`, and the keywords of a published parser.

use anyhow::{Context, Result, ensure};

use super::look_ahead::LookAhead;
use super::with_variants;
use crate::inputs::{corpus, vocabulary};

const KEYWORDS: usize = 750;

const LOOKUP: &str = "
fn keyword(name: &str) -> Option<Token> {
    let mut buffer = [0; 64];
    let upper = buffer.get_mut(..name.len())?;
    upper.iter_mut().zip(name.bytes()).for_each(|(upper, byte)| *upper = byte.to_ascii_uppercase());
    Some(match &*upper {
ARMS
        _ => return None,
    })
}
";

/// The grammar for our macro and the one for logos, with a rule for each keyword.
pub fn with_keyword_rules(text: &str) -> Result<[String; 2]> {
    grammars(&keywords(text)?, |word| format!("    #[token({word:?}, ignore(case))]\n"))
}

/// The same, but logos looks each name up in a callback, as its users do to save minutes of building.
pub fn with_keyword_lookup(text: &str) -> Result<[String; 2]> {
    let [ours, _] = with_keyword_rules(text)?;
    let keywords = keywords(text)?;
    let [_, mut peer] = grammars(&keywords, |_| String::new())?;
    peer = peer.replace("= classify", "= |lex| keyword(lex.slice()).unwrap_or_else(|| classify(lex))");
    for variant in ["Constant", "SystemName"] {
        let callback = format!("callback = |lex| keyword(lex.slice()).unwrap_or(Token::{variant})");
        peer = peer.replace(&format!(")]\n    {variant},"), &format!(", {callback})]\n    {variant},"));
    }
    let arms =
        keywords.iter().enumerate().map(|(index, word)| format!("        b{word:?} => Token::K{index},\n"));
    Ok([ours, peer + &LOOKUP.replace("ARMS\n", &String::from_iter(arms))])
}

fn grammars(keywords: &[String], rule: fn(&str) -> String) -> Result<[String; 2]> {
    let variants = keywords.iter().enumerate().map(|(index, word)| format!("{}    K{index},\n", rule(word)));
    LookAhead::call("Name")
        .add_to(&with_variants(&super::read("sql_dialect")?, &String::from_iter(variants))?)
}

/// Those of the parser's keywords that are commonest in `text`.
fn keywords(text: &str) -> Result<Vec<String>> {
    let file = corpus::read(&["sqlparser-0.64.0"], |path| path == "src/keywords.rs")?;
    let list = file.split_once("\ndefine_keywords!(").and_then(|(_, rest)| rest.split_once(");"));
    let list = list.context("sqlparser has no list of keywords")?.0.split(',').map(str::trim);
    let mut keywords = Vec::from_iter(list.filter(|word| word.len() > 1 && !word.contains('=')));
    ensure!(keywords.len() >= KEYWORDS, "sqlparser has only {} keywords", keywords.len());

    let text = text.to_ascii_uppercase();
    let commonest = vocabulary::commonest(&text);
    keywords.sort_by_cached_key(|word| commonest.iter().position(|name| name == word).unwrap_or(usize::MAX));
    Ok(keywords.into_iter().take(KEYWORDS).map(str::to_owned).collect())
}
