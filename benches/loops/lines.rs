// A new scanner for each line. A line follows a byte that holds its length, so that finding it
// costs next to nothing.

fn run(mut source: &Source) -> u64 {
    let mut sum = 0;
    while let Some((line, rest)) = first_line(source) {
        let mut scanner = Token::lexer(line);
        while let Some(token) = scanner.next() {
            let kind = token.map_or(ERROR, |token| token as u64);
            sum = fold(sum, kind, scanner.span());
        }
        source = rest;
    }
    sum
}

fn first_line(source: &str) -> Option<(&str, &str)> {
    let len = usize::from(*source.as_bytes().first()?);
    source.get(1..)?.split_at_checked(len)
}
