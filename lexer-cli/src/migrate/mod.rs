//! `cargo lexer migrate`: moves a package from logos.
//!
//! It first plans every change in memory. Then it shows the plan, or writes all of it.

mod cargo;
mod files;
mod git;
mod manifest;
mod packages;
mod plan;
mod runtime;
mod source;
mod write;

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{value_parser, Arg, ArgAction, ArgMatches, Command};

use crate::failure::Failure;
use crate::terminal::printable;
use manifest::RUNTIME;
use plan::Plan;
use runtime::Runtime;

pub fn command() -> Command {
    let flag = |name: &'static str, help: &'static str| {
        Arg::new(name).long(name).action(ArgAction::SetTrue).help(help)
    };
    Command::new("migrate")
        .about("Move the package in this directory from logos")
        .after_help(
            "It rewrites the manifest, the lock file and the sources, and lists what is left to do by hand.\n\
             In the root of a workspace it moves every member. It needs logos 0.13 or later.",
        )
        .arg(
            Arg::new("path")
                .long("path")
                .value_name("RUNTIME")
                .value_parser(value_parser!(PathBuf))
                .help("Depend on the lexer-runtime in this directory, not on the registry's"),
        )
        .arg(flag("dry-run", "Show the diff, and write nothing"))
        .arg(flag("allow-dirty", "Go ahead despite uncommitted changes"))
        .arg(flag("allow-staged", "Go ahead despite staged changes"))
        .arg(flag("allow-no-vcs", "Go ahead without a git repository"))
}

pub struct Arguments {
    path: Option<PathBuf>,
    dry_run: bool,
    allowed: git::Allowed,
}

impl Arguments {
    pub fn new(matches: &ArgMatches) -> Self {
        let [dry_run, dirty, staged, no_vcs] =
            ["dry-run", "allow-dirty", "allow-staged", "allow-no-vcs"].map(|flag| matches.get_flag(flag));
        Self {
            path: matches.get_one("path").cloned(),
            dry_run,
            allowed: git::Allowed { dirty, staged, no_vcs },
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let here = env::current_dir().and_then(|here| here.canonicalize());
    let here = here.map_err(|error| format!("cannot find the current directory: {error}"))?;
    let runtime = Runtime::new(arguments.path.as_deref())?;
    let workspace = cargo::workspace(&here)?;
    let (moved, rest): (Vec<_>, Vec<_>) =
        packages::select(&workspace, &here).into_iter().partition(|package| package.depends_on("logos"));
    let out = &mut io::stdout().lock();
    if moved.is_empty() {
        if !rest.iter().any(|package| package.depends_on(RUNTIME)) {
            return Err("no package here depends on logos".to_owned().into());
        }
        writeln!(out, "Nothing to do: `{RUNTIME}` has already taken the place of logos here.")?;
        return Ok(ExitCode::SUCCESS);
    }

    if !arguments.dry_run {
        git::check(&workspace.root, arguments.allowed)?;
    }
    let plan = packages::plan(&workspace, &moved, &runtime)?;
    let lock = workspace.root.join("Cargo.lock");
    let mut changed: Vec<&Path> = plan.changes.keys().map(PathBuf::as_path).collect();
    changed.extend(lock.exists().then_some(lock.as_path()));

    if arguments.dry_run {
        plan.write_diff(&here, out)?;
        writeln!(out, "\nThis was a dry run. Without `--dry-run`, these files change:")?;
    } else {
        carry_out(&plan, &workspace.root, &lock, &runtime)?;
        let names: Vec<&str> = moved.iter().map(|package| package.name.as_str()).collect();
        writeln!(out, "Moved {} from logos to {RUNTIME}. These files changed:", names.join(", "))?;
    }
    for path in changed {
        writeln!(out, "  {}", printable(&files::relative(path, &here)))?;
    }
    plan.write_tasks(&here, out)?;
    if !arguments.dry_run {
        writeln!(out, "Now run `cargo test`, and `cargo fmt` if you use it.")?;
    } else if arguments.path.is_none() {
        writeln!(out, "The real run needs `{RUNTIME}` in the registry, or a checkout of it in `--path`.")?;
    }
    Ok(ExitCode::SUCCESS)
}

fn carry_out(plan: &Plan, root: &Path, lock: &Path, runtime: &Runtime) -> Result<(), String> {
    let is_from_registry = matches!(runtime, Runtime::Registry);
    write::write(plan, lock, || {
        // Even without a lock file, cargo is asked whether the registry has the runtime.
        if !lock.exists() && !is_from_registry {
            return Ok(());
        }
        cargo::update_lock_file(root).map_err(|cause| {
            let mut message = format!("cargo cannot resolve the new dependencies:\n{cause}");
            if is_from_registry {
                message += &format!(
                    "\nhelp: if the registry has no `{RUNTIME}`, name a checkout of it with `--path`"
                );
            }
            message
        })
    })
}
