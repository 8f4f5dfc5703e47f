//! Options, mistakes and exit statuses.

use std::io::{self, ErrorKind, Write};

use crate::{assert_has, explain, program, run};

#[track_caller]
fn assert_fails(arguments: &[&str], status: u8, parts: &[&str]) {
    let (actual, out, errors) = run(arguments);
    assert_eq!((actual, out.as_str()), (status, ""), "{arguments:?}");
    assert_has(&errors, parts);
}

#[test]
fn every_bad_pattern_is_shown_with_a_caret() {
    let (status, _, errors) = run(&["ab(c", "ok", "a(?=b)c"]);
    assert_eq!(status, 1);
    assert!(errors.contains("unclosed group\n    ab(c\n      ^\n"), "{errors}");
    assert!(errors.contains("top-level alternative\n    a(?=b)c\n     ^"), "{errors}");
}

#[test]
fn a_tie_has_an_example_and_can_be_settled() {
    assert_fails(&["[a-c]+", "[c-e]+"], 1, &["`[a-c]+` and `[c-e]+` both match \"c\"", "--priority"]);
    let settled = explain(&["[a-c]+", "[c-e]+", "--priority", "3", "--input=c"]);
    assert_has(&settled, &["token 0..1 \"c\": [c-e]+"]);
    assert_has(&explain(&[".+", "--token", "+", "--input", "+"]), &["token 0..1 \"+\": +"]);
}

#[test]
fn rules_that_cannot_be_tokens_are_refused() {
    assert_fails(&["a*"], 1, &["`a*` matches the empty text"]);
    assert_fails(&["a^b"], 1, &["`a^b` matches no text"]);
    assert_fails(&["a", "--followed-by", "b*"], 1, &["matches everywhere"]);
    assert_fails(&[r"a\b", "--dot", "--stage", "followpos"], 1, &["followpos cannot express"]);
}

#[test]
fn limits_name_the_rule_and_the_option() {
    let parts = ["limit of 100 states, mostly for `[01]*1[01]{24}`", "--max-states"];
    assert_fails(&["x", "[01]*1[01]{24}", "--max-states", "100"], 1, &parts);
    assert_fails(&["a{4294967295}"], 1, &["too big", "--max-states"]);
    assert_fails(&[&format!("{}a{}", "(".repeat(10_000), ")".repeat(10_000))], 1, &["nests more than"]);
}

#[test]
fn a_wrong_command_line_says_what_is_wrong() {
    for (arguments, message) in [
        (&[][..], "at least one pattern"),
        (&["a", "--inptu"], "unknown option \"--inptu\""),
        (&["a", "--input"], "needs a value"),
        (&["a", "--dot=nfa"], "takes no value"),
        (&["a", "--dot", "--mermaid"], "only once"),
        (&["a", "--dot", "--stage", "tree"], "is no stage"),
        (&["a", "--stage", "nfa"], "needs `--dot` or `--mermaid`"),
        (&["a", "--dot", "--input", "a"], "does not go with a graph"),
        (&["--priority", "1", "a"], "goes after the pattern"),
        (&["a", "--max-states", "-1"], "needs a whole number"),
    ] {
        assert_fails(arguments, 2, &[message, "--help"]);
    }
    assert_has(&explain(&["--help"]), &["usage: explain"]);
}

#[test]
fn patterns_may_start_with_a_dash() {
    let out = explain(&["-?[0-9]+", "--[0-9]", "--input", "-1--dot", "--", "--dot"]);
    assert_has(&out, &["token 0..2 \"-1\"", "token 2..7 \"--dot\""]);
}

struct Failing(ErrorKind);

impl Write for Failing {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(self.0.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Err(self.0.into())
    }
}

#[test]
fn a_closed_pipe_is_quiet_and_other_write_errors_are_not() {
    for (kind, status) in [(ErrorKind::BrokenPipe, 0), (ErrorKind::Other, 1)] {
        let mut errors = Vec::new();
        assert_eq!(program::run(vec!["a".into()], &mut Failing(kind), &mut errors), status);
        assert_eq!(errors.is_empty(), status == 0);
    }
}
