use lexer_runtime::{LexError, Lexer, Scanner};

/// The source, the span, the offset in a stream, and one word for flags.
const PLAIN: usize = size_of::<(&str, [usize; 2], u64, [u32; 2])>();

#[test]
fn a_plain_scanner_holds_only_its_source_and_its_place() {
    #[derive(Lexer)]
    enum Token {
        #[regex("[a-z]+")]
        Name,
    }
    assert_eq!(size_of::<Scanner<Token>>(), PLAIN);
}

#[test]
fn values_captures_kinds_errors_and_short_lookahead_add_nothing() {
    #[derive(Lexer)]
    #[lexer(kind = Kind, error = LexError)]
    #[allow(dead_code)]
    enum Token<'s> {
        #[regex("[0-9]+", not_followed_by = "[0-9%]")]
        Number(u32),
        #[regex("(?<letters>[a-z]+)(?<digits>[0-9]*)")]
        Name { letters: &'s str, digits: &'s str },
    }
    assert_eq!(size_of::<Scanner<Token>>(), PLAIN);
}

#[test]
fn the_mode_stack_takes_a_byte_for_each_level_and_a_count() {
    #[derive(Lexer)]
    #[lexer(modes(A, B), max_depth = 16)]
    enum Token {
        #[token("a", mode = A | B, then = push(B))]
        Open,
    }
    assert_eq!(size_of::<Scanner<Token>>(), PLAIN + 16 + size_of::<usize>());
}
