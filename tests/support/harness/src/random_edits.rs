//! Seeded edits, made of pieces of a lexer's language.

use crate::{Editor, Whole};

/// A text grows to about this many bytes. An edit lexes the hundred before it again in any case.
const LEN: usize = 700;

/// How many edits a text gets.
const ROUND: usize = 25;

/// Checks so many edits, of texts that are lexed in all sizes of chunks and by one or more threads.
pub fn check_random_edits(lexer: Whole, pieces: &[&[u8]], seed: u64, edits: usize) {
    let mut dice = Dice { state: seed, pieces, bytes: lexer.bytes };
    for _ in 0..edits.div_ceil(ROUND) {
        let mut text = Vec::new();
        for _ in 0..LEN {
            if text.len() < LEN {
                text.extend(dice.text());
            }
        }
        let mut editor = Editor::new(lexer, &text, [1, 2, 3, 8, 20, 90][dice.below(6)], 1 + dice.below(4));
        let mut at = 0;
        for _ in 0..ROUND {
            let len = editor.text().len();
            at = match dice.below(8) {
                0 => [0, len][dice.below(2)],
                1 | 2 => at + dice.below(3),
                _ => dice.below(len + 1),
            };
            let most = if len > 2 * LEN { LEN } else { [1, 1, 3, 3, 10, 200][dice.below(6)] };
            let inserted = match dice.below(4) {
                0 => Vec::new(),
                1 => dice.character(),
                _ => dice.text(),
            };
            editor.edit(at..at + dice.below(most), &inserted);
        }
    }
}

struct Dice<'p> {
    state: u64,
    pieces: &'p [&'p [u8]],
    bytes: bool,
}

impl Dice<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.state =
            self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) as usize % bound
    }

    /// A piece, cut at a character, which is the middle part.
    fn piece(&mut self) -> [&[u8]; 3] {
        let piece = self.pieces[self.below(self.pieces.len())];
        let (bytes, at) = (self.bytes, self.below(piece.len().max(1)));
        let is_boundary = |&at: &usize| bytes || piece.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        let start = (0..=at).rfind(is_boundary).unwrap_or(0);
        let end = (start + 1..=piece.len()).find(is_boundary).unwrap_or(start);
        [&piece[..start], &piece[start..end], &piece[end..]]
    }

    fn character(&mut self) -> Vec<u8> {
        self.piece()[1].into()
    }

    /// A piece, now and then with a character repeated so often that scans read far, and perhaps in vain.
    fn text(&mut self) -> Vec<u8> {
        let (times, has_end) =
            if self.below(12) == 0 { (80 + self.below(100), self.below(2) == 0) } else { (1, true) };
        let [before, character, after] = self.piece();
        [before, &character.repeat(times), if has_end { after } else { &[] }].concat()
    }
}
