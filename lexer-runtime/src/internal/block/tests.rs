use std::vec::Vec;

use super::{load, portable, run, Block, ByteRange, ByteSet, WIDTH};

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
                    let expected = scalar_run(&bytes, &set);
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
