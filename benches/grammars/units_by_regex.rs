// `units.rs` for a generator without captures: a callback runs the regex crate on the token.

use lexer_runtime::{Lexer, Scanner};
use regex::{CaptureLocations, Regex};

#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
#[lexer(extras = Groups)]
pub enum Token<'s> {
    #[regex("[0-9]+[a-z]*", length)]
    Length((u32, Option<&'s str>)),
}

pub struct Groups(Regex, CaptureLocations);

impl Default for Groups {
    fn default() -> Self {
        let regex = Regex::new("^([0-9]+)([a-z]+)?").unwrap();
        let locations = regex.capture_locations();
        Self(regex, locations)
    }
}

fn length<'s>(scanner: &mut Scanner<'s, Token<'s>>) -> Option<(u32, Option<&'s str>)> {
    let text = scanner.slice();
    let Groups(regex, locations) = &mut scanner.extras;
    regex.captures_read(locations, text)?;
    let group = |index| locations.get(index).map(|(start, end)| &text[start..end]);
    Some((group(1)?.parse().ok()?, group(2)))
}

impl Token<'_> {
    fn digest(self) -> u64 {
        let Self::Length((value, unit)) = self;
        u64::from(value) << 8 | unit.map_or(0, |unit| 1 + unit.len() as u64)
    }
}
