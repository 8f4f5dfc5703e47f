//! The tokens of a whole text, in arrays: `Tokens`, and the types that its methods give.
//!
//! Those need the feature `alloc`. [`Batcher`] gives the same tokens without it.

mod batch;
mod bound;
#[allow(missing_docs)]
pub(crate) mod code;
mod error;
pub(crate) mod fill;
pub(crate) mod kind_set;
#[allow(missing_docs)]
pub(crate) mod probe;
pub(crate) mod step;
#[allow(missing_docs)]
pub(crate) mod witness;

#[cfg(feature = "alloc")]
mod change;
#[cfg(feature = "alloc")]
mod checkpoint;
#[cfg(feature = "alloc")]
mod chunk;
#[cfg(feature = "alloc")]
mod chunker;
#[cfg(feature = "alloc")]
mod cursor;
#[cfg(feature = "alloc")]
mod damage;
#[cfg(feature = "alloc")]
mod edit;
#[cfg(feature = "alloc")]
mod edit_error;
#[cfg(feature = "std")]
mod guess;
#[cfg(feature = "alloc")]
mod iter;
#[cfg(feature = "alloc")]
mod store;
#[cfg(feature = "std")]
mod threads;
#[cfg(feature = "alloc")]
mod unexpected;
#[cfg(feature = "alloc")]
mod whole;

pub use self::{
    batch::{Batch, Batcher},
    bound::Tokenizable,
    error::TooLong,
};
#[cfg(feature = "alloc")]
pub use self::{
    change::Change, cursor::Cursor, edit_error::EditError, iter::Iter, unexpected::Unexpected, whole::Tokens,
};
pub use kind_set::KindSet;
