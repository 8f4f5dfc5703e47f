//! Finds the doc tests in doc comments and in Markdown.
//!
//! A test is handed on with white space in place of the comment's markers, so that its offsets are those of the file.

use std::ops::Range;

use super::tokens::Tokens;

pub struct Example {
    /// Where `code` starts in the file.
    pub start: usize,
    pub code: String,
}

/// The words after a fence with which rustdoc still compiles the block.
const COMPILED: [&str; 6] =
    ["compile_fail", "no_run", "rust", "should_panic", "standalone_crate", "test_harness"];

pub fn in_doc_comments(tokens: &Tokens) -> Vec<Example> {
    let source = tokens.source;
    let mut examples = Vec::new();
    let are_joined =
        |first: &Range<usize>, second: &Range<usize>| source[first.end..second.start].trim().is_empty();
    for comments in tokens.doc_comments.chunk_by(are_joined) {
        let lines = comments.iter().flat_map(|comment| {
            let is_block = source[comment.start..].starts_with("/*");
            let text = comment.start + "///".len()..comment.end - if is_block { "*/".len() } else { 0 };
            lines(source, text).map(move |line| match source[line.clone()].trim_start().strip_prefix('*') {
                Some(rest) if is_block && (rest.is_empty() || rest.starts_with(' ')) => {
                    line.end - rest.len()..line.end
                }
                _ => line,
            })
        });
        examples.extend(fenced(source, lines));
    }
    examples
}

pub fn in_markdown(source: &str) -> Vec<Example> {
    let start = source.len() - source.trim_start_matches('\u{feff}').len();
    fenced(source, lines(source, start..source.len()))
}

/// The lines of a part of `source`, without their ends.
fn lines(source: &str, part: Range<usize>) -> impl Iterator<Item = Range<usize>> + '_ {
    source[part.clone()].split('\n').scan(part.start, |next, line| {
        let start = std::mem::replace(next, *next + line.len() + 1);
        Some(start..start + line.trim_end_matches('\r').len())
    })
}

fn fenced(source: &str, mut lines: impl Iterator<Item = Range<usize>>) -> Vec<Example> {
    let mut examples = Vec::new();
    while let Some(line) = lines.next() {
        let text = source[line.clone()].trim();
        let Some(mark) = ["```", "~~~"].into_iter().find(|mark| text.starts_with(mark)) else { continue };
        let tags = text.trim_start_matches(&mark[..1]);
        let fence = &text[..text.len() - tags.len()];

        let mut example = Example { start: line.end, code: String::new() };
        for line in lines.by_ref().take_while(|line| !source[line.clone()].trim_start().starts_with(fence)) {
            let text = &source[line.clone()];
            // A line that starts with `# ` is hidden from the reader, but compiled.
            let hidden =
                text.trim_start().strip_prefix('#').filter(|rest| rest.is_empty() || rest.starts_with(' '));
            let code = hidden.unwrap_or(text);
            let gap = &source[example.start + example.code.len()..line.end - code.len()];
            // A form feed is white space to Rust, yet no edit takes it for indentation.
            example.code.extend(gap.bytes().map(|byte| if byte == b'\n' { '\n' } else { '\x0c' }));
            example.code.push_str(code);
        }
        let is_compiled = |tag: &str| tag.is_empty() || tag.starts_with("edition") || COMPILED.contains(&tag);
        let mut tags = tags.split([',', ' ']);
        if tags.clone().all(is_compiled)
            || (tags.clone().any(|tag| tag == "rust") && tags.all(|tag| tag != "ignore"))
        {
            examples.push(example);
        }
    }
    examples
}
