//! The ways to write a callback.

use std::collections::BTreeMap;

use lexer_runtime::{Lexer, Scanner};

use crate::common::{lex, tokens};

#[test]
fn a_closure_is_any_closure() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = BTreeMap<usize, usize>, skip " ")]
    enum Token {
        #[token("a", |lex| (lex.slice().len()) + 1, priority = 3)]
        #[token("b", |lex| Some(lex.remainder().find('e')? + 1))]
        #[token("c", |lex| { if lex.span().start > 0 { return 4; } 0 })]
        #[token("d", |lex: &mut Scanner<'s, Token>| -> Result<usize, ()> { Ok(lex.slice().len() + 4) })]
        #[token("e", move |mut lex| { let lex = &mut lex; lex.slice().len() + 5 })]
        #[token("f", |_| BTreeMap::<u8, u8>::new().len() + 7, ignore(case))]
        #[token("g", |lex| if lex.extras.len() < 1 << 1 { 8 } else { 0 }, priority = 3)]
        #[token("h", |lex| lex.extras.len() | <u8 as Into<usize>>::into(9), priority = 3)]
        #[token("i", |lex| lex.slice().as_bytes()[0] as usize - 95, priority = 3)]
        Number(usize),
        #[token("p", |lex| (lex.span().start, lex.span().end))]
        Pair((usize, usize)),
    }
    let expected: Vec<_> = (2..=10).map(Token::Number).collect();
    assert_eq!(tokens::<Token>("abcdeFghi"), expected);
    assert_eq!(tokens::<Token>(" p"), [Token::Pair((1, 2))]);
}

#[test]
fn a_path_is_any_path() {
    mod nested {
        pub struct Type;
        impl Type {
            pub fn one<T>(_: &mut T) -> usize {
                1
            }
        }
    }
    trait Sizes<A, B> {
        fn sum(_: &mut Scanner<Token>) -> usize {
            size_of::<A>() + size_of::<B>()
        }
    }
    impl<A, B> Sizes<A, B> for () {}
    fn sum<A, B>(lex: &mut Scanner<Token>) -> usize {
        <() as Sizes<A, B>>::sum(lex)
    }
    fn constant(value: usize) -> impl Fn(&mut Scanner<Token>) -> usize {
        move |_| value
    }
    impl Token {
        fn four(_: &mut Scanner<Self>) -> usize {
            4
        }
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[token("a", nested::Type::one)]
        #[token("b", sum::<u8, u8>, priority = 3)]
        #[token("c", <() as Sizes<u8, u16>>::sum)]
        #[token("d", Self::four)]
        #[token("e", callback = constant(5))]
        #[token("f", callback = if true { constant(6) } else { constant(0) }, priority = 3)]
        Number(usize),
    }
    assert_eq!(tokens::<Token>("abcdef"), [1, 2, 3, 4, 5, 6].map(Token::Number));
}

#[test]
fn every_argument_can_come_from_a_macro() {
    macro_rules! lexer {
        ($name:ident<$life:lifetime>, $extras:ty, $runtime:path, $option:meta, $skip:literal, $pattern:expr,
         $closure:expr, $path:path, $block:block, $priority:literal, $flag:expr, $mode:ident, $then:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(lifetime = $life, extras = $extras, crate = $runtime, $option, skip $skip)]
            #[lexer(utf8 = $flag, modes($mode))]
            enum $name<$life> {
                #[regex($pattern, $closure, priority = $priority, mode = $mode, then = $then)]
                #[token("b", callback = $closure)]
                #[token("c", $path)]
                #[token("d", |_| $block)]
                Text(&$life str),
            }
        };
    }
    fn rest<'a>(lex: &mut Scanner<'a, Token<'a>>) -> &'a str {
        lex.remainder()
    }
    lexer!(Token<'a>, BTreeMap<u8, &'a str>, ::lexer_runtime, error = u8, " ", "a+",
        |lex| lex.slice(), rest, { "block" }, 3, true, Only, switch(Only));
    let text = |text| Ok(Token::Text(text));
    assert_eq!(lex("aa b d c?"), [text("aa"), text("b"), text("block"), text("?"), Err(0)]);
}
