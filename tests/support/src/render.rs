//! A [`Spec`] as the Rust that a user would write. Rule `n` is on the variant `Rn`.

use std::fmt::{self, Display, Formatter};

use crate::oracle::Matcher;
use crate::spec::{Action, Case, Delimiter, Literal, Name, Rule, Spec, Then, Variant};

/// The attributes and the item of `enum Token`, without the derive.
impl Display for Spec {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let numbered = || self.rules.iter().enumerate();
        let settings = self.settings();
        if !settings.is_empty() {
            writeln!(f, "#[lexer({})]", settings.join(", "))?;
        }
        for (index, rule) in numbered().filter(|(_, rule)| rule.action.is_skip()) {
            writeln!(f, "#[lexer(skip({}))] // {index}", self.arguments(rule))?;
        }
        let borrows = |rule: &Rule| matches!(rule.action, Action::Slice | Action::Captures);
        let generics = if self.rules.iter().any(borrows) { "<'s>" } else { "" };
        writeln!(f, "enum Token{generics} {{")?;
        for variant in self.variants() {
            let mut fields = String::new();
            for (index, rule) in numbered().filter(|(index, _)| self.variant(*index) == Some(variant)) {
                writeln!(f, "    {} // {index}", self.attribute(rule))?;
                fields = self.fields(rule);
            }
            let trivia = if self.trivia.contains(&variant) { "#[lexer(trivia)] " } else { "" };
            writeln!(f, "    {trivia}{variant}{fields},")?;
        }
        writeln!(f, "}}")
    }
}

