//! Writes tokens by the plain scanner.

use super::code::{Callbacks, Code, Kinds};
use crate::bulk::Output;
use crate::private::state::{Note, TextEnd};
use crate::{LexErrorKind, Lexer, Scanner};

/// Writes so many tokens, or fewer if one reaches the offset `until`. It gives `false` if the output or the
/// text has ended first. The scanner must not be partial.
///
/// This is the only copy of the scanner's code in `Tokens`, so the compiler inlines all of that here.
#[inline(never)]
pub(crate) fn by_scanner<'s, L: Lexer<'s, State: Kinds>>(
    scanner: &mut Scanner<'s, L>,
    output: &mut Output<'_, <L::State as Kinds>::Code>,
    count: usize,
    until: usize,
) -> bool {
    #[cfg(not(feature = "forbid_unsafe"))]
    let mut local;
    #[cfg(not(feature = "forbid_unsafe"))]
    let scanner = if const { size_of::<Scanner<'s, L>>() <= local::MAX_SIZE } {
        local = local::Local::new(scanner);
        &mut *local.copy
    } else {
        scanner
    };
    if L::State::CALLBACKS == Callbacks::None {
        // It is so already, and now the optimiser knows.
        scanner.text_end = TextEnd::Final;
    }

    let (first, wanted) = (output.len, output.len.saturating_add(count));
    let (codes, starts, ends) = output.arrays(wanted);
    let slots = codes.len();
    for index in first..slots {
        let Some(code) = step(scanner) else {
            (output.len, output.has_ended) = (index, true);
            return false;
        };
        (codes[index], starts[index], ends[index]) = (code, scanner.start as u32, scanner.end as u32);
        if scanner.end >= until {
            output.len = index + 1;
            return true;
        }
    }
    output.len = slots;
    slots == wanted
}

/// The code of what `next` gives.
#[inline(always)]
fn step<'s, L: Lexer<'s, State: Kinds>>(scanner: &mut Scanner<'s, L>) -> Option<<L::State as Kinds>::Code> {
    Some(match L::lex(scanner)? {
        Ok(token) => Code::new(token.__kind_index()),
        Err(_) => L::State::error_code(match scanner.note {
            Note::Failed(kind) => kind,
            _ => LexErrorKind::InvalidValue,
        }),
    })
}

#[cfg(not(feature = "forbid_unsafe"))]
mod local {
    use core::mem::ManuallyDrop;

    /// A larger scanner would not fit in registers anyway.
    pub const MAX_SIZE: usize = 16 * size_of::<u64>();

    /// A value that has been moved to the stack, where the optimiser can take it apart. It goes back on a panic
    /// too. Whoever makes one must not forget it, or `home` would hold a stale copy.
    pub struct Local<'h, T> {
        pub copy: ManuallyDrop<T>,
        home: &'h mut T,
    }

    impl<'h, T> Local<'h, T> {
        #[inline(always)]
        pub fn new(home: &'h mut T) -> Self {
            // SAFETY: `home` is borrowed until `drop` has overwritten it, so only the copy is ever used.
            Local { copy: ManuallyDrop::new(unsafe { core::ptr::read(home) }), home }
        }
    }

    impl<T> Drop for Local<'_, T> {
        #[inline(always)]
        fn drop(&mut self) {
            // SAFETY: the copy is not used again, and `write` does not drop the stale value that it replaces.
            unsafe { core::ptr::write(self.home, ManuallyDrop::take(&mut self.copy)) }
        }
    }
}
