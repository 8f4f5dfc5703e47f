//! Refuses to change files that git could not bring back.

use std::path::Path;
use std::process::{Command, Output};

/// The flags that `cargo fix` has for the same purpose.
#[derive(Clone, Copy, Default)]
pub struct Allowed {
    pub dirty: bool,
    pub staged: bool,
    pub no_vcs: bool,
}

pub fn check(root: &Path, allowed: Allowed) -> Result<(), String> {
    if allowed.no_vcs {
        return Ok(());
    }
    let git = |arguments: &[&str]| Command::new("git").args(arguments).current_dir(root).output();
    let hint = "help: pass `--allow-no-vcs` to change the files all the same";
    let status =
        git(&["--no-optional-locks", "status", "--porcelain", "--untracked-files=normal", "--", "."])
            .map_err(|error| format!("cannot run git to look for uncommitted changes: {error}\n{hint}"))?;
    if !status.status.success() {
        let cause = String::from_utf8_lossy(&status.stderr);
        return Err(format!(
            "found no version control that could undo the move\ngit: {}\n{hint}",
            cause.trim_end()
        ));
    }
    if git(&["check-ignore", "--quiet", "Cargo.toml"]).is_ok_and(|Output { status, .. }| status.success()) {
        return Err(format!("git ignores this package, so it could not undo the move\n{hint}"));
    }
    check_status(&String::from_utf8_lossy(&status.stdout), allowed)
}

/// Each line of `status` has a letter for the index, one for the working tree, a space and a path.
fn check_status(status: &str, allowed: Allowed) -> Result<(), String> {
    let describe = |line: &str| {
        let is_staged = line.get(1..2)? == " ";
        let is_allowed = allowed.dirty || (is_staged && allowed.staged);
        (!is_allowed).then_some(format!(
            "  {} ({})\n",
            line.get(3..)?,
            if is_staged { "staged" } else { "dirty" }
        ))
    };
    let files: String = status.lines().filter_map(describe).collect();
    if files.is_empty() {
        return Ok(());
    }
    Err(format!(
        "the move would mix with these uncommitted changes:\n{files}help: commit them, or pass `--allow-dirty` or `--allow-staged`"
    ))
}

#[cfg(test)]
mod tests {
    use super::{check_status, Allowed};

    #[test]
    fn each_flag_allows_only_its_kind_of_change() {
        let none = Allowed::default();
        let (staged, dirty) = (Allowed { staged: true, ..none }, Allowed { dirty: true, ..none });
        assert_eq!(check_status("", none), Ok(()));
        assert!(check_status("M  a.rs\n", none).unwrap_err().contains("a.rs (staged)"));
        assert_eq!(check_status("M  a.rs\n", staged), Ok(()));
        for status in [" M a.rs\n", "MM a.rs\n", "?? a.rs\n"] {
            assert!(check_status(status, staged).unwrap_err().contains("a.rs (dirty)"));
            assert_eq!(check_status(status, dirty), Ok(()));
        }
    }
}
