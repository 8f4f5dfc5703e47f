//! The derive macro of `lexer-runtime`, which re-exports it. See [`Lexer`].

#![forbid(unsafe_code)]

/// Implements `lexer_runtime::Lexer` for an enum of tokens.
///
/// ```
/// use lexer_runtime::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip r"\s+")]
/// enum Token<'s> {
///     #[token("let")]
///     Let,
///     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
///     Name(&'s str),
///     #[regex("[0-9]+")]
///     #[regex("0x[0-9a-f]+", |lex| u64::from_str_radix(&lex.slice()[2..], 16).ok())]
///     Number(u64),
/// }
///
/// let mut scanner = Token::lexer("let größe 0x2a ?");
/// assert_eq!(scanner.next(), Some(Ok(Token::Let)));
/// assert_eq!(scanner.next(), Some(Ok(Token::Name("größe"))));
/// assert_eq!(scanner.span(), 4..11);
/// assert_eq!(scanner.next(), Some(Ok(Token::Number(42))));
/// assert_eq!(scanner.next(), Some(Err(())));
/// assert_eq!(scanner.next(), None);
/// ```
///
/// - `#[token("text")]` on a variant matches exactly that text.
/// - `#[regex("pattern")]` matches a pattern in the syntax of the `regex` crate.
/// - `#[lexer(..)]` holds the options of the enum, such as `skip`, whose pattern yields no token.
///
/// The longest match wins, and at equal length the rule with the higher priority, which by default is
/// the one that spells out more characters. Text that no rule matches is an `Err`, and lexing goes on
/// after it.
///
/// A variant's field borrows the matched text, or is parsed from it with `FromStr`. A callback after
/// the pattern can compute the value instead.
///
/// If you have a `Lexer` of your own, write `use lexer_runtime::Lexer as _;` and
/// `#[derive(lexer_runtime::Lexer)]`.
///
/// # The manual
///
/// The manual is the folder `docs/` of this project's repository.
///
/// | For | Read |
/// |---|---|
/// | A first lexer, with errors and a parser | `docs/tutorial.md` |
/// | Every attribute and option, and what a callback may return | `docs/attributes.md` |
/// | Strings, nested comments, look-ahead and other common tasks | `docs/recipes.md` |
/// | Modes and indentation | `docs/context.md` |
/// | Moving from logos | `docs/from-logos.md` |
#[proc_macro_derive(Lexer, attributes(lexer, token, regex))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    lexer_codegen::derive(input.into()).into()
}
