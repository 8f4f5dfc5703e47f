#![deny(deprecated)]

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent), skip r"\s+")]
enum BySkip {
    #[token("\n")]
    Newline,
    Indent,
    Dedent,
}

#[derive(Lexer)]
#[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent), skip " +")]
enum ByNewline {
    #[regex("\n *")]
    Newline,
    Indent,
    Dedent,
}

fn main() {}
