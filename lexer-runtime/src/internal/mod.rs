//! What generated code needs. None of it is public API, and any release may change it.
//!
//! All of it is safe to call in any order: a wrong call can give wrong tokens or a panic, no worse.
#![allow(missing_docs)]

mod access;
mod block;
mod bytes;
mod captures;
mod classes;
mod default_error;
mod delimited;
mod driver;
mod field;
mod keywords;
mod memory;
mod modes;
mod needle;
mod outcome;
mod returns;
mod state;
pub mod steps;
mod table;

pub use core::fmt;
pub use core::ops::ControlFlow::Break;
pub use core::option::Option::{self, None, Some};
pub use core::primitive::{str, u32, u8, usize};
pub use core::result::Result::{self, Err, Ok};

pub use access::*;
pub use block::{find_pair, ByteRange, ByteSet};
pub use bytes::{byte, next_byte, Loop};
pub use captures::*;
pub use classes::{width, Classes, Encoding};
pub use default_error::*;
pub use delimited::{nested, until, CloserSearch};
pub use driver::{scan, Found, Machine, END, MORE, UNEXPECTED, UNTERMINATED};
pub use field::*;
pub use keywords::Keywords;
pub use memory::{Memory, Remembers, SLACK};
pub use modes::*;
pub use outcome::*;
pub use returns::*;
pub use state::*;
pub use table::{Ints, Table};
