// At each `=` of a run, longest match has to rule out a `>` at the run's end.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
pub enum Token {
    #[regex("=+>")]
    Arrow,
    #[token("=")]
    Eq,
}
