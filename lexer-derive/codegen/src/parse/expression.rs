//! Finds where an expression ends, without parsing it.
//!
//! Brackets are token trees already, so a comma can belong to an expression in only two places:
//! a closure's parameters, and angle brackets. `|` and `<` open those where an operand is due, and
//! are operators after one. The scan tracks just that.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::Type;

/// Keywords after which an operand is due.
const PREFIXES: &[&str] = &[
    "async", "const", "else", "for", "if", "in", "let", "loop", "match", "move", "mut", "ref", "unsafe",
    "while",
];

/// An expression that is kept as its tokens.
#[derive(Clone)]
pub struct Callback {
    pub tokens: TokenStream,
    pub is_closure: bool,
    /// Where a wrong type is reported.
    pub span: Span,
}

impl Callback {
    /// Whether it is the runtime's `skip`, as far as its name tells.
    pub fn is_named_skip(&self) -> bool {
        !self.is_closure
            && matches!(self.tokens.clone().into_iter().last(), Some(TokenTree::Ident(it)) if it == "skip")
    }

    /// Whether it is certain to be the runtime's `skip`, so that leaving the call out changes nothing.
    pub fn is_our_skip(&self) -> bool {
        let path: String = self.tokens.to_string().split_whitespace().collect();
        matches!(path.trim_start_matches("::"), "lexer_runtime::skip" | "logos::skip")
    }

