//! Generated code as formatted text.

use std::thread;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Expr, Item, ItemConst};

/// Direct code nests a block for each state, and parsing it unoptimised takes more stack than a thread may have.
const STACK_SIZE: usize = 128 << 20;

/// What the derive's items need to stand in a file of the user's.
pub struct Setting {
    /// The enum's own `cfg(..)` attributes.
    pub conditions: Vec<String>,
    /// An imported name that only the derive may have used, and that must not be reported as unused now.
    pub import: Option<String>,
    /// How many levels the enum is indented.
    pub depth: usize,
}

pub fn plain(code: &TokenStream) -> Result<String, String> {
    on_large_stack(code, &|file| Ok(prettyplease::unparse(&file)))
}

pub fn for_file(code: &TokenStream, setting: &Setting) -> Result<String, String> {
    on_large_stack(code, &|mut file| {
        if let (Some(name), Some(Item::Const(ItemConst { expr, .. }))) =
            (&setting.import, file.items.last_mut())
        {
            if let Expr::Block(body) = &mut **expr {
                body.block.stmts.insert(0, syn::parse_str(&format!("use {name} as _;"))?);
            }
        }
        let items = file.items.iter().map(|item| item_for_file(item, setting));
        Ok(items.collect::<syn::Result<Vec<_>>>()?.join("\n"))
    })
}

fn item_for_file(item: &Item, Setting { conditions, depth, .. }: &Setting) -> syn::Result<String> {
    let conditions = conditions.iter().map(|it| it.parse()).collect::<Result<Vec<TokenStream>, _>>()?;
    // The compiler keeps these lints out of what a macro expands to.
    let item = quote! {
        #(#[#conditions])*
        #[rustfmt::skip]
        #[allow(unused, unused_qualifications, unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)]
        #item
    };
    // To indent the lines afterwards would change a string that has several.
    let nested = (0..*depth).fold(item, |inner, _| quote!(mod outer { #inner }));
    let text = prettyplease::unparse(&syn::parse2(nested)?);
    let lines: Vec<&str> = text.split_inclusive('\n').collect();
    Ok(lines[*depth..lines.len() - depth].concat())
}

/// Tokens cannot pass between threads, so they go as text. Where there are no threads, this one has to do.
fn on_large_stack(
    code: &TokenStream,
    format: &(dyn Fn(syn::File) -> syn::Result<String> + Sync),
) -> Result<String, String> {
    let code = code.to_string();
    let job = || {
        syn::parse_str(&code)
            .and_then(format)
            .map_err(|error| format!("a callback is not valid Rust: {error}"))
    };
    thread::scope(|scope| match thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, job) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => job(),
    })
}
