//! A Unix program without `std` or an allocator. It fails unless it gets the tokens that it expects.

#![no_std]
#![no_main]

use core::ffi::{c_char, c_int};

use lexer_runtime::{LexError, LexErrorKind, Lexer};

#[derive(Lexer, PartialEq)]
#[lexer(error = LexError, skip " +", skip(r"\(", nested = r")"))]
enum Command<'s> {
    #[token("move", ignore(ascii_case))]
    Move,
    #[regex("(?<axis>[xyz])(?<distance>-?[0-9]+)(?<unit>mm|in)?")]
    Step { axis: char, distance: i16, unit: Option<&'s str> },
}

#[no_mangle]
extern "C" fn main() -> c_int {
    let expected = [
        Ok(Command::Move),
        Ok(Command::Step { axis: 'x', distance: -12, unit: Some("mm") }),
        Err(LexError::new(LexErrorKind::InvalidValue, 31..37)),
    ];
    let source = core::hint::black_box("MOVE x-12mm (slowly (please))  y99999");
    let as_expected = Command::lexer(source).eq(expected);
    let message = if as_expected { c"lexed without std" } else { c"wrong tokens" };
    // SAFETY: the message ends in a NUL.
    unsafe { puts(message.as_ptr()) };
    c_int::from(!as_expected)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    // SAFETY: `abort` has no preconditions.
    unsafe { abort() }
}

/// The precompiled `core` refers to this, but never calls it where panics abort.
#[no_mangle]
extern "C" fn rust_eh_personality() {}

// The C library starts the program, as a board's runtime crate would.
#[link(name = "c")]
extern "C" {
    fn puts(text: *const c_char) -> c_int;
    fn abort() -> !;
}
