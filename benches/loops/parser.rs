// A forgiving recursive-descent parser for C, which calls `next()` from many places.
// `on_scanner.rs` or `on_cursor.rs` comes after it.

/// Unpreprocessed C need not balance its brackets.
const MAX_DEPTH: u32 = 64;

struct Parser<'s> {
    scanner: Feed<'s>,
    sum: u64,
}

/// A macro, so that each use is a call site of its own. Returns `None` at the end of the input.
macro_rules! next {
    ($parser:ident) => {{
        let token = $parser.scanner.next()?.unwrap_or(Token::Other);
        $parser.sum = fold($parser.sum, token as u64, $parser.scanner.span());
        token
    }};
}

impl Parser<'_> {
    fn block(&mut self, depth: u32) -> Option<()> {
        loop {
            match next!(self) {
                Token::CloseBrace => return Some(()),
                token => self.statement(token, depth)?,
            }
        }
    }

    fn statement(&mut self, first: Token, depth: u32) -> Option<()> {
        match first {
            Token::OpenBrace if depth < MAX_DEPTH => self.block(depth + 1)?,
            Token::KwIf | Token::KwWhile | Token::KwSwitch => {
                if next!(self) == Token::OpenParen {
                    self.expression(depth)?;
                }
            }
            Token::KwFor => {
                if next!(self) == Token::OpenParen {
                    for _ in 0..3 {
                        self.expression(depth)?;
                    }
                }
            }
            Token::KwStruct | Token::KwUnion | Token::KwEnum => {
                let mut token = next!(self);
                if token == Token::Ident {
                    token = next!(self);
                }
                if token == Token::OpenBrace && depth < MAX_DEPTH {
                    self.block(depth + 1)?;
                }
            }
            Token::KwCase | Token::KwGoto => while !matches!(next!(self), Token::Colon | Token::Semi) {},
            Token::KwInt | Token::KwChar | Token::KwVoid => self.declarator(depth)?,
            Token::KwReturn | Token::Eq => self.expression(depth)?,
            Token::Hash => self.directive()?,
            Token::Ident => match next!(self) {
                Token::Star => self.declarator(depth)?,
                Token::OpenParen | Token::Eq | Token::Arrow => self.expression(depth)?,
                _ => {}
            },
            _ => {}
        }
        Some(())
    }

    fn declarator(&mut self, depth: u32) -> Option<()> {
        while next!(self) == Token::Star {}
        if matches!(next!(self), Token::OpenParen | Token::Eq) {
            self.expression(depth)?;
        }
        Some(())
    }

    fn directive(&mut self) -> Option<()> {
        if next!(self) == Token::Ident && self.scanner.slice() == "define" {
            next!(self);
        }
        Some(())
    }

    /// Reads through the token that ends the expression.
    fn expression(&mut self, depth: u32) -> Option<()> {
        loop {
            match next!(self) {
                Token::CloseParen | Token::CloseBracket | Token::Semi => return Some(()),
                Token::OpenParen | Token::OpenBracket if depth < MAX_DEPTH => {
                    self.expression(depth + 1)?;
                }
                Token::Arrow | Token::Dot => {
                    next!(self);
                }
                Token::KwSizeof => {
                    if next!(self) == Token::OpenParen && depth < MAX_DEPTH {
                        self.expression(depth + 1)?;
                    }
                }
                Token::Hash => self.directive()?,
                _ => {}
            }
        }
    }
}

#[inline(always)]
fn parse(scanner: Feed) -> u64 {
    let mut parser = Parser { scanner, sum: 0 };
    while parser.block(0).is_some() {}
    parser.sum
}
