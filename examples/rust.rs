//! Lexes the awkward corners of Rust: `cargo run --example rust`.

#[path = "languages/rust.rs"]
mod rust;

use lexer_runtime::{LexError, Lexer};
use rust::Token;

const SOURCE: &str = r###"
/* Comments /* nest */. */
fn r#match<'a>(text: &'a str) {
    ('a', 1..2, 1., 1.max(2), 1e3f32, c"C", br##"a "# inside"##);
}
"###;

fn main() -> Result<(), LexError> {
    for (token, span) in Token::lexer(SOURCE).spanned() {
        println!("{:<16} {}", token?.kind(), &SOURCE[span]);
    }
    Ok(())
}
