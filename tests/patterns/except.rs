//! `except`: texts that a rule does not match.

#[test]
fn a_shorter_match_competes_in_place_of_the_excepted_one() {
    check! {
        #[lexer(skip " ")]
        enum Token {
            #[regex("[a-z]+", except = "if|.*zz.*")] Name,
        }
        "if iffy fizzy" => "Name(i) Name(f) Name(iffy) Name(fiz) Name(zy)",
    }
}

#[test]
fn another_rule_takes_the_excepted_text_without_a_tie() {
    check! {
        #[lexer(skip(" +", except = "  "), construction = followpos)]
        enum Token {
            #[regex("[a-z]+", except = "x+")] Name,
            #[regex("x+| +", except = " |   +")] Special,
        }
        "xx  xxa   x" => "Special(xx) Special(  ) Name(xxa) Special(x)",
    }
}

#[test]
fn a_lazy_rule_goes_on_past_an_excepted_text() {
    check! {
        enum Token {
            #[regex("<.*?>", except = "<-*>")] Tag,
        }
        "<->a><b>" => "Tag(<->a>) Tag(<b>)",
    }
}

#[test]
fn it_keeps_text_from_starting_with_its_marker() {
    check! {
        enum Token {
            #[regex(r"(?s:.)+?(?=\{\{|\z)", except = r"\{\{(?s:.)*")] Text,
            #[regex(r"\{\{[a-z]*\}\}")] Field,
        }
        "a {\n{{b}}{{c}}{" => "Text(a {\n) Field({{b}}) Field({{c}}) Text({)",
    }
}

#[test]
fn an_error_ends_where_only_excepted_texts_are_left() {
    check! {
        enum Token {
            #[regex("<[a-z]*>", except = "<ab.*")] Tag,
            #[regex("[b-z>]")] Other,
        }
        "<abc>" => "!(<a) Other(b) Other(c) Other(>)",
    }
}

#[test]
fn ordered_rules_backtrack_from_an_excepted_text() {
    check! {
        #[lexer(matching = first)]
        enum Token {
            #[regex("[a-z]+", except = "a|.*s", ignore(case))] Stem,
            #[regex("(?i)[a-z]")] Letter,
        }
        "boSS" => "Stem(bo) Letter(S) Letter(S)",
        "as" => "Letter(a) Letter(s)",
    }
}
