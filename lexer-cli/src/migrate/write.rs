//! Writes all of a plan, or nothing.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::process;

use super::plan::Plan;

/// Writes the plan's files, and then lets `update` change the lock file. After a failure, every file is as it was.
///
/// A workspace that had no lock file has none afterwards.
pub fn write(plan: &Plan, lock: &Path, update: impl FnOnce() -> Result<(), String>) -> Result<(), String> {
    let old_lock = match fs::read(lock) {
        Ok(bytes) => Some(bytes),
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(format!("cannot read {}: {error}", lock.display())),
    };
    let mut written = Vec::new();
    let outcome = plan
        .changes
        .iter()
        .try_for_each(|(path, change)| {
            if fs::read(path).is_ok_and(|now| now != change.old.as_bytes()) {
                return Err(format!("{} has changed since it was read", path.display()));
            }
            replace(path, change.new.as_bytes())
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
            written.push((path.as_path(), change.old.as_bytes()));
            Ok(())
        })
        .and_then(|()| update());

    match &old_lock {
        // It fails if `update` made none.
        None => drop(fs::remove_file(lock)),
        Some(old) if fs::read(lock).is_ok_and(|now| now == *old) => {}
        Some(old) => written.push((lock, old)),
    }
    outcome.map_err(|cause| {
        let restore = |(path, old): (&Path, &[u8])| {
            replace(path, old).err().map(|error| format!("\ncannot restore {}: {error}", path.display()))
        };
        let failures: String = written.into_iter().filter_map(restore).collect();
        cause + if failures.is_empty() { "\nnote: no file was changed" } else { &failures }
    })
}

/// Goes through a second file, so that neither a full disk nor an interruption leaves half a file.
fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let path = path.canonicalize()?;
    let permissions = fs::metadata(&path)?.permissions();
    if permissions.readonly() {
        return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
    }
    let draft = path.with_extension(format!("migrate-{}", process::id()));
    let mut file = File::create_new(&draft)?;
    let filled = file.set_permissions(permissions).and_then(|()| file.write_all(content));
    drop(file);
    filled.and_then(|()| fs::rename(&draft, &path)).inspect_err(|_| drop(fs::remove_file(&draft)))
}

#[cfg(test)]
mod tests {
    use std::fs;

    use tempfile::TempDir;

    use super::{write, Plan};

    /// The files `a`, `b` and `lock`, which say `old`, and a plan that changes the first two.
    fn package() -> (TempDir, Plan) {
        let (directory, mut plan) = (TempDir::new().unwrap(), Plan::default());
        for name in ["a", "b", "lock"] {
            fs::write(directory.path().join(name), "old").unwrap();
        }
        for name in ["a", "b"] {
            plan.change(&directory.path().join(name), "old", "new".to_owned());
        }
        (directory, plan)
    }

    /// Carries out the plan, with an update that writes the lock file and then gives `outcome`.
    fn run(directory: &TempDir, plan: &Plan, outcome: Result<(), &str>) -> (Result<(), String>, String) {
        let lock = directory.path().join("lock");
        let outcome = write(plan, &lock, || {
            fs::write(&lock, "new").unwrap();
            outcome.map_err(str::to_owned)
        });
        let mut paths: Vec<_> = fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        (outcome, paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn all_files_are_written() {
        let (directory, plan) = package();
        assert_eq!(run(&directory, &plan, Ok(())), (Ok(()), "new new new".to_owned()));
    }

    #[test]
    fn a_failed_update_of_the_lock_file_undoes_everything() {
        let (directory, plan) = package();
        let (outcome, files) = run(&directory, &plan, Err("no such package"));
        assert_eq!(outcome.unwrap_err(), "no such package\nnote: no file was changed");
        assert_eq!(files, "old old old");
    }

    #[test]
    fn a_file_that_cannot_be_written_undoes_the_earlier_ones() {
        let (directory, plan) = package();
        let mut permissions = fs::metadata(directory.path().join("b")).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(directory.path().join("b"), permissions).unwrap();
        let (outcome, files) = run(&directory, &plan, Ok(()));
        assert!(outcome.unwrap_err().contains("read-only"));
        assert_eq!(files, "old old old");
    }

    #[test]
    fn an_edit_since_the_plan_was_made_is_not_lost() {
        let (directory, plan) = package();
        fs::write(directory.path().join("b"), "edited").unwrap();
        assert_eq!(run(&directory, &plan, Ok(())).1, "old edited old");
    }

    #[test]
    fn no_lock_file_is_left_where_there_was_none() {
        let (directory, plan) = package();
        fs::remove_file(directory.path().join("lock")).unwrap();
        assert_eq!(run(&directory, &plan, Ok(())), (Ok(()), "new new".to_owned()));
    }
}
