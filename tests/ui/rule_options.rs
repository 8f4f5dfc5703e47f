use lexer_runtime::Lexer;

#[derive(Lexer)]
enum Unknown {
    #[token("a", priorty = 3)]
    Slip,
    #[token("b", colour = "red")]
    Unheard,
    #[token("c", extras = u8)]
    OfTheEnum,
    #[token("d", name = "dee")]
    OfTheVariant,
    #[lexer(priority = 3)]
    OfTheRule,
    #[token("e", make_callback(3))]
    Call,
}

#[derive(Lexer)]
enum Values {
    #[token("a", priority = high)]
    Word,
    #[token("b", priority = -1)]
    Negative,
    #[token("c", priority(3))]
    Parenthesized,
    #[token("d", ignore(spaces))]
    Flag,
    #[token("e", ignore(case, ascii_case))]
    Flags,
    #[token("f", ignore = case)]
    Assigned,
    #[token("g", allow_unreachable = 1)]
    Boolean,
    #[token("h", callback = "f")]
    Quoted,
}

#[derive(Lexer)]
enum Lists {
    #[token("a", priority = 1, priority = 2)]
    Twice,
    #[token("b", |_| (), callback = |_| ())]
    TwoCallbacks,
    #[token("c", priority = 1, |_| ())]
    LateCallback,
    #[token("d", lexer_runtime::skip priority = 3)]
    NoComma,
    #[token("e",, priority = 3)]
    TwoCommas,
    #[token("f", |lex| lex.extras +)]
    Unfinished,
}

fn main() {}
