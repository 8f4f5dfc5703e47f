use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(kind = Taken)]
enum Taken {}

#[derive(Lexer)]
#[lexer(kind = "Kind")]
enum Quoted {}

#[derive(Lexer)]
enum NoKind {
    #[regex("[a-z]+")]
    #[lexer(name = "identifier")]
    Name,
}

fn main() {}
