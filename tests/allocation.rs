//! A scanner allocates nothing, and `Tokens` little. This is a binary of its own because it replaces the allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use lexer_runtime::{LexError, LexErrorKind, Lexer, Scanner, Tokens};

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    /// The bytes allocated less those freed, with wrapping.
    static HELD: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        HELD.set(HELD.get().wrapping_add(layout.size()));
        // SAFETY: the caller keeps the contract of `alloc`.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.set(HELD.get().wrapping_sub(layout.size()));
        // SAFETY: the caller keeps the contract of `dealloc`, and the block came from `System`.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations_in(run: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    run();
    ALLOCATIONS.get() - before
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = LexError, extras = usize, kind = Kind, modes(Code, Text), max_depth = 3)]
#[lexer(skip r"\s+", skip("//.*", |lex| lex.extras += 1))]
enum Token<'s> {
    #[token("select", ignore(case))]
    Select,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex(r"[0-9]+\.", not_followed_by = r"\.| *[a-z]")]
    Float(f32),
    #[regex(r"#(?<value>[0-9]+)(?<unit>[a-z]+)?\b")]
    Length { value: u32, unit: Option<&'s str> },
    #[token("/*", nested = "*/")]
    Comment,
    #[regex("r(?<hashes>#*)'", until = "'{hashes}")]
    Raw,
    #[regex("=+>|=")]
    Arrow,
    #[token("`", then = push(Text))]
    #[token("{", mode = Text, then = push(Code))]
    Open,
    #[token("}", then = pop)]
    #[token("`", mode = Text, then = pop)]
    Close,
    #[regex("[^`{]+", mode = Text)]
    Text,
}

const TEXT: &str = "SeLeCt größe 7 999 1. #12px #3 // note\n /* a /* b */ */ r##'x'#'## ? \
    ======================================== `a{`}` /* never closed";

#[test]
fn the_counter_counts() {
    assert_eq!(allocations_in(|| drop(black_box(Box::new(1)))), 1);
}

#[test]
fn no_kind_of_token_or_error_allocates() {
    let (mut kinds, mut errors) = (Vec::with_capacity(TEXT.len()), Vec::with_capacity(TEXT.len()));
    let allocations = allocations_in(|| {
        for token in Token::lexer(TEXT) {
            match token {
                Ok(token) => kinds.push(token.kind()),
                Err(error) => errors.push(error.kind()),
            }
        }
    });
    assert_eq!(allocations, 0);
    assert!(Kind::ALL.iter().all(|kind| kinds.contains(kind)), "{kinds:?}");
    use LexErrorKind::*;
    assert_eq!(errors, [InvalidValue, UnexpectedInput, ModesTooDeep, UnterminatedToken]);
}

#[test]
fn moving_about_and_partial_input_allocate_nothing() {
    let allocations = allocations_in(|| {
        let mut scanner = Token::lexer(TEXT);
        while let Some(peeked) = scanner.peek() {
            assert_eq!(scanner.next(), Some(peeked));
        }
        scanner.seek(0);
        assert_eq!(scanner.clone().spanned().count(), scanner.triples().count());
        assert!(Scanner::<Token<'_>>::new_partial(TEXT).count() > 0);
    });
    assert_eq!(allocations, 0);
}

#[test]
fn relex_reuses_the_memory_of_any_earlier_text() {
    let (long, short) = (format!("`{{{}", "a 1 ".repeat(2000)), "b ".repeat(700));
    let mut tokens = Tokens::<Token>::new(&long);
    tokens.relex(&short);
    assert_eq!(allocations_in(|| [&long, &short, &long].into_iter().for_each(|text| tokens.relex(text))), 0);
    assert_eq!(tokens.len(), 4002);
}

#[test]
fn a_token_takes_about_nine_bytes_however_many_edits_there_have_been() {
    let (mut text, mut rng) = ("a 1 ".repeat(4000), lexer_test_support::Rng::with_seed(0));
    let before = HELD.get();
    let mut tokens = Tokens::<Token>::new(&text);
    let bytes_for_each = |tokens: &Tokens<Token>, text: &String| {
        HELD.get().wrapping_sub(before).wrapping_sub(text.capacity() - 16_000) as f64 / tokens.len() as f64
    };
    assert!((9.0..10.0).contains(&bytes_for_each(&tokens, &text)));
    for _ in 0..400 {
        let (at, inserted) = (2 * rng.usize(..text.len() / 2), "b ".repeat(rng.usize(..400)));
        let replaced = at..text.len().min(at + 2 * rng.usize(..400));
        text.replace_range(replaced.clone(), &inserted);
        tokens.edit(&text, replaced, inserted.len()).unwrap();
    }
    assert!((9.0..11.0).contains(&bytes_for_each(&tokens, &text)));
}
