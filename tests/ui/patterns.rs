use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Syntax {
    #[regex("[a-z+")]
    Unclosed,
    #[regex("+")]
    Operator,
    #[regex("größe|漢字\t[z-a]")]
    Range,
    #[regex(r"\p{Latinn}")]
    Class,
    #[regex(r"(a)\1")]
    Backreference,
    #[regex(
        r"(?x)
        [0-9]+
        [a-z]{2,1}
        !"
    )]
    Verbose,
    #[regex("a(?=b)b")]
    Lookahead,
    #[regex("(a(?!b))+")]
    NegativeLookahead,
    #[regex("a(?<=a)b")]
    Lookbehind,
    #[regex("//.*?")]
    Lazy,
    #[regex(b"[\x80-\xFF]")]
    Bytes,
    #[token(b"\xFF")]
    Byte,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes {
    #[regex(r"if\b")]
    Boundary,
}

#[derive(Lexer)]
enum Matches {
    #[regex("[a-z]*")]
    Empty,
    #[token("")]
    EmptyToken,
    #[regex("[a&&b]")]
    EmptyClass,
    #[regex("0^1")]
    Assertion,
}

#[derive(Lexer)]
#[lexer(construction = followpos)]
enum Followpos {
    #[regex("<.*?>")]
    Lazy,
}

fn main() {}
