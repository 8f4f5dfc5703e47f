//! A file with its lexers expanded. The rest of it stays as it was written, comments and all.

mod format;

use std::fmt;
use std::ops::Range;

use crate::source::tokens::range;
use crate::source::Text;
use crate::{Configuration, Enum, File, Level, Lexer, Message};
use format::Setting;

/// Code is indented no further than so many levels, wherever its enum stands.
const MAX_DEPTH: usize = 16;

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
            let code = format::for_file(&lexer.compiled.code(), &setting(source));
            let code = code.map_err(|title| {
                Message::error(
                    wrong_callback(source, lexer),
                    [title, "help: with the derive, the compiler says more".into()],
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
        format::plain(&self.compiled.code())
    }
}

fn setting(source: &Enum) -> Setting {
    let import = source.configured.derive.iter().flatten().next().map(ToString::to_string);
    let is_path_root = |name: &str| ["self", "super", "crate", "lexer_runtime"].contains(&name);
    Setting {
        conditions: source.configured.conditions.iter().map(ToString::to_string).collect(),
        import: import.filter(|name| source.names.is_imported(name) && !is_path_root(name)),
        depth: (indentation(&source.text, source.item.start).len() / 4).min(MAX_DEPTH),
    }
}

/// The place of the first callback that does not parse, or else that of the enum.
fn wrong_callback(source: &Enum, lexer: &Lexer) -> Range<usize> {
    let mut callbacks = lexer.compiled.blueprint.origins.iter().filter_map(|it| it.rule.callback.as_ref());
    let wrong = callbacks.find(|callback| syn::parse2::<syn::Expr>(callback.tokens.clone()).is_err());
    let tokens = wrong.map(|callback| callback.tokens.clone().into_iter().collect::<Vec<_>>());
    tokens.map_or(source.span.clone(), |tokens| source.text.in_file(range(&tokens)))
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
