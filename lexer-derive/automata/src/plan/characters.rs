//! Plans the loops on characters beyond ASCII.

use super::bytewise::Bytewise;
use super::Run;
use crate::util::Interner;

/// A *block* is the 64 characters that differ only in their last byte. In UTF-8, those of the first two
/// blocks take one byte, those up to the first bound take two, and those up to the second take three.
const ASCII_BLOCKS: usize = 2;
const TWO_BYTE_BLOCKS: usize = 32;
const BLOCKS: usize = 1024;

/// As many as a byte can number.
const MAX_BITMAPS: usize = 256;

/// A text seldom stays within a shorter range of blocks, so that one is not worth code of its own.
const MIN_RANGE: usize = 64;

/// The characters beyond ASCII on which a state loops. The runtime's `CharacterSet` describes the lists.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Characters {
    pub classes: Vec<usize>,
    pub pairs: Vec<u64>,
    pub blocks: Vec<u8>,
    pub bitmaps: Vec<u64>,
    pub range: Option<[[u8; 2]; 2]>,
}

/// A loop on the characters beyond ASCII that are in these classes.
pub fn characters(bytewise: &Bytewise<'_>, classes: Vec<usize>) -> Run {
    let members = members(bytewise, &classes);
    let (blocks, bitmaps) = triples(&members).unwrap_or_default();
    Run::Characters(Characters { classes, pairs: pairs(&members), blocks, bitmaps, range: range(&members) })
}

/// For each block, the bitmap of its characters that are in these classes.
fn members(bytewise: &Bytewise<'_>, classes: &[usize]) -> Vec<u64> {
    let alphabet = &bytewise.automaton.alphabet;
    let mut is_wanted = vec![false; alphabet.count()];
    classes.iter().for_each(|&class| is_wanted[class] = true);
    let mut bitmaps = vec![0; BLOCKS];
    for (first, last, class) in alphabet.ranges() {
        let (mut at, last) = (first as usize, last as usize);
        while is_wanted[class] && at <= last && at < 64 * BLOCKS {
            let end = last.min(at | 63);
            bitmaps[at / 64] |= (u64::MAX >> (63 - end % 64)) & (u64::MAX << (at % 64));
            at = end + 1;
        }
    }
    bitmaps
}

fn pairs(members: &[u64]) -> Vec<u64> {
    let members = &members[ASCII_BLOCKS..TWO_BYTE_BLOCKS];
    if members.iter().all(|&bitmap| bitmap == 0) {
        return Vec::new();
    }
    let mut pairs = vec![0; 256];
    pairs[0xC0..][ASCII_BLOCKS..TWO_BYTE_BLOCKS].copy_from_slice(members);
    pairs
}

/// The number of each block's bitmap, and the bitmaps. It is `None` if there are too many, and then the
/// lexer decodes those characters one by one.
fn triples(members: &[u64]) -> Option<(Vec<u8>, Vec<u64>)> {
    let (mut numbers, mut bitmaps, mut blocks) = (Interner::default(), vec![0], vec![0; BLOCKS + 1]);
    numbers.intern(&[0, 0]);
    for block in TWO_BYTE_BLOCKS..BLOCKS {
        let bitmap = members[block];
        // Most blocks are like the one before, and the macro runs unoptimised.
        if block > TWO_BYTE_BLOCKS && bitmap == members[block - 1] {
            blocks[block] = blocks[block - 1];
            continue;
        }
        let number = numbers.intern(&[bitmap as u32, (bitmap >> 32) as u32]);
        if number as usize == bitmaps.len() {
            bitmaps.push(bitmap);
        }
        blocks[block] = u8::try_from(number).ok()?;
    }
    (bitmaps.len() > 1).then(|| {
        // With a bitmap for every byte, the look-up needs no bounds check.
        bitmaps.resize(MAX_BITMAPS, 0);
        (blocks, bitmaps)
    })
}

/// The longest range of whole blocks of three bytes, as the first two bytes of its first and last block.
fn range(members: &[u64]) -> Option<[[u8; 2]; 2]> {
    let (mut longest, mut start) = (0..0, TWO_BYTE_BLOCKS);
    for (block, &bitmap) in members.iter().enumerate().skip(TWO_BYTE_BLOCKS) {
        if bitmap != u64::MAX {
            start = block + 1;
        } else if block + 1 - start > longest.end - longest.start {
            longest = start..block + 1;
        }
    }
    let bytes = |block: usize| [0xE0 | (block / 64) as u8, 0x80 | (block % 64) as u8];
    (longest.len() >= MIN_RANGE).then(|| [bytes(longest.start), bytes(longest.end - 1)])
}
