//! A lexer that has been built from an enum.

use std::ops::Range;

use lexer_automata::Stages;
use lexer_codegen::blueprint::{Backend, Blueprint};
use lexer_codegen::{Compiled, Machine};

use crate::automata::Automata;
use crate::run::Program;
use crate::{Enum, Kind, Message, Stream, Tokens};

/// What comes of an enum.
pub struct Checked {
    /// The derive's errors and warnings.
    pub messages: Vec<Message>,
    /// None if there is an error.
    pub lexer: Option<Lexer>,
}

/// A lexer that can be run and looked into.
pub struct Lexer {
    pub(crate) compiled: Compiled,
    pub(crate) program: Program,
    rules: Vec<Rule>,
    variants: Vec<String>,
}

/// A `#[token]`, a `#[regex]` or a `skip`. One with both groups and look-around counts once for each alternative.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The variant that it stands on; none for a `skip`.
    pub variant: Option<String>,
    /// Its literal as it was written, with the quotes.
    pub pattern: String,
    /// Where that is in the file.
    pub span: Range<usize>,
    /// Its priority, given or by default.
    pub priority: usize,
    /// What the interpreter does in place of the user's code, if the rule runs any.
    pub guess: Option<Guess>,
}

/// How the interpreter gets by without the code that a rule would run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    /// The callback cannot yield a token, so the match is skipped.
    Skips,
    /// The callback is taken to accept the match as it is.
    Yields,
    /// A field is filled by a `FromStr` of the user's, which is taken to succeed.
    Parses,
}

/// How large a lexer's automaton is.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    /// The states of the minimal DFA.
    pub states: usize,
    /// The sets of characters that no pattern tells apart.
    pub classes: usize,
    /// The bytes of the compressed tables.
    pub table_bytes: usize,
}

impl Enum {
    /// Does what the derive does, short of writing the code.
    pub fn compile(&self) -> Checked {
        if !self.configured.errors.is_empty() {
            return Checked { messages: self.configured.errors.clone(), lexer: None };
        }
        let place = |diagnostic: &_| Message::of_derive(diagnostic, &self.text, &self.span);
        match lexer_codegen::lower(self.configured.tokens.clone()) {
            Err(diagnostic) => Checked { messages: vec![place(&diagnostic)], lexer: None },
            Ok(lowered) => {
                let compiled = lowered.compile();
                let messages = compiled.diagnostics.iter().map(place).collect();
                Checked { messages, lexer: Lexer::new(compiled, self) }
            }
        }
    }
}

impl Lexer {
    fn new(compiled: Compiled, source: &Enum) -> Option<Self> {
        let (blueprint, (stages, machine)) = (&compiled.blueprint, compiled.built.as_ref()?);
        let program = Program::new(blueprint, &stages.automaton, machine, &source.names);
        let unraw = |name: String| name.trim_start_matches("r#").to_owned();
        let rules = blueprint.origins.iter().enumerate().map(|(index, origin)| Rule {
            variant: origin.variant.as_ref().map(|name| unraw(name.to_string())),
            pattern: origin.rule.literal.token.to_string(),
            span: source.text.in_file(origin.rule.literal.span.byte_range()),
            priority: blueprint.patterns.rules[index].priority,
            guess: program.actions[index].guess,
        });
        let variants = blueprint.variants.iter().map(|variant| unraw(variant.name.to_string())).collect();
        Some(Lexer { rules: rules.collect(), variants, program, compiled })
    }

    pub(crate) fn parts(&self) -> (&Blueprint, &Stages, &Machine) {
        let (stages, machine) = self.compiled.built.as_ref().expect("`new` has seen that it was built");
        (&self.compiled.blueprint, stages, machine)
    }

    /// Its rules: the skips, and then those of each variant. Everything else names a rule by its index here.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// The names of the enum's variants.
    pub fn variants(&self) -> &[String] {
        &self.variants
    }

    /// The variant's name, `error` or `(skip)`.
    pub fn kind_name(&self, kind: Kind) -> &str {
        match kind {
            Kind::Variant(variant) => &self.variants[variant],
            Kind::Error(_) => "error",
            Kind::Skip => "(skip)",
        }
    }

    /// Whether it has `utf8 = false`.
    pub fn reads_bytes(&self) -> bool {
        self.compiled.blueprint.header.bytes
    }

    /// The tokens of a text, with the skips and the errors.
    pub fn tokens<'a>(&'a self, text: &'a str) -> Tokens<'a> {
        Tokens::new(&self.program, text.as_bytes())
    }

    /// The same for any bytes. A lexer that reads a `str` refuses those that are not UTF-8.
    pub fn tokens_of_bytes<'a>(&'a self, bytes: &'a [u8]) -> Result<Tokens<'a>, std::str::Utf8Error> {
        if !self.reads_bytes() {
            std::str::from_utf8(bytes)?;
        }
        Ok(Tokens::new(&self.program, bytes))
    }

    /// The same for a text that comes in pieces.
    pub fn stream(&self) -> Stream<'_> {
        Stream::new(&self.program)
    }

    /// The size of the automaton.
    pub fn size(&self) -> Size {
        let (_, Stages { automaton, .. }, machine) = self.parts();
        Size {
            states: automaton.dfa.states(),
            classes: automaton.dfa.classes,
            table_bytes: machine.tables.size(),
        }
    }

    /// What the generated code does to be fast, a line for each thing. `slow:` names the rules for which it cannot.
    pub fn plan(&self) -> Vec<String> {
        self.compiled.describe_plan()
    }

    /// The lines of the plan that name the rules which cost a fast path, or a line that says that none does.
    pub fn slow_paths(&self) -> Vec<String> {
        let slow: Vec<String> =
            self.plan().into_iter().skip_while(|line| !line.starts_with("slow:")).collect();
        match self.parts().0.backend {
            _ if !slow.is_empty() => slow,
            Some(Backend::Table) => vec!["the tables do all the scanning, as `backend = table` asks".into()],
            _ => vec!["no rule costs a fast path".into()],
        }
    }

    /// The stages of all the rules.
    pub fn automata(&self) -> Automata {
        Automata::of_lexer(self)
    }

    /// The stages of a lexer that has only these rules.
    pub fn automata_of(&self, rules: &[usize]) -> Automata {
        Automata::of_some_rules(self, rules)
    }
}

impl Rule {
    /// The variant or `skip`, and the start of the pattern.
    pub fn describe(&self) -> String {
        format!("{} {}", self.variant.as_deref().unwrap_or("skip"), crate::text::shortened(&self.pattern, 40))
    }
}
