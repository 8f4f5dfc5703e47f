// A plain `next()` loop, in a program that also calls `next()` from two places that never run.

fn run(source: &Source) -> u64 {
    let mut scanner = Token::lexer(source);
    let mut sum = 0;
    while let Some(token) = scanner.next() {
        let kind = token.map_or(ERROR, |token| token as u64);
        sum = fold(sum, kind, scanner.span());
    }
    sum
}

#[unsafe(no_mangle)]
pub fn starts_well(source: &Source) -> bool {
    matches!(Token::lexer(source).next(), Some(Ok(_)))
}

#[unsafe(no_mangle)]
pub fn first_error(source: &Source) -> Option<usize> {
    let mut scanner = Token::lexer(source);
    while scanner.next()?.is_ok() {}
    Some(scanner.span().start)
}
