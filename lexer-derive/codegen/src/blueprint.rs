//! A validated lexer definition: what validation makes and emission reads.

use lexer_automata::Step;
use syn::{Generics, Ident, Lifetime, LitStr, Path, Type, Visibility};

pub use crate::parse::{Backend, Callback, Origin};

pub struct Blueprint {
    pub header: Header,
    /// Every variant of the enum, in order, with rules or without.
    pub variants: Vec<Variant>,
    /// What each rule does. `effects[n]` belongs to `patterns.rules[n]`.
    pub effects: Vec<Effect>,
    /// What each rule matches.
    pub patterns: lexer_automata::Grammar,
    pub sets: Vec<Set>,
    pub layout: Option<Layout>,
    /// Where each rule was written.
    pub origins: Vec<Origin>,
    /// The text of each subpattern.
    pub subpatterns: Vec<String>,
    pub export_dir: Option<LitStr>,
    /// None leaves the choice to the size of the automaton.
    pub backend: Option<Backend>,
}

impl Blueprint {
    /// Whether lexing needs the runtime's layer between scanning and acting.
    pub fn has_context_layer(&self) -> bool {
        let situations = self.patterns.situations();
        self.layout.is_some() || situations.last_tokens > 1 || situations.has_empties
    }
}

/// All that the trait impl needs apart from the rules, so that a failed derive can still emit one.
pub struct Header {
    pub name: Ident,
    pub visibility: Visibility,
    /// The enum's generics as written.
    pub declared_generics: Generics,
    /// The generics of the trait impl, `source_lifetime` among them, with their where clause.
    pub impl_generics: Generics,
    /// The enum with its arguments, in terms of `impl_generics`.
    pub self_type: Type,
    pub source_lifetime: Lifetime,
    /// `self_type` with `'__other` for the source's lifetime, unless extras or bounds rule that out.
    pub reborrowed_type: Option<Type>,
    /// The path of `lexer_runtime`.
    pub runtime: Path,
    /// Whether the source is `[u8]`.
    pub bytes: bool,
    pub extras: Type,
    pub error: Type,
    pub error_callback: Option<Callback>,
    pub modes: Option<Modes>,
    /// How many modes, or levels of indentation, can be open. At least 1.
    pub max_depth: usize,
    pub kind: Option<Kind>,
}

/// The fieldless enum that `kind = ..` asks for.
pub struct Kind {
    pub name: Ident,
    pub derives: Vec<Path>,
    /// The name of the type for sets of them.
    pub set: Option<Ident>,
    /// Where `bulk` was asked for.
    pub bulk: Option<proc_macro2::Span>,
}

/// Variants that `set` has named.
pub struct Set {
    pub name: Ident,
    /// For each variant, whether it is in the set.
    pub members: Vec<bool>,
}

/// The off-side rule. Variants are indices into [`Blueprint::variants`].
#[derive(Clone)]
pub struct Layout {
    pub newline: usize,
    pub indent: usize,
    pub dedent: usize,
    pub blank: Option<usize>,
    pub tab: usize,
}

pub struct Modes {
    /// The name of the generated enum.
    pub name: Ident,
    /// Never empty.
    pub modes: Vec<Ident>,
}

pub struct Variant {
    pub name: Ident,
    /// What its kind's `Display` prints.
    pub label: String,
    pub is_trivia: bool,
    /// Its class as the last token.
    pub class: usize,
}

/// What happens once a rule has won.
pub struct Effect {
    pub output: Output,
    pub delimiter: Option<Delimiter>,
    /// What may follow the delimiter's closer. It accepts after every step.
    pub suffix: Option<lexer_automata::Tables>,
    /// Modes are indices into [`Modes::modes`].
    pub then: Vec<Step>,
}

impl Effect {
    /// The groups of the pattern that its fields and its closer read, each once.
    pub fn groups(&self) -> Vec<usize> {
        let mut read = Vec::new();
        if let Output::Captures { fields, .. } = &self.output {
            read.extend(fields.iter().filter_map(|field| field.group));
        }
        match self.delimiter.as_ref().map(|delimiter| &delimiter.end) {
            Some(End::Until(pieces)) => read.extend(pieces.iter().filter_map(|piece| match piece {
                CloserPiece::Group(group) => Some(*group),
                CloserPiece::Text(_) => None,
            })),
            Some(End::Line(line)) => read.extend(line.tag),
            Some(End::Take(group)) => read.push(*group),
            Some(End::Nested { .. }) | None => {}
        }
        let mut groups = Vec::new();
        for group in read {
            if !groups.contains(&group) {
                groups.push(group);
            }
        }
        groups
    }

    /// What a match yields, if that is all that it does: nothing else can tell that it has happened.
    pub fn plain_output(&self) -> Option<&Output> {
        let Effect { output, delimiter, suffix: _, then } = self;
        let is_plain =
            matches!(output, Output::Skip { callback: None } | Output::Unit { callback: None, .. });
        (is_plain && delimiter.is_none() && then.is_empty()).then_some(output)
    }

    /// Whether a match does more than give a kind and a span: it runs the user's code, or changes the mode.
    pub fn is_observable(&self) -> bool {
        let Effect { output, delimiter: _, suffix: _, then } = self;
        !then.is_empty()
            || !matches!(output, Output::Skip { callback: None } | Output::Unit { callback: None, .. })
    }
}

/// What a match yields. `variant` is an index into [`Blueprint::variants`].
pub enum Output {
    Skip {
        callback: Option<Callback>,
    },
    Unit {
        variant: usize,
        callback: Option<Callback>,
    },
    /// A variant with one unnamed field. Types are in terms of [`Header::impl_generics`].
    Value {
        variant: usize,
        ty: Box<Type>,
        callback: Option<Callback>,
    },
    Captures {
        variant: usize,
        fields: Vec<CaptureField>,
    },
}

impl Output {
    /// The variant that it yields, unless a callback decides otherwise.
    pub fn variant(&self) -> Option<usize> {
        match self {
            Output::Skip { .. } => None,
            Output::Unit { callback: Some(callback), .. } if callback.is_named_skip() => None,
            Output::Unit { variant, .. }
            | Output::Value { variant, .. }
            | Output::Captures { variant, .. } => Some(*variant),
        }
    }
}

pub struct CaptureField {
    pub name: Ident,
    /// In terms of [`Header::impl_generics`].
    pub ty: Type,
    /// An index into the pattern's `groups`, or none for the body of a delimited token.
    pub group: Option<usize>,
}

/// How a token goes on after its opener.
pub struct Delimiter {
    pub end: End,
    /// Not empty. Only [`End::Nested`] and [`End::Until`] have one.
    pub escape: Option<Vec<u8>>,
    /// What the rest of the input is if the closer is missing, as an index into [`Blueprint::variants`].
    pub unclosed: Option<usize>,
}

pub enum End {
    /// Neither is empty, and they differ.
    Nested {
        open: Vec<u8>,
        close: Vec<u8>,
    },
    Until(Vec<CloserPiece>),
    Line(Box<ClosingLine>),
    /// The group that holds the count, as an index into the pattern's `groups`.
    Take(usize),
}

/// The pattern of `until_line`, cut at its tag. A part without tables matches only the empty text.
pub struct ClosingLine {
    pub before: Option<lexer_automata::Tables>,
    /// An index into the opener's `groups`.
    pub tag: Option<usize>,
    pub after: Option<lexer_automata::Tables>,
}

pub enum CloserPiece {
    Text(Vec<u8>),
    /// An index into the pattern's `groups`. An absent group stands for no text.
    Group(usize),
}
