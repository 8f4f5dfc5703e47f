//! A Unicode class as a tree over UTF-8 bytes, for byte lexers.

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::{Utf8Range, Utf8Sequences};

use super::Tree;

pub fn expand(class: &ClassUnicode) -> Tree {
    let sequences: Vec<_> =
        class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())).collect();
    let sequences: Vec<&[Utf8Range]> = sequences.iter().map(|sequence| sequence.as_slice()).collect();
    if sequences.is_empty() {
        return Tree::Set([].into());
    }
    trie(&sequences)
}

/// Sequences with the same first byte share it, and first bytes with the same rest share that.
fn trie(sequences: &[&[Utf8Range]]) -> Tree {
    let mut branches: Vec<(Vec<_>, Option<Tree>)> = Vec::new();
    for group in sequences.chunk_by(|a, b| a[0] == b[0]) {
        let first = (u32::from(group[0][0].start), u32::from(group[0][0].end));
        let rests: Vec<&[Utf8Range]> = group.iter().map(|sequence| &sequence[1..]).collect();
        let rest = (!rests[0].is_empty()).then(|| trie(&rests));
        match branches.iter_mut().find(|(_, known)| *known == rest) {
            Some((firsts, _)) => firsts.push(first),
            None => branches.push((vec![first], rest)),
        }
    }
    let mut branches: Vec<Tree> = branches
        .into_iter()
        .map(|(firsts, rest)| match rest {
            Some(rest) => Tree::Concat(vec![Tree::Set(firsts.into()), rest]),
            None => Tree::Set(firsts.into()),
        })
        .collect();
    if branches.len() == 1 {
        branches.swap_remove(0)
    } else {
        Tree::Alternate(branches)
    }
}
