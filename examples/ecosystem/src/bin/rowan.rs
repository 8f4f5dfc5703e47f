//! A lossless syntax tree in rowan, for settings such as `sizes = [1, 2]; # in pixels`.
//!
//! The tree holds every byte of the source, so a tool can change one part and keep the rest as it was written.

use std::iter::Peekable;

use lexer_runtime::{Lexer, SpannedIter};
use rowan::{GreenNodeBuilder, SyntaxKind};

/// Nothing is skipped: whitespace and comments are tokens.
#[derive(Lexer)]
#[lexer(kind = Kind, kind_set = Kinds)]
#[lexer(set Trivia = Whitespace | Comment, set Scalar = Number | Text)]
// Only the kinds of the variants without rules are used.
#[allow(dead_code)]
enum Token {
    #[regex(r"\s+")]
    Whitespace,
    #[regex(r"#[^\r\n]*")]
    Comment,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    #[lexer(name = "a name")]
    Name,
    #[regex("[0-9]+")]
    Number,
    #[regex(r#""[^"\r\n]*""#)]
    Text,
    #[token("=")]
    Equals,
    #[token(";")]
    Semicolon,
    #[token(",")]
    Comma,
    #[token("[")]
    Open,
    #[token("]")]
    Close,

    // rowan has one type for the kinds of tokens and of nodes, so these have no rules.
    /// Text that the lexer refused.
    Unknown,
    /// A node around what the parser passed over.
    Error,
    List,
    Setting,
    File,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Settings {}

impl rowan::Language for Settings {
    type Kind = Kind;

    fn kind_from_raw(raw: SyntaxKind) -> Kind {
        Kind::from_index(raw.0.into()).expect("the tree holds only numbers from `kind_to_raw`")
    }

    fn kind_to_raw(kind: Kind) -> SyntaxKind {
        kind.into()
    }
}

impl From<Kind> for SyntaxKind {
    fn from(kind: Kind) -> Self {
        SyntaxKind(kind as u16)
    }
}

type Node = rowan::SyntaxNode<Settings>;

/// Keeps the parser's recursion, and rowan's, within the stack.
const MAX_DEPTH: usize = 100;

struct Parser<'s> {
    source: &'s str,
    tokens: Peekable<SpannedIter<'s, Token>>,
    builder: GreenNodeBuilder<'static>,
    /// Each message, with its offset.
    errors: Vec<(usize, String)>,
}

impl Parser<'_> {
    /// The next kind that matters. Trivia before it goes into the open node.
    fn peek(&mut self) -> Option<Kind> {
        loop {
            match self.tokens.peek().map(|(token, _)| kind_of(token))? {
                kind if Kinds::TRIVIA.contains(kind) => self.bump(),
                kind => return Some(kind),
            }
        }
    }

    fn bump(&mut self) {
        if let Some((token, span)) = self.tokens.next() {
            self.builder.token(kind_of(&token).into(), &self.source[span]);
        }
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let is_next = self.peek() == Some(kind);
        if is_next {
            self.bump();
        }
        is_next
    }

    fn expect(&mut self, kind: Kind) -> Option<()> {
        if self.eat(kind) {
            Some(())
        } else {
            self.fail(format!("expected {kind}"))
        }
    }

    fn fail(&mut self, message: String) -> Option<()> {
        let offset = self.tokens.peek().map_or(self.source.len(), |(_, span)| span.start);
        self.errors.push((offset, message));
        None
    }

    fn node<T>(&mut self, kind: Kind, parse: impl FnOnce(&mut Self) -> T) -> T {
        self.builder.start_node(kind.into());
        let parsed = parse(self);
        self.builder.finish_node();
        parsed
    }

    fn file(&mut self) {
        while self.peek().is_some() {
            if self.node(Kind::Setting, Self::setting).is_none() && self.peek().is_some() {
                self.node(Kind::Error, Self::rest_of_setting);
            }
        }
    }

    fn setting(&mut self) -> Option<()> {
        self.expect(Kind::Name)?;
        self.expect(Kind::Equals)?;
        self.value(0)?;
        self.expect(Kind::Semicolon)
    }

    fn rest_of_setting(&mut self) {
        while !self.eat(Kind::Semicolon) && self.peek().is_some() {
            self.bump();
        }
    }

    fn value(&mut self, depth: usize) -> Option<()> {
        match self.peek() {
            Some(Kind::Open) if depth == MAX_DEPTH => self.fail("nested too deeply".into()),
            Some(Kind::Open) => self.node(Kind::List, |parser| parser.list(depth)),
            Some(kind) if Kinds::SCALAR.contains(kind) => self.expect(kind),
            _ => self.fail("expected a value".into()),
        }
    }

    fn list(&mut self, depth: usize) -> Option<()> {
        self.expect(Kind::Open)?;
        while self.peek() != Some(Kind::Close) {
            self.value(depth + 1)?;
            if !self.eat(Kind::Comma) {
                break;
            }
        }
        self.expect(Kind::Close)
    }
}

