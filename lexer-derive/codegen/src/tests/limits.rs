//! The default limits let big grammars through, and stop explosive ones.

use quote::{format_ident, quote};

fn expand_regex(pattern: &str) -> String {
    crate::derive(quote!(
        enum Token {
            #[regex(#pattern)]
            Rule,
        }
    ))
    .to_string()
}

#[test]
fn five_thousand_keywords_are_accepted() {
    let variants = (0..5000_u32).map(|index| {
        let keyword = format!("k{:x}", index.wrapping_mul(0x9E37_79B9));
        let name = format_ident!("K{index}");
        quote!(#[token(#keyword)] #name,)
    });
    let output = crate::derive(quote!(enum Token { #(#variants)* #[regex(r"\w+")] Name })).to_string();
    assert!(output.contains("K4999") && !output.contains("compile_error"));
}

#[test]
fn a_counted_unicode_class_is_accepted() {
    let output = expand_regex(r"\w{2,64}");
    assert!(output.contains("Rule") && !output.contains("compile_error"), "{output}");
}

#[test]
fn an_exponential_automaton_is_refused() {
    let output = expand_regex("[01]*1[01]{24}");
    assert!(output.contains("more than the limit of 100000 states"), "{output}");
}

#[test]
fn deep_nesting_is_refused_without_overflowing_the_stack() {
    for (open, close) in [("(", ")"), ("[", "]"), ("", "*")] {
        let output = expand_regex(&format!("{}a{}", open.repeat(10_000), close.repeat(10_000)));
        assert!(output.contains("levels deep"), "{open}a{close}");
    }
}
