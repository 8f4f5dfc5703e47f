// Telnet with terminal escapes: a protocol whose bytes are not UTF-8.

use lexer_runtime::Lexer;

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(utf8 = false)]
pub enum Token {
    #[regex(br"\xFF[\xF1-\xF9]")]
    Command,
    #[regex(br"\xFF[\xFB-\xFE][\x00-\xFF]")]
    Negotiation,
    #[regex(br"\xFF\xFA([^\xFF]|\xFF\xFF)*\xFF\xF0")]
    Subnegotiation,
    #[token(b"\xFF\xFF")]
    Escaped,
    #[regex(br"\x1B\[[0-9;]*[@-~]")]
    ControlSequence,
    #[token(b"\r\n")]
    Newline,
    #[regex(br"[\x20-\x7E\x80-\xFE]+")]
    Data,
    #[regex(br"[\x00-\xFF]", priority = 0)]
    Other,
}
