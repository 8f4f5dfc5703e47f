//! The `Lexer` impl around the generated `lex`.

use proc_macro2::TokenStream;
use syn::spanned::Spanned;

use super::data::number;
use super::rule::call;
use crate::grammar::Header;

pub struct Body {
    /// The type that keeps the lexer linear.
    pub memory: TokenStream,
    pub has_delimiters: bool,
    pub builds_errors: bool,
    /// Constants that `lex` uses.
    pub items: TokenStream,
    pub table: Option<TokenStream>,
    pub lex: TokenStream,
}

pub fn lexer_impl(header: &Header, body: Body) -> TokenStream {
    let Header { runtime, self_type, source_lifetime, extras, error, .. } = header;
    let Body { memory, has_delimiters, builds_errors, items, table, lex } = body;
    let (generics, _, where_clause) = header.impl_generics.split_for_impl();
    let source = if header.bytes { code!([__rt::u8]) } else { code!(__rt::str) };
    let modes = header.modes.as_ref().map_or(code!(()), |modes| {
        let (name, below) = (&modes.name, number(modes.max_depth - 1));
        code!(__rt::ModeStack<#name, #below>)
    });
    let closer = if has_delimiters { code!(__rt::CloserSearch) } else { code!(()) };
    let scanner = code!(#runtime::Scanner<#source_lifetime, Self>);
    let errors = builds_errors.then(|| error_hook(header, &scanner));
    let table_item = table.as_ref().map(|table| code!(const __LEXER_TABLE: &__rt::Table = &#table;));
    let table = table.map(|_| {
        code!(
            const __TABLE: &'static __rt::Table = __LEXER_TABLE;
        )
    });
    let reborrow = reborrow_impl(header);
    code! {
        #[automatically_derived]
        impl #generics #runtime::Lexer<#source_lifetime> for #self_type #where_clause {
            type Extras = #extras;
            type Source = #source;
            type Error = #error;
            type State = __rt::Parts<#modes, #memory, #closer>;

            #[inline]
            fn lex(__lex: &mut #scanner) -> __rt::Option<__rt::Result<Self, #error>> {
                #lex
            }

            #table
            #errors
        }
        #reborrow
        #items
        #table_item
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
