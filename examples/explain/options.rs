//! The command line.

use std::ffi::OsString;

use lexer_inspect::automata::Stage;

pub const USAGE: &str = "\
Shows the way from patterns to tables. Each PATTERN is a regex, and one rule of a lexer.

usage: explain [OPTION]... PATTERN...

  --input TEXT             also trace the minimal DFA over TEXT
  --dot, --mermaid         print only a graph, for Graphviz or for Mermaid
  --stage STAGE            of this stage: nfa, dfa, minimal (the default), followpos, followpos-dfa
  --token TEXT             a rule that matches exactly TEXT
  --bytes                  read bytes, as with `utf8 = false`
  --max-states N           the limit on the automaton's size
  --                       all that follows is patterns

For the rule before them:
  --priority N             replace its default priority
  --followed-by REGEX      the text after a match must start with REGEX
  --not-followed-by REGEX  or must not
";

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Dot,
    Mermaid,
}

#[derive(Default)]
pub struct GivenRule {
    pub text: String,
    pub is_token: bool,
    pub priority: Option<usize>,
    /// A regex, and whether the test is negated.
    pub lookaheads: Vec<(String, bool)>,
}

#[derive(Default)]
pub struct Options {
    pub rules: Vec<GivenRule>,
    /// UTF-8, unless `bytes` is set.
    pub input: Option<Vec<u8>>,
    pub format: Option<Format>,
    pub stage: Option<Stage>,
    pub bytes: bool,
    pub max_states: Option<usize>,
    pub help: bool,
}

impl Options {
    pub fn parse(arguments: Vec<OsString>) -> Result<Self, String> {
        let (mut options, mut arguments, mut only_patterns) =
            (Options::default(), arguments.into_iter(), false);
        while let Some(argument) = arguments.next() {
            let argument = utf8(argument)?;
            // Patterns such as `-?[0-9]+` and `--.*` are no options.
            let is_option = matches!(argument.as_bytes(), b"-h" | b"--" | [b'-', b'-', b'a'..=b'z', ..]);
            if only_patterns || !is_option {
                options.rules.push(GivenRule { text: argument, ..GivenRule::default() });
            } else if argument == "--" {
                only_patterns = true;
            } else if let Some((name, value)) = argument.split_once('=') {
                let mut value = Some(OsString::from(value));
                options.set(name, &mut || value.take())?;
                if value.is_some() {
                    return Err(format!("`{name}` takes no value"));
                }
            } else {
                options.set(&argument, &mut || arguments.next())?;
            }
        }
        options.conflict().map_or(Ok(options), |message| Err(message.into()))
    }

    fn set(&mut self, name: &str, next: &mut dyn FnMut() -> Option<OsString>) -> Result<(), String> {
        let mut value = || next().ok_or_else(|| format!("`{name}` needs a value"));
        let no_rule = || format!("`{name}` goes after the pattern that it is for");
        match name {
            "--help" | "-h" => self.help = true,
            "--bytes" => self.bytes = true,
            "--dot" => once(&mut self.format, Format::Dot, "--dot` or `--mermaid")?,
            "--mermaid" => once(&mut self.format, Format::Mermaid, "--dot` or `--mermaid")?,
            "--input" => once(&mut self.input, value()?.into_encoded_bytes(), name)?,
            "--stage" => once(&mut self.stage, stage(&utf8(value()?)?)?, name)?,
            "--max-states" => once(&mut self.max_states, number(name, value()?)?, name)?,
            "--token" => {
                self.rules.push(GivenRule { text: utf8(value()?)?, is_token: true, ..GivenRule::default() });
            }
            "--priority" => {
                let rule = self.rules.last_mut().ok_or_else(no_rule)?;
                once(&mut rule.priority, number(name, value()?)?, name)?;
            }
            "--followed-by" | "--not-followed-by" => {
                let rule = self.rules.last_mut().ok_or_else(no_rule)?;
                rule.lookaheads.push((utf8(value()?)?, name == "--not-followed-by"));
            }
            _ => return Err(format!("unknown option {name:?}; if it is a pattern, put `--` before it")),
        }
        Ok(())
    }

    fn conflict(&self) -> Option<&'static str> {
        if self.help {
            None
        } else if self.rules.is_empty() {
            Some("give at least one pattern, such as '(a|b)*abb'")
        } else if self.format.is_some() && self.input.is_some() {
            Some("`--input` does not go with a graph")
        } else if self.format.is_none() && self.stage.is_some() {
            Some("`--stage` needs `--dot` or `--mermaid`")
        } else if !self.bytes && self.input.as_ref().is_some_and(|it| std::str::from_utf8(it).is_err()) {
            Some("the input is not UTF-8; `--bytes` reads any bytes")
        } else {
            None
        }
    }
}

fn once<T>(slot: &mut Option<T>, value: T, name: &str) -> Result<(), String> {
    slot.replace(value).map_or(Ok(()), |_| Err(format!("give `{name}` only once")))
}

fn utf8(argument: OsString) -> Result<String, String> {
    argument.into_string().map_err(|argument| format!("the argument {argument:?} is not UTF-8"))
}

fn number(name: &str, value: OsString) -> Result<usize, String> {
    let value = utf8(value)?;
    value.parse().map_err(|_| format!("`{name}` needs a whole number, not {value:?}"))
}

fn stage(name: &str) -> Result<Stage, String> {
    Stage::named(name)
        .ok_or_else(|| format!("{name:?} is no stage; choose nfa, dfa, minimal, followpos or followpos-dfa"))
}
