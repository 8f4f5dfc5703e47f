// A plain `next()` loop that keeps whatever the tokens hold from being optimised away.

fn run(source: &Source) -> u64 {
    Token::lexer(source).map(std::hint::black_box).count() as u64
}
