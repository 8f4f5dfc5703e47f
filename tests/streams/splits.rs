//! However the input is split, the tokens are those of the whole text.

use std::io::ErrorKind::WouldBlock;

use lexer_runtime::{Lexer, ReadError, Reader, Scanner, Source};
use lexer_test_support::for_each_seed;

use crate::inputs::Script;
use crate::lexers::*;

macro_rules! split_tests {
    ($($name:ident: $token:ident $(<$s:lifetime>)?, $generate:ident($pieces:ident);)*) => {$(
        mod $name {
            use super::*;

            fn lex<'s>(mut scanner: Scanner<'s, $token $(<$s>)?>) -> Vec<String> {
                let next = || {
                    let token = scanner.next()?;
                    Some(format!("{token:?} {:?} {:?} {:?}", scanner.span(), scanner.slice(), scanner.extras))
                };
                std::iter::from_fn(next).collect()
            }

            #[test]
            fn a_reader_gives_the_tokens_of_the_whole_text() {
                for_each_seed(300, |rng| {
                    let text = $generate($pieces, rng);
                    let expected = lex(<$token>::lexer(&text));
                    for script in Script::all_splits(text.as_ref()) {
                        let (steps, mut found) = (script.0.clone(), Vec::new());
                        let mut reader = Reader::<$token, _>::new(script);
                        while let Some(item) = reader.next_with(|token, span| format!("{token:?} {span:?}")) {
                            match item {
                                Ok(token) => found.push(format!("{token} {:?} {:?}", reader.slice(), reader.extras())),
                                Err(ReadError::Io { error, .. }) if error.kind() == WouldBlock => {}
                                Err(error) => panic!("{error} in {text:?}"),
                            }
                        }
                        assert_eq!(found, expected, "{text:?} read as {steps:?}");
                        assert_eq!(reader.span(), text.len() as u64..text.len() as u64);
                    }
                });
            }

            #[test]
            fn a_partial_scanner_gives_only_tokens_of_the_whole_text_and_a_reader_holds_none_back() {
                for_each_seed(300, |rng| {
                    let text = $generate($pieces, rng);
                    let whole = lex(<$token>::lexer(&text));
                    let mut reader = Reader::<$token, _>::new(Script::stuttering(WouldBlock, text.as_ref()));
                    let mut yielded = 0;
                    for end in 0..text.len() {
                        while reader.next_with(|_, _| ()).unwrap().is_ok() {
                            yielded += 1;
                        }
                        let Some(prefix) = text.slice(0..end) else { continue };
                        let found = lex(Scanner::new_partial(prefix));
                        assert!(whole.starts_with(&found), "{prefix:?} of {text:?} gave {found:?}");
                        assert_eq!(yielded, found.len(), "{prefix:?}");
                    }
                });
            }
        }
    )*};
}

split_tests! {
    longest_match_and_values: Plain, text_from(PLAIN);
    assertions_and_look_ahead: Looking, text_from(LOOKING);
    delimiters: Delimited, text_from(DELIMITED);
    modes_captures_and_callbacks: Stateful<'s>, text_from(STATEFUL);
    bytes: Bytes<'s>, bytes_from(BYTES);
}
