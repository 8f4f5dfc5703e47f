//! Lexes the parts of a text at the same time.
//!
//! Each thread but the first starts from a guess. Afterwards the first lexes on from the end of its part until it
//! meets a chunk of the next, as an edit does. From there on that part is right, and its chunks are moved, not copied.

use std::num::NonZero;
use std::panic::resume_unwind;
use std::thread;
use std::vec::Vec;

use super::checkpoint::Checkpoint;
use super::chunk::{Chunk, Sizes};
use super::chunker::{extras_matter, ChunkOf, Chunker, Goal};
use super::code::{Callbacks, Kinds};
use super::guess::guess;
use super::store::Store;
use super::whole::Initial;
use super::TooLong;
use super::{Tokenizable, Tokens};
use crate::Source;

/// A smaller part does not pay for its thread.
const MIN_PART: usize = 128 << 10;

/// What a thread has lexed. It has no extras, which need not be `Send`.
struct Part<S: Kinds> {
    chunks: Vec<Chunk<S, ()>>,
    /// Where it stopped and in what context, unless that was the end of the text.
    stop: Option<(usize, Checkpoint<S>)>,
}

impl<Token: Tokenizable<Extras: Default>> Tokens<Token> {
    /// The same tokens as [`new`](Self::new) gives, from up to `threads` threads, this one included.
    ///
    /// It uses no more than the machine runs at once, and at most one for each 128 kB. Callbacks have to run in
    /// order, so a lexer that has any uses one thread, unless they are all `skip` and it has no extras.
    /// A function of your own that the attribute names as just `skip` is taken for ours. It then runs out of
    /// order, and on pieces of the text.
    ///
    /// # Panics
    ///
    /// If the text has 4 GiB or more.
    #[track_caller]
    pub fn with_threads(text: &Token::Source, threads: usize) -> Self {
        TooLong::assert_fits(text.len());
        let parts = match threads.min(text.len() / MIN_PART) {
            0 | 1 => 1,
            wanted => wanted.min(thread::available_parallelism().map_or(wanted, NonZero::get)),
        };
        Self::in_parts(text, parts, Sizes::USUAL)
    }

    /// For this project's tests: chunks of so many tokens and so many threads, however short the text is.
    #[doc(hidden)]
    pub fn __with_seams(text: &Token::Source, slots: usize, parts: usize) -> Self {
        TooLong::assert_fits(text.len());
        let slots = slots.clamp(1, Sizes::USUAL.slots);
        Self::in_parts(text, parts, Sizes { slots, bytes: 25 * slots })
    }

    fn in_parts(text: &Token::Source, parts: usize, sizes: Sizes) -> Self {
        let initial = Initial::Default(Default::default);
        if parts < 2 || Token::State::CALLBACKS == Callbacks::Any || extras_matter::<Token>() {
            return Self::lex(text, Default::default(), initial, sizes);
        }
        let share = text.len() / parts;
        let mut starts: Vec<usize> =
            (1..parts).map(|part| guess::<Token>(text, part * share, share / 4)).collect();
        starts.push(usize::MAX);

        let (mut store, mut chunker) = (Store::new(), Chunker::<Token>::new(text, Default::default(), sizes));
        thread::scope(|scope| {
            // If a thread cannot be had, the join lexes its part.
            let spawn = |bounds: &[usize]| {
                let (start, end) = (bounds[0], bounds[1]);
                thread::Builder::new()
                    .spawn_scoped(scope, move || lex_part::<Token>(text, start, end, sizes))
                    .ok()
            };
            let threads: Vec<_> = starts.windows(2).filter_map(spawn).collect();
            while !chunker.is_done && chunker.scanner().end < starts[0] {
                store.push(chunker.fill());
            }
            for thread in threads {
                if let Some(part) = thread.join().unwrap_or_else(|panic| resume_unwind(panic)) {
                    join(&mut store, &mut chunker, part);
                }
            }
        });
        Self::finish(store, chunker, initial, sizes)
    }
}

/// Lexes from `start` to `end` or a little further.
fn lex_part<Token: Tokenizable<Extras: Default>>(
    text: &Token::Source,
    start: usize,
    end: usize,
    sizes: Sizes,
) -> Option<Part<Token::State>> {
    grow_heap(end.min(text.len()).saturating_sub(start));
    let (mut chunker, mut chunks) = (Chunker::<Token>::starting_at(text, start, sizes), Vec::new());
    while !chunker.is_done && chunker.scanner().end < end {
        chunks.push(chunker.fill().without_extras());
    }
    let scanner = chunker.scanner();
    let stop = (!chunker.is_done).then(|| (scanner.end, Checkpoint::new(&scanner.context)));
    (!chunker.is_erratic).then_some(Part { chunks, stop })
}

/// glibc grows a new thread's heap only by what each allocation lacks, with a system call that holds up the
/// other threads' page faults. After a few large blocks, which are never touched, the chunks need none.
fn grow_heap(bytes: usize) {
    const BLOCK: usize = 120 << 10;
    let blocks = (0..bytes.min(32 << 20) * 3 / 2 / BLOCK).map(|_| Vec::<u8>::with_capacity(BLOCK));
    core::hint::black_box(Vec::from_iter(blocks));
}

/// Lexes on into the part, and takes its chunks from the first that proves right.
fn join<Token: Tokenizable>(
    store: &mut Store<Token::State, Token::Extras>,
    chunker: &mut Chunker<'_, Token>,
    part: Part<Token::State>,
) {
    let guessed: Vec<ChunkOf<Token>> = part.chunks.into_iter().map(Chunk::without_extras).collect();
    let mut bridge = Vec::new();
    let met = chunker.meet(&mut bridge, 0, |offset| {
        let index = guessed.partition_point(|chunk| (chunk.origin as usize) < offset);
        guessed.get(index).map(|chunk| Goal { index, offset: chunk.origin as usize, chunk })
    });
    bridge.into_iter().for_each(|chunk| store.push(chunk));
    if let Some(met) = met {
        guessed.into_iter().skip(met).for_each(|chunk| store.push(chunk));
        match part.stop {
            Some((offset, checkpoint)) => chunker.jump(offset, &checkpoint, None),
            None => chunker.is_done = true,
        }
    }
}
