//! What the file's own `use` items and functions tell about the names in an enum's attributes.

use lexer_codegen::blueprint::Callback;
use proc_macro2::TokenTree;

use super::tokens::{inside, is_block, is_punct, is_word};

#[derive(Default)]
pub struct Names {
    /// The `X` of each `Lexer as X`.
    aliases: Vec<String>,
    /// Every word in a `use` item.
    imported: Vec<String>,
    /// The name of each function, and whether it returns `Skip`.
    functions: Vec<(String, bool)>,
}

impl Names {
    pub fn collect(&mut self, tokens: &[TokenTree], mut is_in_use: bool) {
        for (at, token) in tokens.iter().enumerate() {
            is_in_use = (is_in_use || is_word(token, "use")) && !is_punct(token, ';');
            match &tokens[at..] {
                [TokenTree::Group(group), ..] => self.collect(&inside(group), is_in_use),
                [lexer, word, alias, ..] if is_word(lexer, "Lexer") && is_word(word, "as") => {
                    self.aliases.push(alias.to_string());
                }
                [TokenTree::Ident(word), ..] if is_in_use => self.imported.push(word.to_string()),
                [word, TokenTree::Ident(name), rest @ ..] if is_word(word, "fn") => {
                    let mut signature =
                        rest.split(|it| is_block(it) || is_punct(it, ';') || is_word(it, "where"));
                    let returns_skip =
                        signature.next().and_then(<[_]>::last).is_some_and(|it| is_word(it, "Skip"));
                    self.functions.push((name.to_string(), returns_skip));
                }
                _ => {}
            }
        }
    }

    /// Whether this path in a `derive` is ours.
    pub fn is_the_derive(&self, path: &[TokenTree]) -> bool {
        path.last().is_some_and(|last| is_word(last, "Lexer") || self.aliases.contains(&last.to_string()))
    }

    /// Whether its name is among the tokens, at any depth.
    pub fn mentions_the_derive(&self, tokens: &[TokenTree]) -> bool {
        tokens.chunks(1).any(|token| match token {
            [TokenTree::Group(group)] => self.mentions_the_derive(&inside(group)),
            word => self.is_the_derive(word),
        })
    }

    pub fn is_imported(&self, name: &str) -> bool {
        self.imported.iter().any(|it| it == name)
    }

    /// Whether it is `skip`, a closure that ends in `Skip`, or a function of this file that returns `Skip`.
    pub fn always_skips(&self, callback: &Callback) -> bool {
        let tokens: Vec<TokenTree> = callback.tokens.clone().into_iter().collect();
        if callback.is_closure {
            return tokens.splitn(3, |it| is_punct(it, '|')).nth(2).is_some_and(|body| self.gives_skip(body));
        }
        callback.is_named_skip() || tokens.last().is_some_and(|name| self.returns_skip(name))
    }

    fn returns_skip(&self, function: &TokenTree) -> bool {
        let mut namesakes = self.functions.iter().filter(|(name, _)| is_word(function, name)).peekable();
        (namesakes.peek().is_some() || is_word(function, "skip")) && namesakes.all(|(_, skips)| *skips)
    }

    fn gives_skip(&self, expression: &[TokenTree]) -> bool {
        let is_path =
            |path: &[TokenTree]| path.iter().all(|it| matches!(it, TokenTree::Ident(_)) || is_punct(it, ':'));
        match expression {
            [block @ TokenTree::Group(statements)] if is_block(block) => {
                let statements = inside(statements);
                let tail =
                    statements.rsplit(|it| is_punct(it, ';') || is_block(it)).next().unwrap_or_default();
                // `Filter::Skip` at the end says nothing of an earlier `return`.
                let is_filter = tail.iter().any(|it| is_word(it, "Filter") || is_word(it, "FilterResult"));
                !is_filter && self.gives_skip(tail)
            }
            [path @ .., name, call @ TokenTree::Group(_)] => {
                !is_block(call) && is_path(path) && self.returns_skip(name)
            }
            [path @ .., name] => is_path(path) && is_word(name, "Skip"),
            [] => false,
        }
    }
}
