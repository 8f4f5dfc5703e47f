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

#[derive(Lexer)]
enum OpenBrace {
    #[token("%", until = "{")]
    Header,
}

#[derive(Lexer)]
enum Escapes {
    #[regex(r"/\*", nested = r"\*/")]
    Comment,
    #[token("#", until = r"\n")]
    Line,
    // These are meant.
    #[token(r"\[", until = r"\]")]
    #[regex(r"\\\(", until = r"\)")]
    #[token("COPY", until = br"\.")]
    Backslash,
}

#[derive(Lexer)]
enum Unheard {
    #[regex("(?<fence>~+)(?<label>[a-z]*)", until = "{tag}")]
    Block,
}

fn main() {}
