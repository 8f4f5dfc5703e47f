// A plain `next()` loop over the whole input.

fn run(source: &Source) -> u64 {
    let mut scanner = Token::lexer(source);
    let mut sum = 0;
    while let Some(token) = scanner.next() {
        let kind = token.map_or(ERROR, |token| token as u64);
        sum = fold(sum, kind, scanner.span());
    }
    sum
}
