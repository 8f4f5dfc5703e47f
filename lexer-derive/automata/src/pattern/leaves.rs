//! Characters, classes and assertions as pattern trees over the lexer's symbols.

use regex_syntax::ast::Ast;
use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, HirKind, LookSet};

use super::flags::Flags;
use super::parse::{range, reference_at};
use super::translate::Translator;
use super::{utf8, PatternError, PatternErrorKind, Tree};
use crate::grammar::Symbols;
use crate::util::Interner;

/// Starts the key of a folded character. No flags have these bits.
const FOLDED: u32 = u32::MAX;

/// Makes leaves, and keeps those that are slow to make and often met again, such as `\w`.
pub struct Leaves {
    pub symbols: Symbols,
    /// A leaf's flags, and then its text.
    keys: Interner,
    nodes: Vec<Option<Tree>>,
}

impl Leaves {
    pub fn new(symbols: Symbols) -> Self {
        Leaves { symbols, keys: Interner::default(), nodes: Vec::new() }
    }

    /// Exact text; `None` if it is not UTF-8 and has to be.
    pub fn literal(&mut self, bytes: &[u8], flags: Flags) -> Option<Tree> {
        let mut parts = Vec::with_capacity(bytes.len());
        for chunk in bytes.utf8_chunks() {
            for character in chunk.valid().chars() {
                parts.push(self.character(character, flags));
            }
            for &byte in chunk.invalid() {
                if self.symbols == Symbols::Chars {
                    return None;
                }
                parts.push(Tree::symbol(byte));
            }
        }
        Some(Tree::Concat(parts))
    }

    pub fn character(&mut self, character: char, flags: Flags) -> Tree {
        if flags.fold_ascii && character.is_ascii_alphabetic() {
            let cases = [character.to_ascii_uppercase(), character.to_ascii_lowercase()];
            return Tree::Set(cases.map(|c| (c as u32, c as u32)).into());
        }
        let symbols = self.symbols;
        if flags.fold_case {
            let fold = || {
                let mut class = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
                class.case_fold_simple();
                unicode_class(&class, symbols)
            };
            let index = self.index(&[FOLDED, character as u32]);
            return self.nodes[index].get_or_insert_with(fold).clone();
        }
        if symbols == Symbols::Chars || character.is_ascii() {
            return Tree::symbol(character);
        }
        Tree::Concat(character.encode_utf8(&mut [0; 4]).bytes().map(Tree::symbol).collect())
    }

    /// Any leaf of the regex `text`.
    pub fn leaf(&mut self, text: &str, ast: &Ast, flags: Flags) -> Result<Tree, PatternError> {
        let mut key = vec![flags.bits()];
        for character in text[range(ast.span())].chars() {
            key.push(character as u32);
        }
        let index = self.index(&key);
        if let Some(known) = &self.nodes[index] {
            return Ok(known.clone());
        }
        refuse_subpatterns(text, ast)?;
        let node = self.translate(text, ast, flags)?;
        self.nodes[index] = Some(node.clone());
        Ok(node)
    }

    /// The key's index in `nodes`.
    fn index(&mut self, key: &[u32]) -> usize {
        let index = self.keys.intern(key) as usize;
        self.nodes.resize(self.keys.count(), None);
        index
    }

    fn translate(&mut self, text: &str, ast: &Ast, flags: Flags) -> Result<Tree, PatternError> {
        let symbols = self.symbols;
        let translator = Translator { text, flags, utf8: symbols == Symbols::Chars };
        let hir = translator.leaf(ast).map_err(|inner| match inner.kind() {
            hir::ErrorKind::InvalidUtf8 => PatternError::at(PatternErrorKind::InvalidUtf8, inner.span()),
            other => PatternError::at(PatternErrorKind::Syntax(other.to_string()), inner.span()),
        })?;
        match hir.into_kind() {
            HirKind::Look(look)
                if symbols == Symbols::Bytes && LookSet::singleton(look).contains_word_unicode() =>
            {
                Err(PatternError::at(PatternErrorKind::UnicodeBoundaryInBytes, ast.span()))
            }
            HirKind::Look(look) => Ok(Tree::Look(look)),
            HirKind::Class(Class::Unicode(class)) => Ok(unicode_class(&class, symbols)),
            HirKind::Class(Class::Bytes(class)) => {
                Ok(Tree::Set(class.iter().map(|range| (range.start().into(), range.end().into())).collect()))
            }
            HirKind::Literal(text) => self
                .literal(&text.0, Flags::default())
                .ok_or_else(|| PatternError::at(PatternErrorKind::InvalidUtf8, ast.span())),
            _ => Ok(Tree::Concat(Vec::new())),
        }
    }
}

/// Inside a class, regex syntax would take `(?&name)` for its characters.
fn refuse_subpatterns(text: &str, leaf: &Ast) -> Result<(), PatternError> {
    let span = range(leaf.span());
    for (offset, _) in text[span.clone()].match_indices("(?&") {
        let start = span.start + offset;
        if let Some(name) = reference_at(text, start).filter(|_| !text[..start].ends_with('\\')) {
            let span = start..start + "(?&)".len() + name.len();
            return Err(PatternError { kind: PatternErrorKind::SubpatternInClass, span });
        }
    }
    Ok(())
}

fn unicode_class(class: &ClassUnicode, symbols: Symbols) -> Tree {
    match symbols {
        Symbols::Chars => {
            Tree::Set(class.iter().map(|range| (range.start().into(), range.end().into())).collect())
        }
        Symbols::Bytes => utf8::expand(class),
    }
}
