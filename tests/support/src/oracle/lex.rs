//! From single matches to the tokens of a whole text: delimiters, actions and modes.

use std::fmt::{self, Display};
use std::ops::Range;

use super::delimiter::Closed;
use super::layout::Lines;
use super::{symbol_len, Decision, Judge, Oracle, Situation};
use crate::spec::{Action, Then, Variant};

const DEFAULT_MAX_DEPTH: usize = 128;
/// No grammar here has so many empty matches at one place, unless they go on for ever.
const ENDLESS: usize = 10_000;

/// A token or an error that the lexer yields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// The token as `Debug` prints it; for an error its kind, or `error` if the lexer does not say.
    pub what: String,
    /// The text that it covers.
    pub span: Range<usize>,
    /// How many callbacks have run so far.
    pub calls: usize,
    /// Whether the language leaves it open, as the length of some errors. From here on all is a guess.
    pub is_open: bool,
}

impl Display for Lexeme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?} #{}", self.what, self.span, self.calls)
    }
}

/// The reason for an error token, by the name that `LexErrorKind` has for it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Fault {
    UnexpectedInput,
    UnterminatedToken,
    InvalidValue,
    ModesTooDeep,
    BadIndentation,
}

/// Where lexing stands.
struct Progress {
    span: Range<usize>,
    modes: Vec<usize>,
    last: Option<Variant>,
    /// The offset at which empty matches have stopped competing.
    stuck_at: Option<usize>,
    /// Each empty match that changed the mode although its callback skipped it: its offset and its rule.
    diverted: Vec<(usize, Option<usize>)>,
    lines: Option<Lines>,
    calls: usize,
    lexemes: Vec<Lexeme>,
}

impl Progress {
    fn situation(&self) -> Situation {
        Situation {
            mode: self.modes[self.modes.len() - 1],
            last: self.last,
            can_pop: self.modes.len() > 1,
            allows_empty: self.stuck_at != Some(self.span.end),
        }
    }
}

/// A variant, and its fields as `Debug` prints them.
type Token = (Variant, String);

impl Oracle {
    /// All that the lexer yields for `text`.
    pub fn lex(&self, text: &[u8]) -> Vec<Lexeme> {
        self.lex_while(text, |_| true)
    }

    /// The first lexemes of `text` that plainly no further input can change, so that a partial
    /// scanner has no excuse to hold them back.
    pub fn lex_settled(&self, text: &[u8]) -> Vec<Lexeme> {
        let looks_further = self.judges.iter().any(Judge::looks_ahead)
            || self.spec.rules.iter().any(|rule| rule.delimiter.is_some() || rule.action == Action::Bump);
        self.lex_while(text, |at| {
            let indented = at.lines.as_ref().map_or(0, |lines| lines.settled_at(text));
            !looks_further && self.reach_in(text, at.span.end, at.situation()).max(indented) < text.len()
        })
    }

    fn lex_while(&self, text: &[u8], go_on: impl Fn(&Progress) -> bool) -> Vec<Lexeme> {
        let mut at = Progress {
            span: 0..0,
            modes: vec![0],
            last: None,
            stuck_at: None,
            diverted: Vec::new(),
            lines: self.spec.layout.map(|layout| Lines::new(layout, self.max_depth())),
            calls: 0,
            lexemes: Vec::new(),
        };
        let mut empty_in_a_row = 0;
        while go_on(&at) && self.advance(text, &mut at) {
            empty_in_a_row = if at.span.is_empty() { empty_in_a_row + 1 } else { 0 };
            assert!(empty_in_a_row < ENDLESS, "no end on \"{}\" in\n{}", text.escape_ascii(), self.spec);
        }
        at.lexemes
    }

    /// Takes one token, skip or error, after what layout puts before it. Says whether there was one.
    fn advance(&self, text: &[u8], at: &mut Progress) -> bool {
        let (start, before) = (at.span.end, (at.modes.clone(), at.last));
        let situation = at.situation();
        let scan = self.scan_in(text, start, situation);
        at.span = start..start;
        if scan.rule.is_none() && start == text.len() {
            for variant in at.lines.take().map_or(Vec::new(), |lines| lines.finish(self)) {
                self.give(Ok((variant, String::new())), at);
            }
            return false;
        }
        let unmatched = scan.rule.ok_or_else(|| match self.reach_in(text, start, situation) == text.len() {
            true => Fault::UnterminatedToken,
            false => Fault::UnexpectedInput,
        });
        let variant = scan.rule.and_then(|rule| self.spec.variant(rule));
        let ends_line = variant == Some(Variant::Newline);
        let is_aside = scan.rule.is_some() && variant.is_none_or(|it| self.spec.trivia.contains(&it));
        let is_plain = !ends_line && !is_aside;
        let marks = at.lines.as_mut().filter(|_| is_plain).map(|lines| lines.before_token(self, text));
        if let Some(marks) = marks.filter(|marks| !marks.is_empty()) {
            // They are tokens, which `after` may name, so the rules compete again.
            marks.into_iter().for_each(|mark| self.give(mark.map(|variant| (variant, String::new())), at));
            return true;
        }
        at.span = start..scan.end;
        let mut outcome = unmatched.and_then(|rule| self.take(rule, text, at));
        if let Some(lines) = at.lines.as_mut().filter(|_| !matches!(outcome, Ok(None))) {
            self.note_if(outcome.is_err() && is_aside && !lines.has_tokens, Decision::AsideFails);
            self.note_if(outcome.is_err() && ends_line, Decision::LineEndFails);
            lines.has_tokens |= is_plain || outcome.is_err() && lines.is_aligned;
            if ends_line {
                let variant = lines.end_line(self, at.span.end);
                outcome = outcome.map(|_| variant.map(|variant| (variant, String::new())));
            }
        }
        if at.span.is_empty() && variant.is_some() && matches!(outcome, Ok(None)) && at.modes != before.0 {
            // The last token stays, so this can go round in a circle. When the lexer leaves it is left open.
            if at.diverted.contains(&(start, scan.rule)) {
                at.lexemes.push(Lexeme {
                    what: "circle".into(),
                    span: start..start,
                    calls: at.calls,
                    is_open: true,
                });
                return false;
            }
            at.diverted.push((start, scan.rule));
        }
        if let Some(outcome) = outcome.transpose() {
            self.give(outcome, at);
        }
        if let (None, Some(error)) = (scan.rule, at.lexemes.last_mut()) {
            let (least, most) = self.reaches(text, start, situation).into_inner();
            let is_one_symbol = scan.end == start + symbol_len(text, start, self.spec.bytes);
            error.is_open = least < most && (!is_one_symbol || most == text.len());
        }
        if at.span.is_empty() {
            self.note(if start == text.len() { Decision::EmptyAtTheEnd } else { Decision::EmptyMatch });
            at.stuck_at = (before == (at.modes.clone(), at.last)).then_some(start);
        }
        true
    }

