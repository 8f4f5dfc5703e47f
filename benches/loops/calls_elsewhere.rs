// Two calls of `next()` that never run, to put beside a loop.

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
