//! The server, as a client sees it. `.ci/editor` also runs it under Neovim.

use lexer_runtime::Lexer;
use lsp_server::{Message, Notification, Request};
use serde_json::{json, Value};

use crate::highlights::LEGEND;
use crate::language::Token;
use crate::serve;
use crate::server::Server;

const FULL: &str = "textDocument/semanticTokens/full";
const DELTA: &str = "textDocument/semanticTokens/full/delta";

struct Client(Server);

impl Client {
    fn new(encoding: &str) -> Self {
        let mut client = Client(Server::default());
        let capabilities = json!({ "general": { "positionEncodings": ["ebcdic", encoding] } });
        let answer = client.request("initialize", json!({ "capabilities": capabilities }));
        assert_eq!(answer["result"]["capabilities"]["positionEncoding"], encoding);
        client
    }

    fn request(&mut self, method: &str, params: Value) -> Value {
        json!(self.0.handle(Request::new(1.into(), method.into(), params).into()))
    }

    /// Gives the parameters of what the server sends in turn.
    fn notify(&mut self, method: &str, params: Value) -> Value {
        json!(self.0.handle(Notification::new(method.into(), params).into()))["params"].clone()
    }

    /// Gives the diagnostics.
    fn open(&mut self, text: &str) -> Value {
        let params = json!({ "textDocument": { "uri": "file:///a.py", "version": 0, "text": text } });
        self.notify("textDocument/didOpen", params)["diagnostics"].clone()
    }

    fn change(&mut self, changes: Value) -> Value {
        self.notify("textDocument/didChange", about_the_file("contentChanges", changes))
    }

    /// Gives the result's id, and its numbers.
    fn full(&mut self) -> (Value, Vec<u64>) {
        let result = &self.request(FULL, about_the_file("workDoneToken", 1.into()))["result"];
        (result["resultId"].clone(), numbers(&result["data"]))
    }

    fn delta(&mut self, previous: Value) -> Value {
        self.request(DELTA, about_the_file("previousResultId", previous))["result"].clone()
    }
}

fn about_the_file(key: &str, value: Value) -> Value {
    json!({ "textDocument": { "uri": "file:///a.py" }, key: value })
}

fn numbers(array: &Value) -> Vec<u64> {
    serde_json::from_value(array.clone()).unwrap()
}

fn range([line, character]: [usize; 2], end: [usize; 2]) -> Value {
    json!({ "start": { "line": line, "character": character }, "end": { "line": end[0], "character": end[1] } })
}

/// Each highlight as `line:start..end style`.
fn shown(data: &[u64]) -> String {
    let (mut line, mut start) = (0, 0);
    let highlights = data.chunks(5).map(|entry| {
        (line, start) = (line + entry[0], if entry[0] == 0 { start + entry[1] } else { entry[1] });
        format!("{line}:{start}..{} {}", start + entry[2], LEGEND[entry[3] as usize])
    });
    Vec::from_iter(highlights).join(", ")
}

#[test]
fn a_token_is_split_into_its_lines_and_columns_are_in_the_clients_unit() {
    for (encoding, width) in [("utf-8", 4), ("utf-16", 2), ("utf-32", 1)] {
        let mut client = Client::new(encoding);
        client.open("if '''a\r\n\r\n😀'''+1: #\rx");
        let [a, b, c, d, e] = [3, 4, 5, 7, 8].map(|column| column + width);
        let expected = format!(
            "0:0..2 keyword, 0:3..7 string, 2:0..{a} string, 2:{a}..{b} operator, 2:{b}..{c} number, \
             2:{d}..{e} comment, 3:0..1 variable"
        );
        assert_eq!(shown(&client.full().1), expected);
    }
}

#[test]
fn lexing_errors_are_diagnostics_until_they_are_mended_or_the_file_is_closed() {
    let mut client = Client::new("utf-16");
    let error =
        |range, message| json!({ "range": range, "severity": 1, "source": "lexer", "message": message });
    let expected = [
        error(range([1, 4], [1, 6]), "unexpected input"),
        error(range([2, 2], [2, 2]), "bad indentation"),
        error(range([2, 2], [2, 5]), "unclosed string"),
    ];
    assert_eq!(client.open("if a:\r\n    😀\r\n  '''"), json!(expected));
    let mended = client.change(json!([{ "range": range([1, 4], [2, 5]), "text": "b" }]));
    assert_eq!(mended["diagnostics"], json!([]));
    assert_eq!(client.change(json!([{ "text": "$" }]))["diagnostics"].as_array().unwrap().len(), 1);
    assert_eq!(
        client.notify("textDocument/didClose", about_the_file("x", 0.into()))["diagnostics"],
        json!([])
    );
    assert_eq!(client.request(FULL, about_the_file("x", 0.into()))["error"]["code"], -32602);
}

#[test]
fn a_delta_holds_only_what_has_changed_and_needs_the_last_result() {
    let mut client = Client::new("utf-16");
    client.open(&"x = 1\n".repeat(1000));
    let (first, _) = client.full();
    client.change(json!([{ "range": range([500, 5], [500, 5]), "text": "2" }]));
    let delta = client.delta(first.clone());
    assert_eq!(delta["edits"], json!([{ "start": 7510, "deleteCount": 5, "data": [0, 2, 2, 2, 0] }]));
    assert_eq!(client.delta(delta["resultId"].clone())["edits"], json!([]));
    assert_eq!(numbers(&client.delta(first)["data"]).len(), 15_000);
}

