//! Grammars for the corners of the fast paths, which a small random batch would often miss.
//! Add one for each new fast path, and for each fault that a long run finds.

use lexer_test_support::generate::all_texts;
use lexer_test_support::spec::{Case, Literal, Rule, Spec, Then};

/// Each with its name.
pub fn corners() -> Vec<(&'static str, Spec)> {
    vec![
        ("no rules", lexer("", &[], &[])),
        ("operators that go on beyond ASCII", lexer("+ - * < = == += -→ <é <=> ** *≤", &[], &[" "])),
        ("loops that match only before some symbols", conditional_loops()),
        (
            "keywords around the width of a vector",
            lexer(
                "abcdefgh abcdefghi abcdefghijklmno abcdefghijklmnp abcdefghijklmnop abcdefghijklmnopq",
                &["[a-z]+"],
                &[" +", "rem"],
            ),
        ),
        (
            "keywords that go on past the word",
            lexer(
                "b br r if else añb é",
                &["[a-zñé_]+", "b?r#*\"", "else +if", "b'.'", "[a-z]+!"],
                &[r"\s+"],
            ),
        ),
        ("keywords whose bytes differ in the case bit", folded_keywords()),
        ("more keywords than a byte can number", many_keywords()),
        (
            "openers that are tokens too",
            lexer(
                "\" / * ' «",
                &[r#""([^"\\]|\\.)*""#, r"/\*([^*]|\*+[^*/])*\*+/", "'[^']*'!", "(?s)«.*?»»"],
                &["(?s)<!.*?->", "(?s)<<.*?>>"],
            ),
        ),
        (
            "starts that depend on the text before",
            lexer("if in + - ;", &["[a-z]+", "(?m)^[a-c]+:", r"\b'", r"\Bé+", "(?mR)^ +#"], &[r"[ \r\n]+"]),
        ),
        ("no start but at the beginning of a line", lexer("", &["(?m)^[a-z]+", "(?m)^\n"], &[])),
        (
            "loops with several entries, and long chains",
            lexer("0123456789012345678901234567890", &["(x|yy|z[0-9])(ab|bc?|ca)*;", "[ab]*a[ab]{3}"], &[]),
        ),
        ("a space that is a skip in only one mode", modal_space()),
        (
            "words in scripts of three bytes",
            lexer("。", &[r"[a-zα-ω\u{905}-\u{963}\u{4E00}-\u{9FA5}]+", r"[\u{AC00}-\u{D7A3}]+"], &[" "]),
        ),
        ("words of any bytes", byte_words()),
        (
            "keywords under several kinds of name",
            lexer(
                "if in IF Int int i8 x1 order",
                &[
                    "[a-z_][a-zA-Z0-9_]*",
                    "[A-Z][A-Z0-9_]*",
                    "[A-Z][A-Z0-9_]*[a-z][a-zA-Z0-9_]*",
                    "[xX]'[0-9a-f]*'",
                ],
                &[" +"],
            ),
        ),
        ("keywords in any case beside exact ones", mixed_case()),
        (
            "keywords after a prefix",
            lexer(r"@a @ab @if @import @ \a \b \ab \ba", &["@[a-z]+", r"\\[a-z]+", "[a-z]+"], &[" "]),
        ),
        (
            "keywords of several words",
            lexer("group by order is", &["[a-z]+", "group +by", r"is\s+not", "[a-z]+:"], &[" +"]),
        ),
        ("look-ahead of several characters after words and numbers", far_tests()),
        ("marks that only some words go on with", marks_after_words(false)),
        ("the same marks beside a look-ahead", marks_after_words(true)),
        ("names of limited length", lexer("if abcdefghijklmnopq", &["[a-z]{1,20}", "[A-Z]{1,70}"], &[" "])),
        (
            "too many states to inline, and short tokens",
            lexer("if do ' ''' ; ~", &["[a-z]+", "\n+", "#[^\n]*", "@[01]*1[01]{6}"], &[" +"]),
        ),
        ("mostly errors", lexer("", &[r"[0-9]+(\.[0-9]+)?", "https?://[a-z./]+", "é[0-9]"], &[])),
        (
            "a rule with more states than get code",
            lexer("if do + ++ -", &["[a-z]+", "'[^']*'", "#[01]*1[01]{9}"], &[" +"]),
        ),
    ]
}

/// `tokens` are apart by spaces.
fn lexer(tokens: &str, regexes: &[&str], skips: &[&str]) -> Spec {
    let tokens = tokens.split_whitespace().map(Rule::token);
    let regexes = regexes.iter().copied().map(Rule::regex);
    Spec::new(false, tokens.chain(regexes).chain(skips.iter().copied().map(Rule::skip)).collect())
}

fn conditional_loops() -> Spec {
    let mut spec = lexer("", &[r"#[a-z]+(?-u:\B)", r"&[a-zé ]+\b"], &[" "]);
    spec.rules.extend([
        Rule::regex(r"\$[a-z]+").not_followed_by(r"\("),
        Rule::regex("%[a-zé]+").not_followed_by("[(@'$]"),
        Rule::regex("@[a-z]+").followed_by("[a-m]"),
        Rule::regex("'[^(]+").not_followed_by(r"\("),
    ]);
    spec
}

fn folded_keywords() -> Spec {
    let mut spec = lexer("a_b a@ a[1 ask", &[r"[0-9@-~\x10-\x19\x7F]+"], &[" "]);
    spec.rules[..4].iter_mut().for_each(|rule| rule.case = Case::Ascii);
    spec
}

fn mixed_case() -> Spec {
    let mut spec = lexer("ask select k Null NULL abcdefghijklmnopqs", &[r"[\p{L}_]+"], &[" "]);
    [0, 1, 2, 5].into_iter().for_each(|rule| spec.rules[rule].case = Case::Unicode);
    spec
}

fn marks_after_words(has_test: bool) -> Spec {
    let mut spec = lexer(
        "if http continue register volatile restrict unsigned : .",
        &["[a-zA-Z_]+", "[a-z]+://[^ ]+", r"[A-Z][a-z]*\.", "[a-z_]+ *="],
        &[" +"],
    );
    spec.rules[..4].iter_mut().for_each(|rule| rule.case = Case::Ascii);
    if has_test {
        spec.rules.push(Rule::regex("[a-zA-Z_]+").followed_by(r" *\("));
    }
    spec
}

fn far_tests() -> Spec {
    let mut spec = lexer("if in ( . ..", &["[a-zé]+", "[0-9]+"], &[r"\s+"]);
    spec.rules.extend([
        Rule::regex("[a-zé]+").followed_by(r"\s*\("),
        Rule::regex(r"[0-9]+\.").not_followed_by(r"\.[0-9]| *é"),
        Rule::regex("<[a-z]*").followed_by("[a-z]*>"),
    ]);
    spec
}

fn many_keywords() -> Spec {
    let words = all_texts(b"abcdef", 3).join(&b' ');
    lexer(&format!("{} + - * / ++", words.escape_ascii()), &["[a-z]+"], &[" "])
}

fn modal_space() -> Spec {
    let mut spec = lexer("if do", &["[a-z]+"], &[" +"]);
    spec.modes = 2;
    spec.rules[0].modes = vec![0, 1];
    spec.rules[2].modes = vec![0, 1];
    spec.rules.extend([
        Rule { modes: vec![1], ..Rule::token(" ") },
        Rule { then: Some(Then::Push(1)), ..Rule::skip("<") },
        Rule { modes: vec![1], then: Some(Then::Pop), ..Rule::token(">") },
    ]);
    spec
}

fn byte_words() -> Spec {
    let rule = |bytes: &[u8], token| Rule::new(Literal::Bytes(bytes.into()), token);
    let tokens = [&b"a\xFF"[..], b"\xFF", b"\xDF\xFF", b"0\0", b"\0"].map(|bytes| rule(bytes, true));
    let regexes = [&b"[a-z\x80-\xFF]+"[..], b"[0-9\0]+", b"(?s)#.*"].map(|bytes| rule(bytes, false));
    Spec::new(true, tokens.into_iter().chain(regexes).collect())
}
