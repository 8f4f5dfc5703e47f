use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(max_states = 200)]
enum Token {
    #[token("a", suffix = "[a-z]+")]
    NoCloser,
    #[token("b", until = ";", suffix = "[a-z]*")]
    Empty,
    #[token("c", until = ";", suffix = "[a-z]+!")]
    GivesBack,
    #[token("d", until = ";", suffix = r"[a-z]+\b")]
    Assertion,
    #[token("e", until = ";", suffix = "[01]*1[01]{12}")]
    Big,
    #[token("f", until = ";", suffix = "[a-z")]
    Malformed,
}

fn main() {}
