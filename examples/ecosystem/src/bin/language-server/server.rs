//! Answers the client's messages, one at a time.

use std::collections::HashMap;

use lexer_runtime::ColumnUnit;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{json, Value};

use crate::document::Document;
use crate::highlights::LEGEND;
use crate::protocol::{ContentChange, Params, TextDocument, ENCODINGS};

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    New,
    Running(ColumnUnit),
    ShutDown,
}

#[derive(Default)]
pub struct Server {
    phase: Phase,
    documents: HashMap<String, Document>,
    /// How many answers with semantic tokens there have been.
    results: u64,
}

type Refusal = (ErrorCode, String);

impl Server {
    pub fn has_shut_down(&self) -> bool {
        self.phase == Phase::ShutDown
    }

    /// What to send back, if anything.
    pub fn handle(&mut self, message: Message) -> Option<Message> {
        match (message, self.phase) {
            (Message::Request(Request { id, method, params }), _) => {
                Some(match self.answer(&method, params) {
                    Ok(result) => Response::new_ok(id, result).into(),
                    Err((code, message)) => Response::new_err(id, code as i32, message).into(),
                })
            }
            (Message::Notification(Notification { method, params }), Phase::Running(unit)) => {
                // A notification has no answer, so its error goes to the editor's log.
                self.note(&method, params, unit).unwrap_or_else(|(_, message)| {
                    let params = json!({ "type": 1, "message": format!("{method}: {message}") });
                    Some(Notification::new("window/logMessage".into(), params).into())
                })
            }
            _ => None,
        }
    }

    fn answer(&mut self, method: &str, params: Value) -> Result<Value, Refusal> {
        match (self.phase, method) {
            (Phase::New, "initialize") => Ok(self.initialize(&params)),
            (Phase::New, _) => Err((ErrorCode::ServerNotInitialized, "`initialize` comes first".into())),
            (Phase::ShutDown, _) => Err((ErrorCode::InvalidRequest, "the server has shut down".into())),
            (_, "initialize") => Err((ErrorCode::InvalidRequest, "the server is running already".into())),
            (_, "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (_, "textDocument/semanticTokens/full" | "textDocument/semanticTokens/full/delta") => {
                let Params { text_document, previous_result_id, .. } = parse(params)?;
                let previous = previous_result_id.filter(|_| method.ends_with("delta"));
                self.results += 1;
                let result_id = self.results;
                Ok(self.document(&text_document.uri)?.semantic_tokens(previous.as_deref(), result_id))
            }
            _ => Err((ErrorCode::MethodNotFound, format!("there is no method {method:?}"))),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let offered = params["capabilities"]["general"]["positionEncodings"].as_array().into_iter().flatten();
        let mut known = offered.filter_map(|offer| ENCODINGS.into_iter().find(|(name, _)| offer == name));
        let (encoding, unit) = known.next().unwrap_or(ENCODINGS[0]);
        self.phase = Phase::Running(unit);
        const INCREMENTAL: u8 = 2;
        json!({
            "serverInfo": { "name": env!("CARGO_BIN_NAME") },
            "capabilities": {
                "positionEncoding": encoding,
                "textDocumentSync": { "openClose": true, "change": INCREMENTAL },
                "semanticTokensProvider": {
                    "legend": { "tokenTypes": LEGEND, "tokenModifiers": [] },
                    "full": { "delta": true },
                },
            },
        })
    }

    /// Takes in a notification, and gives the diagnostics of the document that it has changed.
    fn note(&mut self, method: &str, params: Value, unit: ColumnUnit) -> Result<Option<Message>, Refusal> {
        let Some(action @ ("Open" | "Change" | "Close")) = method.strip_prefix("textDocument/did") else {
            return Ok(None);
        };
        let Params { text_document: TextDocument { uri, version, text }, content_changes, .. } =
            parse(params)?;
        let diagnostics = match action {
            "Open" => {
                let text = text.ok_or_else(|| invalid("missing field `text`"))?;
                self.documents.insert(uri.clone(), Document::empty(unit));
                self.change(&uri, &[ContentChange { range: None, text }])?
            }
            "Change" => self.change(&uri, &content_changes)?,
            _ => {
                self.documents.remove(&uri);
                Vec::new()
            }
        };
        let mut params = json!({ "uri": uri, "diagnostics": diagnostics });
        if let Some(version) = version {
            params["version"] = version.into();
        }
        Ok(Some(Notification::new("textDocument/publishDiagnostics".into(), params).into()))
    }

    fn change(&mut self, uri: &str, changes: &[ContentChange]) -> Result<Vec<Value>, Refusal> {
        if changes.iter().filter_map(|change| change.range).any(|range| range.end < range.start) {
            return Err(invalid("a range ends before it starts"));
        }
        let document = self.document(uri)?;
        changes.iter().try_for_each(|change| document.apply(change)).map_err(invalid)?;
        Ok(document.diagnostics())
    }

    fn document(&mut self, uri: &str) -> Result<&mut Document, Refusal> {
        self.documents.get_mut(uri).ok_or_else(|| invalid(format!("{uri:?} is not open")))
    }
}

fn parse(params: Value) -> Result<Params, Refusal> {
    serde_json::from_value(params).map_err(invalid)
}

fn invalid(reason: impl ToString) -> Refusal {
    (ErrorCode::InvalidParams, reason.to_string())
}
