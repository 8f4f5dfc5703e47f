//! A language's own lexer, in another process.
//!
//! It reads a text's length in bytes, a line end and the text. It answers with one line: `!` and why it
//! rejects the text, or the tokens with commas between them. A token is `class start end`, with offsets
//! in bytes, or one word if its place does not matter.

use std::io::{self, BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};

pub struct Reference {
    process: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl Reference {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
        let input = process.stdin.take().expect("it is piped");
        let output = BufReader::new(process.stdout.take().expect("it is piped"));
        Ok(Reference { process, input, output })
    }

    /// The tokens, or why the text is rejected.
    pub fn tokens(&mut self, text: &str) -> io::Result<Result<String, String>> {
        write!(self.input, "{}\n{text}", text.len())?;
        let mut answer = String::new();
        self.output.read_line(&mut answer)?;
        if answer.pop() != Some('\n') {
            return Err(io::Error::other("the reference stopped"));
        }
        Ok(match answer.strip_prefix('!') {
            Some(reason) => Err(reason.to_owned()),
            None => Ok(answer),
        })
    }

    pub fn finish(mut self) -> io::Result<()> {
        drop(self.input);
        self.process.wait().map(drop)
    }
}
