use lexer_runtime::Lexer;

#[derive(Lexer)]
enum TwoLifetimes<'a, 'b> {
    Pair(&'a str, &'b str),
}

#[derive(Lexer)]
#[lexer(lifetime = 'scr)]
enum UnknownLifetime<'src> {
    Text(&'src str),
}

#[derive(Lexer)]
#[lexer(type T = u8)]
enum NoParameters {}

#[derive(Lexer)]
#[lexer(type Value = u8, type Value = u16, type Number = u8)]
enum Parameters<Value> {
    Value(Value),
}

#[derive(Lexer)]
#[lexer(lifetime = 'source, type Number = u8)]
enum Unheard<'a, 'b, K, V> {
    Entry(&'a K, &'b V),
}

fn main() {}
