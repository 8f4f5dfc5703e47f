//! From one token to the next. It keeps the order of the runtime's `context/between.rs`.

use std::ops::ControlFlow::{self, Break, Continue};

use lexer_runtime::private::{Input, Inserted, END, MORE, UNTERMINATED};
use lexer_runtime::LexErrorKind;

use super::context::Context;
use super::driver::{self, Driver};
use super::layout::{Indentation, Line};
use super::program::{Acted, Action};
use super::{Kind, Program, Token};

pub struct Interpreter<'p> {
    pub program: &'p Program,
    driver: Box<dyn Driver>,
    context: Context,
    indentation: Option<Indentation>,
    /// Where the next token starts.
    pub offset: usize,
}

impl<'p> Interpreter<'p> {
    pub fn new(program: &'p Program) -> Self {
        let indentation =
            program.layout.as_ref().map(|layout| Indentation::new(layout.tab, program.max_depth));
        let driver = driver::for_table(program.table.get());
        Interpreter { program, driver, context: Context::new(program), indentation, offset: 0 }
    }

    /// The first `dropped` bytes of the text are gone, and more may follow its end.
    pub fn forget(&mut self, dropped: usize) {
        self.driver.forget(dropped);
        self.offset -= dropped;
    }

    /// None at the end of the input, and where a partial input is too short to tell.
    pub fn next(&mut self, input: Input<'_>) -> Option<Token> {
        if let Break(inserted) = self.before_scan(input) {
            return inserted.map(|what| self.insert(what));
        }
        let (program, start, situation) = (self.program, self.offset, self.context.situation());
        let found = self.driver.scan(program.table.get(), input, start, program.situations.entry(situation));
        match found.action {
            MORE => return None,
            END => return self.indentation.as_mut()?.close().map(|what| self.insert(what)),
            _ => {}
        }
        let action = program.actions.get(found.action as usize);
        if let Some(what) = self.before_match(action) {
            return Some(self.insert(what));
        }

        let Acted { kind, end, then } = match action {
            Some(action) => action.carry_out(program.table.get(), input, start..found.end)?,
            None => {
                let is_cut_off = found.action == UNTERMINATED;
                let error =
                    if is_cut_off { LexErrorKind::UnterminatedToken } else { LexErrorKind::UnexpectedInput };
                Acted { kind: Kind::Error(error), end: found.end, then: &[] }
            }
        };
        let before = self.context.mark();
        let kind =
            if self.context.change_modes(then) { kind } else { Kind::Error(LexErrorKind::ModesTooDeep) };
        let kind = self.record(kind, action);
        self.context.count_empties((end == start).then_some(before));
        self.offset = end;
        Some(Token {
            kind,
            rule: action.map(|_| found.action as usize),
            span: start..end,
            situation: Some(situation),
        })
    }

    /// Breaks with what layout yields before there is a match, or with nothing if there can be none.
    fn before_scan(&mut self, input: Input<'_>) -> ControlFlow<Option<Inserted>> {
        let Some(indentation) = &mut self.indentation else { return Continue(()) };
        let line = indentation.line;
        match line {
            Line::Unmeasured if !indentation.measure(input, self.offset) => Break(None),
            Line::Dedenting => indentation.align().map_or(Continue(()), |what| Break(Some(what))),
            Line::Ended => Break(indentation.close()),
            _ => Continue(()),
        }
    }

    /// What layout yields before this match, or error, if it is the first token of its line.
    fn before_match(&mut self, action: Option<&Action>) -> Option<Inserted> {
        let indentation = self.indentation.as_mut().filter(|it| it.line == Line::Blank)?;
        if let Some(action) = action {
            action
                .variant
                .filter(|&it| !self.program.variants[it].is_trivia && !self.program.is_newline(it))?;
        }
        indentation.align()
    }

    /// Brings the line and the last token up to date. The end of a blank line becomes another kind.
    fn record(&mut self, mut kind: Kind, action: Option<&Action>) -> Kind {
        let program = self.program;
        if let (Some(Indentation { line, .. }), Some(layout)) = (&mut self.indentation, &program.layout) {
            *line = match kind {
                Kind::Variant(variant) if variant == layout.newline => {
                    if *line != Line::HasTokens {
                        kind = layout.blank.map_or(Kind::Skip, Kind::Variant);
                    }
                    Line::Unmeasured
                }
                Kind::Variant(variant) if !program.variants[variant].is_trivia => Line::HasTokens,
                Kind::Error(_) if action.and_then(|it| it.variant) == Some(layout.newline) => {
                    Line::Unmeasured
                }
                Kind::Error(_) if *line != Line::Blank => Line::HasTokens,
                _ => *line,
            };
        }
        if let Kind::Variant(variant) = kind {
            self.context.note_token(program, variant);
        }
        kind
    }

    fn insert(&mut self, what: Inserted) -> Token {
        let variant = self.program.layout.as_ref().and_then(|layout| match what {
            Inserted::Newline => Some(layout.newline),
            Inserted::Indent => Some(layout.indent),
            Inserted::Dedent => Some(layout.dedent),
            Inserted::Blank | Inserted::BadIndentation => None,
        });
        if let Some(variant) = variant {
            self.context.note_token(self.program, variant);
        }
        let kind = variant.map_or(Kind::Error(LexErrorKind::BadIndentation), Kind::Variant);
        Token { kind, rule: None, span: self.offset..self.offset, situation: None }
    }
}
