//! The look-up from a symbol to its class: by byte, or by a trie whose levels follow UTF-8.

use crate::construct::alphabet::Alphabet;
use crate::grammar::Symbols;
use crate::util::Interner;

const BLOCK: u32 = 64;
/// Characters of one and two bytes index the leaves directly.
const DIRECT: u32 = 0x800;
/// Characters of three bytes index the middle level directly.
const DIRECT_MIDDLE: u32 = 0x10000;

/// How text is turned into symbols; the runtime's `Encoding` has the details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    /// A symbol is a byte.
    Bytes,
    /// All beyond ASCII is one class.
    Ascii,
    /// Characters are decoded.
    Unicode,
}

/// The fields of the runtime's `Classes`.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct ClassMap {
    pub encoding: Encoding,
    pub count: usize,
    pub top: Vec<u32>,
    pub middle: Vec<u32>,
    pub leaves: Vec<u32>,
}

impl ClassMap {
    pub(super) fn new(alphabet: &Alphabet) -> Self {
        let mut walk = Walk { stretches: &alphabet.stretches };
        let encoding = match alphabet.symbols {
            Symbols::Bytes => Encoding::Bytes,
            Symbols::Chars if alphabet.stretches.iter().all(|stretch| stretch.0 <= 0x80) => Encoding::Ascii,
            Symbols::Chars => Encoding::Unicode,
        };
        let leaves = walk.classes(0, if encoding == Encoding::Unicode { DIRECT } else { 256 });
        let mut map =
            ClassMap { encoding, count: alphabet.count(), top: Vec::new(), middle: Vec::new(), leaves };
        if encoding == Encoding::Unicode {
            map.add_trie(walk);
        }
        map
    }

    fn add_trie(&mut self, mut walk: Walk<'_>) {
        let (mut leaves, mut middles) = (Interner::default(), Interner::default());
        let mut uniform_leaves: Vec<Option<u32>> = vec![None; self.count];
        let mut leaf = |walk: &mut Walk<'_>, first: u32| {
            let uniform = walk.uniform(first, BLOCK);
            let known = uniform.and_then(|class| uniform_leaves[class]);
            let leaf = known.unwrap_or_else(|| DIRECT / BLOCK + leaves.intern(&walk.classes(first, BLOCK)));
            if let Some(class) = uniform {
                uniform_leaves[class] = Some(leaf);
            }
            leaf
        };
        for first in (0..=char::MAX as u32).step_by((BLOCK * BLOCK) as usize) {
            let middle: Vec<u32> = match walk.uniform(first.max(DIRECT), BLOCK * BLOCK) {
                Some(_) => vec![leaf(&mut walk, first.max(DIRECT)); BLOCK as usize],
                None => {
                    (0..BLOCK).map(|block| leaf(&mut walk, (first + block * BLOCK).max(DIRECT))).collect()
                }
            };
            if first < DIRECT_MIDDLE {
                self.top.push(first / (BLOCK * BLOCK));
                self.middle.extend_from_slice(&middle);
            } else {
                self.top.push(DIRECT_MIDDLE / (BLOCK * BLOCK) + middles.intern(&middle));
            }
        }
        self.middle.extend_from_slice(middles.concatenated());
        self.leaves.extend_from_slice(leaves.concatenated());
    }

    /// The lists, by the names of the runtime's fields.
    pub fn lists(&self) -> [(&'static str, &[u32]); 3] {
        [("top", &self.top), ("middle", &self.middle), ("leaves", &self.leaves)]
    }
}

/// Goes through the stretches once, for blocks that come in order.
struct Walk<'a> {
    stretches: &'a [(u32, usize)],
}

impl Walk<'_> {
    /// The class of all these symbols, if they share one.
    fn uniform(&mut self, first: u32, count: u32) -> Option<usize> {
        while self.stretches.len() > 1 && self.stretches[1].0 <= first {
            self.stretches = &self.stretches[1..];
        }
        (self.stretches.len() == 1 || self.stretches[1].0 >= first + count).then_some(self.stretches[0].1)
    }

    fn classes(&mut self, first: u32, count: u32) -> Vec<u32> {
        self.uniform(first, count);
        let mut classes = Vec::with_capacity(count as usize);
        for (index, &(_, class)) in self.stretches.iter().enumerate() {
            let end = self.stretches.get(index + 1).map_or(count, |next| (next.0 - first).min(count));
            classes.resize(end as usize, class as u32);
            if end == count {
                break;
            }
        }
        classes
    }
}
