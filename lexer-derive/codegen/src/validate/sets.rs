//! Resolves the names of variants and sets, and sorts the variants into classes of last token.

use syn::ext::IdentExt;
use syn::Ident;

use crate::blueprint::Set;
use crate::parse::{Definition, Variant, WrittenRule};
use crate::report::{suggest, Diagnostics};

pub struct Sets<'d> {
    variants: &'d [Variant<'d>],
    pub named: Vec<Set>,
    /// The sets that are not defined yet.
    later: &'d [(Ident, Vec<Ident>)],
}

/// Whether a rule competes after each variant. One more entry, the last, is for the start of the input.
pub type After = Vec<bool>;

impl<'d> Sets<'d> {
    pub fn new(definition: &'d Definition<'d>, diagnostics: &mut Diagnostics) -> Self {
        let mut sets = Sets { variants: &definition.variants, named: Vec::new(), later: &[] };
        for (index, (name, members)) in definition.options.sets.iter().enumerate() {
            sets.later = &definition.options.sets[index..];
            let taken = if find_variant(sets.variants, name).is_some() {
                Some(format!("`{name}` is a variant, so it cannot name a set too"))
            } else {
                let constant = constant_name(name);
                let other = sets.named.iter().find(|set| constant_name(&set.name) == constant);
                other.map(|Set { name: other, .. }| {
                    if other == name {
                        format!("the set `{name}` is defined twice")
                    } else {
                        format!("the sets `{other}` and `{name}` would both be the constant `{constant}`")
                    }
                })
            };
            let members = sets.union(members, diagnostics).unwrap_or_else(|| vec![true; sets.variants.len()]);
            match taken {
                Some(what) => diagnostics.error(name.span(), &format!("{what}\nhelp: rename the set")),
                None => sets.named.push(Set { name: name.clone(), members }),
            }
        }
        Sets { later: &[], ..sets }
    }

    /// `Ok(None)` for a rule that does not ask, and `Err` after a mistake.
    pub fn of_rule(&self, rule: &WrittenRule, diagnostics: &mut Diagnostics) -> Result<Option<After>, ()> {
        let Some(first) = rule.after.iter().chain(&rule.not_after).flatten().next() else { return Ok(None) };
        let errors_before = diagnostics.error_count();
        let mut allowed = vec![true; self.variants.len() + 1];
        for (names, wanted) in [(&rule.after, true), (&rule.not_after, false)] {
            let Some(names) = names else { continue };
            for name in names
                .iter()
                .filter(|name| find_variant(self.variants, name).is_some_and(|it| self.is_trivia(it)))
            {
                let message = format!(
                    "`{name}` is trivia, so it is never the last token\n\
                    help: remove it here, or remove `#[lexer(trivia)]` from it"
                );
                diagnostics.error(name.span(), &message);
            }
            let Some(members) = self.union(names, diagnostics) else { continue };
            for (variant, allowed) in allowed.iter_mut().enumerate() {
                *allowed &= (members.get(variant) == Some(&true) && !self.is_trivia(variant)) == wanted;
            }
        }
        if diagnostics.error_count() == errors_before && !allowed.contains(&true) {
            let message = "this rule never competes: no last token passes its test\n\
                help: `after` must name a variant that is not trivia, and that `not_after` does not";
            diagnostics.error(first.span(), message);
        }
        (diagnostics.error_count() == errors_before).then_some(Some(allowed)).ok_or(())
    }

    fn is_trivia(&self, variant: usize) -> bool {
        self.variants[variant].trivia.is_some()
    }

    fn union(&self, names: &[Ident], diagnostics: &mut Diagnostics) -> Option<Vec<bool>> {
        let (mut members, mut all_known) = (vec![false; self.variants.len()], true);
        for name in names {
            if let Some(variant) = find_variant(self.variants, name) {
                members[variant] = true;
            } else if let Some(set) = self.named.iter().find(|set| set.name.unraw() == name.unraw()) {
                members.iter_mut().zip(&set.members).for_each(|(member, other)| *member |= other);
            } else {
                all_known = false;
                diagnostics.error(name.span(), &self.unknown(name));
            }
        }
        all_known.then_some(members)
    }

    fn unknown(&self, name: &Ident) -> String {
        if self.later.iter().any(|(later, _)| later == name) {
            return format!("the set `{name}` is not defined yet\nhelp: a set can use only those before it, and not itself");
        }
        let known = self.variants.iter().map(|it| it.name).chain(self.named.iter().map(|it| &it.name));
        format!("`{name}` is neither a variant nor a set\n{}", did_you_mean(name, &known.collect::<Vec<_>>()))
    }
}

pub fn find_variant(variants: &[Variant], name: &Ident) -> Option<usize> {
    let (plain, raw) = (name.unraw().to_string(), format!("r#{}", name.unraw()));
    variants.iter().position(|variant| *variant.name == plain || *variant.name == raw)
}

/// A `help:` line. An enum can have too many variants to list.
pub fn did_you_mean(name: &Ident, known: &[&Ident]) -> String {
    let known: Vec<String> = known.iter().map(|it| it.to_string()).collect();
    match suggest::nearest(&name.to_string(), &known.iter().map(String::as_str).collect::<Vec<_>>()) {
        Some(nearest) => format!("help: did you mean `{nearest}`?"),
        None => format!("help: add a variant `{name}` to the enum, or name one that it has"),
    }
}

/// `BinaryOperator` as `BINARY_OPERATOR`.
pub fn constant_name(name: &Ident) -> String {
    let (mut upper, mut after_lower) = (String::new(), false);
    for c in name.unraw().to_string().chars() {
        if after_lower && c.is_uppercase() {
            upper.push('_');
        }
        upper.extend(c.to_uppercase());
        after_lower = c.is_lowercase() || c.is_numeric();
    }
    upper
}

/// The class of each variant. Two share a class if no test tells them apart. One more entry, the last, is
/// for "no token yet", whose class is 0.
pub fn classes(variants: usize, tests: &[&After]) -> Vec<usize> {
    let mut firsts = vec![variants];
    let mut class = |token: usize| {
        let known = firsts.iter().position(|&first| tests.iter().all(|test| test[first] == test[token]));
        known.unwrap_or_else(|| {
            firsts.push(token);
            firsts.len() - 1
        })
    };
    (0..=variants).map(&mut class).collect()
}
