// One loop that calls `next()` from four places.

fn run(source: &Source) -> u64 {
    let mut scanner = Token::lexer(source);
    let mut sum = 0;
    macro_rules! step {
        () => {
            let Some(token) = scanner.next() else { return sum };
            sum = fold(sum, token.map_or(ERROR, |token| token as u64), scanner.span());
        };
    }
    loop {
        step!();
        step!();
        step!();
        step!();
    }
}