    fn give(&self, outcome: Result<Token, Fault>, at: &mut Progress) {
        let what = match outcome {
            Ok((variant, fields)) => {
                match self.spec.trivia.contains(&variant) {
                    true => self.note_if(at.last.is_some(), Decision::TriviaPassedOver),
                    false => at.last = Some(variant),
                }
                format!("{variant}{fields}")
            }
            Err(fault) if self.spec.explains_errors => format!("{fault:?}"),
            Err(_) => "error".into(),
        };
        at.lexemes.push(Lexeme { what, span: at.span.clone(), calls: at.calls, is_open: false });
    }

    /// Does all that follows from the rule's match. `None` is a skip.
    fn take(&self, rule: usize, text: &[u8], at: &mut Progress) -> Result<Option<Token>, Fault> {
        let opener = at.span.clone();
        let Some(Closed { body, end }) = self.close(rule, text, opener.clone()) else {
            at.span.end = text.len();
            let variant = self.spec.rules[rule].unclosed.ok_or(Fault::UnterminatedToken)?;
            self.note(Decision::Unclosed);
            return Ok(Some((variant, String::new())));
        };
        let is_boundary =
            |&at: &usize| self.spec.bytes || text.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        at.span.end = (end..).find(is_boundary).expect("the end of the text is one");
        if at.span.end > end {
            self.note(Decision::CutInsideACharacter);
            return Err(Fault::InvalidValue);
        }
        if let Some(suffix) = &self.judges[rule].suffix {
            at.span.end = suffix.last_end(text, end..text.len()).unwrap_or(end);
            self.note_if(at.span.end > end, Decision::Suffix);
        }
        let fields = self.act(rule, text, [opener, body], at)?;
        at.modes = self.modes_after(rule, at.modes.clone())?;
        Ok(self.spec.variant(rule).zip(fields))
    }

    /// The fields of the token, or `None` for a skip.
    fn act(
        &self,
        rule: usize,
        text: &[u8],
        [opener, body]: [Range<usize>; 2],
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
            Action::SkipIfEven if !odd => return Ok(None),
            Action::FailIfEven if !odd => return Err(Fault::InvalidValue),
            Action::Unit | Action::Shared => String::new(),
            Action::SkipIfOdd | Action::FailIfOdd | Action::SkipIfEven | Action::FailIfEven => String::new(),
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
                let groups = self.judges[rule].groups(text, opener).into_iter();
                let fields = groups.map(|(name, span)| match span {
                    Some(span) => format!("{name}: Some({})", self.show(&text[span])),
                    None => format!("{name}: None"),
                });
                let body = self.spec.rules[rule].body.then(|| {
                    self.note_if(!body.is_empty(), Decision::Body);
                    format!("body: {}", self.show(&text[body]))
                });
                format!(" {{ {} }}", fields.chain(body).collect::<Vec<_>>().join(", "))
            }
        };
        Ok(Some(fields))
    }

    fn modes_after(&self, rule: usize, mut modes: Vec<usize>) -> Result<Vec<usize>, Fault> {
        for (index, step) in self.spec.rules[rule].steps().enumerate() {
            let depth = modes.len();
            match step {
                Then::Push(_) if depth == self.max_depth() => {
                    self.note_if(index > 0, Decision::StepsUndone);
                    return Err(Fault::ModesTooDeep);
                }
                Then::Push(mode) => modes.push(mode),
                Then::Pop => modes.truncate((depth - 1).max(1)),
                Then::Switch(mode) => modes[depth - 1] = mode,
            }
            self.note_if(index > 0, Decision::SeveralSteps);
        }
        Ok(modes)
    }

    fn max_depth(&self) -> usize {
        self.spec.max_depth.unwrap_or(DEFAULT_MAX_DEPTH)
    }

    fn show(&self, slice: &[u8]) -> String {
        match self.spec.bytes {
            true => format!("{slice:?}"),
            false => format!("{:?}", String::from_utf8_lossy(slice)),
        }
    }
}
