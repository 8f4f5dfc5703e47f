// A service's log: a time, a level, and then words and `key=value` pairs.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip " +")]
pub enum Token {
    #[token("TRACE")]
    Trace,
    #[token("DEBUG")]
    Debug,
    #[token("INFO")]
    Info,
    #[token("WARN")]
    Warn,
    #[token("ERROR")]
    Error,
    #[token("GET")]
    Get,
    #[token("POST")]
    Post,
    #[token("PUT")]
    Put,
    #[token("DELETE")]
    Delete,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("=")]
    Eq,
    #[token(":")]
    Colon,
    #[token("\n")]
    Newline,
    #[regex(r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}\.[0-9]{3}Z")]
    Time,
    #[regex(r"[0-9]{1,3}(\.[0-9]{1,3}){3}")]
    Address,
    #[regex("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")]
    Uuid,
    #[regex("[0-9]+")]
    Number,
    #[regex(r"[0-9]+(\.[0-9]+)?(ns|us|ms|s)")]
    Duration,
    #[regex("/[a-zA-Z0-9_./?&=%-]*")]
    Path,
    #[regex("[a-zA-Z_][a-zA-Z0-9_.]*")]
    Word,
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    Quoted,
    #[regex(r"(?s:.)", priority = 0)]
    Other,
}
