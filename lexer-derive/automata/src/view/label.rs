//! Sets of symbols, spelled as the regex that a person would write.
//!
//! A set, or its complement, is tried as each named class plus some symbols and minus others. The
//! spelling with the fewest items wins.

use std::fmt::Write;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use crate::construct::alphabet::Alphabet;
use crate::grammar::Symbols;
use crate::util::Interner;

/// A list of ranges is cut short after this many characters.
const ROOM: usize = 48;
/// No name helps a set with as few ranges as this.
const FEW_RANGES: usize = 3;
/// This many names and ranges can be taken in at a glance.
const FEW_ITEMS: usize = 16;

pub struct Labels<'a> {
    alphabet: &'a Alphabet,
    named: Vec<Named>,
    /// The lists of classes that `spellings` holds.
    known: Interner,
    spellings: Vec<String>,
}

/// A class such as `\w`. A byte is held as the character with its number.
struct Named {
    name: String,
    set: ClassUnicode,
}

/// What stands between brackets, and how many names and ranges that is in full.
#[derive(Default)]
struct Items {
    text: String,
    count: usize,
}

impl<'a> Labels<'a> {
    /// Knows `\w`, `\d`, `\s`, and each `\p` class that these regexes mention.
    pub fn new(alphabet: &'a Alphabet, regexes: &[String]) -> Self {
        let mut labels =
            Labels { alphabet, named: Vec::new(), known: Interner::default(), spellings: Vec::new() };
        for name in [r"\w", r"\d", r"\s"] {
            labels.learn(name);
        }
        for regex in regexes {
            let mut rest = regex.as_str();
            while let Some((_, after)) = rest.split_once('\\') {
                let length = match after.as_bytes() {
                    [b'p' | b'P', b'{', ..] => after.find('}').map_or(0, |close| close + 1),
                    [b'p' | b'P', b'A'..=b'z', ..] => 2,
                    _ => 0,
                };
                if length > 0 {
                    labels.learn(&format!(r"\p{}", &after[1..length]));
                }
                rest = after;
            }
        }
        labels
    }

    fn learn(&mut self, name: &str) {
        if self.named.iter().any(|known| known.name == name) {
            return;
        }
        let flags = if self.alphabet.symbols == Symbols::Bytes { "(?-u)" } else { "" };
        let Ok(hir) = regex_syntax::parse(&format!("{flags}{name}")) else { return };
        let set = match hir.kind() {
            HirKind::Class(Class::Unicode(set)) => Some(set.clone()),
            HirKind::Class(Class::Bytes(set)) => set.to_unicode_class(),
            _ => None,
        };
        // Classes of a few ranges, such as ASCII digits, read better written out.
        if let Some(set) = set.filter(|set| set.ranges().len() > 1) {
            self.named.push(Named { name: name.into(), set });
        }
    }

    /// The regex for the symbols of these classes, which are in order.
    pub fn spell(&mut self, classes: &[u32]) -> String {
        let id = self.known.intern(classes) as usize;
        if id == self.spellings.len() {
            let spelling = self.regex(&self.symbols(classes, true), &self.symbols(classes, false));
            self.spellings.push(spelling);
        }
        self.spellings[id].clone()
    }

    /// The symbols inside or outside the classes.
    fn symbols(&self, classes: &[u32], inside: bool) -> ClassUnicode {
        // Only the end of a stretch can be a surrogate.
        let character = |symbol| char::from_u32(symbol).unwrap_or('\u{D7FF}');
        let (mut ranges, mut open) = (Vec::new(), None);
        for (first, last, class) in self.alphabet.ranges() {
            if classes.binary_search(&(class as u32)).is_ok() != inside {
                open = None;
                continue;
            }
            if open.is_some() {
                ranges.pop();
            }
            ranges.push(ClassUnicodeRange::new(character(*open.get_or_insert(first)), character(last)));
        }
        ClassUnicode::new(ranges)
    }

