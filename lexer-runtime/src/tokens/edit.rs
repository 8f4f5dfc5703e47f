//! Brings the tokens up to date after an edit.
//!
//! It lexes from the start of each chunk that is not sound, until it stands at the start of a sound one in
//! the state that that was lexed from. The store changes only after all callbacks have run.

use alloc::vec::Vec;

use super::bound::copy_extras;
use super::change::Patch;
use super::chunker::{extras_matter, Chunker, Goal};
use super::damage::{Damage, Edit};
use super::{Change, EditError, Tokenizable, Tokens, TooLong};
use crate::{Source, Span};

impl<Token: Tokenizable> Tokens<Token> {
    /// Brings the tokens up to date, and tells which have changed. `text` is the new text, in which
    /// `inserted` bytes have taken the place of the range `replaced` of the old one.
    ///
    /// Afterwards the tokens and the extras are those of a fresh lex. To get there it lexes the few hundred
    /// tokens around the edit again, any that have looked ahead into it, and those after it until they
    /// agree with the old ones.
    ///
    /// # Callbacks
    ///
    /// The callbacks of those tokens run again, so what they do must depend on the scanner and its extras
    /// alone. They may use all of the scanner. What they use decides only how much an edit lexes:
    ///
    /// | If a callback uses | its token and those near it are lexed again |
    /// |---|---|
    /// | `slice`, `bump`, `truncate`, the modes, the extras | only after an edit near them |
    /// | `span` | also after each edit before them that changes the text's length |
    /// | `remainder` | also after each edit further on |
    /// | `source`, `peek`, `clone`, `seek`, `morph` | after every edit |
    ///
    /// If one seeks back over earlier tokens, every edit lexes all of the text.
    ///
    /// # Extras
    ///
    /// If the lexer has callbacks and its extras are `Clone` and `PartialEq`, an edit lexes on until they agree
    /// too. A line counter never does after a new line. If they are only `Clone` it lexes to the end of the text,
    /// and if they are not `Clone`, all of it. A clone must share nothing that callbacks change.
    ///
    /// Extras that own memory, such as a `Vec`, may be large. So only edits save clones of them, a few dozen
    /// each, and the first edits in a part of the text take longer.
    ///
    /// # Errors
    ///
    /// If the numbers do not fit the two texts, or in the other cases of [`EditError`]. The tokens then stay as they
    /// were, as they do if a callback panics. It cannot tell if the texts also differ outside the range: then the
    /// tokens will be wrong.
    pub fn edit(
        &mut self,
        text: &Token::Source,
        replaced: Span,
        inserted: usize,
    ) -> Result<Change, EditError> {
        let edit = check(text, self.text_len, replaced, inserted)?;
        let damage = Damage::new(&self.store, &edit, text.as_ref());
        let initial = self.initial.get(copy_extras::<Token>).ok_or(EditError::ExtrasNotClone)?;
        let (mut chunker, mut patches, mut from) =
            (Chunker::<Token>::new(text, initial, self.sizes), Vec::new(), 0);
        while let Some(unsound) = damage.next(from).filter(|_| !chunker.is_done) {
            let start = (from..=unsound).rfind(|&index| self.can_start_at(index)).unwrap_or(0);
            if start > 0 {
                let chunk = &self.store.chunks[start];
                chunker.jump(
                    damage.offset(start),
                    &chunk.checkpoint,
                    chunk.extras.as_ref().and_then(copy_extras::<Token>),
                );
            }
            let patch = self.lex_again(&mut chunker, &damage, start, unsound, text.len());
            from = patch.old.end;
            patches.push(patch);
        }

        let near = damage.near;
        let central = patches.iter().rposition(|patch| patch.old.start <= near.start).unwrap_or(0);
        let change = Change::new(&self.store, &patches, central, &edit);
        self.store.shift(near.end, (text.len() as u32).wrapping_sub(self.text_len as u32));
        (self.text_len, self.store.is_erratic) = (text.len(), chunker.is_erratic);
        self.apply(patches);
        if chunker.is_done {
            self.extras = chunker.into_extras();
        }
        Ok(change)
    }

    /// Whether all of the scanner's state at the start of this chunk is known.
    fn can_start_at(&self, index: usize) -> bool {
        !extras_matter::<Token>() || self.store.chunks.get(index).is_some_and(|chunk| chunk.extras.is_some())
    }

    /// Lexes from the chunk `start`, where the chunker stands, through the chunk `unsound` at least.
    fn lex_again(
        &self,
        chunker: &mut Chunker<'_, Token>,
        damage: &Damage<'_, Token::State, Token::Extras>,
        start: usize,
        unsound: usize,
        text_len: usize,
    ) -> Patch<Token::State, Token::Extras> {
        let (chunks, mut next, mut new) = (&self.store.chunks, unsound + 1, Vec::new());
        let mut first_goal = |offset: usize| {
            let is_goal = |&index: &usize| {
                damage.is_sound(index) && self.can_start_at(index) && damage.offset(index) >= offset
            };
            next = (next..chunks.len()).find(is_goal).unwrap_or(chunks.len());
            chunks.get(next).map(|chunk| Goal { index: next, offset: damage.offset(next), chunk })
        };
        let offset = chunker.scanner().end;
        chunker.save_extras_across(first_goal(offset).map_or(text_len, |goal| goal.offset) - offset);
        let met = chunker.meet(&mut new, chunks.get(start).map_or(0, |chunk| chunk.len), first_goal);
        if met.is_none() {
            chunker.finish(|chunk| new.push(chunk));
        }
        Patch { old: start..met.unwrap_or(chunks.len()), new }
    }

    fn apply(&mut self, mut patches: Vec<Patch<Token::State, Token::Extras>>) {
        // From the back, so that the indices hold. Tidying looks at neighbours, so it waits for all patches.
        let mut ends = Vec::new();
        while let Some(Patch { old, new }) = patches.pop() {
            ends.push((self.store.chunks.len() - old.end, new.len()));
            self.store.replace(old, new);
        }
        let count = self.store.chunks.len();
        if !self.store.is_erratic {
            for (behind, len) in ends {
                self.store.tidy(count - behind - len..count - behind, self.text_len, self.sizes);
            }
        }
    }
}

fn check(
    text: &(impl Source + ?Sized),
    old_len: usize,
    replaced: Span,
    inserted: usize,
) -> Result<Edit, EditError> {
    if replaced.start > replaced.end || replaced.end > old_len {
        return Err(EditError::OutOfRange { replaced, old_len });
    }
    let expected = (old_len - replaced.len()).saturating_add(inserted);
    if expected != text.len() {
        return Err(EditError::WrongLength { expected, found: text.len() });
    }
    TooLong::check(text.len()).map_err(EditError::TooLong)?;
    match [replaced.start, replaced.start + inserted].into_iter().find(|&offset| !text.is_boundary(offset)) {
        Some(offset) => Err(EditError::InsideCharacter { offset }),
        None => Ok(Edit { replaced, inserted }),
    }
}
