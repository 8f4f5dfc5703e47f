// Numbers with optional units, taken apart by named groups.

use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skip r"[ \n]+")]
pub enum Token<'s> {
    #[regex("(?<value>[0-9]+)(?<unit>[a-z]+)?")]
    Length { value: u32, unit: Option<&'s str> },
}

impl Token<'_> {
    fn digest(self) -> u64 {
        let Self::Length { value, unit } = self;
        u64::from(value) << 8 | unit.map_or(0, |unit| 1 + unit.len() as u64)
    }
}
