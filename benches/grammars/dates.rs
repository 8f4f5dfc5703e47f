// Dates, taken apart by named groups.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
pub enum Token {
    #[regex("(?<year>[0-9]{4})-(?<month>[0-9]{2})-(?<day>[0-9]{2})")]
    Date { year: u16, month: u8, day: u8 },
}

impl Token {
    fn digest(self) -> u64 {
        let Self::Date { year, month, day } = self;
        u64::from(year) << 16 | u64::from(month) << 8 | u64::from(day)
    }
}
