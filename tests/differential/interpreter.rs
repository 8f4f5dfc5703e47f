//! The interpreter behind `cargo lexer tokenize`, against what the compiled lexer has printed.

use std::process::Output;

use lexer_inspect::{Configuration, File, Kind, Lexer, Outcome, Token};
use lexer_test_support::spec::{Action, Spec};

pub fn judge<'t>(
    spec: &Spec,
    texts: impl Iterator<Item = (&'t [u8], bool)>,
    compiled: &Output,
) -> Result<(), String> {
    let file = File::parse(&format!("#[derive(Lexer)]\n{spec}"), &Configuration::default()).unwrap();
    let checked = file.enums()[0].compile();
    let lexer = checked.lexer.ok_or_else(|| format!("the interpreter refuses it: {:?}", checked.messages))?;
    let actions = actions(spec, &lexer);
    for ((text, is_thorough), line) in texts.zip(String::from_utf8_lossy(&compiled.stdout).lines()) {
        let fail = |complaint: String| Err(format!("   input: \"{}\"\n{complaint}", text.escape_ascii()));
        let tokens: Vec<Token> = lexer.tokens_of_bytes(text).unwrap().collect();

        let interferes = |token: &Token| token.rule.is_some_and(|rule| interferes(actions[rule], token));
        let known = &tokens[..tokens.iter().position(interferes).unwrap_or(tokens.len())];
        let got: Vec<_> = known.iter().filter_map(|token| describe(spec, &lexer, token)).collect();
        let expected = line.split('\t').skip(1).filter(|seen| !seen.is_empty()).map(without_values);
        let expected: Vec<_> =
            expected.take(if known.len() < tokens.len() { got.len() } else { usize::MAX }).collect();
        if got != expected {
            return fail(format!("compiled: {expected:?}\ninterpreted: {got:?}"));
        }
        if is_thorough {
            let whole: Vec<_> = tokens.iter().map(|it| (it.kind, text[it.span.clone()].to_vec())).collect();
            if byte_by_byte(&lexer, text) != whole {
                return fail(format!("in a stream: {:?}\nat once: {whole:?}", byte_by_byte(&lexer, text)));
            }
            if let Some(token) = tokens.iter().find(|token| !is_explained(&lexer, text, token)) {
                return fail(format!("{token:?} is explained by {:?}", lexer.why(text, token)));
            }
        }
    }
    Ok(())
}

/// The action of each of the interpreter's rules, of which several can come from one that was written.
fn actions(spec: &Spec, lexer: &Lexer) -> Vec<Action> {
    let written = lexer.rules().chunk_by(|a, b| a.span == b.span).zip(spec.written_order());
    written.flat_map(|(parts, index)| vec![spec.rules[index].action; parts.len()]).collect()
}

/// Whether the callback, which the interpreter cannot run, changes this token and perhaps those after it.
fn interferes(action: Action, token: &Token) -> bool {
    match action {
        Action::FailIfOdd | Action::SkipIfOdd => token.span.len() % 2 == 1,
        Action::FailIfEven | Action::SkipIfEven => token.span.len() % 2 != 1,
        Action::Bump => true,
        _ => false,
    }
}

fn describe(spec: &Spec, lexer: &Lexer, token: &Token) -> Option<String> {
    match token.kind {
        Kind::Skip => None,
        Kind::Error(error) if spec.explains_errors => Some(format!("{error:?} {:?}", token.span)),
        kind => Some(format!("{} {:?}", lexer.kind_name(kind), token.span)),
    }
}

/// From `R1("text") 0..4 #2` to `R1 0..4`.
fn without_values(seen: &str) -> String {
    format!("{} {}", seen.split(['(', ' ']).next().unwrap(), seen.rsplit(' ').nth(1).unwrap())
}

fn byte_by_byte(lexer: &Lexer, text: &[u8]) -> Vec<(Kind, Vec<u8>)> {
    let (mut stream, mut tokens) = (lexer.stream(), Vec::new());
    for piece in text.chunks(1).map(Some).chain([None]) {
        match piece {
            Some(piece) => stream.feed(piece),
            None => stream.finish(),
        }
        while let Some(token) = stream.next_token() {
            tokens.push((token.kind, stream.text()[token.span].to_vec()));
        }
    }
    tokens
}

/// Whether the account, which comes from another automaton, has the token's rule win, and no rule match further.
fn is_explained(lexer: &Lexer, text: &[u8], token: &Token) -> bool {
    let mut attempts = lexer.why(text, token).attempts;
    attempts.retain(|it| !matches!(it.outcome, Outcome::LookaheadFails | Outcome::Excepted));
    let winner = attempts.first();
    winner.map(|it| (it.rule, it.outcome)) == token.rule.map(|rule| (rule, Outcome::Wins))
        && winner.is_none_or(|winner| {
            winner.end <= token.span.end && attempts.iter().all(|it| it.end <= winner.end)
        })
}
