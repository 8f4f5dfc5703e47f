// Picks numbers and links out of any text, and leaves the rest as errors.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
pub enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex("https?://[a-zA-Z0-9./_?=&%#~+-]+")]
    Link,
}
