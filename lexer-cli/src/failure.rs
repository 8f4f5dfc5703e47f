//! Why the command stops.

use std::io;

/// Why a subcommand does not end with the status 0.
#[derive(Debug)]
pub enum Failure {
    /// The answer is no, and the user has been told why: the lexer or the input has errors, or a file is stale.
    /// The status is 1.
    Reported,
    /// The job could not be done, and the status is 2. This follows `error: `, with its control characters escaped.
    Message(String),
    /// Standard output could not be written. A closed pipe ends the program quietly.
    Output(io::Error),
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self::Message(message)
    }
}

/// For `writeln!(out, ..)?`. An error about a file should become a message that names the file.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}
