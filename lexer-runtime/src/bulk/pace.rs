//! Decides when the lanes run. It changes no token.
//!
//! The lanes cost the same for each byte, and the scanner about the same for each token. So a window is
//! opened only where the last few tokens were short, and each is accounted for afterwards. When the account is
//! in debt, the scanner goes on alone for many times as long as the lanes have wasted.

use super::lanes::{LANES, STRIDE};

// In cycles, roughly, as measured on the benchmark's grammars.
const SAVED_BY_TOKEN: isize = 20;
/// The scanner's branches are easier to predict in an automaton as small as JSON's.
const SAVED_IN_FEW_STATES: isize = 10;
const FEW_STATES: usize = 64;
const COST_OF_TURN: isize = 45;
/// Good windows make up for bad ones up to this.
const MAX_CREDIT: isize = 20_000;

/// Less text than this is not worth a window.
const MIN_TEXT: usize = 512;
/// A window that tries whether the lanes pay. A short file gets up to twice as much, to be done in one.
const TRIAL_WINDOW: usize = 4096;
/// The tokens that are looked at before such a window, and the bytes that they may take on average.
const SAMPLE: usize = 16;
const SHORT_TOKEN: usize = 24;

pub(super) enum Turn {
    /// For so many tokens.
    Scanner(usize),
    /// For so many bytes.
    Lanes(usize),
}

/// What a path takes, in cycles.
#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub of_two_bytes: isize,
    pub of_token: isize,
}

impl Cost {
    pub const BY_SHUFFLES: Cost = Cost { of_two_bytes: 3, of_token: 0 };
    pub const ONE_BY_ONE: Cost = Cost { of_two_bytes: 3, of_token: 11 };
}

/// What has happened in a window.
pub(super) struct Account {
    pub bytes: usize,
    /// An estimate.
    pub beyond_ascii: usize,
    /// Those that the lanes have given.
    pub tokens: usize,
    /// Those that the scanner has had.
    pub turns: usize,
}

impl Account {
    pub const EMPTY: Account = Account { bytes: 0, beyond_ascii: 0, tokens: 0, turns: 0 };

    #[inline]
    pub fn open(window: &[u8]) -> Self {
        let step = window.len() / 32 + 1;
        let beyond_ascii = window.iter().step_by(step).filter(|byte| !byte.is_ascii()).count() * step;
        Account { bytes: window.len(), beyond_ascii, ..Account::EMPTY }
    }
}

#[derive(Default)]
pub(super) struct Pace {
    credit: isize,
    /// How often the account has been in debt since it was last full.
    failures: u32,
    /// The tokens that the scanner has yet to lex alone.
    rest: usize,
    /// The tokens and bytes that it has lexed since.
    sample: (usize, usize),
}

impl Pace {
    /// Who goes on, outside a window, with so much text left.
    #[inline]
    pub fn turn(&mut self, left: usize) -> Turn {
        if left < MIN_TEXT {
            return Turn::Scanner(usize::MAX);
        }
        if self.credit > 0 {
            return Turn::Lanes(share(left, LANES * STRIDE));
        }
        if self.rest > 0 {
            return Turn::Scanner(self.rest);
        }
        let (tokens, bytes) = self.sample;
        if tokens < SAMPLE {
            return Turn::Scanner(SAMPLE - tokens);
        }
        self.sample = (0, 0);
        if bytes <= tokens * SHORT_TOKEN {
            return Turn::Lanes(if left <= 2 * TRIAL_WINDOW { left } else { TRIAL_WINDOW });
        }
        self.rest = (bytes / 256).min(128) << self.failures;
        Turn::Scanner(self.rest.max(1))
    }

    /// The scanner has had its turn outside a window.
    #[inline]
    pub fn note_scanner(&mut self, tokens: usize, bytes: usize) {
        if self.rest > 0 {
            self.rest = self.rest.saturating_sub(tokens);
        } else {
            self.sample = (self.sample.0 + tokens, self.sample.1.saturating_add(bytes));
        }
    }

    /// A window is over. The lanes' table has so many states.
    #[inline]
    pub fn note_window(&mut self, window: &Account, path: Cost, states: usize) {
        let &Account { bytes, beyond_ascii, tokens, turns } = window;
        // In a word, the scanner pays about as much for a byte beyond ASCII as the lanes do.
        let extra_bytes = bytes.saturating_sub(beyond_ascii.min(tokens * SHORT_TOKEN));
        let cost = extra_bytes as isize * path.of_two_bytes / 2 + turns.min(bytes) as isize * COST_OF_TURN;
        let saved = if states < FEW_STATES { SAVED_IN_FEW_STATES } else { SAVED_BY_TOKEN };
        self.credit = (self.credit + tokens as isize * (saved - path.of_token) - cost).min(MAX_CREDIT);
        if self.credit == MAX_CREDIT {
            self.failures = 0;
        } else if self.credit <= 0 {
            self.rest = (self.credit.unsigned_abs() / 2 + 64) << self.failures;
            (self.credit, self.failures) = (0, (self.failures + 1).min(6));
        }
    }
}

/// A window's length, so that no scrap is left for the last.
#[inline]
fn share(left: usize, most: usize) -> usize {
    if left > most && left < most + MIN_TEXT {
        left / 2
    } else {
        left.min(most)
    }
}
