//! Lexes nested template strings with modes: `cargo run --example javascript`.

#[path = "languages/javascript.rs"]
mod javascript;

use javascript::Token;
use lexer_runtime::{LexError, Lexer};

const SOURCE: &str = r"`Total: $${sum(items, { tax: `${rate}%` })} \`net\``";

fn main() -> Result<(), LexError> {
    let mut scanner = Token::lexer(SOURCE);
    while let Some(token) = scanner.next() {
        println!("{:<18} {:<12} then in {:?}", format!("{:?}", token?), scanner.slice(), scanner.mode());
    }
    Ok(())
}
