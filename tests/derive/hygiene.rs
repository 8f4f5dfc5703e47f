//! Generated code captures no name of the user's, and none of the user's captures its own.

use lexer_runtime::Lexer as _;

use crate::common::tokens;

macro_rules! callbacks_named {
    ($($name:ident $text:literal)*) => {
        $(fn $name(_: &mut lexer_runtime::Scanner<Token>) -> &'static str {
            stringify!($name)
        })*
        #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
        enum Token {
            $(#[token($text, $name)])*
            Name(&'static str),
        }
        let text = concat!($($text),*);
        assert_eq!(tokens::<Token>(text), [$(Token::Name(stringify!($name))),*]);
    };
}

#[test]
fn a_callback_can_have_any_name() {
    callbacks_named! {
        lex "a" offset "b" context "c" state "d" scanner "e" input "f" source "g" start "h" end "i"
        at "j" rule "k" token "l" callback "m" priority "n" mode "o" skip "p" bytes "q" byte "r"
        scan "s" value "t" error "u" pos "v" r#match "w" run "x" next "y" found "z"
    }
}

#[test]
fn a_callback_sees_the_users_items() {
    struct State;
    struct Rule;
    struct Automaton;
    const TABLE: u8 = 1;
    const CLASSES: u8 = 2;
    #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
    enum Token {
        #[regex(r"\w+", |_| (State, Rule, Automaton, TABLE + CLASSES).3)]
        Sum(u8),
    }
    assert_eq!(tokens::<Token>("é"), [Token::Sum(3)]);
}

#[test]
fn variants_can_have_any_name() {
    #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
    #[allow(non_camel_case_types)]
    enum r#enum {
        #[token("a")]
        Error,
        #[token("b")]
        Source,
        #[token("c")]
        Extras,
        #[token("d")]
        State,
        #[token("e")]
        None,
        #[token("f")]
        r#fn,
        #[regex("(?<type>[0-9])")]
        Ok { r#type: u8 },
    }
    use r#enum::*;
    let found: Vec<_> = r#enum::lexer("abcdef1").flatten().collect();
    assert_eq!(found, [Error, Source, Extras, State, None, r#fn, Ok { r#type: 1 }]);
}

#[test]
fn variants_in_lower_case_can_be_in_scope() {
    macro_rules! keywords {
        ($($name:ident $text:literal)*) => {
            #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
            #[lexer(skip " +", error = lexer_runtime::LexError)]
            #[allow(non_camel_case_types)]
            enum Keyword {
                $(#[token($text)] $name,)*
                #[regex("[a-z]+")]
                name,
                #[regex("(?<whole>[0-9]+)(?<rest>[.][0-9]+)?")]
                number { whole: u8, rest: Option<String> },
            }
            use Keyword::*;
            assert_eq!(tokens::<Keyword>(concat!($($text, " "),*)), [$($name),*]);
        };
    }
    keywords! {
        lex "lex" start "start" end "end" text "text" pos "pos" word "word" class "class" error "error"
        action "action" state "state" width "width" value "value" item "item" operator "+" outcome "-"
    }
}

#[test]
fn a_variant_that_cfg_removes_has_no_rules() {
    #[derive(lexer_runtime::Lexer, Debug, PartialEq)]
    enum Token {
        #[cfg(not(test))]
        #[token("a")]
        Removed,
        #[cfg(test)]
        #[cfg_attr(test, token("a"))]
        Kept,
    }
    assert_eq!(tokens::<Token>("a"), [Token::Kept]);
}

#[test]
fn the_runtime_can_be_found_under_another_path() {
    mod facade {
        pub use ::lexer_runtime as renamed;
    }
    #[derive(lexer_derive::Lexer, Debug, PartialEq)]
    #[lexer(crate = facade::renamed, kind = Kind, modes(Only))]
    enum Token {
        #[regex(r"\w+")]
        Word,
    }
    assert_eq!(tokens::<Token>("é"), [Token::Word]);
}
