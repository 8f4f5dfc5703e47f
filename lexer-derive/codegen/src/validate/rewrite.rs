//! Rewrites lifetimes and parameters in types.
//!
//! This works on tokens, because syn's visitors take long to build.

use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::{quote, ToTokens};
use syn::{Ident, Lifetime, Type};

#[derive(Default)]
pub struct Substitution {
    /// A lifetime's old and new name.
    pub lifetime: Option<(Ident, Ident)>,
    pub types: Vec<(Ident, Type)>,
}

impl Substitution {
    pub fn apply(&self, tokens: TokenStream) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let mut output = TokenStream::new();
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => output.extend([with_stream(group, self.apply(group.stream()))]),
                TokenTree::Ident(name) => output.extend(self.name(&tokens[..at], name, &tokens[at + 1..])),
                _ => token.to_tokens(&mut output),
            }
        }
        output
    }

    fn name(&self, before: &[TokenTree], name: &Ident, after: &[TokenTree]) -> TokenStream {
        if punct(before.last()) == Some('\'') {
            return match &self.lifetime {
                Some((old, new)) if old == name => {
                    let mut new = new.clone();
                    new.set_span(name.span());
                    new.into_token_stream()
                }
                _ => name.to_token_stream(),
            };
        }
        let inside_path = is_path_separator(&before[before.len().saturating_sub(2)..]);
        match self.types.iter().find(|(parameter, _)| parameter == name && !inside_path) {
            Some((_, ty)) if is_path_separator(after) => quote!(<#ty>),
            Some((_, ty)) => ty.to_token_stream(),
            None => name.to_token_stream(),
        }
    }

    pub fn ty(&self, ty: &Type) -> Type {
        syn::parse2(self.apply(ty.to_token_stream())).unwrap_or_else(|_| ty.clone())
    }
}

/// Gives `lifetime` to each `&` and `'_`, except in function signatures, where elision is at work.
pub fn fill_elided(tokens: TokenStream, lifetime: &Lifetime) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut output = TokenStream::new();
    let mut leave_until = 0;
    for (at, token) in tokens.iter().enumerate() {
        let previous = tokens[..at].last();
        if at >= leave_until {
            leave_until = at + left_alone(&tokens[at..]);
        }
        match token {
            _ if at < leave_until => token.to_tokens(&mut output),
            TokenTree::Group(group) if group.delimiter() != Delimiter::Brace => {
                output.extend([with_stream(group, fill_elided(group.stream(), lifetime))]);
            }
            TokenTree::Ident(name) if name == "_" && punct(previous) == Some('\'') => {
                lifetime.ident.to_tokens(&mut output);
            }
            TokenTree::Punct(it) if it.as_char() == '&' && !starts_lifetime(tokens.get(at + 1)) => {
                let mut ampersand = Punct::new('&', Spacing::Alone);
                ampersand.set_span(it.span());
                output.extend(quote!(#ampersand #lifetime));
            }
            _ => token.to_tokens(&mut output),
        }
    }
    output
}

/// How many of the leading tokens are a function type, or an array's length.
fn left_alone(tokens: &[TokenTree]) -> usize {
    match tokens.first() {
        Some(TokenTree::Ident(word)) if ["fn", "Fn", "FnMut", "FnOnce"].iter().any(|it| word == it) => {
            signature_len(tokens)
        }
        first if punct(first) == Some(';') => tokens.len(),
        _ => 0,
    }
}

/// How many tokens come before the comma or `>` that ends the leading function type.
fn signature_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0;
    for at in 1..tokens.len() {
        match punct(tokens.get(at)) {
            Some('>') if punct(tokens.get(at - 1)) == Some('-') => {}
            Some(',' | '>') if depth == 0 => return at,
            Some('<') => depth += 1,
            Some('>') => depth -= 1,
            _ => {}
        }
    }
    tokens.len()
}

/// Whether the tokens hold the name, of a lifetime or else of a type.
pub fn mentions(tokens: TokenStream, name: &Ident, is_lifetime: bool) -> bool {
    let mut after_quote = false;
    tokens.into_iter().any(|token| {
        let found = match &token {
            TokenTree::Group(group) => mentions(group.stream(), name, is_lifetime),
            TokenTree::Ident(word) => word == name && after_quote == is_lifetime,
            _ => false,
        };
        after_quote = punct(Some(&token)) == Some('\'');
        found
    })
}

fn with_stream(group: &Group, stream: TokenStream) -> TokenTree {
    let mut new = Group::new(group.delimiter(), stream);
    new.set_span(group.span());
    new.into()
}

fn starts_lifetime(token: Option<&TokenTree>) -> bool {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::None => {
            starts_lifetime(group.stream().into_iter().next().as_ref())
        }
        _ => punct(token) == Some('\''),
    }
}

fn is_path_separator(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), second, ..]
        if first.as_char() == ':' && first.spacing() == Spacing::Joint && punct(Some(second)) == Some(':'))
}

fn punct(token: Option<&TokenTree>) -> Option<char> {
    match token? {
        TokenTree::Punct(punct) => Some(punct.as_char()),
        _ => None,
    }
}
