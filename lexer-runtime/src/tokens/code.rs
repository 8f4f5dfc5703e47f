//! A token's code: the index of its variant, or the count of variants plus a number for its error.

use core::fmt::{Debug, Display};
use core::hash::Hash;

use crate::bulk::Accelerator;
use crate::private::state::{Plain, State};
use crate::LexErrorKind;

/// The macro leaves room for eight.
const ERRORS: [LexErrorKind; 5] = [
    LexErrorKind::UnexpectedInput,
    LexErrorKind::UnterminatedToken,
    LexErrorKind::InvalidValue,
    LexErrorKind::ModesTooDeep,
    LexErrorKind::BadIndentation,
];

/// An integer that holds codes.
pub trait Code: Copy + Default + Eq + Plain {
    fn new(number: usize) -> Self;

    fn number(self) -> usize;
}

macro_rules! codes {
    ($($integer:ty),*) => {$(
        impl Code for $integer {
            #[inline(always)]
            fn new(number: usize) -> Self {
                number as $integer
            }

            #[inline(always)]
            fn number(self) -> usize {
                self as usize
            }
        }
    )*};
}

codes!(u8, u16, u32);

/// Which callbacks a lexer has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callbacks {
    None,
    /// Only our `skip`, or a function that is written as just `skip`, which need not be ours.
    OnlySkip,
    Any,
}

/// The [`State`] of a lexer with `kind = ..`.
pub trait Kinds: State {
    type Kind: Copy + Debug + Display + Hash + Ord + Plain;
    /// The smallest integer that holds every code.
    type Code: Code;
    type Accelerator: Accelerator<Self>;

    const ALL: &'static [Self::Kind];
    const CALLBACKS: Callbacks;
    /// How many bytes past its end a match can depend on, apart from what the scanner's memory records.
    const OVERRUN: usize;

    #[inline(always)]
    fn error_code(error: LexErrorKind) -> Self::Code {
        Code::new(Self::ALL.len() + error as usize)
    }

    #[inline(always)]
    fn decode(code: Self::Code) -> Result<Self::Kind, LexErrorKind> {
        match Self::ALL.get(code.number()) {
            Some(&kind) => Ok(kind),
            None => Err(ERRORS.get(code.number() - Self::ALL.len()).copied().unwrap_or_default()),
        }
    }
}
