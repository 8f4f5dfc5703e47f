use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(subpattern word = r"\w+(?!:)")]
enum Misplaced {
    #[regex("(?!if)[a-z]+")]
    First,
    #[regex("a(?=b(?!c))")]
    Nested,
    #[regex("b", followed_by = "(?<=b)c")]
    InOption,
    #[regex("(?<=ab)c")]
    Long,
    #[regex("(?s:.)+?", followed_by = "<%")]
    LazyTail,
    #[regex("d.*?(?=;)|e.*?")]
    OtherAlternative,
}

#[derive(Lexer)]
enum Useless {
    #[regex("a(?=b*)")]
    Always,
    #[regex("b(?=0)(?![0-9])")]
    Contradiction,
    #[regex("c+", except = "[a-z]+")]
    AllExcepted,
    #[regex("d", except = "(")]
    Broken,
    #[regex("e(?=[0-5])")]
    Low,
    #[regex("e(?=[5-9])")]
    High,
}

#[derive(Lexer)]
enum ManyKinds {
    #[regex("(?<=a)1|(?<=b)2|(?<=c)3|(?<=d)4")]
    Fits,
    #[regex("(?<=e)5")]
    OneMore,
}

fn main() {}
