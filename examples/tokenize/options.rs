//! The command line.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::path::PathBuf;

use crate::escape::Escaped;

pub const USAGE: &str = "\
usage: tokenize [--count] [--language json|c|rust|python|go|javascript] [FILE...]

Prints each token's line and column, kind and text, separated by tabs.

  FILE          a .json, .c, .h, .rs, .py, .go or .js file, or - for standard input
  --language    the language of every input, whatever its extension
  --count       print only the totals by kind

With no FILE it reads standard input if --language is given, and otherwise a sample.";

pub const LANGUAGES: &str = "json|c|rust|python|go|javascript";

#[derive(Clone, Copy)]
pub enum Language {
    Json,
    C,
    Rust,
    Python,
    Go,
    JavaScript,
}

impl Language {
    /// By its name or its extension.
    fn named(name: &OsStr) -> Option<Self> {
        match name.to_str()?.to_ascii_lowercase().as_str() {
            "json" => Some(Language::Json),
            "c" | "h" => Some(Language::C),
            "rust" | "rs" => Some(Language::Rust),
            "python" | "py" | "pyi" | "pyw" => Some(Language::Python),
            "go" => Some(Language::Go),
            "javascript" | "js" | "mjs" | "cjs" => Some(Language::JavaScript),
            _ => None,
        }
    }
}

pub enum Input {
    Sample,
    Standard,
    File(PathBuf),
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Input::Sample => f.write_str("<sample>"),
            Input::Standard => f.write_str("<stdin>"),
            Input::File(path) => Escaped(&path.to_string_lossy()).fmt(f),
        }
    }
}

#[derive(Default)]
pub struct Options {
    pub help: bool,
    pub count: bool,
    pub inputs: Vec<Input>,
    language: Option<Language>,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let mut options = Options::default();
        while let Some(argument) = arguments.next() {
            match argument.to_str() {
                Some("-h" | "--help") => options.help = true,
                Some("--count") => options.count = true,
                Some("--language") => options.set_language(&arguments.next().unwrap_or_default())?,
                Some("--") => options.inputs.extend(arguments.by_ref().map(|path| Input::File(path.into()))),
                Some("-") => options.inputs.push(Input::Standard),
                Some(flag) if flag.starts_with('-') => match flag.strip_prefix("--language=") {
                    Some(name) => options.set_language(name.as_ref())?,
                    None => return Err(format!("there is no option {}", Escaped(flag))),
                },
                _ => options.inputs.push(Input::File(argument.into())),
            }
        }
        if options.inputs.is_empty() {
            options.inputs.push(if options.language.is_some() { Input::Standard } else { Input::Sample });
        }
        Ok(options)
    }

    fn set_language(&mut self, name: &OsStr) -> Result<(), String> {
        self.language =
            Some(Language::named(name).ok_or_else(|| format!("--language takes one of {LANGUAGES}"))?);
        Ok(())
    }

    pub fn language_of(&self, input: &Input) -> Option<Language> {
        self.language.or_else(|| match input {
            Input::Sample => Some(Language::Rust),
            Input::Standard => None,
            Input::File(path) => Language::named(path.extension()?),
        })
    }
}
