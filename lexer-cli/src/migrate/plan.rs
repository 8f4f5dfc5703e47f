//! All that a move changes and leaves to do. Nothing is written until it is complete.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use similar::TextDiff;

use super::files::relative;
use crate::terminal::printable;

pub struct Change {
    pub old: String,
    pub new: String,
}

/// Something to do by hand.
pub struct Task {
    pub path: PathBuf,
    pub line: Option<usize>,
    pub text: String,
}

#[derive(Default)]
pub struct Plan {
    pub changes: BTreeMap<PathBuf, Change>,
    pub tasks: Vec<Task>,
}

impl Plan {
    pub fn change(&mut self, path: &Path, old: &str, new: String) {
        if new != old {
            self.changes.insert(path.to_owned(), Change { old: old.to_owned(), new });
        }
    }

    pub fn leave(&mut self, path: &Path, line: Option<usize>, text: impl Into<String>) {
        self.tasks.push(Task { path: path.to_owned(), line, text: text.into() });
    }

    /// Paths are shown as seen from `here`.
    pub fn write_diff(&self, here: &Path, out: &mut impl Write) -> io::Result<()> {
        for (path, Change { old, new }) in &self.changes {
            let path = relative(path, here);
            let diff = TextDiff::from_lines(old, new)
                .unified_diff()
                .header(&format!("a/{path}"), &format!("b/{path}"))
                .to_string();
            // A line's own CRLF stays, so that the diff applies as a patch.
            write!(out, "{}", diff.split("\r\n").map(printable).collect::<Vec<_>>().join("\r\n"))?;
        }
        Ok(())
    }

    pub fn write_tasks(&self, here: &Path, out: &mut impl Write) -> io::Result<()> {
        if self.tasks.is_empty() {
            return writeln!(out, "Found nothing to do by hand.");
        }
        writeln!(out, "Left to do by hand:")?;
        for Task { path, line, text } in &self.tasks {
            let place = relative(path, here) + &line.map_or(String::new(), |line| format!(":{line}"));
            writeln!(out, "  {}", printable(&format!("{place}: {}", text.replace('\n', "\n      "))))?;
        }
        Ok(())
    }
}
