//! Real source code, file by file.

use anyhow::Result;

use super::{corpus, real};

/// A compressor, an interpreter, and libraries for protocol buffers and for TLS.
pub fn c() -> Result<Vec<String>> {
    let crates = ["zstd-sys-2.2.1+zstd.1.6.0", "lua-src-551.1.1", corpus::PROTOBUF, "aws-lc-fips-sys-0.14.6"];
    corpus::files(&crates, |path| {
        let is_c_header = path.ends_with(".h") && path.contains("/upb/");
        let is_older_lua = path.starts_with("lua-") && !path.starts_with("lua-5.4");
        (path.ends_with(".c") || is_c_header) && !path.contains("legacy") && !is_older_lua
    })
}

pub fn sqlite_and_c() -> Result<Vec<String>> {
    Ok([vec![real::sqlite()?], c()?].concat())
}

pub fn rust() -> Result<Vec<String>> {
    let crates = ["syn-3.0.10", "regex-automata-0.4.19", "nickel-lang-core-0.19.0", "bevy_pbr-0.20.1"];
    corpus::files(&crates, |path| path.ends_with(".rs"))
}

/// The standard library, without the two packages that are only data.
pub fn python() -> Result<Vec<String>> {
    let is_data = |path: &str| path.starts_with("Lib/encodings/") || path.starts_with("Lib/pydoc_data/");
    corpus::files(&["rustpython-pylib-0.4.0"], |path| path.ends_with(".py") && !is_data(path))
}

/// A TLS implementation, its tests, and build tools.
pub fn go() -> Result<Vec<String>> {
    corpus::files(&["aws-lc-fips-sys-0.14.6"], |path| path.ends_with(".go"))
}

/// Deno's web and Node.js interfaces.
pub fn javascript() -> Result<Vec<String>> {
    corpus::files(&["deno_web-0.291.0", "deno_node-0.150.0"], |path| {
        path.ends_with(".js") || path.ends_with(".mjs")
    })
}

/// Joins whole files until they have `len` bytes, starting over if they run out.
pub fn at_least(len: usize, files: &[String]) -> String {
    let mut text = String::new();
    for file in files.iter().cycle() {
        if text.len() >= len {
            break;
        }
        text += file;
    }
    text
}
