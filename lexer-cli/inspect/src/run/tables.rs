//! The runtime's tables, made while the program runs.

use lexer_automata::{pack, CaptureAutomaton, Tables};
use lexer_runtime::private::{Captures, Classes, Encoding, Ints, Table};

/// A value of the runtime's, together with the bytes that it takes for `'static`.
///
/// The runtime expects its tables in the program. To leak them would do, but an editor makes new ones for each key.
pub struct Owned<T> {
    // Declared first, and so dropped first.
    value: T,
    _storage: Storage,
}

#[derive(Default)]
struct Storage(Vec<Vec<u8>>);

impl Storage {
    /// The result must go nowhere but into the `value` beside this storage.
    fn keep(&mut self, bytes: Vec<u8>) -> &'static [u8] {
        // SAFETY: a vector's bytes stay in place when it moves, and nothing changes or frees these until the
        // `Owned` is dropped. That lends its value only to the runtime's engine, which keeps no reference.
        let kept = unsafe { std::slice::from_raw_parts(bytes.as_ptr(), bytes.len()) };
        self.0.push(bytes);
        kept
    }

    fn ints(&mut self, values: &[u32]) -> Ints {
        let (width, bytes) = pack(values);
        Ints(width, self.keep(bytes))
    }
}

impl<T> Owned<T> {
    /// No slice may be copied out of the value: it lives no longer than `self`.
    pub fn get(&self) -> &T {
        &self.value
    }
}

impl Owned<Table> {
    pub fn table(tables: &Tables) -> Self {
        let mut storage = Storage::default();
        let encoding = match tables.classes.encoding {
            lexer_automata::Encoding::Bytes => Encoding::Bytes,
            lexer_automata::Encoding::Ascii => Encoding::Ascii,
            lexer_automata::Encoding::Unicode => Encoding::Unicode,
        };
        let [top, middle, leaves] = tables.classes.lists().map(|(_, list)| storage.ints(list));
        let [neighbours, starts, base, default, check, next, loops, accept, conditional, branches] =
            tables.lists().map(|(_, list)| storage.ints(list));
        let value = Table {
            classes: Classes { encoding, count: tables.classes.count, top, middle, leaves },
            neighbours,
            starts,
            base,
            default,
            check,
            next,
            loops,
            stops: storage.keep(tables.stops.clone()),
            accept,
            conditional,
            branches,
            first_test: tables.first_test,
            first_branch: tables.first_branch,
            first_conditional: tables.first_conditional,
            tracked: tables.tracked.min(super::driver::MAX_TRACKED),
        };
        Owned { value, _storage: storage }
    }
}

impl Owned<Captures> {
    pub fn captures(automaton: &CaptureAutomaton) -> Self {
        let mut storage = Storage::default();
        let CaptureAutomaton { starts, next, on_step, on_end, programs, .. } = automaton;
        let [starts, next, on_step, on_end, programs] =
            [starts, next, on_step, on_end, programs].map(|list| storage.ints(list));
        Owned { value: Captures { starts, next, on_step, on_end, programs }, _storage: storage }
    }
}
