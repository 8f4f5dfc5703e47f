//! The flags that a part of a pattern is read under.

use regex_syntax::ast;

use super::Case;

/// The regex flags in force, and `ignore(ascii_case)`, which regex syntax has no flag for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flags {
    pub fold_case: bool,
    pub fold_ascii: bool,
    pub multi_line: bool,
    pub dot_all: bool,
    pub swap_greed: bool,
    pub unicode: bool,
    pub crlf: bool,
    pub verbose: bool,
}

impl Flags {
    /// The flags with which a rule starts.
    pub fn ignoring(case: Case) -> Self {
        Flags {
            fold_case: case == Case::IgnoreUnicode,
            fold_ascii: case == Case::IgnoreAscii,
            ..Flags::default()
        }
    }

    pub fn bits(self) -> u32 {
        let Flags { fold_case, fold_ascii, multi_line, dot_all, swap_greed, unicode, crlf, verbose } = self;
        let flags = [fold_case, fold_ascii, multi_line, dot_all, swap_greed, unicode, crlf, verbose];
        flags.iter().fold(0, |bits, &flag| bits << 1 | u32::from(flag))
    }

    pub fn apply(&mut self, changes: &ast::Flags) {
        for (flag, field) in [
            (ast::Flag::CaseInsensitive, &mut self.fold_case),
            (ast::Flag::MultiLine, &mut self.multi_line),
            (ast::Flag::DotMatchesNewLine, &mut self.dot_all),
            (ast::Flag::SwapGreed, &mut self.swap_greed),
            (ast::Flag::Unicode, &mut self.unicode),
            (ast::Flag::CRLF, &mut self.crlf),
            (ast::Flag::IgnoreWhitespace, &mut self.verbose),
        ] {
            *field = changes.flag_state(flag).unwrap_or(*field);
        }
        // `(?-i)` turns off both kinds of folding, and `(?i)` asks for the full one.
        self.fold_ascii &= changes.flag_state(ast::Flag::CaseInsensitive).is_none();
    }
}
