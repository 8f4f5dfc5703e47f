//! A lexer definition as plain data: what the generators make and the oracle reads.

/// A whole lexer.
#[derive(Clone, Debug)]
pub struct Spec {
    /// Whether it reads `[u8]`.
    pub bytes: bool,
    /// Its rules; results name them by index.
    pub rules: Vec<Rule>,
    /// Whether it says `matching = first`.
    pub ordered: bool,
    /// The enum's `ignore(..)`.
    pub case: Case,
    /// How many modes it has; 1 means that it declares none.
    pub modes: usize,
    /// Modes that inherit, each with the mode that it inherits from.
    pub parents: Vec<(usize, usize)>,
    /// The members of the sets `S0`, `S1` and so on.
    pub sets: Vec<Vec<Name>>,
    /// The variants that are marked `trivia`.
    pub trivia: Vec<Variant>,
    /// Its `layout(..)`.
    pub layout: Option<Layout>,
    /// How many modes its stack holds, if it says.
    pub max_depth: Option<usize>,
    /// Whether its error type is `LexError` rather than `()`.
    pub explains_errors: bool,
}

impl Spec {
    /// A lexer of one mode.
    pub fn new(bytes: bool, rules: Vec<Rule>) -> Self {
        Spec {
            bytes,
            rules,
            ordered: false,
            case: Case::Exact,
            modes: 1,
            parents: Vec::new(),
            sets: Vec::new(),
            trivia: Vec::new(),
            layout: None,
            max_depth: None,
            explains_errors: false,
        }
    }

    /// The mode, and then those that it inherits from, the nearest first.
    pub fn lineage(&self, mode: usize) -> impl Iterator<Item = usize> + '_ {
        let parent = |mode: &usize| self.parents.iter().find(|it| it.0 == *mode).map(|it| it.1);
        std::iter::successors(Some(mode), parent)
    }

    /// The variant that the rule is written on; none for a skip.
    pub fn variant(&self, rule: usize) -> Option<Variant> {
        match self.rules[rule].action {
            action if action.is_skip() => None,
            _ if self.rules[rule].ends_line => Some(Variant::Newline),
            Action::Shared => Some(Variant::Shared),
            _ => Some(Variant::Own(rule)),
        }
    }

    /// All variants, in the order in which they are written.
    pub fn variants(&self) -> Vec<Variant> {
        let mut variants: Vec<_> = (0..self.rules.len()).filter_map(|rule| self.variant(rule)).collect();
        let tests = self.rules.iter().flat_map(|rule| &rule.after).flat_map(|test| &test.names);
        variants.extend(tests.chain(self.sets.iter().flatten()).filter_map(|name| match *name {
            Name::Variant(variant) => Some(variant),
            Name::Set(_) => None,
        }));
        variants.extend(self.rules.iter().filter_map(|rule| rule.unclosed));
        if let Some(layout) = self.layout {
            variants.extend([Variant::Newline, Variant::Indent, Variant::Dedent]);
            variants.extend(layout.blank.then_some(Variant::Blank));
        }
        variants.sort();
        variants.dedup();
        variants
    }

    /// Whether the variant is among the names, or in a set among them.
    pub fn includes(&self, names: &[Name], variant: Variant) -> bool {
        names.iter().any(|name| match *name {
            Name::Variant(named) => named == variant,
            Name::Set(set) => self.includes(&self.sets[set], variant),
        })
    }

    /// Whether a token can depend on more than the text from its start on.
    pub fn has_state(&self) -> bool {
        let has_context = |rule: &Rule| !rule.after.is_empty() || rule.then.is_some();
        self.modes > 1 || self.layout.is_some() || self.rules.iter().any(has_context)
    }

    /// Removes a rule. What named its own variant names the shared one from now on.
    pub fn remove(&mut self, rule: usize) {
        self.rules.remove(rule);
        self.trivia.retain(|&variant| variant != Variant::Own(rule));
        let tests = self.rules.iter_mut().flat_map(|rule| &mut rule.after).flat_map(|test| &mut test.names);
        let named = tests.chain(self.sets.iter_mut().flatten()).filter_map(|name| match name {
            Name::Variant(variant) => Some(variant),
            Name::Set(_) => None,
        });
        for variant in named.chain(&mut self.trivia) {
            match *variant {
                Variant::Own(it) if it == rule => *variant = Variant::Shared,
                Variant::Own(it) if it > rule => *variant = Variant::Own(it - 1),
                _ => {}
            }
        }
    }
}

/// A variant of the enum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Variant {
    /// That of one rule.
    Own(usize),
    /// That of the rules with [`Action::Shared`].
    Shared,
    /// One without rules, for `unclosed`.
    Unclosed,
    /// Another, which may differ in being trivia.
    UnclosedAside,
    /// The layout's `newline`.
    Newline,
    /// The layout's `indent`.
    Indent,
    /// The layout's `dedent`.
    Dedent,
    /// The layout's `blank`.
    Blank,
}

/// What `after`, `not_after` and `set` list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    /// One variant.
    Variant(Variant),
    /// The set with this index.
    Set(usize),
}

/// A test of the last token.
#[derive(Clone, Debug)]
pub struct After {
    /// At least one.
    pub names: Vec<Name>,
    /// Whether it is `not_after`.
    pub negated: bool,
}

/// The options of the off-side rule.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    /// Whether it names a variant for the end of a blank line.
    pub blank: bool,
    /// Its `tab`.
    pub tab: Option<usize>,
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
    /// Its `except`.
    pub except: Option<String>,
    /// How it goes on past its opener.
    pub delimiter: Option<Delimiter>,
    /// Its `escape`.
    pub escape: Option<String>,
    /// Its `suffix`.
    pub suffix: Option<String>,
    /// Whether the field `body` follows those of [`Action::Captures`].
    pub body: bool,
    /// Its `unclosed`, which is no rule's own variant.
    pub unclosed: Option<Variant>,
    /// The modes in which it competes.
    pub modes: Vec<usize>,
    /// Its `then`, or the first step of it.
    pub then: Option<Then>,
    /// The other steps.
    pub later_steps: Vec<Then>,
    /// Its `after` and `not_after`, at most one of each.
    pub after: Vec<After>,
    /// Whether it is on the variant `Newline`, which holds no value.
    pub ends_line: bool,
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
            except: None,
            delimiter: None,
            escape: None,
            suffix: None,
            body: false,
            unclosed: None,
            modes: vec![0],
            then: None,
            later_steps: Vec::new(),
            after: Vec::new(),
            ends_line: false,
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

    /// All steps of its `then`.
    pub fn steps(&self) -> impl Iterator<Item = Then> + '_ {
        self.then.iter().chain(&self.later_steps).copied()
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
    /// `until_line`: the regex before the tag, the group that is the tag, and the regex after it.
    Line(String, Option<String>, String),
    /// `take = group`.
    Take(String),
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
    /// A unit, whose callback fails if the match's length is even, as that of an empty match is.
    FailIfEven,
    /// A unit, whose callback skips if the match's length is even.
    SkipIfEven,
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
        matches!(self, CountedSkip | Length | FailIfOdd | SkipIfOdd | FailIfEven | SkipIfEven | Bump)
    }
}
