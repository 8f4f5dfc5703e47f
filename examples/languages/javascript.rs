//! JavaScript's template strings, which hold code, which holds template strings.
//!
//! There is enough of the rest of the language to find the `}` that ends a substitution. Regular
//! expression literals are left out: only a parser can tell one from a division.

use lexer_runtime::{LexError, Lexer};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Code, Template), error = LexError)]
// A character or an escape in a template, with the dollars before it unless they would make `${`.
#[lexer(subpattern piece = r"\$*([^`$\\{]|\\(?s:.))|\{")]
#[lexer(subpattern rest_of_line = r"[^\r\n\u{2028}\u{2029}]*")]
// Unlike `\s`, JavaScript's whitespace has the byte order mark, wherever it stands, and lacks U+0085.
#[lexer(skip r"[\t\v\f\p{Zs}\u{FEFF}\r\n\u{2028}\u{2029}]+")]
#[lexer(skip r"\A\u{FEFF}?#!(?&rest_of_line)", skip "//(?&rest_of_line)", skip(r"/\*", until = "*/"))]
pub enum Token<'s> {
    #[token("`", then = push(Template))]
    TemplateStart,
    #[token("`", mode = Template, then = pop)]
    TemplateEnd,
    // The look-ahead leaves the last dollar of `$${` to the substitution.
    #[regex(r"(?&piece)+\$*|\$+", mode = Template, not_followed_by = r"\{")]
    Text(&'s str),
    #[token("${", mode = Template, then = push(Code))]
    SubstitutionStart,

    // Every brace pushes, so that the `}` of an object does not end the substitution around it.
    #[token("{", then = push(Code))]
    OpenBrace,
    #[token("}", then = pop)]
    CloseBrace,

    #[regex(r"[$_\p{ID_Start}][$\p{ID_Continue}]*")]
    Name(&'s str),
    #[regex(r"([0-9][0-9_]*(\.[0-9_]*)?|\.[0-9][0-9_]*)([eE][+-]?[0-9_]+)?")]
    #[regex("0[bBoOxX][[:xdigit:]_]+n?|[0-9][0-9_]*n")]
    Number(&'s str),
    #[regex(r#""([^"\\\r\n]|\\(\r\n|(?s:.)))*""#)]
    #[regex(r"'([^'\\\r\n]|\\(\r\n|(?s:.)))*'")]
    String(&'s str),
    #[regex(r"[()\[\];,:~?.#]|\.\.\.|=>|\+\+|--|[=!]==")]
    #[regex(r"([-+*/%&|^<>=!]|\*\*|<<|>>>?|&&|\|\||\?\?)=?")]
    #[regex(r"\?\.", not_followed_by = "[0-9]")]
    Punctuation(&'s str),
}
