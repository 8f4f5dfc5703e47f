//! The lexers of real languages in `examples/languages`.

#[allow(clippy::duplicate_mod)]
#[path = "../../examples/languages/c.rs"]
mod c;
#[path = "../../examples/languages/javascript.rs"]
mod javascript;
#[path = "../../examples/languages/json.rs"]
mod json;
#[path = "../../examples/languages/lua.rs"]
mod lua;
#[path = "../../examples/languages/rust.rs"]
mod rust;

mod long_brackets;
mod rust_tokens;
mod rustc;
mod saved_files;
mod splices;
mod table_size;
mod templates;
