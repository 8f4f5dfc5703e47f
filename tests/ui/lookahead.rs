use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("a", followed_by = "[0-9")]
    Broken,
    #[token("b", followed_by = "[0-9]*")]
    Always,
    #[token("c", not_followed_by = "x?")]
    Never,
    #[token("d", followed_by = "[a&&b]")]
    Nothing,
    #[token("e", followed_by = "[0-5]", not_followed_by = "[0-9]")]
    Contradiction,
    #[token("f", not_followed_by = "[a&&b]")]
    Unopposed,
}

fn main() {}
