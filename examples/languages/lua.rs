//! Lua 5.4, whose long strings and comments end at a bracket of the level that opened them.

use lexer_runtime::{LexError, Lexer, Scanner};

#[derive(Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(kind = Kind, error = LexError)]
#[lexer(subpattern escape = r"\\(z[[:space:]]*|\r\n|\n\r|(?s:.))")]
#[lexer(skip "[[:space:]]+")]
// Lua's loader drops a byte order mark, then a first line that starts with `#`. Only `\n` ends that line.
#[lexer(skip r"\A\u{FEFF}", skip(r"\A\u{FEFF}?#[^\n]*", priority = 3))]
#[lexer(skip(r"--\[(?<level>=*)\[", until = "]{level}]"))]
// Only its opener competes for a long comment, so a short one must not run past such an opener.
#[lexer(skip r"--(\[=*)?", skip r"--([^\[\r\n]|\[=*[^=\[\r\n])[^\r\n]*")]
pub enum Token<'s> {
    /// The text between the brackets, with its line ends as they were saved.
    #[regex(r"\[(?<level>=*)\[", long_string_text, until = "]{level}]")]
    LongString(&'s str),
    #[regex(r#""([^"\\\r\n]|(?&escape))*""#)]
    #[regex(r"'([^'\\\r\n]|(?&escape))*'")]
    String(&'s str),
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    #[regex(r"0[xX]([[:xdigit:]]+(\.[[:xdigit:]]*)?|\.[[:xdigit:]]+)([pP][+-]?[0-9]+)?")]
    Number(&'s str),
    #[regex(
        "(?x) and | break | do | else | elseif | end | false | for | function | goto | if | in | local
        | nil | not | or | repeat | return | then | true | until | while"
    )]
    Keyword(&'s str),
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Name(&'s str),
    #[regex(r"[-+*/%^#&~|<>=(){}\[\];:,.]|<<|>>|//|[=~<>]=|::|\.\.\.?")]
    Punctuation(&'s str),
}

/// Drops the brackets, and a line break straight after the first.
fn long_string_text<'s>(lex: &mut Scanner<'s, Token<'s>>) -> Option<&'s str> {
    let token = lex.slice();
    let bracket = token[1..].find('[')? + 2;
    let text = &token[bracket..token.len() - bracket];
    Some(["\r\n", "\n\r", "\n", "\r"].iter().find_map(|end| text.strip_prefix(end)).unwrap_or(text))
}
