//! Finds ranges such as `A-z`, which take in the punctuation between their ends.

use std::ops::RangeInclusive;

use regex_syntax::ast::{self, ClassSetItem, LiteralKind};

use super::parse::parse;
use super::RegexText;

impl RegexText {
    /// The ranges that run from a digit to a letter, or from an upper-case letter to a lower-case one.
    /// Ends that are written as escapes are taken to be meant.
    pub fn ranges_across_punctuation(&self) -> Vec<RangeInclusive<char>> {
        // Few patterns get past this test, so few are parsed a second time.
        let dense: Vec<char> = self.text.chars().filter(|c| !c.is_whitespace()).collect();
        if !dense.windows(3).any(|it| it[1] == '-' && spans_punctuation(it[0], it[2])) {
            return Vec::new();
        }
        let parsed = parse(&self.text, false).ok();
        parsed.and_then(|parsed| ast::visit(&parsed.ast, Finder(Vec::new())).ok()).unwrap_or_default()
    }
}

fn spans_punctuation(first: char, last: char) -> bool {
    first.is_ascii_alphanumeric()
        && last.is_ascii_alphanumeric()
        && (first..=last).any(|c| c.is_ascii_punctuation())
}

struct Finder(Vec<RangeInclusive<char>>);

impl ast::Visitor for Finder {
    type Output = Vec<RangeInclusive<char>>;
    type Err = ();

    fn finish(self) -> Result<Self::Output, ()> {
        Ok(self.0)
    }

    fn visit_class_set_item_pre(&mut self, item: &ClassSetItem) -> Result<(), ()> {
        if let ClassSetItem::Range(ast::ClassSetRange { start, end, .. }) = item {
            let is_plain = start.kind == LiteralKind::Verbatim && end.kind == LiteralKind::Verbatim;
            if is_plain && spans_punctuation(start.c, end.c) && !self.0.contains(&(start.c..=end.c)) {
                self.0.push(start.c..=end.c);
            }
        }
        Ok(())
    }
}
