//! Lists of numbers as bytes, in the format of the runtime's `Ints`.

/// The narrowest width in bytes that holds every value, and the values at that width, little-endian.
pub fn pack(values: &[u32]) -> (usize, Vec<u8>) {
    let mut bits = 0;
    for value in values {
        bits |= *value;
    }
    let width = match bits {
        0..=0xFF => 1,
        0x100..=0xFFFF => 2,
        _ => 4,
    };
    let mut packed = vec![0; values.len() * width];
    let (bytes, mut at): (&mut [u8], _) = (&mut packed, 0);
    while at < bytes.len() {
        bytes[at] = (values[at / width] >> (8 * (at % width))) as u8;
        at += 1;
    }
    (width, packed)
}
