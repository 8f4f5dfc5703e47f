//! Lexes long strings and long comments with `until`: `cargo run --example lua`.

#[path = "languages/lua.rs"]
mod lua;

use lexer_runtime::{LexError, Lexer};
use lua::Token;

const SOURCE: &str = "
--[==[ A long comment goes on
past ]] and ]=] ]==]
local code = [=[
return t[keys[1]]]=] --[ a short comment
";

fn main() -> Result<(), LexError> {
    for token in Token::lexer(SOURCE) {
        println!("{:?}", token?);
    }
    Ok(())
}
