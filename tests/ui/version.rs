// What a macro of another version would generate.
lexer_runtime::private::require_version!("0.0.1");

fn main() {}
