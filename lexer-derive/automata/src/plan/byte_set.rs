//! A set of bytes as the few range tests that a vector can run.

/// A test costs two or three instructions, and past this many a scalar loop is as good.
const MAX_RANGES: usize = 7;

/// The bit by which ASCII's letter cases differ.
pub const CASE_BIT: u8 = 0x20;

/// The bytes that lie in `first..=last` once the bits of `fold` are set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct ByteRange {
    pub fold: u8,
    pub first: u8,
    pub last: u8,
}

/// The bytes in any of the ranges, or with `negated` those in none.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct ByteSet {
    pub ranges: Vec<ByteRange>,
    pub negated: bool,
    /// The answer for each byte.
    pub members: Vec<bool>,
}

impl ByteSet {
    /// The set with the fewest tests for these 256 answers, unless that is too many.
    pub(super) fn new(members: &[bool]) -> Option<Self> {
        let others: Vec<bool> = members.iter().map(|member| !member).collect();
        let (inside, outside) = (fewest_ranges(members), fewest_ranges(&others));
        let negated = cost(&outside) <= cost(&inside);
        let ranges = if negated { outside } else { inside };
        (ranges.len() <= MAX_RANGES).then_some(ByteSet { ranges, negated, members: members.to_vec() })
    }
}

pub fn count(members: &[bool]) -> usize {
    members.iter().filter(|&&member| member).count()
}

/// Takes `bytes` out of `open`.
pub fn close(open: &mut [bool], bytes: &[bool]) {
    for byte in 0..bytes.len() {
        open[byte] &= !bytes[byte];
    }
}

/// In vector instructions.
fn cost(ranges: &[ByteRange]) -> usize {
    ranges.iter().map(|range| 2 + usize::from(range.first != range.last) + usize::from(range.fold != 0)).sum()
}

fn fewest_ranges(members: &[bool]) -> Vec<ByteRange> {
    let (mut both_cases, mut rest) = (vec![false; 256], members.to_vec());
    for lower in usize::from(b'a')..=usize::from(b'z') {
        let upper = lower ^ usize::from(CASE_BIT);
        if members[lower] && members[upper] {
            (both_cases[lower], rest[lower], rest[upper]) = (true, false, false);
        }
    }
    let (plain, folded) = (ranges(members, 0), [ranges(&both_cases, CASE_BIT), ranges(&rest, 0)].concat());
    if cost(&folded) < cost(&plain) {
        folded
    } else {
        plain
    }
}

fn ranges(members: &[bool], fold: u8) -> Vec<ByteRange> {
    let (mut ranges, mut byte) = (Vec::new(), 0);
    while byte < members.len() {
        let first = byte;
        while byte < members.len() && members[byte] {
            byte += 1;
        }
        if byte > first {
            ranges.push(ByteRange { fold, first: first as u8, last: (byte - 1) as u8 });
        }
        byte += 1;
    }
    ranges
}
