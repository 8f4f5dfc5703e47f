//! Directories, files, clocks and other programs.

use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, io};

use anyhow::{Context, Result, ensure};

/// The `benches` directory.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Where generated files and their builds are kept.
pub fn scratch() -> PathBuf {
    root().join("target/scratch")
}

/// Like [`scratch`], for what does not depend on this checkout's macro.
pub fn peer_scratch() -> PathBuf {
    let shared = env::var_os("BENCH_PEERS").and_then(|path| std::path::absolute(path).ok());
    shared.unwrap_or_else(scratch)
}

pub fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Leaves a file that is already right untouched, so that nothing is rebuilt for it.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return Ok(());
    }
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, contents))
        .with_context(|| format!("cannot write {}", path.display()))
}

pub fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

pub fn is_installed(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok()
}

/// Runs a command to its end and returns what it printed. Its errors go to the terminal.
pub fn run(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot start {command:?}"))?;
    ensure!(output.status.success(), "{command:?}: {}", output.status);
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// Runs cargo, and stops any compiler that uses `seconds` of CPU. Tells whether the build ended in time.
pub fn build_within(cargo: &mut Command, seconds: u64) -> Result<bool> {
    // At the soft limit the signal is SIGXCPU, whose number cargo gives in its error.
    let limits = [(libc::RLIMIT_CPU, seconds, seconds.saturating_add(5)), (libc::RLIMIT_CORE, 0, 0)];
    // SAFETY: between the fork and the exec, the closure only makes system calls.
    unsafe {
        cargo.pre_exec(move || {
            for (resource, rlim_cur, rlim_max) in limits {
                if libc::setrlimit(resource, &libc::rlimit { rlim_cur, rlim_max }) != 0 {
                    return Err(io::Error::last_os_error());
                }
            }
            Ok(())
        });
    }
    let output = cargo.output().with_context(|| format!("cannot start {cargo:?}"))?;
    let errors = String::from_utf8_lossy(&output.stderr);
    let was_stopped = errors.contains(&format!("(signal: {}", libc::SIGXCPU));
    ensure!(output.status.success() || was_stopped, "{cargo:?}:\n{errors}");
    Ok(output.status.success())
}

/// A clock that stops while this thread waits for a core.
pub fn thread_cpu_time() -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `clock_gettime` writes nothing but `time`.
    unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// Makes glibc keep what is freed, as it soon does in a program that works on large buffers.
/// Left alone, it would decide by what earlier rows have allocated.
pub fn keep_freed_memory() {
    // SAFETY: these only set the allocator's thresholds.
    #[cfg(target_env = "gnu")]
    unsafe {
        libc::mallopt(libc::M_MMAP_THRESHOLD, 32 << 20);
        libc::mallopt(libc::M_TRIM_THRESHOLD, 64 << 20);
    }
}

/// Makes glibc give what `free` frees back to the system, so that the next allocation gets fresh pages.
pub fn return_freed_memory(free: impl FnOnce()) {
    // SAFETY: this only sets a threshold of the allocator.
    #[cfg(target_env = "gnu")]
    unsafe {
        libc::mallopt(libc::M_TRIM_THRESHOLD, 0);
    }
    free();
    // SAFETY: this touches only memory that is free.
    #[cfg(target_env = "gnu")]
    unsafe {
        libc::malloc_trim(0);
    }
    keep_freed_memory();
}

/// The seconds of CPU, user and system, used by the processes that `work` waits for.
pub fn cpu_seconds(work: impl FnOnce() -> Result<()>) -> Result<f64> {
    let before = cpu_seconds_of_children();
    work()?;
    Ok(cpu_seconds_of_children() - before)
}

fn cpu_seconds_of_children() -> f64 {
    // SAFETY: zeroes are a valid `rusage`, and `getrusage` writes nothing but it.
    let usage = unsafe {
        let mut usage = std::mem::zeroed();
        libc::getrusage(libc::RUSAGE_CHILDREN, &mut usage);
        usage
    };
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    seconds(usage.ru_utime) + seconds(usage.ru_stime)
}
