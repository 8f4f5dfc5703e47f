//! Stack use does not grow with the input, in a debug build either.

use lexer_runtime::{Lexer, Skip};

const STACK_BYTES: usize = 64 * 1024;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " ", skip(",", |_| Skip))]
enum Token<'s> {
    #[regex(r#""([^"\\]|\\.)*""#)]
    Text,
    #[token("(", nested = ")")]
    Comment,
    #[regex("#(?<last>[a-z]+,)*;")]
    List { last: Option<&'s str> },
    #[token("<")]
    Less,
    #[regex("<(ab)+>")]
    Tag,
    #[regex("[a-z]+")]
    Word,
}

/// Runs `test` on a small stack. If that overflows, the process ends.
fn on_a_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(test);
    thread.expect("a thread").join().expect("the test passes");
}

fn assert_is_one_token(text: String, expected: Token<'static>) {
    on_a_small_stack(move || {
        let tokens: Vec<_> = Token::lexer(&text).spanned().collect();
        assert_eq!(tokens, [(Ok(expected), 0..text.len())]);
    });
}

#[test]
fn a_token_of_100_megabytes() {
    assert_is_one_token(format!("\"{}\"", "0123456789".repeat(10_000_000)), Token::Text);
}

#[test]
fn a_token_that_changes_state_a_million_times() {
    assert_is_one_token(format!("\"{}\"", r"é\n".repeat(500_000)), Token::Text);
}

#[test]
fn delimiters_nested_a_million_deep() {
    assert_is_one_token("(".repeat(1_000_000) + &")".repeat(1_000_000), Token::Comment);
}

#[test]
fn a_group_that_repeats_a_hundred_thousand_times() {
    let text = format!("#{}z,;", "a,".repeat(100_000));
    assert_is_one_token(text, Token::List { last: Some("z,") });
}

#[test]
fn a_fall_back_over_a_megabyte() {
    on_a_small_stack(|| {
        let text = format!("<{}", "ab".repeat(500_000));
        let tokens: Vec<_> = Token::lexer(&text).spanned().collect();
        assert_eq!(tokens, [(Ok(Token::Less), 0..1), (Ok(Token::Word), 1..text.len())]);
    });
}

#[test]
fn ten_million_skips_in_a_row() {
    on_a_small_stack(|| {
        let text = " ,".repeat(5_000_000) + "end";
        let tokens: Vec<_> = Token::lexer(&text).spanned().collect();
        assert_eq!(tokens, [(Ok(Token::Word), 10_000_000..10_000_003)]);
    });
}

#[test]
fn ten_million_errors_in_a_row() {
    on_a_small_stack(|| {
        let text = "?".repeat(10_000_000);
        assert_eq!(Token::lexer(&text).filter(Result::is_err).count(), text.len());
    });
}

#[test]
fn a_lexer_with_many_rules_that_have_groups() {
    macro_rules! lexer {
        ($($pattern:literal)*) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(subpattern size = "(?<n>[0-7]+)(?<unit>px|em)?")]
            enum Token<'s> {
                $(#[regex($pattern)])*
                Size { n: u8, unit: Option<&'s str> },
            }
        };
    }
    lexer!(
        "aa(?&size)" "ab(?&size)" "ac(?&size)" "ad(?&size)" "ae(?&size)" "af(?&size)"
        "ba(?&size)" "bb(?&size)" "bc(?&size)" "bd(?&size)" "be(?&size)" "bf(?&size)"
        "ca(?&size)" "cb(?&size)" "cc(?&size)" "cd(?&size)" "ce(?&size)" "cf(?&size)"
        "da(?&size)" "db(?&size)" "dc(?&size)" "dd(?&size)" "de(?&size)" "df(?&size)"
        "ea(?&size)" "eb(?&size)" "ec(?&size)" "ed(?&size)" "ee(?&size)" "ef(?&size)"
        "fa(?&size)" "fb(?&size)" "fc(?&size)" "fd(?&size)" "fe(?&size)" "ff(?&size)"
        "ga(?&size)" "gb(?&size)" "gc(?&size)" "gd(?&size)" "ge(?&size)" "gf(?&size)"
        "ha(?&size)" "hb(?&size)" "hc(?&size)" "hd(?&size)" "he(?&size)" "hf(?&size)"
    );
    on_a_small_stack(|| {
        assert_eq!(Token::lexer("ab12px").next(), Some(Ok(Token::Size { n: 12, unit: Some("px") })));
    });
}

#[test]
fn a_whole_text_through_the_lanes() {
    #[derive(Lexer)]
    #[lexer(kind = Kind, bulk, skip " ")]
    enum Word {
        #[regex("[a-z]+")]
        Word,
    }
    on_a_small_stack(|| {
        assert_eq!(lexer_runtime::Tokens::<Word>::new(&"ab ".repeat(100_000)).len(), 100_000)
    });
}