#[test]
fn positions_outside_the_text_are_clamped() {
    let mut client = Client::new("utf-16");
    client.open("a\r\nb");
    client.change(json!([
        { "range": range([0, 9], [0, usize::MAX]), "text": "a" },
        { "range": range([7, 0], [usize::MAX, 0]), "text": "bb" },
    ]));
    assert_eq!(shown(&client.full().1), "0:0..2 variable, 1:0..3 variable");
}

/// The position of an offset, worked out without `Lines`.
fn position(text: &str, offset: usize, encoding: &str) -> [usize; 2] {
    let before = text[..offset].replace("\r\n", "\n");
    let line = before.rsplit(['\r', '\n']).next().unwrap();
    let column = match encoding {
        "utf-8" => line.len(),
        "utf-16" => line.encode_utf16().count(),
        _ => line.chars().count(),
    };
    [before.matches(['\r', '\n']).count(), column]
}

#[test]
fn after_random_edits_the_client_holds_what_a_fresh_server_would_send() {
    let pieces = [
        "if", " ", "  ", "x", "é", "😀", "1", "+", ":", ",", "\n", "\r", "\r\n", "\\", "#", "(", ")", "'",
        "'''", "f'", "{", "}",
    ];
    for seed in 0..90 {
        let (mut rng, encoding) =
            (fastrand::Rng::with_seed(seed), ["utf-8", "utf-16", "utf-32"][seed as usize % 3]);
        let (mut client, mut text) = (Client::new(encoding), String::new());
        client.open("");
        let (mut result_id, mut held) = client.full();
        for _ in 0..40 {
            let changes = Vec::from_iter((0..rng.usize(1..3)).map(|_| {
                let splits_crlf = |at: usize| text[..at].ends_with('\r') && text[at..].starts_with('\n');
                let places = Vec::from_iter(
                    (0..=text.len()).filter(|&at| text.is_char_boundary(at) && !splits_crlf(at)),
                );
                let first = rng.usize(..places.len());
                let (start, end) = (places[first], places[(first + rng.usize(..3)).min(places.len() - 1)]);
                let inserted =
                    String::from_iter((0..rng.usize(..4)).map(|_| pieces[rng.usize(..pieces.len())]));
                let range = range(position(&text, start, encoding), position(&text, end, encoding));
                text.replace_range(start..end, &inserted);
                json!({ "range": range, "text": inserted })
            }));
            let diagnostics = client.change(changes.into())["diagnostics"].clone();
            let delta = client.delta(result_id);
            for edit in delta["edits"].as_array().unwrap() {
                let [start, count] = ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
                held.splice(start..start + count, numbers(&edit["data"]));
            }
            result_id = delta["resultId"].clone();

            let mut fresh = Client::new(encoding);
            assert_eq!(diagnostics, fresh.open(&text), "{text:?}");
            assert_eq!(held, fresh.full().1, "{text:?}");
            let names = Token::lexer(&text).spanned().filter(|(token, _)| *token == Ok(Token::Name));
            let highlights = shown(&held);
            for (_, span) in names {
                let ([line, start], [_, end]) =
                    (position(&text, span.start, encoding), position(&text, span.end, encoding));
                assert!(
                    highlights.contains(&format!("{line}:{start}..{end} variable")),
                    "{span:?} in {text:?}"
                );
            }
        }
    }
}

#[test]
fn a_bad_request_gets_an_error() {
    let code = |client: &mut Client, method, params| client.request(method, params)["error"]["code"].clone();
    assert_eq!(code(&mut Client(Server::default()), FULL, Value::Null), -32002);
    let client = &mut Client::new("utf-16");
    assert_eq!(code(client, "initialize", json!({})), -32600);
    assert_eq!(code(client, "textDocument/hover", json!({})), -32601);
    assert_eq!(code(client, FULL, json!({ "textDocument": 7 })), -32602);
    assert_eq!(code(client, DELTA, about_the_file("previousResultId", "1".into())), -32602);
    assert_eq!(code(client, "shutdown", Value::Null), Value::Null);
    assert_eq!(code(client, "shutdown", Value::Null), -32600);
}

#[test]
fn a_bad_change_is_logged_and_changes_nothing() {
    let mut client = Client::new("utf-16");
    assert_eq!(client.change(json!([]))["message"], r#"textDocument/didChange: "file:///a.py" is not open"#);
    client.open("abc");
    let backwards = json!([{ "text": "1" }, { "range": range([0, 2], [0, 1]), "text": "" }]);
    assert_eq!(client.change(backwards)["message"], "textDocument/didChange: a range ends before it starts");
    assert_eq!(client.change(json!([{ "range": { "start": -1 }, "text": "" }]))["type"], 1);
    assert_eq!(shown(&client.full().1), "0:0..3 variable");
}

#[test]
fn the_server_outlives_a_message_that_is_not_json_and_stops_at_exit() {
    let session = |bodies: &[&[u8]]| {
        let frames = bodies
            .iter()
            .map(|body| [format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat());
        let mut output = Vec::new();
        let has_shut_down = serve(&Vec::from_iter(frames).concat()[..], &mut output).unwrap();
        (has_shut_down, String::from_utf8(output).unwrap())
    };
    let [initialize, shutdown] = ["initialize", "shutdown"]
        .map(|method| serde_json::to_vec(&Message::from(Request::new(1.into(), method.into(), ()))).unwrap());
    let exit = br#"{"method":"exit"}"#;

    let (has_shut_down, output) = session(&[b"{oops", &initialize, b"\xFF", &shutdown, exit, &shutdown]);
    assert!(has_shut_down);
    assert_eq!((output.matches("-32700").count(), output.matches("Content-Length").count()), (2, 4));
    assert!(output.contains(r#""positionEncoding":"utf-16""#));
    assert!(!session(&[&initialize, exit]).0);
}
