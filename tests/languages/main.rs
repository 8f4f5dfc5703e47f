//! The lexers of real languages in `examples/languages`.

#[path = "../../examples/languages/javascript.rs"]
mod javascript;
#[path = "../../examples/languages/lua.rs"]
mod lua;
#[path = "../../examples/highlight/render.rs"]
mod render;
#[path = "../../examples/languages/rust.rs"]
mod rust;

mod highlighting;
mod long_brackets;
mod rust_tokens;
mod rustc;
mod table_size;
mod templates;
