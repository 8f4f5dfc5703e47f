//! The pre-tokenizer of `examples/` against fancy-regex, and against wordchipper's lexer on logos.

use anyhow::{Context, Result};

use crate::grammars;
use crate::inputs::{Input, corpus, other, real};
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target};
use crate::sides::cargo::{Package, Profile};
use crate::sides::{self, Engine, Program, Side, peers};

const ROUNDS: usize = 10;

const FANCY_REGEX: &str = "fancy-regex = '=0.22.0'";
const FOR_WORDCHIPPER: &str = "ringbuffer = '0.16'\nunicode-general-category = '1'";

/// The regex of `cl100k_base` as first published, and with the possessive quantifiers that speed up backtracking.
const REGEXES: [&str; 2] = [
    r"(?i:'s|'t|'re|'ve|'m|'ll|'d)|[^\r\n\p{L}\p{N}]?\p{L}+|\p{N}{1,3}| ?[^\s\p{L}\p{N}]+[\r\n]*|\s*[\r\n]+|\s+(?!\S)|\s+",
    r"'(?i:[sdmt]|ll|ve|re)|[^\r\n\p{L}\p{N}]?+\p{L}+|\p{N}{1,3}| ?[^\s\p{L}\p{N}]++[\r\n]*|\s*[\r\n]|\s+(?!\S)|\s+",
];

const SIGNATURE: &str = "fn pieces(text: &str) -> impl Iterator<Item = std::ops::Range<usize>>";

type Row = (&'static str, fn() -> Result<Input>);

const ROWS: [Row; 7] = [
    ("english", real::markdown),
    ("greek-russian-arabic", real::words),
    ("ukrainian-hebrew-german", other::words),
    ("hindi", || real::prose(&["hindi"])),
    ("chinese-japanese", || real::prose(&["chinese", "japanese"])),
    ("c", other::c),
    ("rust", real::rust),
];

pub fn run(options: &Options) -> Result<()> {
    let rows = Vec::from_iter(ROWS.iter().filter(|(name, _)| options.wants(name)));
    if rows.is_empty() {
        return Ok(());
    }
    let sides = [
        ours()?,
        fancy_regex("fancy-regex", REGEXES[0])?,
        fancy_regex("fancy-regex-possessive", REGEXES[1])?,
        wordchipper("wordchipper", Engine::Logos)?,
        wordchipper("wordchipper-sm", Engine::LogosStateMachine)?,
    ];
    let mut table = Table::new(
        "The pre-tokenizer",
        "`examples/languages/pretokenizer.rs`, in MB/s. All sides give the same pieces. fancy-regex has the \
        faster of two forms of the regex, and wordchipper the faster of logos's two modes.",
        "Input | MB | Ours | fancy-regex | Ratio | Target | Met | wordchipper | Ratio | Target | Met",
    );
    for (name, input) in rows {
        table.try_row(name, input().and_then(|input| cells(&sides, input, options)));
    }
    table.finish()
}

fn cells(sides: &[Side; 5], mut input: Input, options: &Options) -> Result<String> {
    let times = race(sides, &mut input, options.rounds_or(ROUNDS))?;
    let megabytes = input.megabytes();
    let against = |peer: f64, target| {
        format!("{:.0} | {}", megabytes / peer, Target::AtLeast(target).ratio(peer / times[0]))
    };
    let (regex, logos) = (against(times[1].min(times[2]), 10.0), against(times[3].min(times[4]), 2.0));
    Ok(format!("{megabytes:.1} | {:.0} | {regex} | {logos}", megabytes / times[0]))
}

fn ours() -> Result<Side> {
    let example = grammars::example("pretokenizer")?;
    let source = format!("{example}{SIGNATURE} {{ Token::lexer(text).spanned().map(|(_, span)| span) }}\n");
    sides::ours("ours", &Program::from_source("cl100k", source, "pieces")?)
}

fn fancy_regex(name: &'static str, regex: &str) -> Result<Side> {
    let source = format!(
        "use {{fancy_regex::Regex, std::sync::LazyLock}};\n\
        static REGEX: LazyLock<Regex> = LazyLock::new(|| Regex::new({regex:?}).unwrap());\n\
        {SIGNATURE} {{ REGEX.find_iter(text).map(|found| found.unwrap().range()) }}\n"
    );
    peer(name, source, FANCY_REGEX, Engine::Logos)
}

/// The crate offers its lexer only behind a boxed iterator, and takes minutes to build. So the enum and
/// the code that corrects its tokens are compiled alone, where all of it can be inlined into the loop.
fn wordchipper(name: &'static str, engine: Engine) -> Result<Side> {
    let read = |file| {
        corpus::read(&["wordchipper-0.9.2"], |path| {
            path.strip_prefix("src/spanners/span_lexers/logos/") == Some(file)
        })
    };
    let (file, corrections) = (read("cl100k.rs")?, read("gpt2_family.rs")?);
    let ends = file.find("#[derive(Logos").zip(file.find("logos_lexer!"));
    let lexer = ends.and_then(|(start, end)| file.get(start..end)).context("wordchipper's enum has moved")?;
    // Only a function that is not called here names `SpanRef`.
    let source = format!(
        "mod corrections {{\n{corrections}}}\n\
        mod spanners {{ pub enum SpanRef {{ Word(std::ops::Range<usize>), Gap(std::ops::Range<usize>) }} }}\n\
        use {{corrections::*, logos::Logos}};\n{lexer}\
        {SIGNATURE} {{ logos_span_iter(text, Cl100kToken::lexer(text).spanned()) }}\n"
    );
    peer(name, source, FOR_WORDCHIPPER, engine)
}

/// Builds the source, as it is, in the engine's workspace.
fn peer(name: &'static str, source: String, dependencies: &'static str, engine: Engine) -> Result<Side> {
    let as_written = Program::from_source(name, source, "pieces")?;
    let package = Package { name: as_written.name.clone(), dependencies, ..as_written.package(Engine::Ours) };
    let workspace = engine.workspace().context("logos has a workspace")?;
    Side::load(name, &peers::build(workspace, &package, Profile::Release)?)
}
