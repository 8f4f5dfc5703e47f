//! From single matches to the tokens of a whole text: delimiters, actions and modes.

use std::fmt::{self, Display};
use std::ops::Range;

use super::{delimiter, Oracle};
use crate::spec::{Action, Delimiter, Then};

const DEFAULT_MAX_DEPTH: usize = 128;

/// A token or an error that the lexer yields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// The token as `Debug` prints it; for an error its kind, or `error` if the lexer does not say.
    pub what: String,
    /// The text that it covers.
    pub span: Range<usize>,
    /// How many callbacks have run so far.
    pub calls: usize,
}

impl Display for Lexeme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?} #{}", self.what, self.span, self.calls)
    }
}

/// The reason for an error token, by the name that `LexErrorKind` has for it.
#[derive(Clone, Copy, Debug)]
enum Fault {
    UnexpectedInput,
    UnterminatedToken,
    InvalidValue,
    ModesTooDeep,
}

/// Where lexing stands.
struct Progress {
    span: Range<usize>,
    modes: Vec<usize>,
    calls: usize,
}

impl Progress {
    fn mode(&self) -> usize {
        self.modes[self.modes.len() - 1]
    }
}

impl Oracle {
    /// All that the lexer yields for `text`.
    pub fn lex(&self, text: &[u8]) -> Vec<Lexeme> {
        self.lex_while(text, |_| true)
    }

    /// The first lexemes of `text` that plainly no further input can change, so that a partial
    /// scanner has no excuse to hold them back.
    pub fn lex_settled(&self, text: &[u8]) -> Vec<Lexeme> {
        let looks_further =
            self.spec.rules.iter().any(|rule| {
                !rule.tests.is_empty() || rule.delimiter.is_some() || rule.action == Action::Bump
            });
        self.lex_while(text, |at| !looks_further && self.reach(text, at.span.end, at.mode()) < text.len())
    }

    fn lex_while(&self, text: &[u8], go_on: impl Fn(&Progress) -> bool) -> Vec<Lexeme> {
        let mut at = Progress { span: 0..0, modes: vec![0], calls: 0 };
        let mut lexemes = Vec::new();
        while at.span.end < text.len() && go_on(&at) {
            if let Some(token) = self.advance(text, &mut at).transpose() {
                let what = token.unwrap_or_else(|fault| match self.spec.explains_errors {
                    true => format!("{fault:?}"),
                    false => "error".into(),
                });
                lexemes.push(Lexeme { what, span: at.span.clone(), calls: at.calls });
            }
        }
        lexemes
    }

    /// Takes one token, skip (`None`) or error.
    fn advance(&self, text: &[u8], at: &mut Progress) -> Result<Option<String>, Fault> {
        let scan = self.scan(text, at.span.end, at.mode());
        at.span = at.span.end..scan.end;
        let rule =
            scan.rule.ok_or_else(|| match self.reach(text, at.span.start, at.mode()) == text.len() {
                true => Fault::UnterminatedToken,
                false => Fault::UnexpectedInput,
            })?;
        let opener = at.span.clone();
        let end = self.delimited_end(rule, text, opener.clone());
        at.span.end = end.unwrap_or(text.len());
        end.ok_or(Fault::UnterminatedToken)?;
        let token = self.act(rule, text, opener, at)?;
        self.change_mode(rule, &mut at.modes)?;
        Ok(token)
    }

    fn delimited_end(&self, rule: usize, text: &[u8], opener: Range<usize>) -> Option<usize> {
        match &self.spec.rules[rule].delimiter {
            None => Some(opener.end),
            Some(Delimiter::Nested(close)) => {
                let open = self.spec.rules[rule].pattern.as_bytes();
                delimiter::nested_end(text, opener.end, open, close.as_bytes())
            }
            Some(Delimiter::Until(template)) => {
                let groups = self.judges[rule].pattern.groups(text, opener.clone());
                delimiter::until_end(text, opener.end, template, &groups)
            }
        }
    }

    fn act(
        &self,
        rule: usize,
        text: &[u8],
        opener: Range<usize>,
        at: &mut Progress,
    ) -> Result<Option<String>, Fault> {
        let action = self.spec.rules[rule].action;
        at.calls += usize::from(action.has_callback());
        let slice = &text[at.span.clone()];
        let odd = slice.len() % 2 == 1;
        let fields = match action {
            Action::Skip | Action::CountedSkip => return Ok(None),
            Action::SkipIfOdd if odd => return Ok(None),
            Action::FailIfOdd if odd => return Err(Fault::InvalidValue),
            Action::Shared => return Ok(Some("Shared".into())),
            Action::Unit | Action::SkipIfOdd | Action::FailIfOdd => String::new(),
            Action::Slice => format!("({})", self.show(slice)),
            Action::Length => format!("({})", slice.len()),
            Action::Parse => {
                let value = String::from_utf8_lossy(slice).parse::<u8>();
                format!("({})", value.map_err(|_| Fault::InvalidValue)?)
            }
            Action::Bump => {
                at.span.end += usize::from(text.get(at.span.end).is_some_and(u8::is_ascii));
                String::new()
            }
            Action::Captures => {
                let groups = self.judges[rule].pattern.groups(text, opener).into_iter();
                let fields = groups.map(|(name, span)| match span {
                    Some(span) => format!("{name}: Some({})", self.show(&text[span])),
                    None => format!("{name}: None"),
                });
                format!(" {{ {} }}", fields.collect::<Vec<_>>().join(", "))
            }
        };
        Ok(Some(format!("R{rule}{fields}")))
    }

    fn change_mode(&self, rule: usize, modes: &mut Vec<usize>) -> Result<(), Fault> {
        let depth = modes.len();
        match self.spec.rules[rule].then {
            Some(Then::Push(_)) if depth == self.spec.max_depth.unwrap_or(DEFAULT_MAX_DEPTH) => {
                return Err(Fault::ModesTooDeep);
            }
            Some(Then::Push(mode)) => modes.push(mode),
            Some(Then::Pop) if depth > 1 => modes.truncate(depth - 1),
            Some(Then::Switch(mode)) => modes[depth - 1] = mode,
            Some(Then::Pop) | None => {}
        }
        Ok(())
    }

    fn show(&self, slice: &[u8]) -> String {
        match self.spec.bytes {
            true => format!("{slice:?}"),
            false => format!("{:?}", String::from_utf8_lossy(slice)),
        }
    }
}
