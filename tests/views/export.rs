//! The files that `export_dir` wrote while this test was compiled.

use lexer_runtime::Lexer;

use crate::{assert_has, explain, read};

const FOLDER: &str = "target/exported";

macro_rules! textbook {
    ($name:ident, $($options:tt)*) => {
        #[derive(Lexer, Debug, PartialEq)]
        #[lexer($($options)*)]
        enum $name {
            #[regex("(a|b)*abb")]
            Abb,
        }
        assert_eq!($name::lexer("babb").next(), Some(Ok($name::Abb)));
    };
}

/// The file must hold what `explain` prints, with the variant in place of the pattern.
fn assert_exported(file: &str, stage: &str) {
    let (format, pattern) =
        if file.ends_with(".dot") { ("--dot", "(a|b)*abb") } else { ("--mermaid", "#40;a#124;b#41;#42;abb") };
    let expected = explain(&["(a|b)*abb", format, "--stage", stage]).replace(pattern, "Abb");
    assert_eq!(read(&format!("{FOLDER}/{file}")), expected, "{file}");
}

#[test]
fn every_stage_is_written_for_both_constructions_and_back_ends() {
    textbook!(NfaDirect, export_dir = "target/exported", construction = thompson, backend = direct);
    textbook!(NfaTable, export_dir = "target/exported", construction = thompson, backend = table);
    textbook!(PosDirect, export_dir = "target/exported", construction = followpos, backend = direct);
    textbook!(r#PosTable, export_dir = "target/exported/", construction = followpos, backend = table);
    for (stems, origin, dfa) in
        [(["nfadirect", "nfatable"], "nfa", "dfa"), (["posdirect", "postable"], "followpos", "followpos-dfa")]
    {
        for (stem, extension) in stems.into_iter().flat_map(|stem| [(stem, "dot"), (stem, "mmd")]) {
            assert_exported(&format!("{stem}.{extension}"), "minimal");
            assert_exported(&format!("{stem}.dfa.{extension}"), dfa);
            assert_exported(&format!("{stem}.{origin}.{extension}"), origin);
        }
    }
}

#[test]
fn a_path_with_an_extension_is_the_one_file() {
    textbook!(OneDot, export_dir = "target/exported/single/graph.dot");
    textbook!(OneMermaid, export_dir = "target/exported/single/other.mmd");
    assert_exported("single/graph.dot", "minimal");
    assert_exported("single/other.mmd", "minimal");
    let folder = format!("{}/{FOLDER}/single", env!("CARGO_MANIFEST_DIR"));
    assert_eq!(std::fs::read_dir(folder).unwrap().count(), 2);
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(export_dir = "target/exported", construction = thompson, modes(Code, Text), skip " ")]
#[lexer(subpattern greek = r"\p{Greek}")]
enum Template {
    #[token("`", then = push(Text))]
    #[token("`", mode = Text, then = pop)]
    Backtick,
    #[regex(r#"[^`"\\]+"#, mode = Text)]
    Text,
    #[regex("(?m)^#")]
    Hash,
    #[regex("(?&greek)$")]
    Last,
    #[token("<", followed_by = "[a-z]+>", not_followed_by = "br")]
    Tag,
    #[token("<")]
    Less,
    #[token("/*", nested = "*/")]
    Comment,
}

#[test]
fn modes_assertions_and_look_ahead_are_shown() {
    assert_eq!(Template::lexer("<b>").next(), Some(Ok(Template::Tag)));
    let minimal = read(&format!("{FOLDER}/template.dot"));
    assert_has(&minimal, &[r#""Text""#, r#""Code after \\n or at the start""#, r#""Code after [^\\n]""#]);
    assert_has(&minimal, &["Backtick then push(Text)", "Backtick then pop", "Comment through its closer"]);
    assert_has(&minimal, &["(skip)", "at the end: Last", r#""\\p{Greek}""#, r#""[^\"\\\\`]""#]);
    assert_has(&minimal, &["before b: (Less if (?=br), else Tag) if (?=[a-z]+>), else Less", r#""(?=br)""#]);
    let nfa = read(&format!("{FOLDER}/template.nfa.dot"));
    assert_has(&nfa, &[r#""Code""#, r#""Text""#, "ε if (?m:^)", "ε if $", r#""(?=[a-z]+>)""#]);
}
