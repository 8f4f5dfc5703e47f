//! Tests of the whole macro on input that is too varied or too big to compile.

mod limits;
mod malformed_input;
