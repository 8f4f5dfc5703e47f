//! The `Lexer` impl around the generated `lex`.

use proc_macro2::TokenStream;
use syn::spanned::Spanned;

use super::rule::call;
use crate::blueprint::Header;

pub struct Body {
    pub builds_errors: bool,
    /// Whether an optimised build copies `lex` into every caller.
    pub is_copied: bool,
    /// The items that `lex` uses.
    pub items: TokenStream,
    pub lex: TokenStream,
}

pub fn lexer_impl(header: &Header, body: Body, for_tokens: &TokenStream) -> TokenStream {
    let Header { runtime, self_type, source_lifetime, extras, error, .. } = header;
    let Body { builds_errors, is_copied, items, lex } = body;
    let inline = if is_copied {
        code!(#[cfg_attr(debug_assertions, inline)] #[cfg_attr(not(debug_assertions), inline(always))])
    } else {
        code!(#[inline])
    };
    let (generics, _, where_clause) = header.impl_generics.split_for_impl();
    let source = if header.bytes { code!([__rt::u8]) } else { code!(__rt::str) };
    let scanner = code!(#runtime::Scanner<#source_lifetime, Self>);
    let errors = builds_errors.then(|| error_hook(header, &scanner));
    let reborrow = reborrow_impl(header);
    code! {
        #[automatically_derived]
        impl #generics #runtime::Lexer<#source_lifetime> for #self_type #where_clause {
            type Extras = #extras;
            type Source = #source;
            type Error = #error;
            type State = __State;

            #inline
            fn lex(__lex: &mut #scanner) -> __rt::Option<__rt::Result<Self, #error>> {
                #lex
            }

            #errors
            #for_tokens
        }
        #reborrow
        #items
    }
}

fn error_hook(header: &Header, scanner: &TokenStream) -> TokenStream {
    let Header { runtime, error, .. } = header;
    if let Some(callback) = &header.error_callback {
        let called = call(callback);
        let converted = code_at!(callback.span=> __rt::IntoError::<#error>::into_error(#called));
        return code! {
            #[inline]
            fn __call_error_callback(__lex: &mut #scanner) -> __rt::Option<#error> {
                __rt::Some(#converted)
            }
        };
    }
    if matches!(error, syn::Type::Tuple(unit) if unit.elems.is_empty()) {
        return TokenStream::new();
    }
    let built = code_at!(error.span()=> (&__rt::ErrorType::<#error>::NEW).build_lexer_error(__error));
    code! {
        #[inline]
        fn __convert_error(__error: #runtime::LexError) -> __rt::Option<#error> {
            use __rt::{FromDefault as _, FromLexError as _};
            #built
        }
    }
}

fn reborrow_impl(header: &Header) -> Option<TokenStream> {
    let (reborrowed, self_type) = (header.reborrowed_type.as_ref()?, &header.self_type);
    let (parameters, where_clause) = (&header.impl_generics.params, &header.impl_generics.where_clause);
    Some(code! {
        #[automatically_derived]
        impl<'__other, #parameters> __rt::Reborrow<'__other> for #self_type #where_clause {
            type Token = #reborrowed;
        }
    })
}
