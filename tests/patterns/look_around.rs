//! `(?=..)`, `(?!..)`, `(?<=..)` and `(?<!..)` at the ends of a pattern's alternatives.
#![allow(deprecated, reason = "the derive warns that far look-ahead tests are left to the tables")]

use lexer_runtime::Lexer;

#[test]
fn each_alternative_has_its_own_look_ahead() {
    check! {
        enum Token {
            #[regex("a(?=bc)|b(?!c)|d")] Tested,
            #[regex("[a-d]", priority = 1)] Other,
        }
        "abcabd" => "Tested(a) Other(b) Other(c) Other(a) Tested(b) Tested(d)",
        "b" => "Tested(b)",
    }
}

#[test]
fn a_greedy_rule_takes_the_longest_text_that_passes() {
    check! {
        enum Token {
            #[regex("a|a+(?!b)")] Run,
            #[token("b")] B,
        }
        "aaab" => "Run(aa) Run(a) B(b)",
        "aaa" => "Run(aaa)",
    }
}

#[test]
fn tests_in_a_row_must_all_hold() {
    check! {
        enum Token {
            #[regex("(?<!a)(?<!b)x(?=[0-9])(?!00)", not_followed_by = "7")] X,
            #[regex(".", priority = 1)] Other,
        }
        "x0x00" => "X(x) Other(0) Other(x) Other(0) Other(0)",
        "ax1bx1x7" => "Other(a) Other(x) Other(1) Other(b) Other(x) Other(1) Other(x) Other(7)",
    }
}

#[test]
fn a_lazy_rule_goes_on_where_its_look_ahead_fails() {
    check! {
        #[lexer(skip " ")]
        enum Token {
            #[regex(r"'.*?'(?=\s|\z)")] Quoted,
        }
        "'rock'n'roll' 'x' ''" => "Quoted('rock'n'roll') Quoted('x') Quoted('')",
        "'a'b" => "!('a'b)",
    }
}

#[test]
fn a_lazy_rule_stops_at_the_first_end_that_passes_although_later_ends_do_too() {
    check! {
        enum Token {
            #[regex("<.*?(?=[ab]*!)")] Head,
            #[regex("[^<]")] Other,
        }
        "<ab!" => "Head(<) Other(a) Other(b) Other(!)",
        "<ab.b!" => "Head(<ab.) Other(b) Other(!)",
    }
}

#[test]
fn a_later_end_counts_only_if_a_test_that_reaches_past_it_fails() {
    check! {
        enum Token {
            #[regex("xy*?(?=y+z)|xy")] X,
            #[regex("[yz]+")] Rest,
        }
        "xyyyz" => "X(x) Rest(yyyz)",
        "xyyy" => "X(xy) Rest(yy)",
    }
}

#[test]
fn followed_by_tests_only_the_end_that_a_lazy_rule_has() {
    check! {
        enum Token {
            #[regex("'.*?'(?!')", followed_by = ":")] Key,
            #[regex("'.*?'(?!')", priority = 1)] Text,
            #[regex("[,:]")] Mark,
        }
        "'a'','b':" => "Text('a'') Mark(,) Key('b') Mark(:)",
    }
}

#[test]
fn a_look_behind_sees_the_last_character_of_any_token_skip_or_error() {
    check! {
        #[lexer(skip " ")]
        enum Token {
            #[regex("(?<=[)é ])'")] After,
            #[token("'")] Quote,
            #[token(")")] Close,
        }
        "')'' 'é'" => "Quote(') Close()) After(') Quote(') After(') !(é) After(')",
    }
}

#[test]
fn a_look_behind_can_ask_for_the_start_and_stand_beside_assertions() {
    check! {
        enum Token {
            #[regex("(?<=^|,)-")] Sign,
            #[regex(r"(?i)(?<=E)\+|(?<!\w)~")] Mark,
            #[regex(r"\b[a-z]\b", priority = 3)] Alone,
            #[regex(".", priority = 1)] Other,
        }
        "-,--" => "Sign(-) Other(,) Sign(-) Other(-)",
        "e+a+" => "Alone(e) Mark(+) Alone(a) Other(+)",
        "~é~,ae,e" => "Mark(~) Other(é) Other(~) Other(,) Other(a) Other(e) Other(,) Alone(e)",
    }
}

#[test]
fn groups_come_from_the_alternative_whose_tests_held() {
    check! {
        enum Token {
            #[regex("(?<=#)(?<id>[0-9]+)|(?<length>[0-9]+)(?= *px)|(?<plain>[0-9]+)")]
            Number { id: Option<u8>, length: Option<u8>, plain: Option<u8> },
            #[regex("[^0-9]+")] Other,
        }
        "1 px#2px3 p" => "Number { id: None, length: Some(1), plain: None }(1) Other( px#) \
            Number { id: Some(2), length: None, plain: None }(2) Other(px) \
            Number { id: None, length: None, plain: Some(3) }(3) Other( p)",
    }
    check! {
        enum Token {
            #[regex("<(?<text>.*?)>(?=;)")] Tag { text: String },
            #[token(";")] End,
        }
        "<a>b>;" => r#"Tag { text: "a>b" }(<a>b>) End(;)"#,
    }
}

#[test]
fn a_look_ahead_alone_can_change_the_mode() {
    check! {
        #[lexer(modes(Text, Digits))]
        enum Token {
            #[regex("[a-z]+")] Word,
            #[regex("(?=[0-9])", then = push(Digits))] Enter,
            #[regex("[0-9]+", mode = Digits, then = pop)] Number,
        }
        "a12b" => "Word(a) Enter() Number(12) Word(b)",
    }
}

#[test]
fn followpos_takes_look_around_too() {
    check! {
        #[lexer(construction = followpos)]
        enum Token {
            #[regex("(?<=a)b+(?!cd)|c(?=d)")] Tested,
            #[regex(".", priority = 1)] Other,
        }
        "babbcd" => "Other(b) Other(a) Tested(b) Other(b) Tested(c) Other(d)",
    }
}

#[test]
fn a_byte_lexer_looks_behind_at_a_byte() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false)]
    enum Token {
        #[regex(b"(?<=\xFF)a")]
        Command,
        #[regex(b"[a\xFF]")]
        Data,
    }
    assert_eq!(crate::common::tokens::<Token>(b"a\xFFa"), [Token::Data, Token::Data, Token::Command]);
}

#[test]
fn a_partial_scanner_waits_until_an_earlier_end_is_decided() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("xy*?(?=y+z)|xy")]
        X,
    }
    let first = |text| {
        let mut scanner = lexer_runtime::Scanner::<Token>::new_partial(text);
        scanner.next().map(|_| scanner.span())
    };
    assert_eq!([first("xyy"), first("xyyz"), first("xyyx")], [None, Some(0..1), Some(0..2)]);
}
