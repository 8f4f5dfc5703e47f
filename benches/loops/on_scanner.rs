// Feeds `parser.rs` from a scanner.

type Feed<'s> = lexer_runtime::Scanner<'s, Token>;

fn run(source: &Source) -> u64 {
    parse(Token::lexer(source))
}
