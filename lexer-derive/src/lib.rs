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
/// If you have a `Lexer` of your own, write `use lexer_runtime::Lexer as _;` and
/// `#[derive(lexer_runtime::Lexer)]`.
///
/// # Rules
///
/// A variant takes any number of `#[token("exact text")]` and `#[regex("pattern")]`. Patterns have
/// the syntax of the `regex` crate, with Unicode, assertions and lazy quantifiers. They may end with
/// `(?=..)` or `(?!..)`, and begin with `(?<=..)` or `(?<!..)` of one character.
///
/// The longest match wins. At equal length the higher priority wins; by default a token has 2 for
/// each byte, and a regex 2 for each character of its shortest match. Then a rule with a look-ahead
/// beats one without, and a token beats a regex. Any other tie is a compile error. Text that no
/// rule matches is an `Err`, and lexing goes on after it.
///
/// | Variant | Holds |
/// |---|---|
/// | `V` | nothing |
/// | `V(T)` | what the callback returns; without one, the slice if `T` is its type or a `Cow`, `Box`, `Rc` or `Arc` of it, or else the slice parsed with `FromStr` |
/// | `V { a: T, b: Option<U> }` | the groups `(?<a>..)` and `(?<b>..)`, converted in the same way |
///
/// Options follow the pattern, separated by commas:
///
/// | Option | Meaning |
/// |---|---|
/// | `f`, <code>\|lex\| ..</code>, `callback = f` | A [callback](#callbacks). The short forms go straight after the pattern. |
/// | `priority = 3` | Replaces the default priority. |
/// | `ignore(case)`, `ignore(ascii_case)` | Folds case by Unicode, or in ASCII only. |
/// | `followed_by = "re"`, `not_followed_by = "re"` | Tests the text after the match, without consuming it. |
/// | `except = "re"` | The rule does not match a text that this matches whole. |
/// | `nested = "*/"` | The pattern is an opener; the token runs through the closer that balances it. |
/// | `until = "\"{hashes}"` | The token runs through the first closer. `{name}` is the text of a group; `{{` and `}}` are braces. |
/// | `until_line = "{tag}"` | The token runs through the first later line that this regex matches whole. |
/// | `take = group` | The token runs on for as many bytes as the group says. |
/// | `escape = "\\"` | With `nested` or `until`: this text hides the character after it. |
/// | `body = field`, `unclosed = Variant` | The field for the text between opener and closer; the token for a missing closer. |
/// | `suffix = "[a-z]+"` | Text that joins the token if it follows the closer. |
/// | `mode = A`, <code>mode = A \| B</code> | The modes in which the rule competes; the first if absent. |
/// | `then = push(A)`, `switch(A)`, `pop` | Changes the mode after the match. `[a, b]` takes several steps. |
/// | <code>after = A \| B</code>, `not_after = A` | Tests the token before. Skips and variants with `#[lexer(trivia)]` do not count. |
/// | `allow_unreachable = true` | Silences the warning that the rule can never win. |
///
/// # Options of the enum
///
/// These go in `#[lexer(..)]`, which may be repeated.
///
/// | Option | Meaning |
/// |---|---|
/// | `skip "re"`, `skip("re", ..)` | A regex that yields no token. The long form takes a rule's options. |
/// | `subpattern name = "re"` | Lets a regex say `(?&name)`. |
/// | `ignore(case)`, `ignore(ascii_case)` | The default for every rule. |
/// | `matching = first` | The first rule that matches wins, and not the longest match. |
/// | `extras = Type` | The type of the scanner's field `extras`, for your own state. |
/// | `error = Type`, `error(Type, f)` | The error type; `()` if absent. `LexError` says what went wrong and where. `f` makes an error from the scanner. |
/// | `utf8 = false` | Reads `[u8]`, not `str`. Write patterns for raw bytes as `b".."`. |
/// | `modes(A, B)`, `max_depth = 128` | Declares modes, and generates `enum TokenMode` for `Token`. Limits their stack. With `modes(A, B: A)`, `B` has the rules of `A` too. |
/// | <code>set Name = A \| B</code> | Names some variants, for `after` and `not_after`. |
/// | `layout(newline = A, indent = B, dedent = C)` | Gives tokens for indentation, as in Python. |
/// | `kind = TokenKind` | Generates a fieldless enum and `Token::kind()`. `#[lexer(name = "..")]` on a variant sets what it displays. |
/// | `kind_set = TokenKinds` | Also generates a set of kinds. |
/// | `type T = Type` | Implements the trait for that `T` only. |
/// | `lifetime = 'a`, `lifetime = none` | Which lifetime is the source's. Without this, it is the enum's only one, and types and closures call it `'s`. |
/// | `crate = path` | Where generated code finds `lexer_runtime`. |
/// | `max_states = 100_000` | Limits the size of the automaton. |
/// | `construction = thompson`, `followpos` | How the automaton is built. The tokens are the same. |
/// | `backend = direct`, `table` | Generates as much `match` code as it can, or as little. The tokens are the same. |
/// | `export_dir = "path"` | Writes each stage there as DOT and Mermaid graphs: `token.dot`, `token.nfa.mmd` and so on for `Token`. A relative path starts beside `Cargo.toml`. |
///
/// # Callbacks
///
/// A callback gets `&mut Scanner<'s, Token>` after its rule has won. It can read `slice()` and
/// `span()`, change `extras`, and resize the token with `bump` or `truncate`. Its return type decides the
/// outcome. `E` is any type that converts into the error type.
///
/// | Rule on | Returns | Outcome |
/// |---|---|---|
/// | `V(T)`, or `V` with `T = ()` | `T`, `Option<T>`, `Result<T, E>`, `Filter<T>`, `FilterResult<T, E>` | The variant, an error, or a skip. |
/// | `V` | `bool`, `Skip`, `Result<Skip, E>` | `false` is an error. |
/// | `V` | `Token`, `Result<Token, E>`, `Filter<Token>`, `FilterResult<Token, E>` | That token, whichever variant it is. |
/// | a skip | `()`, `Skip`, `Result<(), E>`, `Result<Skip, E>` | A skip or an error. |
///
/// ```
/// use lexer_runtime::{Lexer, Scanner};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(extras = usize, skip(r"\n", |lex| lex.extras += 1))]
/// enum Token {
///     #[regex("[a-z]+", line)]
///     Word(usize),
/// }
///
/// fn line(lex: &mut Scanner<Token>) -> usize {
///     lex.extras + 1
/// }
///
/// let words: Vec<Token> = Token::lexer("one\n\nthree").flatten().collect();
/// assert_eq!(words, [Token::Word(1), Token::Word(3)]);
/// ```
///
/// # Modes
///
/// Only the rules of the mode on top of the stack compete. A push past `max_depth` is an error
/// token, and a pop leaves the last mode in place.
///
/// ```
/// use lexer_runtime::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(modes(Code, Quoted), skip " +")]
/// enum Token<'s> {
///     #[regex("(?<value>[0-9]+)(?<unit>[a-z]+)?")]
///     Length { value: u32, unit: Option<&'s str> },
///     #[token("'", then = push(Quoted))]
///     #[token("'", mode = Quoted, then = pop)]
///     Quote,
///     #[regex("[^']+", mode = Quoted)]
///     Text(&'s str),
/// }
///
/// let tokens: Vec<Token> = Token::lexer("2px ' 3'").flatten().collect();
/// let length = Token::Length { value: 2, unit: Some("px") };
/// assert_eq!(tokens, [length, Token::Quote, Token::Text(" 3"), Token::Quote]);
/// ```
#[proc_macro_derive(Lexer, attributes(lexer, token, regex))]
pub fn derive_lexer(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    lexer_codegen::derive(input.into()).into()
}
