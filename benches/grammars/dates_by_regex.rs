// `dates.rs` for a generator without captures: a callback runs the regex crate on the token.

use lexer_runtime::{Lexer, Scanner};
use regex::{CaptureLocations, Regex};

#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
#[lexer(extras = Groups)]
pub enum Token {
    #[regex("[0-9]{4}-[0-9]{2}-[0-9]{2}", date)]
    Date((u16, u8, u8)),
}

pub struct Groups(Regex, CaptureLocations);

impl Default for Groups {
    fn default() -> Self {
        let regex = Regex::new("^([0-9]{4})-([0-9]{2})-([0-9]{2})").unwrap();
        let locations = regex.capture_locations();
        Self(regex, locations)
    }
}

fn date(scanner: &mut Scanner<Token>) -> Option<(u16, u8, u8)> {
    let text = scanner.slice();
    let Groups(regex, locations) = &mut scanner.extras;
    regex.captures_read(locations, text)?;
    let group = |index| locations.get(index).map(|(start, end)| &text[start..end]);
    Some((group(1)?.parse().ok()?, group(2)?.parse().ok()?, group(3)?.parse().ok()?))
}

impl Token {
    fn digest(self) -> u64 {
        let Self::Date((year, month, day)) = self;
        u64::from(year) << 16 | u64::from(month) << 8 | u64::from(day)
    }
}
