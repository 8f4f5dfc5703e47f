use std::vec::Vec;

use super::{find_pair, load, portable, run, whole_block, Block, ByteRange, ByteSet, WIDTH};

fn scalar_run<const N: usize>(bytes: &[u8], set: &ByteSet<N>) -> usize {
    let hit = |byte: u8| {
        set.ranges.iter().any(|&ByteRange(fold, first, last)| (first..=last).contains(&(byte | fold)))
    };
    bytes.iter().take_while(|&&byte| hit(byte) != set.negated).count()
}

#[test]
fn both_blocks_agree_with_a_scalar_loop_on_every_byte() {
    let bounds = [0, 1, 0x1F, b'a', b'z', 0x7E, 0x7F, 0x80, 0x81, 0xC3, 0xFE, 0xFF];
    for (index, &first) in bounds.iter().enumerate() {
        for &last in &bounds[index..] {
            for (fold, negated) in [(0, false), (0, true), (0x20, false), (0x20, true)] {
                let set =
                    ByteSet { ranges: [ByteRange(fold, first, last), ByteRange(0, b'_', b'_')], negated };
                let filler = (0..=0xFF).find(|&byte| scalar_run(&[byte], &set) == 1).unwrap_or(0);
                for byte in 0..=0xFF {
                    let mut bytes = [filler; WIDTH];
                    bytes[(usize::from(byte) + index) % WIDTH] = byte;
                    let expected = Some(scalar_run(&bytes, &set)).filter(|&length| length < WIDTH);
                    assert_eq!(Block::new(&bytes).run(&set), expected, "{set:?} on {bytes:?}");
                    assert_eq!(portable::Block::new(&bytes).run(&set), expected, "{set:?} on {bytes:?}");
                }
            }
        }
    }
}

#[test]
fn loads_pad_with_zeros_at_every_distance_from_the_end() {
    let text: Vec<u8> = (1..=40).collect();
    for length in 0..=text.len() {
        for pos in 0..=length {
            let mut expected = [0; WIDTH];
            expected.iter_mut().zip(&text[pos..length]).for_each(|(slot, byte)| *slot = *byte);
            assert_eq!(load(&text[..length], pos).words(), portable::Block::new(&expected).words());
        }
    }
}

#[test]
fn a_run_stops_at_the_end_even_if_its_set_holds_the_padding() {
    let not_quote = ByteSet { ranges: [ByteRange(0, b'"', b'"')], negated: true };
    for length in 0..50 {
        for quote in 0..=length {
            let text: Vec<u8> = (0..length).map(|at| if at == quote { b'"' } else { 0 }).collect();
            assert_eq!(run(&text, 0, &not_quote), quote);
        }
    }
}

#[test]
fn both_blocks_fold_mask_and_compare_every_byte() {
    let word = *b"Lorem_ipsum_D0LO";
    for length in 0..=WIDTH {
        let keep: [u8; WIDTH] = core::array::from_fn(|at| if at < length { 0xFF } else { 0 });
        let expected: [u8; WIDTH] = core::array::from_fn(|at| (word[at] | 0x20) & keep[at]);
        let native = Block::new(&word).or_and(Block::new(&[0x20; WIDTH]), Block::new(&keep));
        let words = portable::Block::new(&word)
            .or_and(portable::Block::new(&[0x20; WIDTH]), portable::Block::new(&keep));
        for changed in 0..=WIDTH {
            let other: [u8; WIDTH] = core::array::from_fn(|at| expected[at] ^ u8::from(at == changed));
            assert_eq!(native.equals(Block::new(&other)), usize::from(changed == WIDTH));
            assert_eq!(words.equals(portable::Block::new(&other)), usize::from(changed == WIDTH));
        }
    }
}

#[test]
fn a_pair_is_found_at_every_place_among_its_halves() {
    for length in 0..52 {
        for place in 0..=length {
            let mut text: Vec<u8> = b"/ ** ".iter().copied().cycle().take(length).collect();
            text.iter_mut().skip(place).zip(b"*/").for_each(|(slot, byte)| *slot = *byte);
            let expected = text.windows(2).position(|pair| pair == b"*/").unwrap_or(length);
            assert_eq!(find_pair(&text, 0, *b"*/"), expected, "{text:?}");
            if let (Some(firsts), Some(seconds)) = (whole_block(&text, 0), whole_block(&text, 1)) {
                let found = portable::Block::new(firsts).find_pair(portable::Block::new(seconds), *b"*/");
                assert_eq!(found, expected.min(WIDTH));
            }
        }
    }
}
