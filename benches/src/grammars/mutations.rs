//! Seeded random rules, of the kinds that real grammars have.

use anyhow::Result;
use fastrand::Rng;

use super::keywords::NAME;
use super::with_variants;

const RULES: usize = 3;

/// Each makes a pattern from two words that are common in the input.
const SHAPES: &[fn(&mut Rng, &str, &str) -> String] = &[
    |_, first, second| format!(r"{first}[ \t\n]+{second}"),
    |_, first, second| format!(r"(?i-u:{first}|{second})"),
    |_, word, _| format!("{word}_[a-zA-Z0-9_]*"),
    |_, word, _| format!("[a-z]+_{word}"),
    |_, word, _| format!("{}[0-9]+", &word[..1]),
    |_, word, _| format!("{}'[^'\n]*'", &word[..1]),
    |_, word, _| format!(r"{word}\([a-z0-9]*\)"),
    |rng, _, _| format!("{NAME}[{}]", pick(rng, &[":", "!", "(", "?", "="])),
    |rng, _, _| format!("[{}]{NAME}", pick(rng, &["$", "@", "#", ".", "&", "%"])),
    |rng, _, _| format!("{NAME}({}{NAME})+", pick(rng, &["-", r"\.", "::", "->"])),
    |rng, _, _| pick(rng, &["[A-Z][A-Z0-9_]*", "[A-Z][a-z][a-zA-Z0-9]*", "[a-z]+[A-Z][a-zA-Z]*"]).into(),
    |rng, _, _| pick(rng, &["[0-9a-fA-F]+[hH]", "[0-9]+(ms|px|kb|s)", r"[0-9]+\.[0-9]+\.[0-9]+"]).into(),
    |rng, _, _| format!("[a-z]{{{},{}}}[0-9]", rng.u8(1..4), rng.u8(4..12)),
];

/// The grammar with a few more rules. `names` are those of the input, the commonest first.
pub fn mutate(grammar: &str, names: &[&str], seed: u64) -> Result<String> {
    let is_word = |name: &&str| name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
    let words = Vec::from_iter(names.iter().copied().filter(is_word).take(40));
    let mut rng = Rng::with_seed(seed);
    let mut shapes = SHAPES.to_vec();
    rng.shuffle(&mut shapes);
    let variants = shapes[..RULES].iter().enumerate().map(|(index, shape)| {
        let (first, second) = (pick(&mut rng, &words), pick(&mut rng, &words));
        // Default priorities are even, so these tie with none.
        let (pattern, priority) = (shape(&mut rng, first, second), 3 + 2 * index);
        format!("    #[regex({pattern:?}, priority = {priority})]\n    Added{index},\n")
    });
    Ok(format!("#![allow(deprecated)]\n{}", with_variants(grammar, &String::from_iter(variants))?))
}

fn pick<'t>(rng: &mut Rng, texts: &[&'t str]) -> &'t str {
    texts[rng.usize(..texts.len())]
}
