//! What generated code needs. None of it is public API, and any release may change it.
//!
//! All of it is safe to call in any order: a wrong call can give wrong tokens or a panic, no worse.
#![allow(missing_docs)]

pub(crate) mod access;
pub(crate) mod default_error;
mod delimited;
mod field;
mod kind_set;
mod outcome;
mod returns;
pub(crate) mod state;

pub use core::fmt;
pub use core::ops::ControlFlow::{self, Break, Continue};
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{bool, str, u32, u64, u8, usize};
pub use core::result::Result::{self, Err, Ok};

pub use crate::__require_version as require_version;
pub use crate::bulk::{format as lanes_format, Aligned, Bulk, Edges, Engine, Lanes, LayoutVariants};
pub use crate::context::between::{lex_in_context, Inserted, Roles};
pub use crate::context::empties::EmptyMatches;
pub use crate::context::last_token::Classes as LastClasses;
pub use crate::context::layout::OffSide;
pub use crate::context::modes::{Mode, ModeStack, Then};
pub use crate::engine::byte_machine::ByteMachine;
pub use crate::engine::bytes::{byte, next_byte, Loop};
pub use crate::engine::captures::Captures;
pub use crate::engine::classes::{width, CharacterSet, Class, Classes, Encoding};
pub use crate::engine::closing_line::ClosingLine;
pub use crate::engine::delimiter::CloserSearch;
pub use crate::engine::driver::{found, Found, END, MORE, UNEXPECTED, UNTERMINATED};
pub use crate::engine::keywords::{replace_if, Keywords, KEY_SIZE, SLOT_SHIFT};
pub use crate::engine::memory::{FailedScans, Reaching, Remembers, SLACK};
pub use crate::engine::table::{Ints, Table, Verdict, NEIGHBOURS};
pub use crate::engine::vector::{find_pair, BlockRange, ByteRange, ByteSet};
pub use crate::engine::Input;
pub use crate::tokens::code::{Callbacks, Code, Kinds};
pub use crate::tokens::kind_set::KindSet;
pub use crate::tokens::probe::*;
pub use crate::tokens::witness::Sights;
pub use access::*;
pub use default_error::*;
pub use delimited::*;
pub use field::*;
pub use kind_set::*;
pub use outcome::*;
pub use returns::*;
pub use state::{Reborrow, State};

/// Generated code starts with this. A macro fails before any name that has changed can.
#[doc(hidden)]
#[macro_export]
macro_rules! __require_version {
    ("0.1.0") => {};
    ($other:literal) => {
        ::core::compile_error! { ::core::concat!(
            "this lexer was generated for lexer-runtime ", $other, ", which is not the version in this build\n",
            "help: give lexer-derive and lexer-runtime the same version; for a generated file, generate it again with lexer-cli of that version"
        ) }
    };
}
