// Folds only the start of each token, as `by_simd_json.rs` does.

fn run(source: &Source) -> u64 {
    Token::lexer(source).spanned().fold(0, |sum, (_, span)| fold(sum, 0, span.start..0))
}
