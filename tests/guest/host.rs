//! A crate that is hard to be a guest in. `main.rs` compiles it in each edition.

#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, rust_2018_idioms)]
#![deny(unreachable_pub, unused_qualifications, unused_results, trivial_casts, trivial_numeric_casts)]
#![deny(clippy::pedantic)]

/// Defines lexers that use every feature, inside a `macro_rules!`.
macro_rules! lexers {
    ($($options:tt)*) => {
        /// Text.
        #[derive(::lexer_runtime::Lexer, ::core::fmt::Debug)]
        #[lexer($($options)*, modes(Code, Text), kind = TokenKind, error = ::lexer_runtime::LexError)]
        #[lexer(extras = ::core::primitive::u32, skip r"\s+", skip(r"/\*", nested = "*/"))]
        #[lexer(skip("#.*", |lex| lex.extras += 1))]
        pub enum Token<'s> {
            /// Keywords.
            #[token("let")]
            #[token("select", ignore(case))]
            #[regex(r"^end\b")]
            Error,
            /// A slice.
            #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
            #[regex(r#""([^"\\]|\\.)*""#, |lex| &lex.slice()[1..])]
            #[regex("[^`]+", mode = Text)]
            #[lexer(name = "name")]
            Some(&'s ::core::primitive::str),
            /// A parsed value.
            #[regex("[0-9]+")]
            #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
            Ok(::core::primitive::f64),
            /// Captures.
            #[regex("@(?<type>[0-9]+)(?<unit>[a-z]+)?")]
            Result {
                /// A raw name.
                r#type: ::core::primitive::u8,
                /// An optional group.
                unit: ::core::option::Option<&'s ::core::primitive::str>,
            },
            /// A change of mode.
            #[token("`", then = push(Text))]
            #[token("`", mode = Text, then = pop)]
            #[token("~", |_| true, then = switch(Code))]
            Lexer,
            /// A closer, and a rule that could make lexing quadratic.
            #[regex("r(?<hashes>#*)'", until = "'{hashes}")]
            #[regex("=+>")]
            #[token("=")]
            None,
            /// Removed.
            #[cfg(any())]
            #[token("let")]
            Removed,
        }

        /// Bytes.
        #[derive(::lexer_runtime::Lexer, ::core::fmt::Debug)]
        #[lexer($($options)*, utf8 = false, error(::core::primitive::usize, |lex| lex.span().start))]
        pub enum Bytes<'a, T: ::core::str::FromStr> {
            /// A slice.
            #[regex(b"[\x80-\xFF]+")]
            High(&'a [::core::primitive::u8]),
            /// A generic value.
            #[regex("[0-9]+")]
            Value(T),
        }

        /// Context.
        #[derive(::lexer_runtime::Lexer, ::core::fmt::Debug)]
        #[lexer($($options)*, modes(Top, Inner: Top), kind(LineKind, derive(PartialOrd)), kind_set = LineKinds)]
        #[lexer(layout(newline = Newline, indent = Indent, dedent = Dedent), set Operand = Name | Close)]
        #[lexer(skip " +", skip("\n", mode = Inner))]
        pub enum Line {
            /// Layout.
            #[token("\n")]
            Newline,
            /// Layout.
            Indent,
            /// Layout.
            Dedent,
            /// Trivia.
            #[regex("#.*")]
            #[lexer(trivia)]
            Comment,
            /// A name.
            #[regex("[a-z]+", except = "x+")]
            Name,
            /// The token before.
            #[token("(", after = Operand, then = [switch(Top), push(Inner)])]
            Open,
            /// An empty match.
            #[regex(r"\)|\z", mode = Inner, then = pop)]
            Close,
        }

        /// Ordered rules, and delimited tokens.
        #[derive(::lexer_runtime::Lexer, ::core::fmt::Debug)]
        #[lexer($($options)*, matching = first, ignore(ascii_case))]
        pub enum Ordered<'s> {
            /// Look-around.
            #[regex(r"(?<!a)'.*?'(?=\s|\z)")]
            Quoted,
            /// A body.
            #[regex("<<(?<tag>[0-9]+)", until_line = " *{tag}", body = text, unclosed = Open)]
            #[regex(r"\$(?<length>[0-9]+):", take = length, body = text)]
            #[token("`", until = "`", escape = "\\", body = text)]
            Body {
                /// The text.
                text: &'s ::core::primitive::str,
            },
            /// No closer.
            Open,
        }

        /// Nothing.
        #[derive(::lexer_runtime::Lexer, ::core::fmt::Debug)]
        #[lexer($($options)*, kind = EmptyKind)]
        pub enum Empty {}
    };
}

/// Direct code.
pub mod direct {
    lexers!(backend = direct);
}

/// Tables.
pub mod table {
    lexers!(backend = table);
}

/// The prelude is missing, and its names mean something else.
#[no_implicit_prelude]
#[allow(missing_docs, non_camel_case_types, non_upper_case_globals)]
pub mod shadowed {
    macro_rules! unit_structs {
        ($($name:ident)*) => { $(#[derive(::core::fmt::Debug)] pub struct $name;)* };
    }
    macro_rules! in_shadow {
        ($module:ident) => {
            pub mod $module {
                unit_structs!(Result Option Ok Err Some None Lexer Scanner Error Default Into From);
                unit_structs!(Iterator Clone Copy Sized Skip Filter Source Span State FromStr Display);
                unit_structs!(core std lexer_runtime);
                unit_structs!(start end text pos word class operator action entry state width last_match);
                unit_structs!(outcome item groups value unclosed error labels);
                lexers!(backend = $module);
            }
        };
    }
    in_shadow!(direct);
    in_shadow!(table);
}

/// Counts tokens with a lexer that is private to a function, and leaves its extra items unused.
#[must_use]
pub fn in_a_function(text: &str) -> usize {
    use lexer_runtime::Lexer;

    fn is_short(lex: &mut lexer_runtime::Scanner<'_, Token>) -> bool {
        lex.slice().len() < 4
    }
    #[derive(Lexer)]
    #[lexer(skip " ", kind = Kind, modes(Only))]
    #[allow(non_camel_case_types)]
    enum Token {
        #[token("fn")]
        r#fn,
        #[regex("[a-z]+", is_short)]
        #[regex("[0-9]+", |lex| lex.slice().len() < 4)]
        Word,
    }
    Token::lexer(text).count()
}

/// No longer in use.
#[derive(lexer_runtime::Lexer, Debug)]
#[lexer(kind = OldKind)]
#[deprecated]
pub enum Old {
    /// A letter.
    #[token("a")]
    Letter,
}
