//! A whole SQL dialect: `grammars/sql_dialect.rs`, and the keywords of a published parser.

use anyhow::{Context, Result, ensure};

use super::with_variants;
use crate::inputs::{corpus, vocabulary};

const KEYWORDS: usize = 750;

/// Of the parser's keywords, the grammar gets those that are commonest in `text`.
pub fn grammar(text: &str) -> Result<String> {
    let file = corpus::read(&["sqlparser-0.64.0"], |path| path == "src/keywords.rs")?;
    let list = file.split_once("\ndefine_keywords!(").and_then(|(_, rest)| rest.split_once(");"));
    let list = list.context("sqlparser has no list of keywords")?.0.split(',').map(str::trim);
    let mut keywords = Vec::from_iter(list.filter(|word| word.len() > 1 && !word.contains('=')));
    ensure!(keywords.len() >= KEYWORDS, "sqlparser has only {} keywords", keywords.len());

    let text = text.to_ascii_uppercase();
    let commonest = vocabulary::commonest(&text);
    keywords.sort_by_cached_key(|word| commonest.iter().position(|name| name == word).unwrap_or(usize::MAX));
    let variants = keywords[..KEYWORDS]
        .iter()
        .enumerate()
        .map(|(index, word)| format!("    #[token({word:?}, ignore(case))]\n    K{index},\n"));
    with_variants(&super::read("sql_dialect")?, &String::from_iter(variants))
}
