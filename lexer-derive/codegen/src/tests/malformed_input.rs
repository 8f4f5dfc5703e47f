//! Throws seeded, malformed definitions at the macro, which must answer and never panic.

use std::panic::catch_unwind;

use proc_macro2::TokenStream;

const ITEMS: &[&str] = &[
    "enum T",
    "enum T<'s>",
    "enum T<'a, U: ?Sized + 'a, const N: usize = 1> where U: Copy, Self: Sized",
    "enum r#fn<'a, 'b: 'a, U = u8>",
];

const SHAPES: &[&str] =
    &["", "", "", "(u8)", "(&'a U)", "(Box<Self>)", "()", "(u8, u8)", "{}", "{ x: Option<u8> }"];

/// Tokens are separated by spaces, so that they can be mutated. `RE` is a random pattern.
const ENUM_OPTIONS: &[&str] = &[
    "skip RE",
    "skip ( RE , priority = 9 , ignore ( case ) )",
    "subpattern x = RE",
    "extras = Map < & str , fn ( & u8 ) -> U >",
    "error = U",
    "error ( E , callback = | lex | 1 )",
    "utf8 = false",
    "type U = & '_ [u8;1]",
    "lifetime = 'a",
    "lifetime = none",
    "crate = :: a :: b",
    "modes ( A , r#B )",
    "modes ( A ) , max_depth = 1",
    "kind = K",
    "construction = followpos",
    "backend = table",
    "source = [u8]",
];

const RULE_OPTIONS: &[&str] = &[
    "m :: f :: < A , B >",
    "| a : T < A , B > | -> R < A , B > { a }",
    "callback = move | _ | a as u8 < b",
    "priority = 0",
    "priority = 18446744073709551615",
    "ignore ( case )",
    "ignore ( ascii_case )",
    "followed_by = RE",
    "not_followed_by = RE",
    "nested = RE",
    "until = RE",
    "until = \"{x}}}\"",
    "until_line = RE",
    "until_line = RE , body = x",
    "until = RE , escape = RE , unclosed = V0",
    "take = x",
    r#"suffix = "[a-z]+""#,
    "mode = A | B",
    "then = push ( A )",
    "then = pop",
    "allow_unreachable = true",
];

const JUNK: &str = r#", = | < > :: -> ? # ; .. & 'a 'static _ self Self as r#x () [] {} (,) 0 -1 1.5 1u8
    340282366920938463463374607431768211456 'c' b'c' "" b"\xFF" c"c" "a"suffix true skip error mode"#;

const PATTERN_PARTS: &str = r"a a b b c 0 é K 漢 \n . [a-c] [^a] \d \pL (?<x>a) (?<x>b*) (a|bc) (|a) + + * ?
    +? *? {2} {0} {1,3} | ^ $ \b \B \< (?m:$) (?i) (?x) (?-u) (?s) \xFF (?&x) {x}";

const BROKEN_PATTERN_PARTS: &str =
    r"( ) [ ] { } \ (? (?& (?&y) (?<x> (?= (?<! [^\s\S] [z-a] [(?&x)] {4294967295} {2,1} \p{ \1 # \u{D800}";

struct Random(u64);

impl Random {
    /// SplitMix64.
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut bits = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((bits ^ (bits >> 31)) % bound as u64) as usize
    }

    fn pick<'t>(&mut self, choices: &[&'t str]) -> &'t str {
        choices[self.below(choices.len())]
    }

    fn word<'t>(&mut self, words: &'t str) -> &'t str {
        self.pick(&words.split_whitespace().collect::<Vec<_>>())
    }

    fn pattern(&mut self) -> String {
        let mut text = String::from(self.word("a b c 0 é"));
        for _ in 0..self.below(4) {
            let parts = if self.below(12) == 0 { BROKEN_PATTERN_PARTS } else { PATTERN_PARTS };
            text.insert_str(if self.below(4) == 0 { 0 } else { text.len() }, self.word(parts));
        }
        match self.below(8) {
            0 => format!("b\"{}\"", text.as_bytes().escape_ascii()),
            _ => format!("{text:?}"),
        }
    }

    /// `first` and some options, now and then with a token lost, added or replaced.
    fn arguments(&mut self, first: &str, options: &[&str]) -> String {
        let mut template = String::from(first);
        for _ in 0..self.below(3) {
            template += &format!(" , {}", self.pick(options));
        }
        let mut arguments = String::new();
        for token in template.split(' ') {
            let token = if token == "RE" { self.pattern() } else { token.into() };
            let is_bracket = "(){}".contains(&token);
            arguments += &match self.below(60) {
                0 if !is_bracket => String::new(),
                1 if !is_bracket => format!("{} ", self.word(JUNK)),
                2 => format!("{token} {} ", self.word(JUNK)),
                _ => format!("{token} "),
            };
        }
        arguments
    }

    fn definition(&mut self) -> String {
        let options = self.arguments("max_states = 300", ENUM_OPTIONS);
        let mut text = format!("#[lexer({options})] {} {{", self.pick(ITEMS));
        for variant in 0..self.below(3) {
            for _ in 0..self.below(3) {
                let kind = self.word("token token regex regex regex regex regex regex lexer");
                let first = if kind == "lexer" { "name = RE" } else { "RE" };
                text += &format!(" #[{kind}({})]", self.arguments(first, RULE_OPTIONS));
            }
            text += &format!(" V{variant}{},", self.pick(SHAPES));
        }
        text + " }"
    }
}

#[test]
fn the_macro_never_panics_and_always_implements_the_trait() {
    let cases = std::env::var("MALFORMED_CASES").map_or(4000, |cases| cases.parse().unwrap());
    let mut refused = 0;
    for seed in 0..cases {
        let text = Random(seed).definition();
        let expand = || crate::derive(text.parse::<TokenStream>().unwrap()).to_string();
        let output = catch_unwind(expand).unwrap_or_else(|_| panic!("seed {seed}: {text}"));
        assert!(output.contains("impl"), "seed {seed}: {text}\n{output}");
        refused += u64::from(output.contains("compile_error"));
    }
    // Enough must be valid to reach the later stages, and enough invalid to test the earlier.
    assert!((cases / 10..cases * 9 / 10).contains(&refused), "{refused} of {cases} refused");
}
