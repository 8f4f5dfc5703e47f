//! Lists of options: which exist where, and how to get past one that is wrong.

use proc_macro2::{Span, TokenTree};
use syn::{Error, Result};

use super::cursor::Cursor;
use super::expression::{is_parenthesized, is_punct};
use crate::report::{suggest, Diagnostics};

/// Where a list of options stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Enum,
    Variant,
    Rule,
}

/// Every option's name, its place, and an example for error messages.
const OPTIONS: &[(&str, Place, &str)] = &[
    ("skip", Place::Enum, r#"`skip " +"` or `skip(" +", priority = 3)`"#),
    ("subpattern", Place::Enum, r#"`subpattern digit = "[0-9]"`"#),
    ("extras", Place::Enum, "`extras = MyState`"),
    ("error", Place::Enum, "`error = MyError` or `error(MyError, my_callback)`"),
    ("utf8", Place::Enum, "`utf8 = false`"),
    ("type", Place::Enum, "`type T = u32`"),
    ("lifetime", Place::Enum, "`lifetime = 'a`"),
    ("crate", Place::Enum, "`crate = my_crate::lexer_runtime`"),
    ("modes", Place::Enum, "`modes(Code, Text)`"),
    ("max_depth", Place::Enum, "`max_depth = 256`"),
    ("kind", Place::Enum, "`kind = TokenKind`"),
    ("kind_set", Place::Enum, "`kind_set = TokenKinds`"),
    ("bulk", Place::Enum, "`bulk`"),
    ("set", Place::Enum, "`set Operand = Name | Number`"),
    ("layout", Place::Enum, "`layout(newline = Newline, indent = Indent, dedent = Dedent)`"),
    ("matching", Place::Enum, "`matching = first`"),
    ("ignore", Place::Enum, "`ignore(case)`"),
    ("max_states", Place::Enum, "`max_states = 500_000`"),
    ("construction", Place::Enum, "`construction = followpos`"),
    ("backend", Place::Enum, "`backend = table`"),
    ("export_dir", Place::Enum, r#"`export_dir = "target/graphs"`"#),
    ("name", Place::Variant, r#"`name = "identifier"`"#),
    ("trivia", Place::Variant, "`trivia`"),
    ("callback", Place::Rule, "`callback = |lex| lex.slice().len()`"),
    ("priority", Place::Rule, "`priority = 3`"),
    ("ignore", Place::Rule, "`ignore(case)`"),
    ("except", Place::Rule, r#"`except = "if|else"`"#),
    ("followed_by", Place::Rule, r#"`followed_by = "[0-9]"`"#),
    ("not_followed_by", Place::Rule, r#"`not_followed_by = "[0-9]"`"#),
    ("nested", Place::Rule, r#"`nested = "*/"`"#),
    ("until", Place::Rule, r#"`until = "-->"`"#),
    ("until_line", Place::Rule, r#"`until_line = "{tag}"`"#),
    ("take", Place::Rule, "`take = length`"),
    ("escape", Place::Rule, r#"`escape = "\\"`"#),
    ("body", Place::Rule, "`body = text`"),
    ("unclosed", Place::Rule, "`unclosed = OpenComment`"),
    ("suffix", Place::Rule, r#"`suffix = "[a-z]+"`"#),
    ("mode", Place::Rule, "`mode = Text` or `mode = Code | Text`"),
    ("then", Place::Rule, "`then = push(Text)`, `then = switch(Text)` or `then = pop`"),
    ("after", Place::Rule, "`after = Name | Number`"),
    ("not_after", Place::Rule, "`not_after = Name | Number`"),
    ("allow_unreachable", Place::Rule, "`allow_unreachable = true`"),
    ("allow_greedy", Place::Rule, "`allow_greedy = true`"),
];

pub const ONE_PATTERN: &str = "a rule has one pattern\nhelp: write a rule of its own for each pattern";

/// The name of an option, where it was written.
pub struct Key {
    pub name: &'static str,
    pub span: Span,
}

impl Key {
    /// Stores the value of an option that may be given once.
    pub fn set<T>(&self, slot: &mut Option<T>, value: T, diagnostics: &mut Diagnostics) {
        if slot.is_some() {
            self.repeated(diagnostics);
        } else {
            *slot = Some(value);
        }
    }

    pub fn repeated(&self, diagnostics: &mut Diagnostics) {
        let help = match self.name {
            "mode" => "to share a rule between modes, write `mode = A | B`",
            "callback" => "a rule has one callback; remove one of the two",
            _ => "remove one of the two",
        };
        diagnostics.error(self.span, &format!("`{}` is given twice\nhelp: {help}", self.name));
    }
}

/// Reads what follows an option's name.
pub type ValueParser<'p> = dyn FnMut(&Key, &mut Cursor, &mut Diagnostics) -> Result<()> + 'p;

impl Place {
    /// Reads options, separated by commas, up to the end of the cursor.
    pub fn parse_list(self, cursor: &mut Cursor, diagnostics: &mut Diagnostics, value: &mut ValueParser) {
        while !cursor.rest().is_empty() {
            let outcome = self.parse_option(cursor, diagnostics, value);
            end_item(outcome, cursor, diagnostics);
        }
    }

    fn parse_option(
        self,
        cursor: &mut Cursor,
        diagnostics: &mut Diagnostics,
        value: &mut ValueParser,
    ) -> Result<()> {
        cursor.open_fragment();
        if self == Place::Rule && !starts_option(cursor.rest()) {
            return Err(stray_in_rule(cursor));
        }
        let word = cursor.word("the name of an option")?;
        let (written, span) = (word.to_string(), word.span());
        let named = || OPTIONS.iter().filter(|option| option.0 == written);
        let home = named().find(|option| option.1 == self).or_else(|| named().next_back());
        if let Some(&(name, _, example)) = home.filter(|option| option.1 == self) {
            let outcome = value(&Key { name, span }, cursor, diagnostics);
            return outcome.and_then(|()| check_end(cursor)).map_err(|error| with_example(&error, example));
        }
        // These have messages of their own.
        if self == Place::Enum && is_punct(cursor.rest().first(), '=') {
            if let Some(name) = ["source", "mode"].into_iter().find(|&name| name == written) {
                return value(&Key { name, span }, cursor, diagnostics);
            }
        }
        let names: Vec<&str> = OPTIONS.iter().filter(|it| it.1 == self).map(|it| it.0).collect();
        let nearest = suggest::nearest(&written, &names);
        if let Some(name) = nearest {
            // Taking it for what was meant keeps its absence from causing more errors.
            let _ = value(&Key { name, span }, cursor, &mut Diagnostics::default());
        }
        let message = match home {
            Some(&(_, place, _)) if nearest.is_none() => {
                diagnostics.enum_is_wrong |= place == Place::Enum;
                format!("`{written}` does not belong here\nhelp: it goes {}", place.describe())
            }
            _ => {
                let mut help = suggest::help(&written, &names, "options here");
                if self == Place::Rule && ["push", "switch"].contains(&&*written) {
                    help = format!("help: to change the mode, write `then = {written}(..)`");
                } else if self == Place::Rule && nearest.is_none() && is_parenthesized(cursor.rest().first())
                {
                    help += &format!("\nhelp: if this makes a callback, write `callback = {written}(..)`");
                }
                format!("unknown option `{written}`\n{help}")
            }
        };
        Err(Error::new(span, message))
    }

    fn describe(self) -> &'static str {
        match self {
            Place::Enum => "in `#[lexer(..)]` on the enum",
            Place::Variant => "in `#[lexer(..)]` on a variant",
            Place::Rule => "after the pattern in `#[token(..)]`, `#[regex(..)]` or `skip(..)`",
        }
    }
}

fn stray_in_rule(cursor: &Cursor) -> Error {
    let message = match cursor.rest().first() {
        Some(TokenTree::Literal(_)) => ONE_PATTERN,
        Some(TokenTree::Ident(word)) if word == "pop" => {
            "expected an option\nhelp: to leave the mode, write `then = pop`"
        }
        _ if cursor.at_separator() => "expected the name of an option",
        _ => {
            "expected an option, such as `priority = 3`\n\
            help: a rule has one callback, straight after the pattern or as `callback = ..`"
        }
    };
    Error::new(cursor.span(), message)
}

pub fn with_example(error: &Error, example: &str) -> Error {
    Error::new(error.span(), format!("{error}\nhelp: for example, {example}"))
}

/// Refuses what can be neither the end of an item nor the next one.
fn check_end(cursor: &Cursor) -> Result<()> {
    if cursor.at_separator() || starts_option(cursor.rest()) {
        return Ok(());
    }
    Err(Error::new(cursor.span(), "unexpected token: expected `,` or `)`"))
}

/// Reports how an item of a list went, and moves to the start of the next.
pub fn end_item(outcome: Result<()>, cursor: &mut Cursor, diagnostics: &mut Diagnostics) {
    match outcome.and_then(|()| check_end(cursor)) {
        Ok(()) if cursor.at_separator() => return cursor.advance(),
        Ok(()) => return diagnostics.error(cursor.span(), "expected `,` before this option"),
        Err(error) => diagnostics.push(error),
    }
    // A comma may be part of a broken type or closure, so look for one that an option follows.
    while !cursor.rest().is_empty() {
        if !cursor.eat(',') {
            cursor.advance();
        } else if starts_option(cursor.rest()) {
            return;
        }
    }
}

/// Whether the tokens begin like an option, known or not, rather than like a callback.
pub fn starts_option(tokens: &[TokenTree]) -> bool {
    let [TokenTree::Ident(word), after @ ..] = tokens else { return false };
    match after.first() {
        None | Some(TokenTree::Punct(_)) => is_punct(after.first(), '='),
        next => is_parenthesized(next) || OPTIONS.iter().any(|option| word == option.0),
    }
}
