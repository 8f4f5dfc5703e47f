// The same loop as `tokens.rs`, through a `Reader`.

fn run(source: &Source) -> u64 {
    let mut reader = lexer_runtime::Reader::<Token, &[u8]>::new(source.as_ref());
    let mut sum = 0;
    while let Some(token) = reader.next() {
        let kind = token.unwrap().map_or(ERROR, |token| token as u64);
        let span = reader.span();
        sum = fold(sum, kind, span.start as usize..span.end as usize);
    }
    sum
}
