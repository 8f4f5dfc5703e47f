//! The table of `bulk`, and the impl that hands it to the runtime's engine.

use lexer_automata::lanes::Lanes;
use proc_macro2::{Literal, TokenStream};

use super::data::number;
use super::rule::mode_change;
use crate::blueprint::Blueprint;

pub fn bulk(blueprint: &Blueprint, lanes: &Lanes) -> TokenStream {
    let Lanes { edges, variants, last_tokens, moves, limits, steps, quoted, stray, .. } = lanes;
    let mut bytes = Vec::with_capacity(edges.len() * 4);
    for edge in edges {
        bytes.extend_from_slice(&edge.to_le_bytes());
    }
    let size = number(bytes.len());
    let [edges, last_tokens, limits] = [&bytes, last_tokens, limits].map(|bytes| Literal::byte_string(bytes));
    let moves = moves.chunks(256).map(Literal::byte_string);
    let variants = variants.iter().filter(|_| !lanes.is_in_order).map(|&it| number(it as usize));
    let changes = steps.iter().map(|&step| mode_change(blueprint, step));
    let step = (!steps.is_empty()).then(|| {
        code! {
            #[inline(always)]
            fn step(__modes: &mut Self::Modes, __index: __rt::usize) -> __rt::bool {
                __modes.take(const { &[#(#changes),*] }, __index)
            }
        }
    });
    let stray = stray.map_or(code!(__rt::None), |stray| code!(__rt::Some(#stray)));
    let layout = blueprint.layout.as_ref().map_or(code!(__rt::None), |layout| {
        let [indent, dedent] = [layout.indent, layout.dedent].map(number);
        let blank = layout.blank.map(number).map_or(code!(__rt::None), |blank| code!(__rt::Some(#blank)));
        code!(__rt::Some(__rt::LayoutVariants { indent: #indent, dedent: #dedent, blank: #blank }))
    });
    code! {
        #[automatically_derived]
        impl __rt::Bulk for __State {
            const LANES: &'static __rt::Lanes = &__rt::Lanes {
                variants: &[#(#variants),*],
                last_tokens: #last_tokens,
                moves: &[#(*#moves),*],
                limits: #limits,
                quoted: &[#(#quoted),*],
                layout: #layout,
                stray: #stray,
            };

            #[inline]
            fn edges() -> &'static __rt::Edges {
                static __BYTES: __rt::Aligned<[__rt::u8; #size]> = __rt::Aligned(*#edges);
                static __EDGES: __rt::Edges = __rt::Edges::new(&__BYTES.0);
                &__EDGES
            }

            #step
        }
    }
}