impl Spec {
    /// The indices of the rules, in the order in which they are written.
    pub fn written_order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.rules.len()).collect();
        order.sort_by_key(|&index| self.variant(index));
        order
    }

    fn settings(&self) -> Vec<String> {
        let declare = |mode| match self.lineage(mode).nth(1) {
            Some(parent) => format!("M{mode}: M{parent}"),
            None => format!("M{mode}"),
        };
        let modes: Vec<_> = (0..self.modes).map(declare).collect();
        let counts_calls = self.rules.iter().any(|rule| rule.action.has_callback());
        let settings = [
            self.bytes.then(|| "utf8 = false".into()),
            self.ordered.then(|| "matching = first".into()),
            ignore(self.case),
            counts_calls.then(|| "extras = usize".into()),
            self.explains_errors.then(|| "error = lexer_runtime::LexError".into()),
            (self.modes > 1).then(|| format!("modes({})", modes.join(", "))),
            self.max_depth.map(|depth| format!("max_depth = {depth}")),
            self.layout.map(|layout| {
                let blank = if layout.blank { ", blank = Blank" } else { "" };
                let tab = layout.tab.map_or(String::new(), |tab| format!(", tab = {tab}"));
                format!("layout(newline = Newline, indent = Indent, dedent = Dedent{blank}{tab})")
            }),
        ];
        let sets = self.sets.iter().enumerate().map(|(set, names)| format!("set S{set} = {}", union(names)));
        settings.into_iter().flatten().chain(sets).collect()
    }

    fn attribute(&self, rule: &Rule) -> String {
        format!("#[{}({})]", if rule.token { "token" } else { "regex" }, self.arguments(rule))
    }

    fn arguments(&self, rule: &Rule) -> String {
        let modes: Vec<_> = rule.modes.iter().map(|mode| format!("M{mode}")).collect();
        let steps: Vec<_> = rule.steps().map(|step| step.to_string()).collect();
        let arguments = [
            Some(rule.pattern.to_string()),
            self.callback(rule.action).map(|body| format!("|lex| {{ lex.extras += 1; {body} }}")),
            rule.priority.map(|priority| format!("priority = {priority}")),
            ignore(rule.case),
            rule.except.as_ref().map(|pattern| format!("except = {pattern:?}")),
            rule.delimiter.as_ref().map(|delimiter| match delimiter {
                Delimiter::Nested(closer) => format!("nested = {closer:?}"),
                Delimiter::Until(template) => format!("until = {template:?}"),
                Delimiter::Line(before, tag, after) => {
                    let tag = tag.as_ref().map_or(String::new(), |tag| format!("{{{tag}}}"));
                    format!("until_line = {:?}", format!("{before}{tag}{after}"))
                }
                Delimiter::Take(group) => format!("take = {group}"),
            }),
            rule.escape.as_ref().map(|text| format!("escape = {text:?}")),
            rule.suffix.as_ref().map(|pattern| format!("suffix = {pattern:?}")),
            rule.body.then(|| "body = body".into()),
            rule.unclosed.map(|variant| format!("unclosed = {variant}")),
            (rule.modes != [0]).then(|| format!("mode = {}", modes.join(" | "))),
            match &steps[..] {
                [] => None,
                [step] => Some(format!("then = {step}")),
                _ => Some(format!("then = [{}]", steps.join(", "))),
            },
        ];
        let tests = rule.tests.iter().map(|test| {
            format!("{}followed_by = {:?}", if test.negated { "not_" } else { "" }, test.pattern)
        });
        let after = rule
            .after
            .iter()
            .map(|test| format!("{}after = {}", if test.negated { "not_" } else { "" }, union(&test.names)));
        arguments.into_iter().flatten().chain(tests).chain(after).collect::<Vec<_>>().join(", ")
    }

    fn callback(&self, action: Action) -> Option<&'static str> {
        Some(match action {
            Action::CountedSkip => "",
            Action::Length => "lex.slice().len()",
            Action::FailIfOdd => "lex.slice().len() % 2 == 0",
            Action::SkipIfOdd => {
                "use lexer_runtime::Filter::*; if lex.span().len() % 2 == 0 { Emit(()) } else { Skip }"
            }
            Action::FailIfEven => "lex.slice().len() % 2 == 1",
            Action::SkipIfEven => {
                "use lexer_runtime::Filter::*; if lex.slice().len() % 2 == 1 { Emit(()) } else { Skip }"
            }
            Action::Bump => "lexer_harness::bump_over_ascii(lex)",
            _ => return None,
        })
    }

    fn fields(&self, rule: &Rule) -> String {
        let slice = if self.bytes { "&'s [u8]" } else { "&'s str" };
        match rule.action {
            Action::Slice => format!("({slice})"),
            Action::Parse => "(u8)".into(),
            Action::Length => "(usize)".into(),
            Action::Captures => {
                let pattern = Matcher::for_rule(rule, self.bytes);
                let names = pattern.iter().flat_map(Matcher::group_names);
                let mut fields: Vec<_> = names.map(|name| format!("{name}: Option<{slice}>")).collect();
                fields.extend(rule.body.then(|| format!("body: {slice}")));
                format!(" {{ {} }}", fields.join(", "))
            }
            _ => String::new(),
        }
    }
}

fn ignore(case: Case) -> Option<String> {
    match case {
        Case::Exact => None,
        Case::Unicode => Some("ignore(case)".into()),
        Case::Ascii => Some("ignore(ascii_case)".into()),
    }
}

fn union(names: &[Name]) -> String {
    let names = names.iter().map(|name| match name {
        Name::Variant(variant) => variant.to_string(),
        Name::Set(set) => format!("S{set}"),
    });
    names.collect::<Vec<_>>().join(" | ")
}

impl Display for Variant {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Variant::Own(rule) => write!(f, "R{rule}"),
            other => write!(f, "{other:?}"),
        }
    }
}

impl Display for Then {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Then::Push(mode) => write!(f, "push(M{mode})"),
            Then::Pop => write!(f, "pop"),
            Then::Switch(mode) => write!(f, "switch(M{mode})"),
        }
    }
}

impl Display for Literal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Literal::Str(text) => write!(f, "{text:?}"),
            Literal::Bytes(bytes) => write!(f, "b\"{}\"", bytes.escape_ascii()),
        }
    }
}
