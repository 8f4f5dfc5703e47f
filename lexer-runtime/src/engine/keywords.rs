//! Scans a word and tells which keyword it is, without a branch on its length or its text.
//!
//! A word's first 16 bytes, padded with zeros, are its *key*. The result is a *code*: the word's action, or
//! a number that tells the generated code how to go on. `plan/words/` in `lexer-automata` has the design.

use super::byte_machine::ByteMachine;
use super::bytes::{Loop, UNOPTIMISED};
use super::table::Ints;
use super::vector::Key;

/// Masks. The 16 bytes at offset `16 - n` keep the first `n` bytes of a key, and clear the rest.
const KEEP: &[u8; 2 * Key::SIZE] =
    b"\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0";

/// How many bytes of a word are looked up.
pub const KEY_SIZE: usize = Key::SIZE;

/// Where the bits of a slot start in a hash.
pub const SLOT_SHIFT: u32 = 32;

const LONGEST: usize = 64;

/// A perfect hash, which `lexer-automata` builds and describes.
pub struct Keywords {
    /// Set in every byte of a word, to fold its case.
    pub fold: u8,
    pub multipliers: [u64; 2],
    pub bucket_shift: u32,
    pub displacements: Ints,
    /// 16 bytes for each slot. The number of slots is a power of two.
    pub keys: &'static [u8],
    /// For each slot, 1 if its key is compared without folding. Empty if none is.
    pub is_exact: &'static [u8],
    /// Two codes for each slot: one for a word that differs from the slot's key, and one for a word that
    /// equals it.
    pub codes: Ints,
    /// Whether some key has all 16 bytes. Such a key stands for every word that begins with it.
    pub has_long_keys: bool,
    /// Whether words start with a byte that is no letter of theirs, such as the `@` of `@media`.
    pub is_prefixed: bool,
    /// The code for a run of more than `LONGEST` letters, at which the scan gives up. It is set if a token
    /// can end inside a run, because each such token would otherwise scan all the rest of the run.
    pub too_long: Option<u32>,
    /// The bits of a code that a key decides. The others come from the classifier for every word.
    pub key_bits: u32,
    /// Gives the code of the words that have no key, if they do not all have the same. NUL leaves its state as it is.
    pub classifier: Option<ByteMachine>,
    /// Whether only words of 16 bytes or more need the classifier.
    pub classifies_only_long: bool,
}

impl Keywords {
    /// The code and the end of the word at `pos`. The set must not hold NUL.
    #[inline(always)]
    pub fn scan<const N: usize>(&self, text: &[u8], pos: usize, word: &Loop<N>) -> (u32, usize) {
        if UNOPTIMISED {
            return self.scan_unoptimised(text, pos, word);
        }
        let key = Key::load(text, pos);
        let length = match self.is_prefixed {
            true => Key::load(text, pos + 1).run(&word.set).map(|rest| rest + 1).filter(|&it| it < KEY_SIZE),
            false => key.run(&word.set),
        };
        if let Some(length) = length {
            return (self.code(key, length, &[]), pos + length);
        }
        let end = word.long_run(self.reach(text, pos), pos + KEY_SIZE);
        if let Some(code) = self.too_long.filter(|_| end - pos > LONGEST) {
            return (code, end);
        }
        if self.has_long_keys || self.classifier.is_some() {
            (self.code(key, KEY_SIZE, text.get(pos + KEY_SIZE..end).unwrap_or_default()), end)
        } else {
            (self.codes.get(0) as u32, end)
        }
    }

    /// The text, cut off where the scan of the word at `pos` gives up.
    #[inline(always)]
    fn reach<'t>(&self, text: &'t [u8], pos: usize) -> &'t [u8] {
        match self.too_long {
            Some(_) => &text[..text.len().min(pos + KEY_SIZE + LONGEST)],
            None => text,
        }
    }

    fn scan_unoptimised<const N: usize>(&self, text: &[u8], pos: usize, word: &Loop<N>) -> (u32, usize) {
        let end = word.run(self.reach(text, pos), pos + 1);
        let code = match self.too_long {
            Some(code) if end - pos > LONGEST => code,
            _ if end - pos < KEY_SIZE => self.code(Key::load(text, pos), end - pos, &[]),
            _ => self.code(Key::load(text, pos), KEY_SIZE, &text[pos + KEY_SIZE..end]),
        };
        (code, end)
    }

    /// The word is the first `length` bytes of the key, and then the `rest`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn code(&self, key: Key, length: usize, rest: &[u8]) -> u32 {
        let keep = Key::from_table(KEEP, KEY_SIZE - length);
        let (mut word, mut found) = (key.or(Key::splat(self.fold)).and(keep), 0);
        let mut slot = 0;
        if length < KEY_SIZE || self.has_long_keys {
            slot = self.slot(word);
            if !self.is_exact.is_empty() {
                // The first half of the table keeps every byte of the fold, and the second none.
                let fold = Key::from_table(KEEP, usize::from(self.is_exact[slot] & 1) * KEY_SIZE);
                word = key.or(fold.and(Key::splat(self.fold))).and(keep);
            }
            found = word.equals(Key::from_table(self.keys, slot * KEY_SIZE));
        }
        let code = self.codes.get(2 * slot + found) as u32;
        let Some(classifier) = &self.classifier else { return code };
        if self.classifies_only_long && length < KEY_SIZE {
            return code;
        }
        let otherwise = classify(classifier, key.and(keep), length, rest);
        otherwise ^ (otherwise ^ code) & (found as u32).wrapping_neg() & self.key_bits
    }

    #[inline(always)]
    fn slot(&self, word: Key) -> usize {
        let [head, tail] = word.words();
        let hash =
            head.wrapping_mul(self.multipliers[0]).wrapping_add(tail.wrapping_mul(self.multipliers[1]));
        let displacement = self.displacements.get((hash >> self.bucket_shift) as usize);
        ((hash >> SLOT_SHIFT) as usize ^ displacement) & (self.keys.len() / KEY_SIZE - 1)
    }
}

/// Runs the classifier over a word. It takes eight bytes at a time, padding included, which avoids a
/// mispredicted branch at the word's end.
#[cfg_attr(not(debug_assertions), inline(always))]
fn classify(machine: &ByteMachine, word: Key, length: usize, rest: &[u8]) -> u32 {
    let [head, tail] = word.words();
    let mut state = machine.step(0, head as u8);
    if state < machine.first_settled {
        let mut index = 1;
        while index < 8 {
            (state, index) = (machine.step(state, (head >> (8 * index)) as u8), index + 1);
        }
        if length > 8 && state < machine.first_settled {
            while index < 16 {
                (state, index) = (machine.step(state, (tail >> (8 * (index - 8))) as u8), index + 1);
            }
            state = machine.settle(state, rest);
        }
    }
    machine.code(state)
}

/// `new` if the code is `old`, and else the code. By arithmetic, which the optimiser does not turn into a branch.
#[inline(always)]
pub fn replace_if(code: u32, old: u32, new: u32) -> u32 {
    code ^ (code ^ new) & ((u64::from(code ^ old).wrapping_sub(1) >> 32) as u32)
}
