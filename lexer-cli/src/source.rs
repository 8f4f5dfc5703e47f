//! The user's Rust file, and the options that say which lexers in it are meant.

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::{value_parser, Arg, ArgAction, ArgMatches, Command};
use lexer_inspect::text::encoding;
use lexer_inspect::{Configuration, Enum, File, Lexer, Message};

use crate::failure::Failure;
use crate::snippet;
use crate::terminal::{self, Colour};

/// A subcommand that works on a Rust file.
pub fn command(name: &'static str) -> Command {
    let list = |id: &'static str| Arg::new(id).long(id).action(ArgAction::Append);
    let options = [
        Arg::new("enum")
            .long("enum")
            .value_name("NAME")
            .help("The enum, such as `Token` or `syntax::Token`, if there are several"),
        list("features")
            .short('F')
            .value_name("FEATURES")
            .help("The features that are on, between commas; all others are off"),
        list("cfg")
            .value_name("SPEC")
            .help("A `cfg` option: `name`, `name=\"value\"`, or `not(name)` for one that is off"),
        Colour::argument(),
    ];
    let file = Arg::new("file").value_name("FILE.rs").required(true).value_parser(value_parser!(PathBuf));
    Command::new(name)
        .arg(file.help("A Rust file with an enum that derives `Lexer`"))
        .args(options.map(|option| option.help_heading("Options of all but `migrate`")))
}

/// The values of an option that may be given more than once.
pub fn values<'m>(matches: &'m ArgMatches, id: &str) -> impl Iterator<Item = &'m str> {
    matches.get_many::<String>(id).into_iter().flatten().map(String::as_str)
}

pub struct Source {
    pub path: PathBuf,
    pub file: File,
    text: String,
    wanted: Option<String>,
    colour: Colour,
}

impl Source {
    pub fn read(matches: &ArgMatches) -> Result<Self, Failure> {
        let path = matches.get_one::<PathBuf>("file").expect("clap requires it").clone();
        let (configuration, colour) = (configuration(matches)?, Colour::new(matches));
        let text = read_text(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
        let file = File::parse(&text, &configuration).map_err(|message| {
            show(&message, &path, &text, colour);
            Failure::Reported
        })?;
        let source = Source { path, file, text, wanted: matches.get_one("enum").cloned(), colour };
        source.file.warnings().iter().for_each(|warning| source.show(warning));
        Ok(source)
    }

    pub fn show(&self, message: &Message) {
        show(message, &self.path, &self.text, self.colour);
    }

    /// The enums that `--enum` names, or else all. There is at least one.
    pub fn named_enums(&self) -> Result<Vec<&Enum>, Failure> {
        let (all, path) = (self.file.enums(), self.path.display());
        if all.is_empty() {
            let help = match self.text.contains("Logos") {
                true => "`cargo lexer migrate` moves a package from logos",
                false => {
                    "name the file that holds the enum itself; `mod` items are not followed into other files"
                }
            };
            return Err(format!("no enum in {path} derives `Lexer`\nhelp: {help}").into());
        }
        let Some(wanted) = &self.wanted else { return Ok(all.iter().collect()) };
        let mut named: Vec<&Enum> = all.iter().filter(|it| it.path == *wanted).collect();
        if named.is_empty() {
            named.extend(all.iter().filter(|it| it.path.ends_with(&format!("::{wanted}"))));
        }
        if named.is_empty() {
            return Err(format!("{path} has no lexer `{wanted}`\nhelp: it has {}", paths(all)).into());
        }
        Ok(named)
    }

    /// The same, without those that the configuration turns off.
    pub fn enums(&self) -> Result<Vec<&Enum>, Failure> {
        let (off, on): (Vec<&Enum>, Vec<&Enum>) = self.named_enums()?.into_iter().partition(|it| it.is_off);
        if on.is_empty() {
            return Err(
                format!("with these `--features` and `--cfg`, a `#[cfg]` turns {} off", paths(off)).into()
            );
        }
        Ok(on)
    }

    /// Builds the enum's lexer, and shows its errors and warnings.
    pub fn compile(&self, source: &Enum) -> Option<Lexer> {
        let checked = source.compile();
        checked.messages.iter().for_each(|message| self.show(message));
        checked.lexer
    }

    /// The one lexer that is meant.
    pub fn only_lexer(&self) -> Result<Lexer, Failure> {
        let (enums, path) = (self.enums()?, self.path.display());
        let help = match &enums[..] {
            [only] => return self.compile(only).ok_or(Failure::Reported),
            _ if enums.iter().all(|it| it.path == enums[0].path) => {
                "say which `#[cfg]` holds, with `--features` or `--cfg`"
            }
            _ => "pick one with `--enum NAME`",
        };
        Err(format!("{path} has several lexers: {}\nhelp: {help}", paths(enums)).into())
    }
}

fn show(message: &Message, path: &Path, text: &str, colour: Colour) {
    terminal::tell(&snippet::render(message, &path.to_string_lossy(), text, colour.is_for(&io::stderr())));
}

fn paths<'e>(enums: impl IntoIterator<Item = &'e Enum>) -> String {
    enums.into_iter().map(|it| format!("`{}`", it.path)).collect::<Vec<_>>().join(", ")
}

fn configuration(matches: &ArgMatches) -> Result<Configuration, String> {
    let mut configuration = Configuration::default();
    for list in values(matches, "features") {
        configuration.add_features(list.split([',', ' ']).filter(|feature| !feature.is_empty()));
    }
    for option in values(matches, "cfg") {
        configuration.add_cfg(option).map_err(|error| format!("invalid `--cfg {option}`: {error}"))?;
    }
    Ok(configuration)
}

fn read_text(path: &Path) -> io::Result<String> {
    let bytes = fs::read(path)?;
    let bytes = encoding::skip_mark(&bytes)?;
    if bytes.contains(&b'\r') && !bytes.contains(&b'\n') {
        return Err(io::Error::other(
            "its lines end in CR alone, which Rust does not allow; save it with LF or CRLF",
        ));
    }
    String::from_utf8(bytes.into()).map_err(|error| {
        let line = bytes[..error.utf8_error().valid_up_to()].split(|&byte| byte == b'\n').count();
        io::Error::other(format!("line {line} has {}", encoding::INVALID_UTF8))
    })
}
