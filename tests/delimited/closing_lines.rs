//! `until_line`.

use lexer_runtime::Lexer;

use crate::assert_lexes;
use crate::common::tokens;

#[derive(Lexer, Debug)]
#[lexer(skip r"\s+")]
enum Shell {
    #[regex("<<(?<tag>[A-Zé]+)", until_line = r"\t*{tag}")]
    #[regex("<=(?<tag>[A-Z]+)(\r\n|\r|\n)", until_line = "{tag}")]
    Doc,
    #[regex("[a-z]+")]
    Word,
}

#[test]
fn only_a_whole_line_closes() {
    assert_lexes!(
        Shell,
        "<<END\nENDING\nan END\n END\nEND\nx",
        "Doc(<<END\nENDING\nan END\n END\nEND) Word(x)"
    );
    assert_lexes!(Shell, "<<é\néé\n\t\té\nx", "Doc(<<é\néé\n\t\té) Word(x)");
    assert_lexes!(Shell, "<<E\nhi E", "!(<<E\nhi E)");
}

#[test]
fn a_line_ends_in_three_ways_or_with_the_input() {
    for end in ["\n", "\r\n", "\r"] {
        assert_lexes!(Shell, &format!("<<E{end}hi{end}E{end}x"), format!("Doc(<<E{end}hi{end}E) Word(x)"));
        assert_lexes!(Shell, &format!("<<E{end}E"), format!("Doc(<<E{end}E)"));
    }
}

#[test]
fn the_rest_of_the_openers_line_does_not_close() {
    assert_lexes!(Shell, "<<E\tE\nE", "Doc(<<E\tE\nE)");
    assert_lexes!(Shell, "<<E\tE", "!(<<E\tE)");
}

#[test]
fn an_opener_that_takes_its_line_end_is_followed_by_a_later_line() {
    for end in ["\n", "\r\n", "\r"] {
        assert_lexes!(Shell, &format!("<=E{end}E{end}x"), format!("Doc(<=E{end}E) Word(x)"));
    }
}

#[test]
fn an_empty_line_can_close_but_none_lies_inside_a_crlf() {
    #[derive(Lexer, Debug)]
    #[lexer(skip r"\s+")]
    enum Mail {
        #[regex("From\r?", until_line = "")]
        Header,
        #[token("To", until_line = " *")]
        Loose,
        #[token("x")]
        X,
    }
    assert_lexes!(Mail, "From\r\na\r\n\r\nx", "Header(From\r\na\r\n) X(x)");
    assert_lexes!(Mail, "From\n\rx", "Header(From\n) X(x)");
    assert_lexes!(Mail, "To\r\na\r\n  \r\nx", "Loose(To\r\na\r\n  ) X(x)");
    assert_lexes!(Mail, "From\r\n", "Header(From\r\n)");
    assert_lexes!(Mail, "From\r\na", "!(From\r\na)");
}

#[test]
fn the_tag_is_exact_text_while_the_rest_follows_the_rule() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern blank = "[ \t]")]
    enum Token {
        #[regex("begin (?<name>[a-z.]+)", until_line = "end(?&blank)+{name}", ignore(case))]
        Block,
        #[regex("@(?<name>[a-z])?", until_line = "<{name}>")]
        Optional,
    }
    assert_lexes!(
        Token,
        "BEGIN a.B\nend axB\nend a.b\nEND a.B",
        "Block(BEGIN a.B\nend axB\nend a.b\nEND a.B)"
    );
    assert_lexes!(Token, "@\n<a>\n<>", "Optional(@\n<a>\n<>)");
}

#[test]
fn other_braces_keep_their_meaning_in_the_regex() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("(?<L>[0-9])", until_line = r"\p{L}{2}\x{41}[]{L}]\{L\}{L}")]
        Block,
    }
    assert_lexes!(Token, "7\néaA{{L}8\néaA{{L}7", "Block(7\néaA{{L}8\néaA{{L}7)");
}

#[test]
fn assertions_see_the_line_and_its_tag() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("<(?<tag>[a-z]+)", until_line = r"^.*?\b{tag}\b.*?$")]
        Block,
    }
    assert_lexes!(Token, "<ab\ncab abc\nabab ab;", "Block(<ab\ncab abc\nabab ab;)");
    assert_lexes!(Token, "<ab\nab", "Block(<ab\nab)");
    assert_lexes!(Token, "<ab\nabab", "!(<ab\nabab)");
}

#[test]
fn every_place_of_the_tag_in_a_line_is_tried() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("<(?<tag>[aé]*)>", until_line = "([aé][aé])*{tag}(a[aé][aé])*")]
        Block,
    }
    let words = |most: u32| {
        (0..=most).flat_map(|length| {
            (0..1 << length)
                .map(move |bits| (0..length).map(|at| ['a', 'é'][bits >> at & 1]).collect::<Vec<_>>())
        })
    };
    for (tag, line) in words(3).flat_map(|tag| words(8).map(move |line| (tag.clone(), line))) {
        let is_tail = |rest: &[char]| rest.chunks(3).all(|it| it.len() == 3 && it[0] == 'a');
        let closes =
            (0..=line.len()).step_by(2).any(|at| line[at..].strip_prefix(&tag[..]).is_some_and(is_tail));
        let text = format!("<{}>\n{}", String::from_iter(tag), String::from_iter(line));
        assert_eq!(Token::lexer(&text).next().unwrap().is_ok(), closes, "{text:?}");
    }
}

#[test]
fn a_skip_of_bytes_takes_its_last_line_end_as_a_suffix() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, skip(b"=(?<tag>.)", until_line = br"\xFF?{tag}\xFE*", suffix = "\r\n?|\n"))]
    enum Token {
        #[token("x")]
        X,
    }
    assert_eq!(tokens::<Token>(b"=\x80\nx\n\xFF\x80\xFE\r\nx=a\na"), [Token::X]);
}

#[test]
fn each_alternative_of_an_ordered_opener_with_look_ahead_has_the_closer() {
    #[derive(Lexer, Debug)]
    #[lexer(matching = first, skip r"\s")]
    enum Token {
        #[regex(r"<(?<tag>[A-Z]+)(?=\s)|=(?=\s)", until_line = "{tag};.*?", unclosed = Open)]
        Document,
        #[regex(".")]
        Other,
        Open,
    }
    assert_lexes!(
        Token,
        "<A\n;\nA;x\n=\n;\n<;= ",
        "Document(<A\n;\nA;x) Document(=\n;) Other(<) Other(;) Open(= )"
    );
}
