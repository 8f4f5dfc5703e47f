//! Generated lexers give the oracle's tokens, on whole and on partial input.
#![no_main]

use lexer_harness::{check_moving_about, check_prefixes, lex};

/// Checking every prefix takes quadratic time.
const LONGEST_THOROUGH: usize = 32;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    lexer_fuzz::with_lexer(data, |oracle, subjects, text| {
        let lexemes = oracle.lex(text);
        let known = lexemes.iter().position(|it| it.is_open).unwrap_or(usize::MAX);
        let expected: Vec<_> = lexemes.iter().take(known).map(ToString::to_string).collect();
        for subject in subjects {
            let tokens = lex(subject, text);
            let found: Vec<_> = tokens.iter().take(known).map(ToString::to_string).collect();
            assert_eq!(found, expected, "on \"{}\" in\n{}", text.escape_ascii(), oracle.spec);
            check_moving_about(subject, text, &tokens);
            if text.len() <= LONGEST_THOROUGH {
                check_prefixes(subject, text, &tokens);
            }
        }
    });
});
