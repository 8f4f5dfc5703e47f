//! For this project's tests and benchmark, which have to reach every path, and every seam with short texts.

use core::sync::atomic::{AtomicU32, Ordering};

use super::engine::IS_ON;
use super::paths::Path;

/// The window's length and the path's number, or 0.
static FORCED: AtomicU32 = AtomicU32::new(0);

#[derive(Clone, Copy)]
pub(super) struct Forced {
    pub path: Path,
    pub window: usize,
}

/// The names of the paths that this machine can run. A debug build has none.
#[inline]
pub fn paths() -> impl Iterator<Item = &'static str> {
    Path::available().map(Path::name).filter(|_| IS_ON)
}

/// Makes every engine of the process take this path, and run its lanes over windows of this length whether
/// or not they pay. It gives `false` if the machine has no such path.
#[inline]
pub fn force(path: &str, window: u16) -> bool {
    let number = paths().position(|name| name == path);
    number.map(|it| FORCED.store(u32::from(window.max(1)) << 8 | it as u32, Ordering::Relaxed)).is_some()
}

/// Lets the engines choose again.
#[inline]
pub fn release() {
    FORCED.store(0, Ordering::Relaxed);
}

#[inline]
pub(super) fn forced() -> Option<Forced> {
    let forced = Some(FORCED.load(Ordering::Relaxed)).filter(|&forced| forced != 0)?;
    Some(Forced { path: Path::available().nth(forced as u8 as usize)?, window: (forced >> 8) as usize })
}
