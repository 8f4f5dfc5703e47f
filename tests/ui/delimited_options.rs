use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Lines {
    #[regex("a(?<tag>[A-Z]+)", until_line = "{tga}")]
    #[token("b", until_line = "{tag}")]
    #[regex("c(?<tag>[A-Z]+)", until_line = "{tag} {tag}")]
    #[regex("d(?<tag>[A-Z]+)", until_line = "({tag})+")]
    #[regex("e(?<tag>[A-Z]+)", until_line = "{tag}|END")]
    #[regex("f(?<tag>[A-Z]+)", until_line = r"{tag}\n")]
    #[regex("g(?<tag>[A-Z]+)", until_line = "{tag}.{200}")]
    #[regex("h(?<tag>[A-Z]+)", until_line = "{tag}[a-z")]
    #[regex("j(?<tag>[A-Z]+)", until_line = "{tag}(?!;)")]
    #[token("i", until_line = "end", until = "end")]
    Document,
}

#[derive(Lexer)]
enum Escapes {
    #[token("a", escape = "\\")]
    #[token("b", until_line = "end", escape = "\\")]
    #[token("c", until = ";", escape = "")]
    #[token("d", until = ";", escape = b"\xFF")]
    #[token("'", until = "'", escape = "'")]
    #[token("(", nested = ")", escape = "(!")]
    Text,
}

#[derive(Lexer)]
enum Counts {
    #[regex("a(?<length>[0-9]+):", take = lenght)]
    #[regex("b[0-9]+:", take = length)]
    #[regex(r"c(?<length>\d+):", take = length)]
    #[regex("d(?<length>[0-9]*):", take = length)]
    #[regex("e(?<length>[0-9]+)?:", take = length)]
    #[token("f", take = 4)]
    Bytes,
}

#[derive(Lexer)]
#[lexer(skip("#", until = "\n", body = text))]
enum Bodies<'s> {
    #[token("a", body = text)]
    #[token("b", until = ";", body = txet)]
    #[regex("c(?<text>[0-9])", until = ";", body = text)]
    #[token("d", until = ";")]
    Named { text: &'s str },
    #[token("e", until = ";", body = text)]
    Unnamed(&'s str),
}

#[derive(Lexer)]
#[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent), skip("#", until = ";", unclosed = Open))]
enum Unclosed {
    #[token("a", unclosed = Open)]
    #[regex("(?<mark>b)(?=1)|B(?=2)", until = "{mark};", unclosed = Opne)]
    #[token("c", until = ";", unclosed = Value)]
    #[token("d", until = ";", unclosed = Dedent)]
    #[token("e", until = ";", unclosed = Comment)]
    Text,
    #[lexer(trivia)]
    Comment,
    Open,
    Value(u8),
    #[token("\n")]
    Newline,
    Indent,
    Dedent,
}

fn main() {}
