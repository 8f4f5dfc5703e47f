//! The lexers of real languages in `examples/languages`.

#[allow(clippy::duplicate_mod)]
#[path = "../../examples/languages/c.rs"]
mod c;
#[path = "../../examples/languages/go.rs"]
mod go;
#[path = "../../examples/languages/javascript.rs"]
mod javascript;
#[path = "../../examples/languages/json.rs"]
mod json;
#[path = "../../examples/languages/lua.rs"]
mod lua;
#[path = "../../examples/languages/pretokenizer.rs"]
mod pretokenizer;
#[path = "../../examples/languages/python.rs"]
mod python;
#[path = "../../examples/languages/rust.rs"]
mod rust;

#[path = "../common/mod.rs"]
mod common;

mod edits;
mod f_strings;
mod indentation;
mod long_brackets;
mod pieces;
mod regex_or_division;
mod rust_tokens;
mod rustc;
mod saved_files;
mod semicolons;
mod splices;
mod table_size;
mod templates;
