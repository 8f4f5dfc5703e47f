//! A language server for Python that needs nothing but a lexer: it highlights, and reports lexing errors.
//!
//! An editor starts it, and talks to it over standard input and output. `docs/editors.md` shows how.

mod document;
mod highlights;
mod language;
mod protocol;
mod server;
#[cfg(test)]
mod tests;

use std::io::{self, BufRead, ErrorKind, Write};
use std::process::ExitCode;

use lsp_server::{ErrorCode, Message};
use serde_json::json;
use server::Server;

/// Serves until `exit` or the end of the input, and tells whether the client asked to shut down first.
///
/// `lsp_server::Connection` would stop at the first message that is not JSON, so this reads them itself.
fn serve(mut input: impl BufRead, mut output: impl Write) -> io::Result<bool> {
    let mut server = Server::default();
    loop {
        match Message::read(&mut input) {
            Ok(None) => break,
            Ok(Some(Message::Notification(notification))) if notification.method == "exit" => break,
            Ok(Some(message)) => {
                if let Some(reply) = server.handle(message) {
                    reply.write(&mut output)?;
                }
            }
            Err(error) if error.kind() == ErrorKind::InvalidData => refuse_unreadable(&error, &mut output)?,
            Err(error) => return Err(error),
        }
    }
    Ok(server.has_shut_down())
}

/// The answer has a null id, which `lsp_server::Response` cannot hold.
fn refuse_unreadable(error: &io::Error, output: &mut impl Write) -> io::Result<()> {
    let error = json!({ "code": ErrorCode::ParseError as i32, "message": error.to_string() });
    let body = json!({ "jsonrpc": "2.0", "id": null, "error": error }).to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

fn main() -> io::Result<ExitCode> {
    let has_shut_down = serve(io::stdin().lock(), io::stdout().lock())?;
    Ok(if has_shut_down { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
