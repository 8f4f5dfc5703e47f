//! Names of the user's that are also ours.

use lexer_runtime::{Lexer, Scanner, Skip, Tokens};

#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
#[derive(Lexer)]
#[lexer(kind = Keyword, skip " ")]
enum Query {
    #[token("all")]
    ALL,
    #[token("kind")]
    kind,
}

#[test]
fn variants_may_have_the_names_of_generated_items() {
    let tokens: Vec<_> = Tokens::<Query>::new("kind all").iter().collect();
    assert_eq!(tokens, [(Ok(Keyword::kind), 0..4), (Ok(Keyword::ALL), 5..8)]);
}

#[derive(Lexer)]
#[lexer(kind = Kind, skip("<", Markup::skip))]
enum Markup {
    #[regex("[a-z\n]")]
    Letter,
}

impl Markup {
    fn skip(lex: &mut Scanner<'_, Self>) -> Skip {
        lex.bump(lex.remainder().find('>').expect("each tag of the text is closed") + 1);
        Skip
    }
}

#[test]
fn a_callback_that_is_only_named_skip_does_not_run_on_a_guess() {
    let text = format!("<{}>\n", "a".repeat(3000)).repeat(20);
    assert_eq!(Tokens::<Markup>::__with_seams(&text, 640, 2), Tokens::<Markup>::new(&text));
}