    fn regex(&self, set: &ClassUnicode, others: &ClassUnicode) -> String {
        match (set.ranges(), others.ranges()) {
            ([], _) => return r"[^\s\S]".into(),
            (_, []) => return "(?s:.)".into(),
            // Alone, these two would look like no label and like an ε-edge.
            ([only], _) if only.start() == only.end() && !matches!(only.start(), ' ' | 'ε') => {
                return self.symbol(only.start(), r"\.+*?()|[]{}^$");
            }
            _ => {}
        }
        for Named { name, set: named } in &self.named {
            if named == set {
                return name.clone();
            } else if named == others {
                return name[..2].to_ascii_uppercase() + &name[2..];
            }
        }
        let (plain, negated) = (self.shortest(set, others), self.shortest(others, set));
        // A set that runs to the last symbol was most likely written as a negation.
        let is_open = set.ranges().last().is_some_and(|it| it.end() as u32 == self.alphabet.symbols.last());
        if negated.count < plain.count || (negated.count == plain.count && is_open) {
            format!("[^{}]", negated.text)
        } else {
            format!("[{}]", plain.text)
        }
    }

    fn shortest(&self, set: &ClassUnicode, others: &ClassUnicode) -> Items {
        if set.ranges().len() <= FEW_RANGES {
            return self.list(set.clone(), &[]);
        }
        let (inside, outside) = (self.named_within(set), self.named_within(others));
        let mut best = self.list(set.clone(), &inside);
        // A name with many exceptions misleads, unless it saves most of the list.
        let most = (best.count / 4).max(FEW_ITEMS);
        for base in &self.named {
            let added = self.list(without(set, &base.set), &inside);
            let removed = self.list(without(&base.set, set), &outside);
            let count = 1 + added.count + removed.count + usize::from(removed.count > 0);
            if count < best.count && count <= most {
                let minus = match removed.count {
                    0 => String::new(),
                    1 if outside.iter().any(|named| named.name == removed.text) => {
                        format!("--{}", removed.text)
                    }
                    _ => format!("--[{}]", removed.text),
                };
                best = Items { text: format!("{}{}{minus}", base.name, added.text), count };
            }
        }
        best
    }

    fn named_within(&self, set: &ClassUnicode) -> Vec<&Named> {
        let mut within = Vec::new();
        for named in &self.named {
            if without(&named.set, set).ranges().is_empty() {
                within.push(named);
            }
        }
        within
    }

    /// Those of the names that shorten the list, and then the ranges that they leave.
    fn list(&self, mut set: ClassUnicode, names: &[&Named]) -> Items {
        let mut items = Items::default();
        for named in names {
            let rest = without(&set, &named.set);
            if rest.ranges().len() + 1 < set.ranges().len() {
                items.text += &named.name;
                items.count += 1;
                set = rest;
            }
        }
        items.count += set.ranges().len();
        let full = items.text.len() + ROOM;
        for (index, range) in set.ranges().iter().enumerate() {
            let left = set.ranges().len() - index;
            if items.text.len() > full && left > FEW_RANGES {
                let _ = write!(items.text, " … {left} more ranges");
                break;
            }
            items.text += &self.symbol(range.start(), r"\[]^-");
            if range.end() as u32 - range.start() as u32 > 1 {
                items.text.push('-');
            }
            if range.end() != range.start() {
                items.text += &self.symbol(range.end(), r"\[]^-");
            }
        }
        items
    }

    fn symbol(&self, symbol: char, special: &str) -> String {
        let is_byte = self.alphabet.symbols == Symbols::Bytes && !symbol.is_ascii();
        match symbol {
            '\t' | '\n' | '\r' => symbol.escape_default().to_string(),
            _ if is_byte || symbol.is_ascii_control() => format!(r"\x{:02X}", symbol as u32),
            _ if special.contains(symbol) => format!(r"\{symbol}"),
            _ if symbol == ' ' || is_visible(symbol) => symbol.to_string(),
            _ => format!(r"\u{{{:X}}}", symbol as u32),
        }
    }
}

/// Whether the character shows as itself: it is no control, space, combining mark or unassigned.
pub fn is_visible(c: char) -> bool {
    c.is_ascii_graphic() || (!c.is_whitespace() && c.escape_debug().len() == 1)
}

fn without(set: &ClassUnicode, other: &ClassUnicode) -> ClassUnicode {
    let mut rest = set.clone();
    rest.difference(other);
    rest
}