fn kind_of(token: &Result<Token, ()>) -> Kind {
    token.as_ref().map_or(Kind::Unknown, Token::kind)
}

fn parse(source: &str) -> (Node, Vec<(usize, String)>) {
    let tokens = Token::lexer(source).spanned().peekable();
    let mut parser = Parser { source, tokens, builder: GreenNodeBuilder::new(), errors: Vec::new() };
    parser.node(Kind::File, Parser::file);
    (Node::new_root(parser.builder.finish()), parser.errors)
}

fn main() -> std::process::ExitCode {
    let argument = std::env::args_os().nth(1).unwrap_or_else(|| "sizes = [1, 2]; # in pixels".into());
    let (tree, errors) = parse(&argument.to_string_lossy());
    print!("{tree:#?}");
    for (offset, message) in &errors {
        eprintln!("error at byte {offset}: {message}");
    }
    u8::from(!errors.is_empty()).into()
}

#[cfg(test)]
mod tests {
    use rowan::{GreenToken, Language};

    use super::{parse, Kind, Node, Settings};

    fn outline(node: &Node) -> String {
        let children = node.children_with_tokens().map(|child| match child.as_node() {
            Some(node) => outline(node),
            None => format!("{:?}", child.kind()),
        });
        format!("{:?}({})", node.kind(), Vec::from_iter(children).join(" "))
    }

    #[test]
    fn every_kind_comes_back_from_its_number() {
        assert_eq!(Kind::ALL.map(|kind| Settings::kind_from_raw(Settings::kind_to_raw(kind))), Kind::ALL);
    }

    #[test]
    fn trivia_stays_in_the_tree() {
        let (tree, errors) = parse("a=[1,#one\n[]]; #end");
        let list = "List(Open Number Comma Comment Whitespace List(Open Close) Close)";
        assert_eq!(outline(&tree), format!("File(Setting(Name Equals {list} Semicolon) Whitespace Comment)"));
        assert_eq!(errors, []);
    }

    #[test]
    fn the_parser_goes_on_after_an_error() {
        let (tree, errors) = parse("a=€1;b=2");
        let expected =
            "File(Setting(Name Equals) Error(Unknown Number Semicolon) Setting(Name Equals Number))";
        assert_eq!(outline(&tree), expected);
        assert_eq!(errors, [(2, "expected a value".into()), (10, "expected `;`".into())]);
    }

    #[test]
    fn any_text_comes_back_from_its_tree() {
        let pieces = ["a", "é=", "=", "1", "\"", ";", ",", "[", "]", "#", " ", "\r\n", "😀"];
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let source = String::from_iter((0..rng.usize(..20)).map(|_| pieces[rng.usize(..pieces.len())]));
            assert_eq!(parse(&source).0.to_string(), source);
        }
        let deep = format!("a={}", "[".repeat(100_000));
        let (tree, errors) = parse(&deep);
        assert_eq!((tree.to_string(), errors), (deep, vec![(102, "nested too deeply".into())]));
    }

    #[test]
    fn replacing_a_token_keeps_comments_and_spacing() {
        let (tree, _) = parse("# size\r\nwidth  =  80 ; # columns");
        let mut tokens = tree.descendants_with_tokens().filter_map(|element| element.into_token());
        let number = tokens.find(|token| token.kind() == Kind::Number).unwrap();
        let changed = number.replace_with(GreenToken::new(Kind::Number.into(), "110"));
        assert_eq!(changed.to_string(), "# size\r\nwidth  =  110 ; # columns");
    }
}
