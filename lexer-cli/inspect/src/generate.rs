//! A file with its lexers expanded. The rest of it stays as it was written, comments and all.

use std::fmt;
use std::ops::Range;

use proc_macro2::TokenStream;
use quote::quote;

use crate::source::Text;
use crate::{Configuration, Enum, File, Level, Lexer, Message};

/// Why [`generate`] has failed. It displays, and debugs, as the errors with their line numbers.
pub struct Failure(String);

/// The text of a Rust file, with the code of each lexer in place of its derive.
///
/// The result needs `lexer-runtime` of this crate's version, and not its `derive` feature. In a build script:
///
/// ```no_run
/// # fn main() -> Result<(), Box<dyn std::error::Error>> {
/// use lexer_inspect::{generate, Configuration};
///
/// let code = generate(&std::fs::read_to_string("src/token.rs")?, &Configuration::of_build_script())?;
/// std::fs::write(std::env::var("OUT_DIR")? + "/token.rs", code)?;
/// # Ok(())
/// # }
/// ```
pub fn generate(source: &str, configuration: &Configuration) -> Result<String, Failure> {
    let fail = |messages: &[Message]| Failure::new(source, messages);
    let file = File::parse(source, configuration).map_err(|message| fail(&[message]))?;
    let checked: Vec<_> = file.enums().iter().map(Enum::compile).collect();
    let lexers: Option<Vec<_>> =
        file.enums().iter().zip(&checked).map(|(it, checked)| Some((it, checked.lexer.as_ref()?))).collect();
    match lexers {
        None => Err(fail(&checked.iter().flat_map(|it| it.messages.clone()).collect::<Vec<_>>())),
        Some(lexers) if lexers.is_empty() => Err(Failure("no enum outside a macro derives `Lexer`".into())),
        Some(lexers) => file.expand(&lexers, "").map_err(|message| fail(&[message])),
    }
}

impl File {
    /// The file with these of its enums expanded. `heading` goes at the top.
    pub fn expand(&self, lexers: &[(&Enum, &Lexer)], heading: &str) -> Result<String, Message> {
        let text = &self.text;
        let mut edits = vec![(text.shebang()..text.shebang(), heading.to_owned())];
        for (source, lexer) in lexers {
            edits.extend(source.configured.edits.iter().map(|(range, new)| tidy(text, range.clone(), new)));
            let depth = indentation(text, source.item.start).len() / 4;
            let code = format(items(source, lexer), depth).map_err(|error| {
                let title = format!("a callback or a type in this enum is not valid Rust: {error}");
                let place = Some(error.span().byte_range()).filter(|it| !it.is_empty());
                let place = place.map_or(source.span.clone(), |it| text.in_file(it));
                Message::error(
                    place,
                    [title, "help: the compiler can say more, if it is given the derive".into()],
                )
            })?;
            edits.push((source.item.end..source.item.end, format!("\n\n{}", code.trim_end())));
        }
        edits.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut out, mut copied) = (String::new(), 0);
        for (range, new) in edits {
            out += text.slice(copied..range.start.max(copied));
            out += &new;
            copied = range.end.max(copied);
        }
        Ok(out + &text.clean[copied..])
    }
}

impl Lexer {
    /// The code that the derive generates, formatted. It fails if a callback is not valid Rust.
    pub fn code(&self) -> Result<String, String> {
        let file = syn::parse2(self.compiled.code())
            .map_err(|error| format!("a callback is not valid Rust: {error}"))?;
        Ok(prettyplease::unparse(&file))
    }
}

/// The derive's items, each with what it needs to stand in a file of the user's.
fn items(source: &Enum, lexer: &Lexer) -> syn::Result<Vec<TokenStream>> {
    let mut items = syn::parse2::<syn::File>(lexer.compiled.code())?.items;
    // An import that only the derive has used would now be reported as unused.
    let imported = source
        .configured
        .derive
        .iter()
        .flatten()
        .next()
        .filter(|it| source.names.is_imported(&it.to_string()));
    if let Some(name) =
        imported.filter(|it| !["self", "super", "crate", "lexer_runtime"].contains(&&*it.to_string()))
    {
        if let Some(syn::Item::Const(syn::ItemConst { expr, .. })) = items.last_mut() {
            if let syn::Expr::Block(body) = &mut **expr {
                body.block.stmts.insert(0, syn::parse2(quote!(use #name as _;))?);
            }
        }
    }
    // The compiler keeps these lints out of what a macro expands to.
    let conditions = &source.configured.conditions;
    let attributes = quote! {
        #(#[#conditions])*
        #[rustfmt::skip]
        #[allow(unused, unused_qualifications, unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)]
    };
    Ok(items.iter().map(|item| quote!(#attributes #item)).collect())
}

/// The items as text, indented as in so many modules.
fn format(items: syn::Result<Vec<TokenStream>>, depth: usize) -> syn::Result<String> {
    let mut formatted = Vec::new();
    for item in items? {
        // To indent the lines afterwards would change a string that has several.
        let nested = (0..depth).fold(item, |inner, _| quote!(mod outer { #inner }));
        let text = prettyplease::unparse(&syn::parse2(nested)?);
        let lines: Vec<&str> = text.split_inclusive('\n').collect();
        formatted.push(lines[depth..lines.len() - depth].concat());
    }
    Ok(formatted.join("\n"))
}

/// The blanks that start the line of this offset.
fn indentation(text: &Text, offset: usize) -> &str {
    let line = text.clean[..offset].rsplit('\n').next().unwrap_or_default();
    &line[..line.len() - line.trim_start().len()]
}

/// Indents what an edit puts in. One that only removes also takes the blanks, or the line, that it would leave.
fn tidy(text: &Text, range: Range<usize>, new: &str) -> (Range<usize>, String) {
    let indentation = indentation(text, range.start);
    if !new.is_empty() {
        return (range, new.replace("]\n#[", &format!("]\n{indentation}#[")));
    }
    let (before, after) = (
        text.clean[..range.start].trim_end_matches([' ', '\t']),
        text.clean[range.end..].trim_start_matches([' ', '\t']),
    );
    let end = text.clean.len() - after.len();
    let range = match (before.is_empty() || before.ends_with('\n'), after.starts_with('\n')) {
        (true, true) => before.len()..end + 1,
        (false, true) => before.len()..end,
        (_, false) => range.start..end,
    };
    (range, String::new())
}

impl Failure {
    fn new(source: &str, messages: &[Message]) -> Self {
        let describe = |message: &Message| {
            let line = source[..message.span.start].matches('\n').count() + 1;
            format!("line {line}: {}\n{}", message.title, message.notes.join("\n"))
        };
        let errors = messages.iter().filter(|message| message.level == Level::Error);
        Failure(errors.map(describe).collect::<Vec<_>>().join("\n"))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A `main` that fails prints this form.
impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Failure {}
