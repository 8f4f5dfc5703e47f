//! A C-like grammar with hundreds of keywords. It is kept as data, so that it can be changed a rule
//! at a time, and lexed without the macro.

use std::fmt::Write;

pub const NAME: &str = "[a-zA-Z_][a-zA-Z0-9_]*";
pub const STRING: &str = r#""([^"\\\n]|\\.)*""#;
/// Rules compete in the first unless they say otherwise.
pub const MODES: [&str; 2] = ["Code", "Text"];

const SKIPS: [&str; 3] = [r"[ \t\r\n]+", r"//[^\n]*", r"/\*[^*]*\*+([^/*][^*]*\*+)*/"];
const NUMBER: &str = r"[0-9]+(\.[0-9]+)?";
const MARK: &str = r"[-(){}\[\],;.=<>+*/!?:&|^~%#'\\]|[<>=!]=|->|\+\+";

#[derive(Clone, Default)]
pub struct Rule {
    pub pattern: String,
    pub is_literal: bool,
    pub is_skip: bool,
    pub ignores_case: bool,
    /// `None` is the macro's default. It is left to rules that beat a priority of 3 and tie with none.
    pub priority: Option<usize>,
    pub followed_by: Option<&'static str>,
    /// Code that does not change the token.
    pub callback: Option<&'static str>,
    /// An index into [`MODES`].
    pub mode: usize,
    pub switches_to: Option<usize>,
}

impl Rule {
    pub fn regex(pattern: impl Into<String>) -> Self {
        Self { pattern: pattern.into(), ..Self::default() }
    }

    pub fn token(text: &str) -> Self {
        Self { is_literal: true, ..Self::regex(text) }
    }

    pub fn priority(self, priority: usize) -> Self {
        Self { priority: Some(priority), ..self }
    }

    fn arguments(&self) -> String {
        let options = [
            Some(format!("{:?}", self.pattern)),
            self.callback.map(str::to_owned),
            self.ignores_case.then(|| "ignore(case)".into()),
            self.priority.map(|priority| format!("priority = {priority}")),
            self.followed_by.map(|pattern| format!("followed_by = {pattern:?}")),
            (self.mode != 0).then(|| format!("mode = {}", MODES[self.mode])),
            self.switches_to.map(|mode| format!("then = switch({})", MODES[mode])),
        ];
        Vec::from_iter(options.into_iter().flatten()).join(", ")
    }
}

#[derive(Clone)]
pub struct Keywords<'t> {
    /// The names in the input, the commonest first.
    pub names: &'t [&'t str],
    pub ignores_case: bool,
    pub keywords: Vec<Rule>,
    pub name: Rule,
    pub others: Vec<Rule>,
}

impl<'t> Keywords<'t> {
    pub fn new(names: &'t [&'t str], ignores_case: bool) -> Self {
        let skips = SKIPS.map(|pattern| Rule { is_skip: true, ..Rule::regex(pattern) });
        let others = [NUMBER, STRING, MARK].map(Rule::regex).into_iter().chain(skips).collect();
        let name = Rule::regex(NAME).priority(1);
        let mut grammar = Self { names, ignores_case, keywords: Vec::new(), name, others };
        grammar.take_keywords(400);
        grammar
    }

    /// Makes the commonest lower-case words the keywords.
    pub fn take_keywords(&mut self, count: usize) {
        let is_word = |name: &&&str| {
            (2..=14).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_lowercase())
        };
        self.keywords =
            self.names.iter().filter(is_word).take(count).map(|word| self.keyword(word)).collect();
    }

    pub fn keyword(&self, word: &str) -> Rule {
        Rule { ignores_case: self.ignores_case, ..Rule::token(word) }
    }

    /// In the order of their kinds, with the skips last.
    pub fn rules(&self) -> Vec<&Rule> {
        let mut rules = Vec::from_iter(self.keywords.iter().chain([&self.name]).chain(&self.others));
        rules.sort_by_key(|rule| rule.is_skip);
        rules
    }

    pub fn source(&self) -> String {
        let (mut options, mut variants) = (String::new(), String::new());
        if self.others.iter().any(|rule| rule.mode != 0) {
            _ = writeln!(options, "#[lexer(modes({}))]", MODES.join(", "));
        }
        for (kind, rule) in self.rules().into_iter().enumerate() {
            let attribute = if rule.is_literal { "token" } else { "regex" };
            _ = match rule.is_skip {
                true => writeln!(options, "#[lexer(skip({}))]", rule.arguments()),
                false => writeln!(variants, "    #[{attribute}({})]\n    V{kind},", rule.arguments()),
            };
        }
        format!("use lexer_runtime::Lexer;\n\n#[derive(Lexer)]\n{options}pub enum Token {{\n{variants}}}\n")
    }
}
