use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(kind(Kind, derive(Hash, Clone)), kind_set = Kinds, set Operand = Name | Number, set StartsTerm = Operand | Open)]
enum Token {
    #[regex("[a-z]+")]
    #[lexer(name = "a name")]
    Name,
    #[regex("[0-9]+")]
    #[lexer(name = "a number")]
    Number,
    #[token("(")]
    Open,
}

const OPEN: Kinds = Kinds::new(&[Kind::Open]);

#[test]
fn sets_are_constants_that_unite_and_iterate() {
    const { assert!(Kinds::OPERAND.contains(Kind::Number) && !OPEN.contains(Kind::Name)) };
    assert_eq!(Kinds::OPERAND | OPEN, Kinds::STARTS_TERM);
    assert_eq!(Kinds::OPERAND | Token::Open.kind(), const { Kinds::OPERAND.union(OPEN) });
    assert_eq!(Kinds::STARTS_TERM.into_iter().collect::<Vec<_>>(), Kind::ALL);
    assert!(Kinds::default().is_empty() && !OPEN.is_empty());
}

#[test]
fn a_set_displays_as_a_choice() {
    let shown = [Kinds::STARTS_TERM, Kinds::OPERAND, OPEN, Kinds::new(&[])].map(|set| set.to_string());
    assert_eq!(shown, ["a name, a number or `(`", "a name or a number", "`(`", "nothing"]);
    assert_eq!(format!("{:?}", Kinds::OPERAND), "{Name, Number}");
}

#[test]
fn a_set_holds_more_kinds_than_a_word_has_bits() {
    macro_rules! with_variants {
        ($($name:ident)*) => {
            #[derive(Lexer)]
            #[lexer(kind = Many, kind_set = Set, set Ends = A0 | G9)]
            #[allow(dead_code)]
            enum Token { $($name,)* }
        };
    }
    with_variants!(
        A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 C0 C1 C2 C3 C4 C5 C6 C7 C8 C9
        D0 D1 D2 D3 D4 D5 D6 D7 D8 D9 E0 E1 E2 E3 E4 E5 E6 E7 E8 E9 F0 F1 F2 F3 F4 F5 F6 F7 F8 F9
        G0 G1 G2 G3 G4 G5 G6 G7 G8 G9
    );
    assert_eq!((Set::ENDS | Many::G4).iter().collect::<Vec<_>>(), [Many::A0, Many::G4, Many::G9]);
    assert!(!Set::ENDS.contains(Many::A5));
    assert_eq!((Many::from_index(69), Many::from_index(70)), (Some(Many::G9), None));
}

#[test]
fn a_kind_takes_more_derives() {
    #[derive(Lexer)]
    #[lexer(kind(Kind, derive(lexer_runtime::Lexer)))]
    enum Token {}
    assert_eq!((Token::lexer("a").count(), Kind::lexer("ab").count()), (1, 2));
}
