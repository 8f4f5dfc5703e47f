use crate::render::{highlight, Format};

#[test]
fn colours_tokens_and_keeps_what_lies_between() {
    let expected = "\x1b[35mlet\x1b[0m  a =\n\t\x1b[34m1\x1b[0m \x1b[31m€\x1b[0m;\n";
    assert_eq!(highlight("let  a =\r\n\t1 €;\n", Format::Ansi), expected);
}

#[test]
fn the_source_cannot_command_a_terminal() {
    let expected = ["\x1b[90m", r"// \u{1b}[2J\u{9b}\r\u{202e}", "\x1b[0m"].concat();
    assert_eq!(highlight("// \x1b[2J\u{9b}\r\u{202e}", Format::Ansi), expected);
}

#[test]
fn the_source_cannot_become_markup() {
    let code = r#"&lt;b&gt;<span style="color: green">"&lt;/pre&gt;&amp;lt;"</span>"#;
    let expected = format!("<meta charset=\"utf-8\">\n<pre>\n{code}</pre>\n");
    assert_eq!(highlight(r#"<b>"</pre>&lt;""#, Format::Html), expected);
}
