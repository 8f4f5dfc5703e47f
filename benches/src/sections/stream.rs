//! `Reader`, against a scanner that has the whole text in memory.

use std::hint::black_box;
use std::io::Read;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use anyhow::{Result, ensure};
use libloading::Library;

use crate::inputs::real;
use crate::options::Options;
use crate::race::race;
use crate::report::{Table, Target, Verdict};
use crate::sides::cargo::Profile;
use crate::sides::{Engine, Program, Side};
use crate::system::thread_cpu_time;
use crate::workloads;

const ROUNDS: usize = 30;
const LONG_STREAM_ROUNDS: usize = 5;
const LONG_STREAM_BYTES: u64 = 5_000_000_000;

pub fn run(options: &Options) -> Result<()> {
    speed(options)?;
    if options.wants("long-stream") {
        long_stream()?;
    }
    Ok(())
}

fn speed(options: &Options) -> Result<()> {
    let mut table = Table::new(
        "Streams",
        "MB/s. Only the `Reader` has to copy its input and check that it is UTF-8. The last column is\n\
         its ratio to `read_to_string`, into a buffer that is reused, and then the scanner.",
        "Workload | Scanner | Reader | Ratio | Target | Met | To reading it all first",
    );
    let rounds = options.rounds_or(ROUNDS);
    for workload in workloads::selected(&workloads::MAIN, options) {
        let programs = [workload.program()?, Program::new(workload.grammar, "stream")?];
        let paths = Engine::Ours.build(&programs, Profile::Release)?;
        let sides = [Side::load("scanner", &paths[0])?, Side::load("reader", &paths[1])?];
        let mut input = (workload.input)()?;
        let times = race(&sides, &mut input, rounds)?;
        let (scanner, reader) = (times[0], times[1]);
        let mut text = String::new();
        let loading = (0..rounds).map(|_| {
            text.clear();
            seconds(|| input.bytes().read_to_string(black_box(&mut text))).0
        });
        let loading = loading.fold(f64::INFINITY, f64::min);
        table.row(format!(
            "{} | {:.0} | {:.0} | {} | {:.2}×",
            workload.name,
            input.megabytes() / scanner,
            input.megabytes() / reader,
            Target::AtLeast(0.8).ratio(scanner / reader),
            (scanner + loading) / reader,
        ));
    }
    Ok(())
}

fn long_stream() -> Result<()> {
    let programs = [Program::new("json", "tokens")?, Program::new("json", "long_stream")?];
    let paths = Engine::Ours.build(&programs, Profile::Release)?;
    let (scanner, reader) = (Side::load("scanner", &paths[0])?, Side::load("reader", &paths[1])?);
    // SAFETY: `loops/long_stream.rs` defines both statics with this type, and `reader` keeps the
    // library loaded for as long as they are used.
    let (copies, most_held) = unsafe {
        let library = Library::new(&paths[1])?;
        let get = |name: &[u8]| library.get::<*const AtomicU64>(name).map(|symbol| &**symbol);
        (get(b"COPIES")?, get(b"MOST_HELD")?)
    };
    let mut input = real::json_pretty()?;
    copies.store(LONG_STREAM_BYTES.div_ceil(input.bytes().len() as u64), Relaxed);
    let (mut scanning, mut reading) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..LONG_STREAM_ROUNDS {
        let (time, expected) =
            seconds(|| (0..copies.load(Relaxed)).fold(0, |_, _| scanner.checksum(&mut input)));
        scanning = scanning.min(time);
        let (time, checksum) = seconds(|| reader.checksum(&mut input));
        reading = reading.min(time);
        ensure!(checksum == expected, "the long stream gives other tokens or offsets");
    }
    let megabytes = input.megabytes() * copies.load(Relaxed) as f64;
    let heap =
        Verdict { figure: most_held.load(Relaxed) as f64 / 1e6, unit: " MB", target: Target::AtMost(16.0) };
    let mut table = Table::new(
        "A long stream",
        "Copies of json-pretty through one `Reader`, and a scanner over each copy, in MB/s.\n\
         Every token's kind and offsets are checked.",
        "Input | GB | Scanner | Reader | Ratio | Target | Met | Most heap | Target | Met",
    );
    table.row(format!(
        "long-stream | {:.1} | {:.0} | {:.0} | {} | {heap}",
        megabytes / 1e3,
        megabytes / scanning,
        megabytes / reading,
        Target::AtLeast(0.8).ratio(scanning / reading)
    ));
    Ok(())
}

fn seconds<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = thread_cpu_time();
    let result = black_box(work());
    ((thread_cpu_time() - start).as_secs_f64(), result)
}
