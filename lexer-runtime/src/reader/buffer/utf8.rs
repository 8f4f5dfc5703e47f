//! A UTF-8 check with no branch for each character.
//!
//! Beyond ASCII the standard library's is no faster than the lexer itself. This one tests each byte
//! against the three before it, in a loop that the optimiser turns into vector code.

/// How many bytes are tested for ASCII at once.
const STRETCH: usize = 512;
/// How far back a character can start.
const BEHIND: usize = 3;

/// The text, if the bytes are UTF-8.
pub fn checked(bytes: &[u8]) -> Option<&str> {
    // SAFETY: `is_valid` accepts only UTF-8.
    is_valid_by_widest_vectors(bytes).then(|| unsafe { core::str::from_utf8_unchecked(bytes) })
}

fn is_valid_by_widest_vectors(bytes: &[u8]) -> bool {
    #[cfg(target_arch = "x86_64")]
    if std::is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        unsafe fn by_avx2(bytes: &[u8]) -> bool {
            is_valid(bytes)
        }
        // SAFETY: the processor has AVX2.
        return unsafe { by_avx2(bytes) };
    }
    is_valid(bytes)
}

#[inline(always)]
fn is_valid(bytes: &[u8]) -> bool {
    let (Some(first), Some(last)) = (bytes.first_chunk::<BEHIND>(), bytes.last_chunk::<BEHIND>()) else {
        return core::str::from_utf8(bytes).is_ok();
    };
    // With ASCII around the text, a character that is cut off at either end is an error like any other.
    if !follows_validly(&[0, 0, 0, first[0], first[1], first[2]]) {
        return false;
    }
    for start in (0..bytes.len() - BEHIND).step_by(STRETCH) {
        let stretch = &bytes[start..bytes.len().min(start + BEHIND + STRETCH)];
        if stretch.iter().fold(0, |bits, byte| bits | byte) >= 0x80 && !follows_validly(stretch) {
            return false;
        }
    }
    follows_validly(&[last[0], last[1], last[2], 0])
}

/// Whether each byte after the first three may come after the three before it.
#[inline(always)]
fn follows_validly(bytes: &[u8]) -> bool {
    let count = bytes.len() - BEHIND;
    let (third, second, previous, current) =
        (&bytes[..count], &bytes[1..][..count], &bytes[2..][..count], &bytes[BEHIND..]);
    let mut invalid = false;
    for at in 0..count {
        let (lead, byte) = (previous[at], current[at]);
        let must_continue = (lead >= 0xC0) | (second[at] >= 0xE0) | (third[at] >= 0xF0);
        let overlong =
            (byte & 0xFE == 0xC0) | ((lead == 0xE0) & (byte < 0xA0)) | ((lead == 0xF0) & (byte < 0x90));
        let no_character =
            (byte > 0xF4) | ((lead == 0xED) & (byte >= 0xA0)) | ((lead == 0xF4) & (byte >= 0x90));
        invalid |= (must_continue != (byte & 0xC0 == 0x80)) | overlong | no_character;
    }
    !invalid
}

#[cfg(test)]
mod tests {
    use super::{checked, is_valid, STRETCH};

    /// The bytes on both sides of every bound in UTF-8's definition.
    const BOUNDS: [u8; 22] = [
        0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xEC, 0xED, 0xEE,
        0xEF, 0xF0, 0xF1, 0xF4, 0xF5,
    ];

    #[test]
    fn agrees_with_the_standard_library_on_all_short_sequences() {
        for code in 0..BOUNDS.len().pow(4) {
            let byte = |place| BOUNDS[code / BOUNDS.len().pow(place) % BOUNDS.len()];
            let padded = [b'a', byte(0), byte(1), byte(2), byte(3), b'z'];
            for bytes in [&padded[..], &padded[1..5], &padded[1..4]] {
                assert_eq!(is_valid(bytes), core::str::from_utf8(bytes).is_ok(), "{bytes:X?}");
            }
        }
    }

    #[test]
    fn sees_characters_that_cross_from_one_stretch_to_the_next() {
        for at in STRETCH - 6..STRETCH + 6 {
            for length in 1..=4 {
                let mut bytes = [b'a'; 2 * STRETCH];
                bytes[at..at + length].copy_from_slice(&"🦉".as_bytes()[..length]);
                assert_eq!(is_valid(&bytes), length == 4, "{length} bytes at {at}");
                assert_eq!(checked(&bytes).is_some(), length == 4, "{length} bytes at {at}, widest vectors");
                assert_eq!(is_valid(&bytes[..at + length]), length == 4, "{length} bytes at the end");
            }
        }
    }
}
