//! Lists of words: seeded made-up ones, and those of a real text.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;

/// `count` different lower-case words of 3 to 11 letters, the same on every run.
pub fn words(count: usize) -> Vec<String> {
    let mut rng = Rng::with_seed(1);
    let mut seen = BTreeSet::new();
    std::iter::repeat_with(|| word(&mut rng)).filter(|word| seen.insert(word.clone())).take(count).collect()
}

/// The different names in a text, the commonest first.
pub fn commonest(text: &str) -> Vec<&str> {
    let mut counts = HashMap::<_, usize>::new();
    let words = text.split(|character: char| !character.is_ascii_alphanumeric() && character != '_');
    for word in words.filter(|word| word.starts_with(|first: char| !first.is_ascii_digit())) {
        *counts.entry(word).or_default() += 1;
    }
    let mut counted = Vec::from_iter(counts.into_iter().map(|(word, count)| (Reverse(count), word)));
    counted.sort_unstable();
    counted.into_iter().map(|(_, word)| word).collect()
}

fn word(rng: &mut Rng) -> String {
    const ALTERNATING: [&[u8]; 2] = [b"bccddfghklllmmnnnpprrrssstttvwx", b"aaeeeiioouy"];
    let first = usize::from(rng.u8(..5) == 0);
    (first..first + rng.usize(3..=11))
        .map(|place| ALTERNATING[place % 2])
        .map(|letters| char::from(letters[rng.usize(..letters.len())]))
        .collect()
}
