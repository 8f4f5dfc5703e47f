// Feeds `parser.rs` from a cursor. Each run lexes the text anew, into the memory of the run before.

use lexer_runtime::Tokens;
use lexer_runtime::tokens::Cursor;

struct Feed<'s> {
    cursor: Cursor<'s, Token>,
    source: &'s str,
}

/// The methods that the parser would call on a scanner.
impl Feed<'_> {
    #[inline(always)]
    fn next(&mut self) -> Option<Result<Token, ()>> {
        // SAFETY: `Token` has no fields, so it and `Kind` have the same variants with the same numbers.
        let token = |kind| unsafe { std::mem::transmute::<Kind, Token>(kind) };
        self.cursor.advance().map(|(kind, _)| kind.map(token).map_err(drop))
    }

    #[inline(always)]
    fn span(&self) -> std::ops::Range<usize> {
        self.cursor.last_span()
    }

    #[inline(always)]
    fn slice(&self) -> &str {
        &self.source[self.span()]
    }
}

fn run(source: &Source) -> u64 {
    thread_local!(static TOKENS: std::cell::RefCell<Tokens<Token>> = Tokens::new("").into());
    TOKENS.with_borrow_mut(|tokens| {
        tokens.relex(source);
        parse(Feed { cursor: tokens.cursor(), source })
    })
}
