// Every token runs a callback that changes the extras.

use lexer_runtime::{Lexer, Scanner};

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(extras = usize, skip r"[ \t\r\n]+")]
pub enum Token {
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*", measure)]
    Name,
    #[regex("[0-9]+", measure)]
    Number,
    #[regex(r"(?s:.)", measure, priority = 0)]
    Other,
}

/// Its result depends on the extras, so that the compiler cannot drop them.
fn measure(scanner: &mut Scanner<Token>) -> bool {
    scanner.extras += scanner.span().len();
    scanner.extras % 4096 != 0
}
