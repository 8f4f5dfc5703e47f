//! Checks, runs, explains and expands the lexers in a Rust file, without a compiler.
//!
//! It calls the same library as the derive. It touches no file and no terminal, so it also runs in a browser.
//! Build scripts can rely on [`generate()`] and [`Configuration`]. Any release may change the rest.
//!
//! ```
//! use lexer_inspect::{Configuration, File};
//!
//! let source = r#"
//!     #[derive(Lexer)]
//!     enum Token {
//!         #[token("if")] If,
//!         #[regex("[a-z]+")] Name,
//!     }
//! "#;
//! let file = File::parse(source, &Configuration::default()).unwrap();
//! let lexer = file.enums()[0].compile().lexer.unwrap();
//! let token = lexer.tokens("iffy").next().unwrap();
//! assert_eq!((lexer.kind_name(token.kind), token.span), ("Name", 0..4));
//! ```

pub mod automata;
mod configuration;
mod generate;
mod lexer;
mod message;
mod run;
mod source;
pub mod text;
mod why;

pub use configuration::Configuration;
pub use generate::{generate, Failure};
pub use lexer::{Checked, Guess, Lexer, Rule, Size};
pub use message::{Level, Message};
pub use run::{Kind, Stream, Token, Tokens};
pub use source::{Enum, File};
pub use why::{Attempt, Outcome, Why};
