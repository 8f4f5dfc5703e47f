//! Inputs on which lexing many places at once gains little or nothing.

use std::ops::Range;

use anyhow::Result;
use fastrand::Rng;

use super::real;

const SIZE: usize = 2_000_000;

/// The pieces in a seeded random order.
pub fn mix(pieces: &[&str]) -> String {
    let (mut rng, mut text) = (Rng::with_seed(3), String::new());
    while text.len() < SIZE {
        text += pieces[rng.usize(..pieces.len())];
    }
    text
}

/// C's comments, strings, names and blanks, with lengths in this range.
pub fn long_tokens(lengths: Range<usize>) -> String {
    let forms = [
        ("/*", "a b\n", "*/"),
        ("//", "a b ", "\n"),
        ("\"", "a b ", "\""),
        (" ", "name", ";"),
        ("", "    ", ";"),
    ];
    let (mut rng, mut text) = (Rng::with_seed(3), String::new());
    while text.len() < SIZE {
        let (open, inside, close) = forms[rng.usize(..forms.len())];
        text.extend([open, &inside.repeat(rng.usize(lengths.clone()) / inside.len()), close]);
    }
    text
}

/// About `len` bytes of real C, all commented out.
pub fn one_comment(len: usize) -> Result<String> {
    let code = real::sqlite()?.replace("*/", "* ").repeat(2);
    Ok(format!("/*{}*/", &code[..code.floor_char_boundary(len)]))
}

/// Runs of whole lines of real C without its comments, each of about `len` bytes.
pub fn short_texts(len: usize) -> Result<Vec<String>> {
    let code = without_block_comments(&real::sqlite()?);
    let (mut texts, mut text) = (Vec::new(), String::new());
    for line in code.split_inclusive('\n') {
        text += line;
        if text.len() >= len * 3 / 4 {
            texts.push(std::mem::take(&mut text));
        }
    }
    texts.retain(|text| text.len() <= 2 * len);
    texts.truncate(SIZE / len);
    Ok(texts)
}

/// Leaves no `*/`, so that a comment that is opened at the top runs to the end.
pub fn without_block_comments(mut code: &str) -> String {
    let mut kept = String::new();
    while let Some((before, rest)) = code.split_once("/*") {
        // What follows a blank opens a comment. Others are mostly in strings, such as `"src/*.rs"`.
        let is_comment = before.is_empty() || before.ends_with([' ', '\t', '\n', '(', ';', ',']);
        let after = rest.split_once("*/").filter(|_| is_comment).map(|(_, after)| after);
        kept.extend([before, if after.is_some() { " " } else { "/ *" }]);
        code = after.unwrap_or(rest);
    }
    (kept + code).replace("*/", "* /")
}
