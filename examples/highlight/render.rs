//! Colours tokens. Nothing in the source can become markup, or a command to the terminal.

use lexer_runtime::{LexError, Lexer};

use crate::escape;
use crate::rust::Token;

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Ansi,
    Html,
}

pub fn highlight(source: &str, format: Format) -> String {
    let source = &source.replace("\r\n", "\n");
    let mut output = String::new();
    let mut written = 0;
    for (token, span) in Token::lexer(source).spanned() {
        let Some((code, name)) = colour(token) else { continue };
        let (open, close) = match format {
            Format::Ansi => (format!("\x1b[{code}m"), "\x1b[0m"),
            Format::Html => (format!("<span style=\"color: {name}\">"), "</span>"),
        };
        push_text(&source[written..span.start], format, &mut output);
        written = span.end;
        output += &open;
        push_text(&source[span], format, &mut output);
        output += close;
    }
    push_text(&source[written..], format, &mut output);
    match format {
        Format::Ansi => output,
        Format::Html => format!("<meta charset=\"utf-8\">\n<pre>\n{output}</pre>\n"),
    }
}

/// An ANSI code and a CSS name.
fn colour(token: Result<Token, LexError>) -> Option<(u8, &'static str)> {
    use Token::*;
    Some(match token {
        Err(_) => (31, "red"),
        Ok(Char | Byte | String | ByteString | CString | RawString | RawByteString | RawCString) => {
            (32, "green")
        }
        Ok(Integer | Float) => (34, "blue"),
        Ok(Keyword) => (35, "purple"),
        Ok(Lifetime) => (36, "teal"),
        Ok(Shebang | Comment | OuterDoc | InnerDoc) => (90, "gray"),
        Ok(_) => return None,
    })
}

fn push_text(text: &str, format: Format, output: &mut String) {
    for character in text.chars() {
        match character {
            '&' if format == Format::Html => *output += "&amp;",
            '<' if format == Format::Html => *output += "&lt;",
            '>' if format == Format::Html => *output += "&gt;",
            '\n' | '\t' => output.push(character),
            _ => output.extend(escape::character(character)),
        }
    }
}
