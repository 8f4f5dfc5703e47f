//! A leaf's AST to its HIR. regex-syntax does that, but cannot fold only ASCII in Unicode mode.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{self, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use super::flags::Flags;

pub struct Translator<'t> {
    pub text: &'t str,
    pub flags: Flags,
    /// Whether all matches must be valid UTF-8.
    pub utf8: bool,
}

type Translated<T> = Result<T, Box<hir::Error>>;

impl Translator<'_> {
    pub fn leaf(&self, leaf: &Ast) -> Translated<Hir> {
        if !(self.flags.fold_ascii && self.flags.unicode) {
            return self.translate(leaf, self.flags.fold_case || self.flags.fold_ascii);
        }
        let item = match leaf {
            Ast::Literal(literal) => ClassSetItem::Literal((**literal).clone()),
            Ast::ClassUnicode(class) => ClassSetItem::Unicode((**class).clone()),
            Ast::ClassBracketed(class) => ClassSetItem::Bracketed(class.clone()),
            _ => return self.translate(leaf, false),
        };
        Ok(Hir::class(Class::Unicode(self.fold_ascii_item(&item)?)))
    }

    fn translate(&self, leaf: &Ast, fold_case: bool) -> Translated<Hir> {
        TranslatorBuilder::new()
            .utf8(self.utf8)
            .case_insensitive(fold_case)
            .multi_line(self.flags.multi_line)
            .dot_matches_new_line(self.flags.dot_all)
            .crlf(self.flags.crlf)
            .unicode(self.flags.unicode)
            .build()
            .translate(self.text, leaf)
            .map_err(Box::new)
    }

    /// Folds below each negation and set operation, as `(?i)` does.
    fn fold_ascii_set(&self, set: &ClassSet) -> Translated<ClassUnicode> {
        let operation = match set {
            ClassSet::Item(item) => return self.fold_ascii_item(item),
            ClassSet::BinaryOp(operation) => operation,
        };
        let mut class = self.fold_ascii_set(&operation.lhs)?;
        let other = self.fold_ascii_set(&operation.rhs)?;
        match operation.kind {
            ClassSetBinaryOpKind::Intersection => class.intersect(&other),
            ClassSetBinaryOpKind::Difference => class.difference(&other),
            ClassSetBinaryOpKind::SymmetricDifference => class.symmetric_difference(&other),
        }
        Ok(class)
    }

    fn fold_ascii_item(&self, item: &ClassSetItem) -> Translated<ClassUnicode> {
        let negated = match item {
            ClassSetItem::Bracketed(inner) => {
                return Ok(negate_if(inner.negated, self.fold_ascii_set(&inner.kind)?));
            }
            ClassSetItem::Union(union) => {
                let mut class = ClassUnicode::empty();
                for item in &union.items {
                    class.union(&self.fold_ascii_item(item)?);
                }
                return Ok(class);
            }
            ClassSetItem::Ascii(class) => class.negated,
            ClassSetItem::Unicode(class) => class.is_negated(),
            _ => false,
        };
        let alone = ast::ClassBracketed { span: *item.span(), negated, kind: ClassSet::Item(item.clone()) };
        let mut class = match self.translate(&Ast::class_bracketed(alone), false)?.into_kind() {
            HirKind::Class(Class::Unicode(class)) => class,
            HirKind::Literal(text) => ClassUnicode::new(
                String::from_utf8_lossy(&text.0).chars().map(|c| ClassUnicodeRange::new(c, c)),
            ),
            _ => ClassUnicode::empty(),
        };
        let mut ascii = ClassUnicode::new([ClassUnicodeRange::new('A', 'z')]);
        ascii.intersect(&class);
        if let Some(mut bytes) = ascii.to_byte_class() {
            bytes.case_fold_simple();
            class.union(&bytes.to_unicode_class().unwrap_or(ascii));
        }
        Ok(negate_if(negated, class))
    }
}

fn negate_if(negated: bool, mut class: ClassUnicode) -> ClassUnicode {
    if negated {
        class.negate();
    }
    class
}
