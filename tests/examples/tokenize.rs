//! The `tokenize` example, run as a user runs it.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Command;

use crate::program::{self, success, texts, Outcome};

fn tokenize(directory: &str, files: &[(&str, &[u8])]) -> Command {
    program::command("tokenize", directory, files)
}

fn run(directory: &str, file: &str, bytes: impl AsRef<[u8]>) -> Outcome {
    program::run("tokenize", directory, file, bytes)
}

#[test]
fn with_no_arguments_it_lexes_a_sample() {
    let (status, output, _) = texts(tokenize("sample", &[]).output().unwrap());
    assert!(status == 0 && output.contains("2:14\tIdentifier\tgröße\n"), "{output}");
}

#[test]
fn languages_with_context_are_known_by_their_extensions() {
    let python = "1:1\tKwIf\tif\n1:4\tName\ta\n1:5\tColon\t:\n1:6\tNewline\t\\n\n\
                  2:3\tIndent\t\n2:3\tName\tb\n2:4\tNewline\t\n2:4\tDedent\t\n";
    assert_eq!(run("python", "a.py", "\u{FEFF}if a:\r\n  b"), success(python));
    assert_eq!(run("go", "a.go", "a\n"), success("1:1\tName\ta\n1:2\tSemicolon\t\\n\n"));
    assert_eq!(
        run("javascript", "a.mjs", "/a/ / b"),
        success("1:1\tRegex\t/a/\n1:5\tSlash\t/\n1:7\tName\tb\n")
    );
}

#[test]
fn files_as_people_save_them_give_the_same_tokens_and_places() {
    let clean = "/* é\n */ #x \\\n  1 // c\nint\n";
    let expected = "1:1\tBlockComment\t/* é\\n */\n2:5\tHash\t#\n2:6\tIdent\tx\n2:8\tLineContinuation\t\\\n\
                    3:3\tInt\t1\n3:5\tLineComment\t// c\n4:1\tKwInt\tint\n";
    let marked = format!("\u{FEFF}{clean}");
    for text in [clean, &marked, &marked.replace('\n', "\r\n"), &clean.replace('\n', "\r"), clean.trim_end()]
    {
        assert_eq!(run("saved", "a.c", text), success(expected), "{text:?}");
    }
    assert_eq!(run("saved", "a.c", ""), success(""));
    assert_eq!(run("saved", "a.c", "\u{FEFF}"), success(""));
}

#[test]
fn it_counts_standard_input_and_files_together() {
    let mut command = tokenize("count", &[("a.txt", b"[1, 2]")]);
    let mut child = command.args(["--count", "--language", "json", "a.txt", "-"]).spawn().unwrap();
    child.stdin.take().unwrap().write_all(b"3").unwrap();
    let expected = "1\tCloseBracket\n1\tComma\n3\tNumber\n1\tOpenBracket\n6\ttotal\n";
    assert_eq!(texts(child.wait_with_output().unwrap()), success(expected));
}

#[test]
fn a_file_is_counted_as_the_same_bytes_in_a_stream_are() {
    let long_token = format!("1 \"{}\"", "a".repeat(8 << 20));
    let cases: [(&str, &[u8], i32); 10] = [
        ("json", b"{\"a\": [1, null]}\n", 0),
        ("c", b"int a = 1; /* b */\r\n", 0),
        ("rust", b"fn f<'a>() { r#\"a\"#; }\n", 0),
        ("python", b"if a:\r\n  f'{b}'\r", 0),
        ("go", b"a := 1\nb++", 0),
        ("javascript", b"a = /b/ / `${c}`\n", 0),
        ("json", b"", 0),
        ("json", b"[1, @, 2]\n", 1),
        ("json", b"[1, \"\xFF\"]\n", 1),
        ("json", long_token.as_bytes(), 1),
    ];
    for (language, piece, status) in cases {
        let bytes = piece.repeat(if status == 0 { 2000 } else { 1 });
        let mut command = tokenize("whole", &[("a", &bytes)]);
        command.args(["--count", "--language", language]);
        command.stdin(fs::File::open(command.get_current_dir().unwrap().join("a")).unwrap());
        let (streamed_status, output, errors) = texts(command.output().unwrap());
        assert_eq!(streamed_status, status, "{errors}");
        let whole = texts(command.arg("a").output().unwrap());
        assert_eq!(whole, (status, output, errors.replace("<stdin>", "a")), "{language}");
    }
}

#[test]
fn an_error_has_its_line_its_column_and_a_caret_and_lexing_goes_on() {
    let (status, output, errors) = run("caret", "a.json", "[\n\t\"é\", @1]\n");
    assert_eq!(errors, "error: a.json:2:7: unexpected input\n    \\t\"é\", @1]\n           ^\n");
    assert!(status == 1 && output.ends_with("2:9\tCloseBracket\t]\n"), "{output}");
}

#[test]
fn places_are_right_far_into_a_file() {
    let text = "\"é\",\r\n".repeat(30_000) + &"\"é\", ".repeat(30_000) + "@";
    let output =
        tokenize("far", &[("a.json", text.as_bytes())]).args(["--count", "a.json"]).output().unwrap();
    let errors = texts(output).2;
    assert!(errors.starts_with("error: a.json:30001:150001: ") && errors.len() < 200, "{errors}");
}

#[test]
fn control_characters_are_escaped() {
    let expected = "1:1\tComment\t/*\\u{1b}[2J\\t\\u{202e}*/\n";
    assert_eq!(run("control", "a.rs", "/*\x1B[2J\t\u{202E}*/"), success(expected));
}

#[test]
fn an_input_that_cannot_be_lexed_is_named_and_the_others_still_are() {
    let mut command = tokenize("missing", &[("a.txt", b""), ("b.C", b"x")]);
    let (status, output, errors) = texts(command.args(["gone.c", ".", "a.txt", "b.C"]).output().unwrap());
    assert_eq!((status, output.as_str()), (1, "b.C:1:1\tIdent\tx\n"));
    let missing = fs::File::open("gone.c").unwrap_err();
    let expected = format!(
        "error: gone.c: {missing}\nerror: .: it is a directory, not a file\n\
         error: a.txt: name its language with --language json|c|rust|python|go|javascript\n"
    );
    assert_eq!(errors, expected);
}

#[test]
fn a_wrong_option_gets_the_usage() {
    for arguments in [&["--cont"][..], &["--language"], &["--language", "cobol"]] {
        let (status, _, errors) = texts(tokenize("usage", &[]).args(arguments).output().unwrap());
        assert!(status == 2 && errors.contains("usage: tokenize"), "{errors}");
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child =
        tokenize("pipe", &[("a.json", "1,".repeat(100_000).as_bytes())]).arg("a.json").spawn().unwrap();
    let first = BufReader::new(child.stdout.take().unwrap()).lines().next();
    assert_eq!(first.unwrap().unwrap(), "1:1\tNumber\t1");
    assert_eq!(texts(child.wait_with_output().unwrap()), success(""));
}
