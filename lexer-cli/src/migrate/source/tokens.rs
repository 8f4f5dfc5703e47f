//! Rust text as a flat list of tokens that know their place, so that an edit can leave all else alone.

use std::ops::Range;

use proc_macro2::{Spacing, TokenStream, TokenTree};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Word,
    Literal,
    /// An opening bracket, with the index of the one that closes it.
    Open(usize),
    /// A closing bracket, with the index of the one that opens it.
    Close(usize),
    /// Punctuation, of which `::` is one token, or a lifetime.
    Other,
}

struct Token {
    kind: Kind,
    bytes: Range<usize>,
    parent: Option<usize>,
    use_keyword: Option<usize>,
}

/// Tokens are named by their index. An index outside the list has the empty text, so looking around needs no checks.
pub struct Tokens<'t> {
    pub source: &'t str,
    list: Vec<Token>,
    /// Where the doc comments are. They are not in the list.
    pub doc_comments: Vec<Range<usize>>,
}

/// The keywords that can stand before a path which starts with `::`.
const BEFORE_A_PATH: [&str; 15] = [
    "as", "break", "const", "dyn", "for", "if", "impl", "in", "let", "match", "mut", "pub", "return", "use",
    "where",
];

impl<'t> Tokens<'t> {
    /// Fails with the line on which the text stops being Rust.
    pub fn new(source: &'t str) -> Result<Self, usize> {
        let start = start_of_code(source);
        let stream = source[start..].parse::<TokenStream>().map_err(|error| error.span().start().line)?;
        let mut tokens = Tokens { source, list: Vec::new(), doc_comments: Vec::new() };
        tokens.flatten(stream, start);
        tokens.mark_imports();
        Ok(tokens)
    }

    fn flatten(&mut self, stream: TokenStream, start: usize) {
        let place = |span: proc_macro2::Span| start + span.byte_range().start..start + span.byte_range().end;
        let mut groups = vec![(stream.into_iter(), None::<(usize, Range<usize>)>)];
        while let Some((trees, group)) = groups.last_mut() {
            let parent = group.as_ref().map(|(open, _)| *open);
            let Some(tree) = trees.next() else {
                if let Some((_, Some((open, bytes)))) = groups.pop() {
                    self.list[open].kind = Kind::Open(self.list.len());
                    self.push(Kind::Close(open), bytes, self.list[open].parent);
                }
                continue;
            };
            let bytes = place(tree.span());
            match tree {
                // A doc comment arrives as `#[doc = ".."]`, each token with the span of the whole comment.
                _ if self.doc_comments.last().is_some_and(|comment| comment.contains(&bytes.start)) => {}
                TokenTree::Punct(mark) if mark.as_char() == '#' && bytes.len() > 1 => {
                    self.doc_comments.push(bytes)
                }
                TokenTree::Group(group) => {
                    groups.push((
                        group.stream().into_iter(),
                        Some((self.list.len(), place(group.span_close()))),
                    ));
                    self.push(Kind::Other, place(group.span_open()), parent);
                }
                TokenTree::Ident(_) => self.push(Kind::Word, bytes, parent),
                TokenTree::Literal(_) => self.push(Kind::Literal, bytes, parent),
                TokenTree::Punct(mark) => {
                    let is_separator =
                        mark.spacing() == Spacing::Joint && self.source[bytes.start..].starts_with("::");
                    let rest = (is_separator || mark.as_char() == '\'').then(|| trees.next()).flatten();
                    let end = rest.map_or(bytes.end, |rest| place(rest.span()).end);
                    self.push(Kind::Other, bytes.start..end, parent);
                }
            }
        }
    }

    fn push(&mut self, kind: Kind, bytes: Range<usize>, parent: Option<usize>) {
        self.list.push(Token { kind, bytes, parent, use_keyword: None });
    }

    fn mark_imports(&mut self) {
        let mut keyword = None;
        for at in self.indices() {
            let has_left_its_block =
                keyword.and_then(|keyword| self.parent(keyword)).is_some_and(|open| at >= self.close(open));
            if self.text(at) == ";" || has_left_its_block {
                keyword = None;
            }
            self.list[at].use_keyword = keyword;
            if self.text(at) == "use" && self.text(at + 1) != "<" {
                keyword = Some(at);
            }
        }
    }

    pub fn indices(&self) -> Range<usize> {
        0..self.list.len()
    }

    /// The tokens that read `text`.
    pub fn all<'a>(&'a self, text: &'a str) -> impl Iterator<Item = usize> + 'a {
        self.indices().filter(move |&at| self.text(at) == text)
    }

    pub fn bytes(&self, at: usize) -> Range<usize> {
        self.list[at].bytes.clone()
    }

