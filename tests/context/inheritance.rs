use lexer_runtime::{LexErrorKind, Lexer, Modal, Scanner};

use crate::assert_lexes;

#[test]
fn a_mode_has_its_own_rules_and_those_that_it_inherits() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Code, Bracket: Code), skip " +", skip(r"\s+", mode = Bracket))]
    enum Token {
        #[token("(", then = push(Bracket))]
        Open,
        #[token(")", then = pop)]
        Close,
        #[token("\r\n")]
        Newline,
        #[regex("[a-z]+")]
        Name,
    }
    assert_lexes!(Token, "a (b\r\n)\r\n", "Name(a) Open(() Name(b) Close()) Newline(\r\n)");
}

#[test]
fn the_nearer_mode_wins_at_equal_length_whatever_the_priorities() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Base, Middle: Base, Leaf: Middle, Bare: Leaf), skip " ")]
    #[lexer(skip("1", then = switch(Middle)), skip("2", then = switch(Leaf)), skip("3", then = switch(Bare)))]
    enum Token {
        #[regex("a|b|c|aa", priority = 90)]
        Far,
        #[regex("a|b", mode = Middle, priority = 5)]
        Between,
        #[token("a", mode = Leaf, priority = 0)]
        Near,
    }
    assert_lexes!(Token, "a 1a 2a b c aa 3a", "Far(a) Between(a) Near(a) Between(b) Far(c) Far(aa) Near(a)");
}

#[test]
fn a_rule_of_two_modes_counts_as_one_of_the_nearer() {
    #[derive(Lexer, Debug)]
    #[lexer(modes(Base, Child: Base), skip(">", then = switch(Child)))]
    enum Token {
        #[token("x", priority = 9)]
        Strong,
        #[regex("[xy]", mode = Base | Child, priority = 1)]
        Weak,
    }
    assert_lexes!(Token, "xy>x", "Strong(x) Weak(y) Weak(x)");
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(First, Later, Inside), max_depth = 2, error = lexer_runtime::LexError)]
enum Steps {
    #[token("<", then = [switch(Later), push(Inside)])]
    Open,
    #[token("{", then = [switch(Later), push(Inside), push(Inside)])]
    TooDeep,
    #[token("|", mode = Inside, then = [pop, pop, push(Inside),])]
    Reopen,
    #[token(">", mode = Inside, then = pop)]
    Close,
    #[token("x")]
    Before,
    #[token("x", mode = Later)]
    After,
}

#[test]
fn steps_run_in_order() {
    assert_lexes!(Steps, "x<|>x", "Before(x) Open(<) Reopen(|) Close(>) After(x)");
}

#[test]
fn no_step_is_taken_if_one_would_fail() {
    let mut scanner = Steps::lexer("{x");
    assert_eq!(scanner.next().unwrap().unwrap_err().kind(), LexErrorKind::ModesTooDeep);
    assert_eq!((scanner.mode(), scanner.mode_depth()), (StepsMode::First, 1));
    assert_eq!(scanner.next(), Some(Ok(Steps::Before)));
}

#[test]
fn generic_code_can_ask_for_modes() {
    fn by_bound<'s, Token: Modal<'s>>(scanner: &mut Scanner<'s, Token>, mode: Token::Mode) -> Token::Mode {
        scanner.push_mode(mode);
        scanner.mode()
    }
    fn by_hidden_name<'s, Token: Lexer<'s, State: lexer_runtime::internal::HasModes>>(
        scanner: &Scanner<'s, Token>,
    ) -> <Token::State as lexer_runtime::internal::HasModes>::Mode {
        scanner.mode()
    }
    let mut scanner = Steps::lexer("");
    assert_eq!(by_bound(&mut scanner, StepsMode::Inside), StepsMode::Inside);
    assert_eq!(by_hidden_name(&scanner), StepsMode::Inside);
}
