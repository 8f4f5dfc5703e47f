//! Seeded made-up words.

use std::collections::BTreeSet;

use fastrand::Rng;

/// `count` different lower-case words of 3 to 11 letters, the same on every run.
pub fn words(count: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let mut seen = BTreeSet::new();
    std::iter::repeat_with(|| word(&mut rng)).filter(|word| seen.insert(word.clone())).take(count).collect()
}

fn word(rng: &mut Rng) -> String {
    const ALTERNATING: [&[u8]; 2] = [b"bccddfghklllmmnnnpprrrssstttvwx", b"aaeeeiioouy"];
    let first = usize::from(rng.u8(..5) == 0);
    (first..first + rng.usize(3..=11))
        .map(|place| ALTERNATING[place % 2])
        .map(|letters| char::from(letters[rng.usize(..letters.len())]))
        .collect()
}
