//! Narrows the chunks that an edit has lexed again to the tokens that have changed.

use alloc::vec::Vec;
use core::ops::Range;

use super::chunk::Chunk;
use super::code::Kinds;
use super::damage::Edit;
use super::iter::Run;
use super::store::Store;

/// Which tokens an edit has changed, by index: those in `new` have taken the place of those in `old`.
///
/// Both start at the same index. The tokens before them are as they were, and those after them have only
/// moved with their text. A token whose text has changed is among them, even if its kind and span have not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Indices of the tokens as they were before the edit.
    pub old: Range<usize>,
    /// Indices of the tokens as they are now.
    pub new: Range<usize>,
}

/// Chunks of the store, and those that are to take their place.
pub(super) struct Patch<S: Kinds, Extras> {
    pub old: Range<usize>,
    pub new: Vec<Chunk<S, Extras>>,
}

impl Change {
    /// The patches are in order, and the one with the index `central` has the edit in it.
    pub(super) fn new<S: Kinds, E>(
        store: &Store<S, E>,
        patches: &[Patch<S, E>],
        central: usize,
        edit: &Edit,
    ) -> Self {
        let old_len = |patch: &Patch<S, E>| store.first(patch.old.end) - store.first(patch.old.start);
        let new_len = |patch: &Patch<S, E>| patch.new.iter().map(|chunk| chunk.len).sum::<usize>();
        let differs = |patch: &Patch<S, E>, same: usize| same != old_len(patch) || same != new_len(patch);
        let len = patches.iter().fold(store.len, |len, patch| len - old_len(patch) + new_len(patch));

        let (mut before, mut after) = (0, 0);
        for patch in &patches[..=central] {
            let same = patch.same_at_start(store, edit);
            before = store.first(patch.old.start) + same;
            if differs(patch, same) {
                break;
            }
        }
        for patch in patches[central..].iter().rev() {
            let same = patch.same_at_end(store, edit);
            after = store.len - store.first(patch.old.end) + same;
            if differs(patch, same) {
                break;
            }
        }
        // Empty tokens at the edit can count on both sides.
        let after = after.min(store.len.min(len) - before);
        Change { old: before..store.len - after, new: before..len - after }
    }
}

/// A token's code, start and end.
type Raw<S> = (<S as Kinds>::Code, u32, u32);

impl<S: Kinds, Extras> Patch<S, Extras> {
    fn same_at_start(&self, store: &Store<S, Extras>, edit: &Edit) -> usize {
        let is_same = |(old, new): &(Raw<S>, Raw<S>)| old == new && old.2 as usize <= edit.replaced.start;
        self.old_tokens(store).zip(self.new_tokens()).take_while(is_same).count()
    }

    fn same_at_end(&self, store: &Store<S, Extras>, edit: &Edit) -> usize {
        let moved = |offset: u32| edit.moved(offset as usize) as u32;
        let is_same = |&((code, start, end), new): &(Raw<S>, Raw<S>)| {
            start as usize >= edit.replaced.end && (code, moved(start), moved(end)) == new
        };
        self.old_tokens(store).rev().zip(self.new_tokens().rev()).take_while(is_same).count()
    }

    fn old_tokens<'s>(&self, store: &'s Store<S, Extras>) -> impl DoubleEndedIterator<Item = Raw<S>> + 's {
        self.old.clone().flat_map(|index| raw(store.run(index)))
    }

    fn new_tokens(&self) -> impl DoubleEndedIterator<Item = Raw<S>> + '_ {
        self.new.iter().flat_map(|chunk| raw(chunk.run(0, chunk.origin)))
    }
}

fn raw<S: Kinds>(run: Run<'_, S>) -> impl DoubleEndedIterator<Item = Raw<S>> + '_ {
    let (tokens, shift) = (run.codes.iter().zip(run.starts.iter().zip(run.ends)), run.shift);
    tokens.map(move |(&code, (start, end))| (code, start.wrapping_add(shift), end.wrapping_add(shift)))
}
