use lexer_runtime::Lexer;

#[derive(Lexer)]
#[lexer(skips " +")]
#[lexer(colour = Map<K, V>, priority = 3)]
#[lexer(source = [u8])]
#[lexer("+")]
enum Unknown {
    #[token(b"\xFF")]
    Byte,
}

#[derive(Lexer)]
#[lexer(skip = " +")]
#[lexer(skip "a" "b")]
#[lexer(extras = 3)]
#[lexer(error((), function = f))]
#[lexer(utf8 = no)]
#[lexer(crate = "lexer_runtime")]
#[lexer(max_states = 0)]
#[lexer(construction = glushkov)]
#[lexer(backend = tables)]
#[lexer(export_dir = graphs)]
#[lexer(lifetime = s)]
#[lexer(subpattern "[0-9]")]
enum Values {}

#[derive(Lexer)]
#[lexer(extras = u8, extras = u16)]
#[lexer]
enum Lists {}

#[derive(Lexer)]
#[lexer(type = u8)]
enum Unnamed<T> {
    Value(T),
}

fn main() {}
