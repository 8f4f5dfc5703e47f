//! The engine of `#[lexer(bulk)]`, which fills arrays with no branch that depends on the text.
//!
//! A scanner loses much of its time to branches that the processor cannot predict. A table has none, but each
//! step waits for the load before it. So the engine cuts a *window* of the text into eight *lanes*, and steps
//! through them in turn, which hides the waiting.
//!
//! | File | Job |
//! |---|---|
//! | `lanes` | The table, and the loop over it. It writes a *code* for each byte: which token ended before it, if any. |
//! | `trace` | A window's codes. It guesses each lane's first state, and checks the guess afterwards. |
//! | `boundaries` | Drops the codes that say nothing, and notes where the others stood. |
//! | `pack` | Turns those into tokens, up to a *stop*: a token that only the scanner can lex. |
//! | `lines` | The same from a line end to the next line's first token, for a lexer with layout. |
//! | `window` | Takes turns with the scanner, which lexes from a stop until it meets a boundary again. |
//! | `engine`, `pace` | Open one window after another, and leave the text to the scanner where the lanes do not pay. |
//! | `paths` | The instruction sets for `boundaries` and `pack`, and the choice among them. |

// Only some targets have shuffles.
#![cfg_attr(any(feature = "forbid_unsafe", not(target_feature = "sse2")), allow(dead_code))]

mod boundaries;
mod engine;
mod lanes;
mod lines;
mod output;
mod pace;
mod pack;
mod paths;
pub mod place;
pub mod testing;
mod trace;
mod window;

pub use engine::{Accelerator, Engine};
pub use lanes::{format, Aligned, Bulk, Edges, Lanes, LayoutVariants};
pub use output::Output;
