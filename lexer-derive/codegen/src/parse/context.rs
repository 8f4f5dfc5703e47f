//! The options about what lies between tokens: `modes`, `then`, `after`, `set` and `layout`.

use proc_macro2::{Delimiter, Span, TokenTree};
use syn::{Error, Ident, Result};

use super::cursor::Cursor;
use super::expression::is_punct;
use super::options::starts_option;

const MODE: &str = "the name of a mode";
const VARIANT: &str = "the name of a variant";
const WIDEST_TAB: usize = 1_000;

#[derive(Clone)]
pub struct WrittenMode {
    pub name: Ident,
    pub parent: Option<Ident>,
}

pub enum Then {
    Push(Ident),
    Switch(Ident),
    Pop,
}

pub struct WrittenLayout {
    pub span: Span,
    pub newline: Ident,
    pub indent: Ident,
    pub dedent: Ident,
    pub blank: Option<Ident>,
    pub tab: Option<usize>,
}

/// `(Code, Bracket: Code)`.
pub(super) fn declared_modes(cursor: &mut Cursor) -> Result<Vec<WrittenMode>> {
    cursor.parentheses()?.list(&mut |inside| {
        let name = inside.name(MODE)?;
        let parent =
            inside.eat(':').then(|| inside.name("the name of the mode to inherit from")).transpose()?;
        Ok(WrittenMode { name, parent })
    })
}

/// `Code | Text`.
pub(super) fn modes(cursor: &mut Cursor) -> Result<Vec<Ident>> {
    alternatives(cursor, MODE, "mode")
}

/// `Name | Number`.
pub(super) fn variants(cursor: &mut Cursor) -> Result<Vec<Ident>> {
    alternatives(cursor, "the name of a variant or a set", "variant")
}

fn alternatives(cursor: &mut Cursor, expected: &str, noun: &str) -> Result<Vec<Ident>> {
    let mut names = vec![cursor.name(expected)?];
    while cursor.eat('|') {
        names.push(cursor.name(expected)?);
    }
    if is_punct(cursor.rest().first(), ':') {
        return Err(cursor.expected(&format!("just the {noun}'s name, without its enum")));
    }
    if let [comma, TokenTree::Ident(next), ..] = cursor.rest() {
        let is_a_name = next.to_string().starts_with(char::is_uppercase);
        if is_punct(Some(comma), ',') && is_a_name && !starts_option(&cursor.rest()[1..]) {
            return Err(cursor.expected(&format!("`|` between {noun}s")));
        }
    }
    Ok(names)
}

/// `pop`, or `[switch(A), push(B)]`.
pub(super) fn steps(cursor: &mut Cursor) -> Result<Vec<Then>> {
    match cursor.group(Delimiter::Bracket) {
        Some(mut inside) => inside.list(&mut step),
        None => Ok(vec![step(cursor)?]),
    }
}

fn step(cursor: &mut Cursor) -> Result<Then> {
    let change = match cursor.choice(&["push", "switch", "pop"])? {
        0 => Then::Push,
        1 => Then::Switch,
        _ => return Ok(Then::Pop),
    };
    let mut inside = cursor.parentheses()?;
    let mode = inside.name(MODE)?;
    inside.finish()?;
    Ok(change(mode))
}

/// `(newline = A, indent = B, dedent = C)`.
pub(super) fn layout(span: Span, cursor: &mut Cursor) -> Result<WrittenLayout> {
    const KEYS: [&str; 5] = ["newline", "indent", "dedent", "blank", "tab"];
    let (mut variants, mut tab): ([Option<Ident>; 4], _) = Default::default();
    cursor.parentheses()?.list(&mut |inside| {
        let (span, key) = (inside.span(), inside.choice(&KEYS)?);
        let is_repeated = match variants.get_mut(key) {
            Some(variant) => variant.replace(inside.equals()?.name(VARIANT)?).is_some(),
            None => Option::replace(&mut tab, inside.equals()?.number(1, WIDEST_TAB)?).is_some(),
        };
        if is_repeated {
            return Err(Error::new(span, format!("`{}` is given twice", KEYS[key])));
        }
        Ok(())
    })?;
    match variants {
        [Some(newline), Some(indent), Some(dedent), blank] => {
            Ok(WrittenLayout { span, newline, indent, dedent, blank, tab })
        }
        _ => Err(Error::new(span, "`layout` needs a variant for each of `newline`, `indent` and `dedent`")),
    }
}
