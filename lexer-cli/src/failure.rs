//! Why the command stops.

use std::io;

/// What kept a subcommand from doing its job. `main` prints it and exits with 2.
#[derive(Debug)]
pub enum Failure {
    /// Follows `error: `. Control characters in it are escaped when it is printed.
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
