//! Tells UTF-8 from the other encodings that editors save, so that an error can name the cause.

use std::io;

/// How many of a file's first bytes [`skip_mark`] looks at.
pub const HEAD_LENGTH: usize = 256;

/// Nothing at the start of a file gives these encodings away, so this is said at the first bad byte.
pub const INVALID_UTF8: &str = "invalid UTF-8; if the file is Latin-1 or Windows-1252, save it as UTF-8";

const MARK: char = '\u{FEFF}';

/// Drops a UTF-8 byte order mark from the start of a file. Fails if the file is UTF-16 or UTF-32.
pub fn skip_mark(bytes: &[u8]) -> io::Result<&[u8]> {
    let head = &bytes[..bytes.len().min(HEAD_LENGTH)];
    // UTF-32 goes first, because its mark can begin with that of UTF-16.
    for (name, width) in [("UTF-32", 4), ("UTF-16", 2)] {
        let little_endian = head.chunks_exact(width).map(|unit| value(unit.iter().rev()));
        let big_endian = head.chunks_exact(width).map(|unit| value(unit.iter()));
        if is_source_text(little_endian.collect()) || is_source_text(big_endian.collect()) {
            return Err(io::Error::other(format!("it is {name}; save it as UTF-8")));
        }
    }
    Ok(bytes.strip_prefix(MARK.to_string().as_bytes()).unwrap_or(bytes))
}

fn value<'b>(bytes: impl Iterator<Item = &'b u8>) -> u32 {
    bytes.fold(0, |value, &byte| value << 8 | u32::from(byte))
}

/// Whether wide code units start with a mark or with ASCII, or hold much ASCII. That takes zero bytes
/// at regular places, which a stray NUL in UTF-8 does not supply.
fn is_source_text(units: Vec<u32>) -> bool {
    let is_ascii = |unit: &u32| matches!(unit, 0x09..=0x0D | 0x20..=0x7E);
    let ascii = units.iter().copied().filter(is_ascii).count();
    let starts_well = units.first().is_some_and(|unit| *unit == u32::from(MARK) || is_ascii(unit));
    starts_well || (ascii >= 2 && ascii * 4 >= units.len())
}
