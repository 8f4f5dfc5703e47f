use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(export_dir = "Cargo.toml/graphs")]
enum Folder {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(export_dir = "Cargo.toml/one.mmd")]
enum OneFile {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(export_dir = "no\0name")]
enum Refused {
    #[token("a")]
    A,
}

fn main() {
    let _ = (Folder::lexer("a").next(), OneFile::lexer("a").next());
}
