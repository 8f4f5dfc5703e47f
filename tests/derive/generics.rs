//! Lifetimes, type parameters and const parameters.

use std::borrow::Cow;
use std::fmt::Debug;
use std::marker::PhantomData;
use std::str::FromStr;

use lexer_runtime::{Lexer, Scanner};

use crate::common::{lex, tokens};

#[test]
fn the_only_lifetime_is_the_sources_and_is_called_s() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = Option<&'s str>, error = &'a str)]
    enum Token<'a> {
        #[token("a")]
        Slice(&'a str),
        #[token("b", |lex| -> Cow<'s, str> { lex.extras.insert(lex.slice()).to_owned().into() })]
        Cow(Cow<'a, str>),
        #[token("c", |_| "static")]
        Static(&'static str),
        #[token("d", |lex| Box::new(Token::Slice(lex.slice())))]
        Boxed(Box<Self>),
    }
    let source: &<Token<'_> as Lexer<'_>>::Source = &String::from("abcd");
    let boxed = Token::Boxed(Box::new(Token::Slice("d")));
    assert_eq!(
        tokens::<Token>(source),
        [Token::Slice("a"), Token::Cow("b".into()), Token::Static("static"), boxed]
    );
}

#[test]
fn a_static_field_outlives_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", |_| "static")]
        Static(&'static str),
    }
    let found = tokens::<Token>(&String::from("a"));
    assert_eq!(found, [Token::Static("static")]);
}

#[test]
fn one_of_several_lifetimes_is_named_as_the_sources() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'text, extras = &'s [u8])]
    enum Token<'s, 'text: 's> {
        #[token("a")]
        Slice(&'text str),
        #[token("b", |lex| &lex.extras[0])]
        Entry(&'s u8),
    }
    let found: Vec<_> = Token::lexer_with_extras("ab", &[7]).collect();
    assert_eq!(found, [Ok(Token::Slice("a")), Ok(Token::Entry(&7))]);
}

#[test]
fn tokens_need_not_borrow_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none, extras = &'s str)]
    enum Token<'s> {
        #[token("a", |lex| lex.extras)]
        Name(&'s str),
    }
    let token = Token::lexer_with_extras(&String::from("a"), "kept").next();
    assert_eq!(token, Some(Ok(Token::Name("kept"))));
}

#[test]
fn type_fixes_a_parameter() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type N = u8, type L = Vec<&'s str>)]
    enum Token<S: Debug, N, L = ()>
    where
        N: Copy,
    {
        #[token("a")]
        Slice(S),
        #[regex("[0-9]", |lex| lex.slice().parse().ok())]
        Number(N),
        #[token("l", |lex| vec![lex.slice()])]
        List(L),
        #[token("m", |_| Some(Some(1)))]
        Maybe(Option<N>),
    }
    let expected = [Token::Slice("a"), Token::Number(7), Token::List(vec!["l"]), Token::Maybe(Some(1))];
    assert_eq!(tokens::<Token<_, _, _>>("a7lm"), expected);
}

#[test]
fn parameters_stay_generic_without_type() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip " ", extras = PhantomData<N>, error = Option<N>)]
    enum Token<'a, N: FromStr, const MOST: usize = 2>
    where
        N: Clone + Debug + PartialEq,
    {
        #[regex("[0-9]+")]
        Number(N),
        #[regex("[a-z]+", |lex| Some(lex.slice()).filter(|word| word.len() <= MOST))]
        Word(&'a str),
    }
    assert_eq!(lex::<Token<u8>>("7 300 abc"), [Ok(Token::Number(7)), Err(None), Err(None)]);
    assert_eq!(tokens::<Token<u16, 3>>("300 abc"), [Token::Number(300), Token::Word("abc")]);
}

#[test]
fn a_reference_to_a_parameter_may_borrow_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'a, T: ?Sized>
    where
        str: AsRef<T>,
    {
        #[regex("[a-z]+", |lex| -> &'s T { lex.slice().as_ref() })]
        Word(&'a T),
    }
    assert_eq!(tokens::<Token<[u8]>>("ab"), [Token::Word(&b"ab"[..])]);
}

#[test]
fn code_can_be_generic_over_lexers() {
    fn first<'s, T: Lexer<'s, Source = str, Extras = ()>>(text: &'s str) -> &'s str {
        let mut scanner: Scanner<'s, T> = Lexer::lexer(text);
        T::lex(&mut scanner);
        scanner.slice()
    }
    #[derive(Lexer)]
    enum Token {
        #[regex("a+")]
        A,
    }
    assert_eq!(first::<Token>("aab"), "aa");
}

#[test]
fn a_reference_after_a_function_type_borrows_from_the_source() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = (fn(&str) -> Result<&str, ()>, &str, Result<Option<fn(&u8)>, &str>))]
    enum Token {
        #[regex("[a-z]+", |lex| lex.extras.1 = (lex.extras.0)(lex.slice()).unwrap())]
        Word,
    }
    let source = String::from("word");
    let mut scanner = Token::lexer_with_extras(&source, (|text| Ok(&text[1..]), "", Err(&source)));
    assert_eq!((scanner.next(), scanner.extras.1), (Some(Ok(Token::Word)), "ord"));
}
