//! Nothing in a file or in its name can disturb the line that shows it.

use crate::program::{command, run, texts, EXAMPLES};

fn assert_shown_as(directory: &str, text: &str, expected: &str) {
    for example in EXAMPLES {
        let (status, output, _) = run(example, directory, "a.rs", format!("/*<{text}>*/"));
        assert!(status == 0 && output.contains(&format!("<{expected}>")), "{example}: {output:?}");
    }
}

#[test]
fn what_reorders_or_breaks_a_line_is_escaped() {
    let reordering = "\u{61C}\u{200E}\u{200F}\u{202A}\u{202B}\u{202C}\u{202D}\u{202E}\
                      \u{2066}\u{2067}\u{2068}\u{2069}\u{206A}\u{206F}\u{FFF9}\u{FFFA}\u{FFFB}";
    let breaking = "\u{B}\u{C}\u{1C}\u{85}\u{2028}\u{2029}\u{AD}\u{180E}\u{200B}\u{2060}\u{FEFF}";
    for text in [reordering, breaking] {
        assert_shown_as("escaped", text, &text.escape_unicode().to_string());
    }
}

#[test]
fn text_in_any_script_is_left_alone() {
    let text = "e\u{301} 变量 שלום می\u{200C}رود 👩\u{200D}🔬";
    assert_shown_as("scripts", text, text);
}

#[test]
fn the_name_of_a_file_is_escaped_in_an_error() {
    for example in EXAMPLES {
        let (status, _, errors) = texts(command(example, "name", &[]).arg("a\u{200F}.rs").output().unwrap());
        assert!(status == 1 && errors.contains(r" a\u{200f}.rs: "), "{example}: {errors:?}");
    }
}
