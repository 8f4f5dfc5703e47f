//! What `Tokens` needs to know about a lexer. It takes `kind = ..`.

use proc_macro2::TokenStream;

use super::bulk::bulk;
use super::companions::generated;
use super::data::number;
use crate::blueprint::{Blueprint, Callback, Delimiter, End, Output};
use crate::machine::Machine;

/// How many codes the runtime may use for errors, after those of the variants.
const ERROR_CODES: usize = 8;

/// Items of the `Lexer` impl.
pub fn lexer_items(blueprint: &Blueprint) -> TokenStream {
    let header = &blueprint.header;
    if header.kind.is_none() {
        return TokenStream::new();
    }
    // An enum without variants cannot be cast.
    let index = if blueprint.variants.is_empty() { code!(0) } else { code!(self.kind() as __rt::usize) };
    code! {
        #[inline(always)]
        fn __kind_index(&self) -> __rt::usize {
            #index
        }

        #[inline]
        fn __copy_extras(__extras: &Self::Extras) -> __rt::Option<Self::Extras> {
            __rt::Probe::new(__extras).__copy()
        }

        #[inline]
        fn __same_extras(__extras: &Self::Extras, __other: &Self::Extras) -> __rt::bool {
            __rt::Probe::new(__extras).__equals(__other)
        }
    }
}

/// Items of the `State` impl.
pub fn state_items(blueprint: &Blueprint) -> TokenStream {
    if blueprint.header.kind.is_none() {
        return code!(
            type Witness = ();
        );
    }
    let witness = callbacks(blueprint).next().map_or(code!(()), |_| code!(__rt::Sights));
    code! {
        type Witness = #witness;
        const HAS_KINDS: __rt::bool = true;
    }
}

/// The impl of `Kinds`, and that of `Bulk` if there are lanes.
pub fn kinds(blueprint: &Blueprint, machine: Option<&Machine>) -> Option<TokenStream> {
    let kind = generated(&blueprint.header.kind.as_ref()?.name);
    // A variant named `ALL` would hide the constant of that name.
    let names = blueprint.variants.iter().map(|variant| generated(&variant.name));
    let code = match blueprint.variants.len() + ERROR_CODES {
        0..=0x100 => code!(u8),
        0x101..=0x1_0000 => code!(u16),
        _ => code!(u32),
    };
    let callbacks = match callbacks(blueprint).map(Callback::may_be_our_skip).min() {
        None => code!(None),
        Some(true) => code!(OnlySkip),
        Some(false) => code!(Any),
    };
    let lanes = machine.and_then(|machine| machine.lanes.as_ref());
    let accelerator = lanes.map_or(code!(()), |_| code!(__rt::Engine<Self>));
    let bulk = lanes.map(|lanes| bulk(blueprint, lanes));
    let overrun = number(machine.map_or(0, |machine| machine.overrun) + longest_mark(blueprint));
    Some(code! {
        #bulk

        #[automatically_derived]
        impl __rt::Kinds for __State {
            type Kind = #kind;
            type Code = ::core::primitive::#code;
            type Accelerator = #accelerator;
            const ALL: &'static [#kind] = &[#(#kind::#names),*];
            const CALLBACKS: __rt::Callbacks = __rt::Callbacks::#callbacks;
            const OVERRUN: __rt::usize = #overrun;
        }
    })
}

/// The search for a closer tries openers and escapes, which may reach past the closer.
fn longest_mark(blueprint: &Blueprint) -> usize {
    let longest = |Delimiter { end, escape, .. }: &Delimiter| {
        let opener = if let End::Nested { open, .. } = end { open.len() } else { 0 };
        opener.max(escape.as_ref().map_or(0, Vec::len))
    };
    blueprint.effects.iter().filter_map(|effect| effect.delimiter.as_ref()).map(longest).max().unwrap_or(0)
}

fn callbacks(blueprint: &Blueprint) -> impl Iterator<Item = &Callback> {
    let of_rules = blueprint.effects.iter().filter_map(|effect| match &effect.output {
        Output::Skip { callback } | Output::Unit { callback, .. } | Output::Value { callback, .. } => {
            callback.as_ref()
        }
        Output::Captures { .. } => None,
    });
    of_rules.chain(&blueprint.header.error_callback)
}
