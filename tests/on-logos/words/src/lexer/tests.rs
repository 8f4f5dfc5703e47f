use super::*;

#[test]
fn the_wrapper_and_the_trait_are_both_in_scope() {
    assert_eq!(Lexer::new(" ab #c").0.collect::<Vec<_>>(), [(Ok(Token::Word(2)), 1..3)]);
    assert_eq!(Token::lexer("a b").count(), 2);
}
