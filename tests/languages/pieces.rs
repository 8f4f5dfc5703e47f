//! The pre-tokenizer splits text as the regex of `cl100k_base` does.

use crate::assert_lexes;
use crate::pretokenizer::Token;

#[test]
fn a_contraction_comes_before_the_longer_word() {
    assert_lexes!(Token, "O'Sullivan'LL", "Word(O) Contraction('S) Word(ullivan) Contraction('LL)");
    assert_lexes!(Token, "'r'ſx", "Word('r) Contraction('ſ) Word(x)");
}

#[test]
fn numbers_come_in_threes() {
    assert_lexes!(Token, "1234567 ١٢٣½", "Number(123) Number(456) Number(7) Space( ) Number(١٢٣) Number(½)");
}

#[test]
fn the_last_space_goes_to_what_follows() {
    assert_lexes!(Token, "a   b  ?", "Word(a) Space(  ) Word( b) Space( ) Punctuation( ?)");
    assert_lexes!(Token, "a  1", "Word(a) Space( ) Space( ) Number(1)");
    assert_lexes!(Token, "\u{3000}\u{3000}語  ", "Space(\u{3000}) Word(\u{3000}語) Space(  )");
}

#[test]
fn white_space_is_cut_after_its_last_line_end() {
    assert_lexes!(Token, "a \r\n \n   b", "Word(a) LineEnds( \r\n \n) Space(  ) Word( b)");
    assert_lexes!(Token, "a;\n\n\tb\n ", "Word(a) Punctuation(;\n\n) Word(\tb) LineEnds(\n) Space( )");
}

#[test]
fn a_combining_mark_is_no_letter() {
    assert_lexes!(Token, "हिंदी 🙂!", "Word(ह) Punctuation(िं) Word(द) Punctuation(ी) Punctuation( 🙂!)");
}
