//! `#[cfg]` and `cfg_attr`.

use crate::{lexer, Folder};

const VARIANTS: &str = r#"
    #[regex("[a-z]")] Other,
    #[cfg(feature = "a")] #[token("a")] A,
    #[cfg_attr(all(unix, not(feature = "a")), token("b"), token("c"))] B,
    #[cfg(any(feature = "a", target_os = "none"))] #[token("d")] D,
"#;

#[test]
fn a_condition_that_is_not_known_is_refused() {
    let folder = lexer("", VARIANTS);
    folder.run(&["check"]).has(1, &["depends on the feature `a`", "--features a"]);
    let ran = folder
        .run(&["tokenize", "--features", ""])
        .has(1, &["depends on `unix`", "--cfg 'not(unix)'", "target_os"]);
    assert_eq!(ran.out, "");
    folder.run(&["check", "--cfg", "1 2"]).has(2, &["invalid `--cfg 1 2`"]);
}

#[test]
fn what_is_known_decides() {
    let folder = lexer("", VARIANTS);
    assert_eq!(folder.kinds(&["--features", "z,a"], "abcd"), "A Other Other D");
    assert_eq!(folder.kinds(&["--cfg", "feature=\"a\""], "abcd"), "A Other Other D");
    assert_eq!(folder.kinds(&["-F", "z", "--cfg", "unix", "--cfg", "target_os=none"], "abcd"), "Other B B D");
    assert_eq!(
        folder.kinds(&["-F", "", "--cfg", "not(unix)", "--cfg", "target_os=linux"], "bd"),
        "Other Other"
    );
}

#[test]
fn a_field_can_be_turned_off() {
    let folder = lexer("", r#"#[regex("[0-9]+")] A(#[cfg(wide)] Map<u8, fn() -> u8>, #[cfg(not(wide))] u8)"#);
    assert_eq!(folder.kinds(&["--cfg", "wide"], "256"), "A");
    assert_eq!(folder.kinds(&["--cfg", "not(wide)"], "256"), "error");
}

#[test]
fn conditions_that_cannot_change_the_lexer_need_no_answer() {
    let folder = Folder::new(
        r#"#[cfg(test)] mod tests {
            #[derive(Lexer)] #[cfg_attr(feature = "serde", derive(Serialize))]
            enum Token { #[cfg_attr(docsrs, doc = "A")] #[token("a")] A }
        }
        #[derive(Debug)] #[cfg_attr(windows, cfg(test))] enum Plain { #[cfg(unix)] A }"#,
    );
    assert_eq!(folder.kinds(&[], "a"), "A");
    folder.run(&["check", "--cfg", "not(test)"]).has(2, &["turns `tests::Token` off"]);
}

#[test]
fn a_condition_picks_among_enums_of_one_name() {
    let folder = Folder::new(
        r#"#[cfg(new)] #[derive(Lexer)] enum Token { #[token("a")] New }
        #[cfg(not(new))] #[cfg_attr(feature = "lex", derive(Lexer))] enum Token { #[token("a")] Old }"#,
    );
    folder.run(&["tokenize"]).has(2, &["say which `#[cfg]` holds"]);
    assert_eq!(folder.kinds(&["--cfg", "new"], "a"), "New");
    assert_eq!(folder.kinds(&["--cfg", "not(new)", "-F", "lex"], "a"), "Old");
}
