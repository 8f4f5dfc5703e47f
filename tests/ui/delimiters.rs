use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Nested {
    #[regex(r"/\*+", nested = "*/")]
    Inexact,
    #[token("|", nested = "|")]
    Same,
    #[token("(", nested = "")]
    Empty,
    #[token("begin", nested = "end", ignore(case))]
    Folded,
    #[token("[", nested = "]", until = "]")]
    Both,
    #[token("<", nested = b"\xFF")]
    Bytes,
}

#[derive(Lexer)]
enum Until {
    #[regex("r(?<hashes>#*)'", until = "'{hashs}")]
    Slip,
    #[token("<<", until = "{tag}")]
    NoGroups,
    #[token("${", until = "}")]
    Brace,
}

fn main() {}
