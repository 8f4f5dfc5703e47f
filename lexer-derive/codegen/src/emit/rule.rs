//! The code for a rule that does more than name a token: groups, closer, value, callback and mode.

use lexer_automata::{Step, Tables};
use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::Type;

use super::companions::generated;
use super::{data, groups};
use crate::blueprint::{Blueprint, Callback, CaptureField, CloserPiece, Delimiter, End, Output};
use crate::groups::Groups;

/// A block that gives the rule's `Outcome`.
pub fn outcome(blueprint: &Blueprint, index: usize, groups: &Groups, classes: usize) -> TokenStream {
    let rule = &blueprint.effects[index];
    let find_groups = groups::find(groups, blueprint.backend, classes);
    let mut outcome = output(blueprint, index, groups);
    if !rule.then.is_empty() {
        let steps = rule.then.iter().map(|&step| mode_change(blueprint, step));
        outcome = code! {
            let __outcome = { #outcome };
            __rt::then(__lex, __outcome, &[#(#steps),*])
        };
    }
    if let Some(delimiter) = &rule.delimiter {
        let search = closer_search(delimiter, rule.suffix.as_ref(), groups);
        let stop = delimiter.unclosed.map_or(code!(__stop), |variant| {
            let name = generated(&blueprint.variants[variant].name);
            code!(__rt::or_unclosed(__stop, Self::#name))
        });
        outcome = code! {
            match #search {
                __rt::Ok(__body) => { #outcome }
                __rt::Err(__stop) => #stop,
            }
        };
    }
    let Some(find_groups) = find_groups else { return code!({ #outcome }) };
    // Unoptimised, every variable has its own place on the stack, and these are too many for `lex`.
    code!({
        __rt::evaluate(#[cfg_attr(not(debug_assertions), inline(always))] || { #find_groups #outcome })
    })
}

/// A statement that has the compiler check the rule's callback or fields. It needs no automaton.
pub fn type_check(blueprint: &Blueprint, index: usize) -> TokenStream {
    let (outcome, error) = (output(blueprint, index, &Groups::default()), &blueprint.header.error);
    code!(let _: __rt::Outcome<Self, #error> = { let (__groups, __body) = ([0; 2], 0..0); #outcome };)
}

/// Calls the callback on the scanner.
pub fn call(callback: &Callback) -> TokenStream {
    let tokens = &callback.tokens;
    if callback.is_closure {
        code_at!(callback.span=> __rt::call(__lex, #tokens))
    } else {
        code_at!(callback.span=> (#tokens)(__lex))
    }
}

fn output(blueprint: &Blueprint, index: usize, groups: &Groups) -> TokenStream {
    let constructor = |variant: &usize| {
        let name = generated(&blueprint.variants[*variant].name);
        code!(Self::#name)
    };
    let with_callback = |callback: &Callback, returns: TokenStream, variant: TokenStream| {
        let called = call(callback);
        let outcome = code_at!(callback.span=> __rt::#returns::outcome(#called, #variant));
        code! {
            __rt::before_callback(__lex);
            let __outcome = #outcome;
            __rt::after_callback(__lex, __outcome)
        }
    };
    match &blueprint.effects[index].output {
        Output::Skip { callback: None } => code!(__rt::Outcome::Skip),
        Output::Skip { callback: Some(callback) } => {
            with_callback(callback, code!(SkipReturn::<Self>), code!())
        }
        Output::Unit { variant, callback } => {
            let token = constructor(variant);
            match callback {
                Some(callback) => with_callback(callback, code!(UnitReturn::<Self>), code!(|()| #token)),
                None => code!(__rt::Outcome::Token(#token)),
            }
        }
        Output::Value { variant, ty, callback: Some(callback) } => {
            with_callback(callback, code!(ValueReturn::<Self, #ty>), constructor(variant))
        }
        Output::Value { variant, ty, callback: None } => {
            let (variant, slice) = (constructor(variant), slice_type(blueprint));
            let way = way_to_fill(ty);
            let value =
                code_at!(ty.span()=> <#ty as __rt::FromSlice<#slice, _>>::from_slice(#way, __lex.slice()));
            code!(__rt::Outcome::token_or_invalid(#value.map(#variant)))
        }
        Output::Captures { variant, fields } => {
            let (variant, names) = (constructor(variant), fields.iter().map(|field| &field.name));
            let values = fields.iter().map(|field| field_value(blueprint, index, field, groups));
            code! {
                __rt::Outcome::token_or_invalid('fields: {
                    __rt::Some(#variant {
                        #(#names: match #values {
                            __rt::Some(__value) => __value,
                            __rt::None => break 'fields __rt::None,
                        },)*
                    })
                })
            }
        }
    }
}

fn field_value(blueprint: &Blueprint, index: usize, field: &CaptureField, groups: &Groups) -> TokenStream {
    let (ty, way, slice) = (&field.ty, way_to_fill(&field.ty), slice_type(blueprint));
    let bounds = field.group.map_or(code!(__body.start, __body.end), |group| groups::bounds(groups, group));
    if field.group.map_or(true, |group| blueprint.patterns.rules[index].pattern.root.always_captures(group)) {
        code_at!(ty.span()=> <#ty as __rt::FromGroup<#slice, _, _>>::from_group(#way, __rt::group(__lex, #bounds)))
    } else {
        code_at!(ty.span()=> <#ty as __rt::FromOptionalGroup<#slice, _>>::from_group(#way, __rt::group(__lex, #bounds)))
    }
}

fn way_to_fill(ty: &Type) -> TokenStream {
    code_at!(ty.span()=> __rt::Field::<#ty>::NEW.__way())
}

/// Spelled out, so that the error for a field of the wrong type can name it.
fn slice_type(blueprint: &Blueprint) -> TokenStream {
    if blueprint.header.bytes {
        code!(&[__rt::u8])
    } else {
        code!(&__rt::str)
    }
}

pub fn mode_change(blueprint: &Blueprint, change: Step) -> TokenStream {
    let mode = |index: usize| {
        blueprint.header.modes.as_ref().map(|modes| {
            let (name, mode) = (&modes.name, &modes.modes[index]);
            code!((#name::#mode))
        })
    };
    let (variant, mode) = match change {
        Step::Push(index) => (code!(Push), mode(index)),
        Step::Pop => (code!(Pop), None),
        Step::Switch(index) => (code!(Switch), mode(index)),
    };
    code!(__rt::Then::#variant #mode)
}

fn closer_search(delimiter: &Delimiter, suffix: Option<&Tables>, groups: &Groups) -> TokenStream {
    let (suffix, escape) = (optional_table(suffix), delimiter.escape.as_deref().map(Literal::byte_string));
    let group_bytes = |group: usize| {
        let bounds = groups::bounds(groups, group);
        code!(__rt::group_bytes(__text, #bounds))
    };
    match &delimiter.end {
        End::Nested { open, close } => {
            let marks = [close, open].map(|mark| Literal::byte_string(mark)).into_iter().chain(escape);
            code!(__rt::nested(__lex, __text, [#(#marks),*], #suffix))
        }
        End::Until(pieces) => {
            let pieces = pieces.iter().map(|piece| match piece {
                CloserPiece::Text(text) => Literal::byte_string(text).into_token_stream(),
                CloserPiece::Group(group) => group_bytes(*group),
            });
            let escape = escape.map_or(code!(__rt::None), |escape| code!(__rt::Some(#escape)));
            code!(__rt::until(__lex, __text, &[#(#pieces),*], #escape, #suffix))
        }
        End::Line(line) => {
            let [before, after] = [&line.before, &line.after].map(|part| optional_table(part.as_ref()));
            let tag = line.tag.map_or(code!(b""), group_bytes);
            let line = code!(__rt::ClosingLine { before: #before, tag: #tag, after: #after });
            code!(__rt::until_line(__lex, __text, #line, #suffix))
        }
        End::Take(group) => {
            let digits = group_bytes(*group);
            code!(__rt::take(__lex, __text, #digits, #suffix))
        }
    }
}

fn optional_table(tables: Option<&Tables>) -> TokenStream {
    tables.map(data::table).map_or(code!(__rt::None), |table| code!(__rt::Some(const { &#table })))
}
