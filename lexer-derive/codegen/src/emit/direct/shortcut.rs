//! The look-ups that a token tries first.

use lexer_automata::plan::{Operators, PerfectHash, Shortcut, Words};
use proc_macro2::{Literal, TokenStream};

use super::Emitter;
use crate::emit::data::{byte_machine, ints, number};
use crate::emit::switch::Switch;

impl Emitter<'_, '_> {
    pub fn shortcut(&mut self, shortcut: &Shortcut) -> TokenStream {
        match shortcut {
            Shortcut::Words(words) => self.words(words),
            Shortcut::Operators(operators) => self.operators(operators),
            Shortcut::Likely { first, arm } => {
                let (test, arm) = (self.first_byte_test("IS_LIKELY", first), self.arm(arm));
                code!(if #test { #arm })
            }
        }
    }

    pub fn first_byte_test(&mut self, role: &str, members: &[bool]) -> TokenStream {
        let bytes: Vec<u8> = (0..=u8::MAX).filter(|&byte| members[usize::from(byte)]).collect();
        match bytes[..] {
            [only] => {
                let only = Literal::byte_character(only);
                code!(__text[__pos] == #only)
            }
            [0x80, ..] if bytes.len() == 0x80 => code!(__text[__pos] >= 0x80),
            _ => {
                let flags: Vec<u32> = members.iter().map(|&member| member.into()).collect();
                let table = self.constants.by_byte(role, &flags, 0);
                code!(#table.get(__text[__pos] as __rt::usize) != 0)
            }
        }
    }

    fn words(&mut self, words: &Words) -> TokenStream {
        let (first, set) =
            (self.first_byte_test("STARTS_WORD", &words.first), self.constants.set("WORD_BYTES", &words.set));
        let keywords =
            self.constants.shared("KEYWORDS", words.id, || (code!(__rt::Keywords), keywords(words)));
        let mut detours = Switch::default();
        for (index, &target) in words.detours.iter().enumerate() {
            detours.case(&[words.first_detour as usize + index], self.go_to(target));
        }
        let detours = (!words.detours.is_empty()).then(|| {
            let (first, detours) = (number(words.first_detour as usize), detours.on(&code!(__word)));
            code!(if __word >= #first { #detours })
        });
        let family = words.family_shift.map(|shift| {
            let (mask, shift) = (number((1 << shift) - 1), number(shift as usize));
            code!(let (__family, __word) = (__word >> #shift, __word & #mask);)
        });
        let then = self.go_to(words.then);
        code! {
            if #first {
                let __word;
                (__word, __pos) = #keywords.scan(__text, __pos, #set);
                #family
                #detours
                #then
            }
        }
    }

    fn operators(&mut self, operators: &Operators) -> TokenStream {
        let Operators { rows, columns, codes, step } = operators;
        self.used.found = true;
        let (rows, one, two) =
            (self.constants.list("OPERATOR_ROWS", rows), number(*step as usize), number(2 * *step as usize));
        let mut code = code!(#rows.get(__text[__pos] as __rt::usize));
        let mut pair = None;
        if !columns.is_empty() {
            let (columns, codes) =
                (self.constants.list("OPERATOR_COLUMNS", columns), self.constants.list("OPERATORS", codes));
            code = code!(#codes.get(#code + #columns.get(__rt::byte(__text, __pos + 1))));
            pair = Some(code! {
                if __operator < #two {
                    __pos += 2;
                    break 'found __operator - #one;
                }
            });
        }
        code! {
            let __operator = #code as __rt::u32;
            if __operator < #one {
                __pos += 1;
                break 'found __operator;
            }
            #pair
        }
    }
}

fn keywords(words: &Words) -> TokenStream {
    let PerfectHash { fold, multipliers: [head, tail], bucket_shift, displacements, keys, is_exact, values } =
        &words.keywords;
    let codes: Vec<u32> =
        values.iter().flat_map(|value| [words.otherwise, value.unwrap_or(words.otherwise)]).collect();
    let (displacements, keys, codes) =
        (ints(displacements), Literal::byte_string(&keys.concat()), ints(&codes));
    let is_exact: Vec<u8> = is_exact.iter().map(|&it| it.into()).collect();
    let is_exact = Literal::byte_string(if *fold != 0 && is_exact.contains(&1) { &is_exact } else { &[] });
    let Words { has_long_keywords, is_prefixed, classifies_only_long, .. } = words;
    let too_long = words.too_long.map_or(code!(__rt::None), |it| code!(__rt::Some(#it)));
    let key_bits = words.family_shift.map_or(u32::MAX, |shift| (1 << shift) - 1);
    let classifier =
        words.classifier.as_ref().map(byte_machine).map_or(code!(__rt::None), |it| code!(__rt::Some(#it)));
    code! {
        __rt::Keywords {
            fold: #fold,
            multipliers: [#head, #tail],
            bucket_shift: #bucket_shift,
            displacements: #displacements,
            keys: #keys,
            codes: #codes,
            is_exact: #is_exact,
            has_long_keys: #has_long_keywords,
            is_prefixed: #is_prefixed,
            too_long: #too_long,
            key_bits: #key_bits,
            classifier: #classifier,
            classifies_only_long: #classifies_only_long,
        }
    }
}
