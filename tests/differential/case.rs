//! One lexer, its inputs, and what it must give for each.

use std::process::Output;

use lexer_test_support::generate::Texts;
use lexer_test_support::oracle::{Decision, Oracle, Tally};
use lexer_test_support::product::{edge_texts, walk_texts, Compiled};
use lexer_test_support::{batch, Rng};

use crate::package::{input_file, Task};

/// Enough for all the edges of most of these automata.
const MOST_EDGES: usize = 2_500;
const WALKS: usize = 600;
/// Of more rules than this, only a sample is tried at every distance from the end.
const MOST_RULES: usize = 60;
/// One input in so many is also split at every place, which takes quadratic time.
const THOROUGH_EVERY: usize = 24;
const LONGEST_THOROUGH: usize = 150;

pub struct Case {
    /// How to find it again.
    pub name: String,
    oracle: Oracle,
    /// The shortest first, so that the first failure is the easiest to read.
    inputs: Vec<Input>,
}

struct Input {
    text: Vec<u8>,
    thorough: bool,
    tokens: String,
    /// Whether these are only the first tokens, because what follows is left open.
    is_open: bool,
    /// The fewest tokens that a partial scanner must give, where that has been worked out.
    settled: usize,
}

impl Input {
    fn allows(&self, tokens: &str) -> bool {
        tokens.strip_prefix(&self.tokens).is_some_and(|rest| rest.is_empty() || self.is_open)
    }
}

impl Case {
    pub fn new(name: String, lexer: Compiled, seed: u64) -> Self {
        let mut texts = texts(&mut Rng::with_seed(seed), &lexer);
        texts.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        texts.dedup();
        let input = |(index, text): (usize, Vec<u8>)| {
            let thorough = index % THOROUGH_EVERY == 0 && text.len() <= LONGEST_THOROUGH;
            let lexemes = lexer.oracle.lex(&text);
            let tokens: Vec<_> =
                lexemes.iter().take_while(|it| !it.is_open).map(ToString::to_string).collect();
            let settled = if thorough { lexer.oracle.lex_settled(&text).len() } else { 0 };
            let (is_open, settled) = (tokens.len() < lexemes.len(), settled.min(tokens.len()));
            Input { text, thorough, tokens: tokens.join("\t"), is_open, settled }
        };
        let inputs = texts.into_iter().enumerate().map(input).collect();
        Case { name, oracle: lexer.oracle, inputs }
    }

    pub fn oracle(&self) -> &Oracle {
        &self.oracle
    }

    /// Each input, and whether it is one for the slow checks.
    pub fn texts(&self) -> impl Iterator<Item = (&[u8], bool)> {
        self.inputs.iter().map(|input| (&input.text[..], input.thorough))
    }

    pub fn input_file(&self) -> Vec<u8> {
        let task = |input: &Input| if input.thorough { Task::LexThoroughly } else { Task::Lex };
        input_file(self.inputs.iter().map(|input| (task(input), &input.text)))
    }

    /// Says what is wrong with the answer to the first input that has a wrong one, or none.
    pub fn judge(&self, output: &Output) -> Result<(), String> {
        let printed = String::from_utf8_lossy(&output.stdout);
        let mut lines = printed.lines();
        for input in &self.inputs {
            let complaint = match lines.next().and_then(|line| line.split_once('\t')) {
                None => format!("{}: {}", output.status, String::from_utf8_lossy(&output.stderr)),
                Some((_, tokens)) if !input.allows(tokens) => format!("     got: {tokens}"),
                Some((early, _)) if early.parse().is_ok_and(|early: usize| early >= input.settled) => {
                    continue
                }
                Some((early, _)) => format!("a partial scanner gives {early} of {} settled", input.settled),
            };
            let text = input.text.escape_ascii();
            return Err(format!("   input: \"{text}\"\nexpected: {}\n{complaint}", input.tokens));
        }
        // The edits come after the last input.
        output.status.success().then_some(()).ok_or_else(|| String::from_utf8_lossy(&output.stderr).into())
    }
}

fn texts(rng: &mut Rng, lexer: &Compiled) -> Vec<Vec<u8>> {
    let mut inputs = vec![Vec::new()];
    let situations = lexer.automaton.situations;
    for entry in 0..situations.count() {
        let mut edges = edge_texts(rng, &lexer.automaton, entry, MOST_EDGES / situations.count());
        edges.extend(walk_texts(rng, &lexer.automaton, entry, WALKS / situations.count()));
        let mut texts = Texts { rng, oracle: &lexer.oracle };
        let lead_in = texts.entering(situations.get(entry).mode);
        for edge in edges {
            // Fast paths need a vector of text after the token, and slow ones the lack of it.
            let after = if texts.rng.u8(..3) == 0 { Vec::new() } else { texts.padding() };
            inputs.push([&lead_in[..], &edge, &after].concat());
        }
    }
    let mut texts = Texts { rng, oracle: &lexer.oracle };
    let rules = lexer.oracle.judges.len();
    for rule in 0..rules {
        inputs.push([texts.sample(rule, 3), texts.padding()].concat());
        if texts.rng.usize(..rules) >= MOST_RULES {
            continue;
        }
        inputs.extend(texts.near_the_end(rule));
        inputs.extend((0..10).map(|_| [texts.near_miss(rule), texts.padding()].concat()));
    }
    inputs.extend((0..100).map(|_| texts.soup(4)));
    inputs.extend((0..30).map(|_| texts.soup(60)));
    inputs.extend((0..20).map(|_| texts.repetitive(20)));
    if lexer.oracle.spec.has_state() {
        inputs.extend((0..200).map(|_| texts.soup(10)));
    }
    if lexer.oracle.spec.layout.is_some() {
        inputs.extend((0..300).map(|_| texts.lines(8)));
    }
    inputs
}

#[test]
fn every_option_decides_tokens_in_the_enums_of_a_full_run() {
    let mut tally = Tally::default();
    for seed in 0..32 {
        let lexer = batch::lexer(seed);
        // The last ones, which are soup, are enough.
        for text in texts(&mut Rng::with_seed(!seed), &lexer).iter().rev().take(500) {
            lexer.oracle.lex(text);
        }
        tally.add(&lexer.oracle);
    }
    tally.assert_each(Decision::ALL, 1);
}
