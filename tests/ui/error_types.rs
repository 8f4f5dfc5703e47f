use lexer_runtime::Lexer;

#[derive(Clone, Debug, PartialEq)]
struct NoDefault;

#[derive(Lexer)]
#[lexer(error = NoDefault)]
enum Bounds {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(error(u8, |lex| lex.slice().to_owned()))]
enum Callback {
    #[token("a")]
    A,
}

fn main() {}
