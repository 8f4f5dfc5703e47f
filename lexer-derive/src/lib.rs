//! The derive macro of `lexer-runtime`.
