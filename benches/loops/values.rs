// A plain `next()` loop over tokens that hold values.

fn run(source: &Source) -> u64 {
    let mut scanner = Token::lexer(source);
    let mut sum = 0;
    while let Some(token) = scanner.next() {
        sum = fold(sum, token.map_or(ERROR, Token::digest), scanner.span());
    }
    sum
}