    /// The same, or a bare `skip`, which is taken to be imported. A path such as `comment::skip` is the user's.
    pub fn may_be_our_skip(&self) -> bool {
        self.is_our_skip() || self.tokens.to_string() == "skip"
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Due {
    Operand,
    /// After `return` or `..`.
    OperandOrEnd,
    Operator,
}

/// How many tokens the leading expression has; or, if it is cut short, the index of its last one.
pub fn len(tokens: &[TokenTree]) -> Result<usize, usize> {
    let mut due = Due::Operand;
    let mut at = 0;
    while let Some((step, next)) = step(&tokens[at..], due) {
        at += step;
        due = next;
    }
    if due == Due::Operand {
        Err(at.saturating_sub(1))
    } else {
        Ok(at)
    }
}

/// The length of the next part and what is due after it, unless the expression is over.
fn step(tokens: &[TokenTree], due: Due) -> Option<(usize, Due)> {
    let after_operand = due == Due::Operator;
    let second = tokens.get(1);
    Some(match tokens.first()? {
        TokenTree::Group(_) => (1, Due::Operator),
        TokenTree::Ident(word) => match word.to_string().as_str() {
            "as" => match leading(&tokens[1..], Type::without_plus) {
                Some((_, len)) => (1 + len, Due::Operator),
                None => (1, Due::Operand),
            },
            // A pattern may start with `|`.
            "let" | "for" if is_punct(second, '|') => (2, Due::Operand),
            "return" | "break" | "continue" => (1, Due::OperandOrEnd),
            word if PREFIXES.contains(&word) => (1, Due::Operand),
            // Two operands in a row: a comma is missing.
            _ if after_operand => return None,
            _ => (1, Due::Operator),
        },
        TokenTree::Literal(_) if after_operand => return None,
        TokenTree::Literal(_) => (1, Due::Operator),
        TokenTree::Punct(punct) => {
            let doubled = punct.spacing() == Spacing::Joint && is_punct(second, punct.as_char());
            match punct.as_char() {
                ',' | ';' => return None,
                '?' => (1, due),
                // A label or an attribute.
                '\'' | '#' if second.is_some() => (2, due),
                '.' if doubled => (2, Due::OperandOrEnd),
                '|' | '<' if after_operand => (1 + usize::from(doubled), Due::Operand),
                '|' => (closure_head_len(tokens), Due::Operand),
                '<' => {
                    let len = angle_brackets_len(tokens);
                    // `for<'a>` is followed by a closure, and all else by an operator.
                    let binder = is_punct(second, '\'') && is_punct(tokens.get(len), '|');
                    (len, if binder { Due::Operand } else { Due::Operator })
                }
                _ => (1, Due::Operand),
            }
        }
    })
}

/// The length of `|parameters|` and any return type.
fn closure_head_len(tokens: &[TokenTree]) -> usize {
    let Some(parameters) = tokens[1..].iter().position(|it| is_punct(Some(it), '|')) else {
        return tokens.len();
    };
    let len = parameters + 2;
    if !is_punct(tokens.get(len), '-') || !is_punct(tokens.get(len + 1), '>') {
        return len;
    }
    len + 2 + leading(&tokens[len + 2..], syn::parse::Parse::parse).map_or(0, |it: (Type, _)| it.1)
}

fn angle_brackets_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 1_usize;
    for at in 1..tokens.len() {
        if is_punct(tokens.get(at), '<') {
            depth += 1;
        } else if is_punct(tokens.get(at), '>') && !is_punct(tokens.get(at - 1), '-') {
            depth -= 1;
            if depth == 0 {
                return at + 1;
            }
        }
    }
    tokens.len()
}

pub fn is_closure(tokens: &[TokenTree]) -> bool {
    match tokens.first() {
        Some(TokenTree::Ident(word)) => word == "move",
        first => is_punct(first, '|'),
    }
}

/// What `parser` makes of the first tokens, and how many it takes.
pub fn leading<T>(tokens: &[TokenTree], parser: fn(ParseStream) -> syn::Result<T>) -> Option<(T, usize)> {
    let with_rest = |input: ParseStream| Ok((parser(input)?, input.parse::<TokenStream>()?));
    let (value, rest) = with_rest.parse2(tokens.iter().cloned().collect()).ok()?;
    Some((value, tokens.len().saturating_sub(rest.into_iter().count())))
}

pub fn is_punct(token: Option<&TokenTree>, punct: char) -> bool {
    matches!(token, Some(TokenTree::Punct(it)) if it.as_char() == punct)
}

pub fn is_parenthesized(token: Option<&TokenTree>) -> bool {
    matches!(token, Some(TokenTree::Group(it)) if it.delimiter() == Delimiter::Parenthesis)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn trees(text: &str) -> Vec<TokenTree> {
        text.parse::<TokenStream>().unwrap().into_iter().collect()
    }

    #[test]
    fn an_expression_ends_at_its_own_comma() {
        for expression in [
            "f",
            "m::Type::<A, B>::f::<C, D<E, F>>",
            "<Map<K, V> as Trait<A, B>>::f",
            "<<A as B<C, D>>::E as F<G, H>>::f",
            "f::<fn(A) -> B, C>",
            "|_| ()",
            "|| 1",
            "move |mut lex: &mut Scanner<'s, Token<A, B>>| lex",
            "|lex| -> Result<A, B> { f(lex) }",
            "|lex|-> Foo<{ 1 }, 2> { f(lex) }",
            "|lex| -lex.extras",
            "|lex| a < b",
            "|lex| a << b",
            "|lex| a? < b",
            "|lex| a <= <T as U<V, W>>::X",
            "|lex| a | b",
            "|lex| a || b",
            "|lex| f::<A, B> | c",
            "|lex| a as usize <= b",
            "|lex| a as u8 | b",
            "|lex| a as *const Map<K, V>",
            "|lex| |a, b| a + b",
            "|lex| return |a, b| a",
            "|lex| return",
            "|lex| a..",
            "|lex| if a < b { c } else if let | D | E = f { g } else { h }",
            "|lex| 'outer: loop { break 'outer }",
            "|lex| for a in b { c }",
            "|lex| #[allow(unused)] f!(a, b).0",
            "|lex| &raw const a",
        ] {
            let tokens = trees(&format!("{expression}, priority = a > b | c, d"));
            assert_eq!(len(&tokens), Ok(trees(expression).len()), "{expression}");
        }
    }

    #[test]
    fn a_missing_comma_ends_an_expression() {
        assert_eq!(len(&trees("m::f priority = 3")), Ok(4));
    }

    #[test]
    fn an_expression_that_breaks_off_is_refused() {
        for (expression, last) in [("|lex|", 2), ("|lex", 1), ("|lex| a +, b", 4), ("m::", 2)] {
            assert_eq!(len(&trees(expression)), Err(last), "{expression}");
        }
    }
}
