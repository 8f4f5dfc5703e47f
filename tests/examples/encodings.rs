//! A file that is not UTF-8 gets an error that names the cause.

use crate::program::{run, EXAMPLES};

const TEXTS: [&str; 7] = ["\u{FEFF}", "\u{FEFF}变量", "1", "a\n", "\"变量\"", "变量 = 1;\n", "é = '🦀';\n"];

fn assert_named(encoding: &str, bytes: &[u8]) {
    for example in EXAMPLES {
        let (status, output, errors) = run(example, encoding, "a.rs", bytes);
        let is_named = errors.ends_with(&format!(" a.rs: it is {encoding}; save it as UTF-8\n"));
        assert!(status == 1 && output.is_empty() && is_named, "{example} on {bytes:x?}: {errors}");
    }
}

#[test]
fn utf_16_is_named_with_and_without_a_mark() {
    for text in TEXTS {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_named("UTF-16", &Vec::from_iter(text.encode_utf16().flat_map(order)));
        }
    }
}

#[test]
fn utf_32_is_named_with_and_without_a_mark() {
    for text in TEXTS {
        for order in [u32::to_le_bytes, u32::to_be_bytes] {
            assert_named("UTF-32", &Vec::from_iter(text.chars().map(u32::from).flat_map(order)));
        }
    }
}

#[test]
fn latin_1_is_named_at_its_first_byte() {
    for example in EXAMPLES {
        let (status, _, errors) = run(example, "latin", "a.rs", b"[\r\n\"caf\xE9\"]");
        let expected = "error: a.rs:2:5: invalid UTF-8; if the file is Latin-1";
        assert!(status == 1 && errors.starts_with(expected), "{example}: {errors}");
    }
}

#[test]
fn a_nul_in_utf_8_is_no_sign_of_another_encoding() {
    for example in EXAMPLES {
        let (status, output, errors) = run(example, "nul", "a.rs", "\"a\0\"");
        assert!(status == 0 && output.contains(r#""a\u{0}""#), "{example}: {errors}");
    }
}
