//! A lexer definition as plain data: what the generators make and the oracle reads.

/// A whole lexer.
#[derive(Clone, Debug)]
pub struct Spec {
    /// Whether it reads `[u8]`.
    pub bytes: bool,
    /// Its rules; results name them by index.
    pub rules: Vec<Rule>,
    /// How many modes it has; 1 means that it declares none.
    pub modes: usize,
    /// How many modes its stack holds, if it says.
    pub max_depth: Option<usize>,
    /// Whether its error type is `LexError` rather than `()`.
    pub explains_errors: bool,
}

impl Spec {
    /// A lexer of one mode.
    pub fn new(bytes: bool, rules: Vec<Rule>) -> Self {
        Spec { bytes, rules, modes: 1, max_depth: None, explains_errors: false }
    }
}

/// One `token`, `regex` or `skip`.
#[derive(Clone, Debug)]
pub struct Rule {
    /// Its literal.
    pub pattern: Literal,
    /// Whether the literal is exact text.
    pub token: bool,
    /// Its `ignore(..)`.
    pub case: Case,
    /// Its `priority`.
    pub priority: Option<usize>,
    /// Its `followed_by` and `not_followed_by`, at most one of each.
    pub tests: Vec<Test>,
    /// Its `nested` or `until`.
    pub delimiter: Option<Delimiter>,
    /// The modes in which it competes.
    pub modes: Vec<usize>,
    /// Its `then`.
    pub then: Option<Then>,
    /// What a match yields.
    pub action: Action,
}

impl Rule {
    /// A unit variant's rule in the first mode, with no options.
    pub fn new(pattern: Literal, token: bool) -> Self {
        Rule {
            pattern,
            token,
            case: Case::Exact,
            priority: None,
            tests: Vec::new(),
            delimiter: None,
            modes: vec![0],
            then: None,
            action: Action::Unit,
        }
    }

    /// `#[regex(pattern)]`.
    pub fn regex(pattern: &str) -> Self {
        Rule::new(Literal::Str(pattern.into()), false)
    }

    /// `#[token(text)]`.
    pub fn token(text: &str) -> Self {
        Rule::new(Literal::Str(text.into()), true)
    }

    /// `#[lexer(skip pattern)]`.
    pub fn skip(pattern: &str) -> Self {
        Rule { action: Action::Skip, ..Rule::regex(pattern) }
    }

    /// Adds `followed_by`.
    pub fn followed_by(mut self, pattern: &str) -> Self {
        self.tests.push(Test { pattern: pattern.into(), negated: false });
        self
    }

    /// Adds `not_followed_by`.
    pub fn not_followed_by(mut self, pattern: &str) -> Self {
        self.tests.push(Test { pattern: pattern.into(), negated: true });
        self
    }
}

/// A literal in an attribute.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    /// `"..."`, which is in Unicode mode.
    Str(String),
    /// `b"..."`, which is not.
    Bytes(Vec<u8>),
}

impl Literal {
    /// Its value.
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Literal::Str(text) => text.as_bytes(),
            Literal::Bytes(bytes) => bytes,
        }
    }
}

/// Which letters a rule folds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// None.
    Exact,
    /// `ignore(case)`.
    Unicode,
    /// `ignore(ascii_case)`.
    Ascii,
}

/// A test of the text after a match.
#[derive(Clone, Debug)]
pub struct Test {
    /// A regex.
    pub pattern: String,
    /// Whether it is `not_followed_by`.
    pub negated: bool,
}

/// How a token goes on past its opener.
#[derive(Clone, Debug)]
pub enum Delimiter {
    /// `nested = closer`.
    Nested(String),
    /// `until = template`.
    Until(String),
}

/// A change of mode.
#[derive(Clone, Copy, Debug)]
pub enum Then {
    /// `push(mode)`.
    Push(usize),
    /// `pop`.
    Pop,
    /// `switch(mode)`.
    Switch(usize),
}

/// What a match yields. Every callback also counts its calls in the scanner's extras.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Nothing.
    Skip,
    /// Nothing, after a callback.
    CountedSkip,
    /// A unit variant of its own.
    Unit,
    /// The one unit variant that all rules with this action share.
    Shared,
    /// The slice.
    Slice,
    /// A `u8` by `FromStr`.
    Parse,
    /// The match's length, by a callback.
    Length,
    /// A unit, whose callback fails if the match's length is odd.
    FailIfOdd,
    /// A unit, whose callback skips if the match's length is odd.
    SkipIfOdd,
    /// A unit, whose callback bumps over the next byte if that is ASCII.
    Bump,
    /// An `Option` of a slice for each named group.
    Captures,
}

impl Action {
    /// Whether the rule is written on the enum, as a `skip`.
    pub fn is_skip(self) -> bool {
        matches!(self, Action::Skip | Action::CountedSkip)
    }

    /// Whether the rule has a callback.
    pub fn has_callback(self) -> bool {
        use Action::*;
        matches!(self, CountedSkip | Length | FailIfOdd | SkipIfOdd | Bump)
    }
}
