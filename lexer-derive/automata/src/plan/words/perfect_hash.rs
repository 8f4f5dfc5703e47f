//! A perfect hash of short words, by hash and displace.
//!
//! A word is two little-endian `u64`s, padded with zeros. Its hash picks a bucket by its top bits
//! and a slot by lower ones, and each bucket has a displacement that moves its words to free slots.

use super::dictionary::{Dictionary, Word};

/// How many bytes a key has.
pub const KEY_SIZE: usize = 16;
/// Where the bits of the slot start.
pub const SLOT_SHIFT: u32 = 32;
const ATTEMPTS: usize = 64;
/// The table doubles each time that so many have failed.
const ATTEMPTS_PER_SIZE: usize = 16;

/// The fields of the runtime's `Keywords`, and the value in each slot.
#[derive(Clone, Debug)]
#[allow(missing_docs)]
pub struct PerfectHash {
    pub fold: u8,
    pub multipliers: [u64; 2],
    pub bucket_shift: u32,
    pub displacements: Vec<u32>,
    pub keys: Vec<[u8; KEY_SIZE]>,
    /// For each slot, whether its key is compared without folding.
    pub is_exact: Vec<bool>,
    pub values: Vec<Option<u32>>,
}

impl PerfectHash {
    pub(in crate::plan) fn new(&Dictionary { fold, ref words }: &Dictionary) -> Option<Self> {
        let folded = |key: u128| {
            u128::from_le_bytes(key.to_le_bytes().map(|byte| if byte == 0 { 0 } else { byte | fold }))
        };
        let entries: Vec<(u128, Word)> = words
            .iter()
            .map(|&word| (if word.is_exact { folded(word.key) } else { word.key }, word))
            .collect();
        let mut heads: Vec<u64> = entries.iter().map(|entry| entry.0 as u64).collect();
        heads.sort();
        let heads_differ = heads.windows(2).all(|pair| pair[0] != pair[1]);

        let mut seed = 0x9E37_79B9_7F4A_7C15_u64;
        let mut random = || {
            seed = (seed ^ seed >> 31).wrapping_mul(0xD129_0D3B_5A1C_9F4B).wrapping_add(1);
            seed | 1
        };
        let fewest_slots = (entries.len() + entries.len() / 8).next_power_of_two().max(4);
        (0..ATTEMPTS).find_map(|attempt| {
            let slots = fewest_slots << (attempt / ATTEMPTS_PER_SIZE);
            let multipliers = [random(), if heads_differ { 0 } else { random() }];
            Self::place(&entries, fold, multipliers, slots)
        })
    }

    fn place(entries: &[(u128, Word)], fold: u8, multipliers: [u64; 2], slots: usize) -> Option<Self> {
        let bucket_shift = 64 - (slots / 2).ilog2();
        let mut buckets: Vec<Vec<(usize, usize)>> = vec![Vec::new(); slots / 2];
        for (index, &(key, _)) in entries.iter().enumerate() {
            let hash = (key as u64)
                .wrapping_mul(multipliers[0])
                .wrapping_add(((key >> 64) as u64).wrapping_mul(multipliers[1]));
            let (bucket, slot) =
                (&mut buckets[(hash >> bucket_shift) as usize], (hash >> SLOT_SHIFT) as usize % slots);
            if bucket.iter().any(|other| other.0 == slot) {
                return None;
            }
            bucket.push((slot, index));
        }
        let (displacements, keys, values) =
            (vec![0; buckets.len()], vec![[0; KEY_SIZE]; slots], vec![None; slots]);
        let mut hash = PerfectHash {
            fold,
            multipliers,
            bucket_shift,
            displacements,
            keys,
            is_exact: vec![false; slots],
            values,
        };
        for size in (1..=buckets.iter().map(Vec::len).max()?).rev() {
            for (index, bucket) in buckets.iter().enumerate().filter(|(_, bucket)| bucket.len() == size) {
                let fits = |by: &usize| bucket.iter().all(|&(slot, _)| hash.values[slot ^ by].is_none());
                let displacement = (0..slots).find(fits)?;
                hash.displacements[index] = displacement as u32;
                for &(slot, entry) in bucket {
                    hash.keys[slot ^ displacement] = entries[entry].1.key.to_le_bytes();
                    hash.is_exact[slot ^ displacement] = entries[entry].1.is_exact;
                    hash.values[slot ^ displacement] = Some(entries[entry].1.ending);
                }
            }
        }
        Some(hash)
    }
}
