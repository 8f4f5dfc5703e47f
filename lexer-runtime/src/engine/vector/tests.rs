//! Each algorithm against a plain loop, on the target's own vector and on the portable one.

use std::vec::Vec;

use super::search::{bytes_before_ascii, find_pair, load_padded, run, run_in_blocks, run_in_vector};
use super::{portable, BlockRange, ByteRange, ByteSet, Key, Native, Vector128};

fn plain_run<const N: usize>(bytes: &[u8], set: &ByteSet<N>) -> usize {
    let hit = |byte: u8| {
        set.ranges.iter().any(|&ByteRange(fold, first, last)| (first..=last).contains(&(byte | fold)))
    };
    bytes.iter().take_while(|&&byte| hit(byte) != set.negated).count()
}

fn bytes_of([low, high]: [u64; 2]) -> Vec<u8> {
    [low.to_le_bytes(), high.to_le_bytes()].concat()
}

macro_rules! on_both_vectors {
    ($($check:ident),*) => {
        mod on_the_native_vector {
            $(#[test] fn $check() { super::$check::<super::Native>() })*
        }
        mod on_words {
            $(#[test] fn $check() { super::$check::<super::portable::Register>() })*
        }
    };
}

on_both_vectors!(
    a_run_ends_at_any_byte_outside_its_set,
    loads_pad_with_zeros_at_every_distance_from_the_end,
    a_run_stops_at_the_end_even_if_its_set_holds_the_padding,
    vectors_that_differ_in_any_bit_are_not_the_same,
    a_pair_is_found_at_every_place_among_its_halves,
    a_run_of_blocks_ends_at_the_first_character_outside_them,
    the_first_ascii_byte_is_found_at_every_place
);

fn a_run_ends_at_any_byte_outside_its_set<V: Vector128>() {
    let bounds = [0, 1, 0x1F, b'a', b'z', 0x7E, 0x7F, 0x80, 0x81, 0xC3, 0xFE, 0xFF];
    for (index, &first) in bounds.iter().enumerate() {
        for &last in &bounds[index..] {
            for (fold, negated) in [(0, false), (0, true), (0x20, false), (0x20, true)] {
                let set =
                    ByteSet { ranges: [ByteRange(fold, first, last), ByteRange(0, b'_', b'_')], negated };
                let filler = (0..=0xFF).find(|&byte| plain_run(&[byte], &set) == 1).unwrap_or(0);
                for byte in 0..=0xFF {
                    let mut bytes = [filler; 16];
                    bytes[(usize::from(byte) + index) % 16] = byte;
                    let expected = Some(plain_run(&bytes, &set)).filter(|&length| length < 16);
                    assert_eq!(run_in_vector(V::new(&bytes), &set), expected, "{set:?} on {bytes:?}");
                }
            }
        }
    }
}

fn loads_pad_with_zeros_at_every_distance_from_the_end<V: Vector128>() {
    let text: Vec<u8> = (1..=40).collect();
    for length in 0..=text.len() {
        for pos in 0..=length {
            let mut expected = text[pos..length].to_vec();
            expected.resize(16, 0);
            assert_eq!(bytes_of(load_padded::<V>(&text[..length], pos).words()), expected);
        }
    }
}

fn a_run_stops_at_the_end_even_if_its_set_holds_the_padding<V: Vector128>() {
    let not_quote = ByteSet { ranges: [ByteRange(0, b'"', b'"')], negated: true };
    for length in 0..50 {
        for quote in 0..=length {
            let text: Vec<u8> = (0..length).map(|at| if at == quote { b'"' } else { 0 }).collect();
            assert_eq!(run::<V, 1>(&text, 0, &not_quote), quote);
        }
    }
}

fn vectors_that_differ_in_any_bit_are_not_the_same<V: Vector128>() {
    let word = *b"Lorem_ipsum\0\xFF\x80LO";
    assert_eq!(V::new(&word).same(V::new(&word)), 1);
    for bit in 0..128 {
        let other = (u128::from_le_bytes(word) ^ 1 << bit).to_le_bytes();
        assert_eq!(V::new(&word).same(V::new(&other)), 0, "bit {bit}");
    }
}

fn a_pair_is_found_at_every_place_among_its_halves<V: Vector128>() {
    for length in 0..52 {
        for place in 0..=length {
            let mut text: Vec<u8> = b"/ ** \xAA\xAF".iter().copied().cycle().take(length).collect();
            text.iter_mut().skip(place).zip(b"*/").for_each(|(slot, byte)| *slot = *byte);
            let expected = text.windows(2).position(|pair| pair == b"*/").unwrap_or(length);
            assert_eq!(find_pair::<V>(&text, 0, *b"*/"), expected, "{text:?}");
        }
    }
}

fn a_run_of_blocks_ends_at_the_first_character_outside_them<V: Vector128>() {
    let ranges = [
        (BlockRange([0xE4, 0xB8], [0xE9, 0xBD]), '\u{4E00}'..='\u{9F7F}'),
        (BlockRange([0xE5, 0x80], [0xE9, 0xBF]), '\u{5000}'..='\u{9FFF}'),
        (BlockRange([0xE5, 0x81], [0xE5, 0x81]), '\u{5040}'..='\u{507F}'),
    ];
    let others = "\0a\x7Fé\u{800}\u{4DFF}\u{4E00}\u{4FFF}\u{5000}\u{503F}\u{5040}\u{507F}\u{5080}\
                  \u{9F7F}\u{9F80}\u{9FFF}\u{A000}\u{FFFF}🦀";
    for (blocks, range) in ranges {
        for (other, count) in others.chars().flat_map(|other| (0..40).map(move |count| (other, count))) {
            let word = [*range.start(), *range.end()].into_iter().cycle().take(count);
            let text = std::string::String::from_iter(word.chain([other, *range.end()]).chain([' '; 49]));
            let expected = text.find(|character| !range.contains(&character));
            assert_eq!(Some(run_in_blocks::<V>(text.as_bytes(), 0, blocks)), expected, "{text:?}");
        }
    }
}

fn the_first_ascii_byte_is_found_at_every_place<V: Vector128>() {
    for place in 0..=32 {
        for (ascii, other) in [(0, 0xFF), (0x7F, 0x80)] {
            let bytes = core::array::from_fn(|at| if at == place || at == place + 3 { ascii } else { other });
            assert_eq!(bytes_before_ascii::<V>(&bytes), place);
        }
    }
}

#[test]
fn a_key_is_folded_and_cut_at_every_length() {
    let word = *b"Lorem_ipsum_D0LO";
    for length in 0..=Key::SIZE {
        let keep: [u8; Key::SIZE] = core::array::from_fn(|at| if at < length { 0xFF } else { 0 });
        let expected: [u8; Key::SIZE] = core::array::from_fn(|at| (word[at] | 0x20) & keep[at]);
        let key = Key::load(&word, 0).or(Key::splat(0x20)).and(Key::from_table(&keep, 0));
        assert_eq!(bytes_of(key.words()), expected);
        assert_eq!(key.equals(Key::from_table(&expected, 0)), 1);
    }
}

/// A mistake in a `cfg` would give the right tokens, slowly.
#[test]
fn a_target_with_vectors_uses_them() {
    let module = match std::env::consts::ARCH {
        _ if cfg!(feature = "forbid_unsafe") => "portable",
        "x86_64" if cfg!(target_feature = "sse2") => "sse2",
        "aarch64" if cfg!(all(target_feature = "neon", target_endian = "little")) => "neon",
        "wasm32" if cfg!(target_feature = "simd128") => "simd128",
        _ => "portable",
    };
    let name = core::any::type_name::<Native>();
    assert!(name.contains(module), "{name} is not in {module}");
}
