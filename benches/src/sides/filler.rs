//! Sides that fill arrays with tokens, as `loops/arrays.rs` does, and races among them.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use super::Side;
use crate::inputs::Input;
use crate::race::race;
use crate::system;

/// `loops/arrays.rs` has the same type. Only `Tokens` knows more ways than the first.
#[derive(Clone, Copy, PartialEq)]
#[repr(u8)]
pub enum Way {
    /// Into the memory of the run before.
    Reuse,
    /// Into memory that the system has yet to map.
    Fresh,
    /// The same, with two threads.
    TwoThreads,
}

type FillEach = unsafe extern "C" fn(*const [usize; 2], usize, Way, bool) -> u64;

pub struct Filler {
    pub side: Side,
    fill_each: FillEach,
    release: extern "C" fn(),
}

impl Filler {
    pub fn load(name: &'static str, path: &Path) -> Result<Self> {
        let side = Side::load(name, path)?;
        // SAFETY: `loops/arrays.rs` gives the functions these types, and `side` is kept with them.
        unsafe {
            Ok(Self { fill_each: side.function("fill_each")?, release: side.function("release")?, side })
        }
    }

    /// The time that it takes to lex each text, and with `check` a checksum of their tokens.
    fn fill(&self, texts: &[String], way: Way, check: bool, clock: &dyn Fn() -> Duration) -> (f64, u64) {
        let texts = Vec::from_iter(texts.iter().map(|text| [text.as_ptr() as usize, text.len()]));
        let start = clock();
        // SAFETY: each pair is the start and the length of a string.
        let checksum = unsafe { (self.fill_each)(texts.as_ptr(), texts.len(), way, check) };
        let time = clock() - start;
        if way != Way::Reuse {
            system::return_freed_memory(|| (self.release)());
        }
        (time.as_secs_f64(), checksum)
    }

    fn checksum(&self, texts: &[String], way: Way) -> u64 {
        self.fill(texts, way, true, &Duration::default).1
    }
}

/// Fails unless all give the same tokens.
pub fn check(runners: &[(&Filler, Way)], texts: &[String]) -> Result<()> {
    let (first, way) = runners[0];
    let expected = first.checksum(texts, way);
    for &(filler, way) in &runners[1..] {
        // Twice, because the second run finds the tokens of the first in its memory.
        if (0..2).any(|_| filler.checksum(texts, way) != expected) {
            // This names the place, if the difference shows in a single text and one thread.
            for text in texts {
                race(&[&first.side, &filler.side], &mut Input::new(text.as_str()), 0)?;
            }
            bail!("{} and {} give different tokens", first.side.name, filler.side.name);
        }
    }
    Ok(())
}

/// Each runner's best time in seconds. That is the thread's CPU time, unless one uses more threads.
pub fn best_times(runners: &[(&Filler, Way)], texts: &[String], rounds: usize) -> Vec<f64> {
    let (origin, has_threads) = (Instant::now(), runners.iter().any(|&(_, way)| way == Way::TwoThreads));
    let clock = || if has_threads { origin.elapsed() } else { system::thread_cpu_time() };
    let mut best = vec![f64::INFINITY; runners.len()];
    for _ in 0..rounds {
        for (&(filler, way), best) in runners.iter().zip(&mut best) {
            *best = best.min(filler.fill(texts, way, false, &clock).0);
        }
    }
    best
}