    pub fn text(&self, at: usize) -> &'t str {
        self.list.get(at).map_or("", |token| &self.source[token.bytes.clone()])
    }

    /// The text of the token that stands `distance` places before `at`.
    pub fn before(&self, at: usize, distance: usize) -> &'t str {
        at.checked_sub(distance).map_or("", |earlier| self.text(earlier))
    }

    /// Whether the tokens from `at` on are these.
    pub fn reads(&self, at: usize, texts: &[&str]) -> bool {
        texts.iter().zip(at..).all(|(&text, at)| self.text(at) == text)
    }

    pub fn is_word(&self, at: usize) -> bool {
        self.list.get(at).is_some_and(|token| token.kind == Kind::Word)
    }

    pub fn is_literal(&self, at: usize) -> bool {
        self.list.get(at).is_some_and(|token| token.kind == Kind::Literal)
    }

    /// The opening bracket of the group that holds the token.
    pub fn parent(&self, at: usize) -> Option<usize> {
        self.list[at].parent
    }

    /// The opening brackets around the token, from the inside out.
    pub fn ancestors(&self, at: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.parent(at), |&open| self.parent(open))
    }

    /// The last token of the group that opens at `at`, or else `at` itself.
    pub fn close(&self, at: usize) -> usize {
        match self.list.get(at).map(|token| token.kind) {
            Some(Kind::Open(close)) => close,
            _ => at,
        }
    }

    /// The first token of the group that closes at `at`, or else `at` itself.
    pub fn open(&self, at: usize) -> usize {
        match self.list.get(at).map(|token| token.kind) {
            Some(Kind::Close(open)) => open,
            _ => at,
        }
    }

    /// The `use` that starts the import which holds the token.
    pub fn use_keyword(&self, at: usize) -> Option<usize> {
        self.list[at].use_keyword
    }

    /// The token that stands before this one in its path: for `c` in `a::b::c` or in `use a::b::{c}`, `b`.
    pub fn qualifier(&self, at: usize) -> Option<usize> {
        let mut start = at;
        while self.before(start, 1) != "::" {
            let keyword = self.use_keyword(start).filter(|_| matches!(self.before(start, 1), "{" | ","))?;
            start = self.parent(start).filter(|&open| open > keyword)?;
        }
        let qualifier = start.checked_sub(2)?;
        (self.is_word(qualifier) && !BEFORE_A_PATH.contains(&self.text(qualifier))).then_some(qualifier)
    }

    /// Whether the token is what an import ends with, such as `b` in `use a::b as c` or `extern crate b`.
    pub fn is_imported(&self, at: usize) -> bool {
        let is_leaf =
            self.use_keyword(at).is_some() && self.text(at + 1) != "::" && self.before(at, 1) != "as";
        is_leaf || (self.before(at, 2), self.before(at, 1)) == ("extern", "crate")
    }

    /// The first token of the item whose keyword is at `keyword`, not counting attributes.
    pub fn with_visibility(&self, keyword: usize) -> usize {
        let Some(last) = keyword.checked_sub(1) else { return keyword };
        match self.text(last) {
            "pub" => last,
            ")" if self.before(self.open(last), 1) == "pub" => self.open(last) - 1,
            _ => keyword,
        }
    }

    /// Whether the token starts an attribute, as `a` does in `#[a(..)]` and in `#[cfg_attr(.., a(..))]`.
    pub fn is_attribute(&self, mut at: usize) -> bool {
        while let Some(open) = self.parent(at) {
            if (self.before(at, 1), self.before(open, 1)) != (",", "cfg_attr") {
                return (self.before(at, 2), self.before(at, 1)) == ("#", "[");
            }
            at = open - 1;
        }
        false
    }

    /// Each enum, from its first attribute to its closing brace.
    pub fn enums(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        self.all("enum").filter_map(|keyword| {
            let mut start = self.with_visibility(keyword);
            while self.before(start, 1) == "]" && self.before(self.open(start - 1), 1) == "#" {
                start = self.open(start - 1) - 1;
            }
            let mut body = keyword;
            while self.text(body) != "{" {
                body = self.close(body) + 1;
                self.list.get(body).filter(|token| token.parent == self.parent(keyword))?;
            }
            Some(start..self.close(body) + 1)
        })
    }
}

/// Where the tokens start: after a byte order mark and a `#!` line. It keeps that line's end.
fn start_of_code(source: &str) -> usize {
    let text = source.trim_start_matches('\u{feff}');
    let has_shebang = text.strip_prefix("#!").is_some_and(|rest| !rest.trim_start().starts_with('['));
    source.len() - text.len() + if has_shebang { text.find('\n').unwrap_or(text.len()) } else { 0 }
}
