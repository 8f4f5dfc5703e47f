//! Readers and scanners have the same auto traits with and without `forbid_unsafe`.

use std::fs::File;
use std::panic::{RefUnwindSafe, UnwindSafe};

use lexer_runtime::{Lexer, Reader, Scanner, Streamable};

use crate::lexers::*;

/// Each trait needs only the same of the extras and the input. These fail by not compiling.
macro_rules! follows_from_the_parts {
    ($($name:ident: $bound:path, of a source $shared:path;)*) => {$(
        #[test]
        fn $name() {
            fn holds<T: $bound>() {}
            fn for_any_reader<T: Streamable<Extras: $bound>, R: $bound>() {
                holds::<Reader<T, R>>();
                holds::<Reader<T, File>>();
            }
            fn for_any_scanner<'s, T: Lexer<'s, Extras: $bound, Source: $shared>>() {
                holds::<Scanner<'s, T>>();
            }
            for_any_reader::<Stateful, &[u8]>();
            for_any_scanner::<Stateful>();
            holds::<(Reader<Delimited, File>, Reader<Bytes, File>, Reader<Stateful, File>)>();
        }
    )*};
}

follows_from_the_parts! {
    send: Send, of a source Sync;
    sync: Sync, of a source Sync;
    unpin: Unpin, of a source Unpin;
    unwind_safe: UnwindSafe, of a source RefUnwindSafe;
    ref_unwind_safe: RefUnwindSafe, of a source RefUnwindSafe;
}

#[test]
fn a_reader_goes_on_in_another_thread() {
    fn rest<T: Streamable<Extras: Send> + 'static>(mut reader: Reader<T, &'static [u8]>) -> String {
        std::thread::spawn(move || crate::inputs::outline(&mut reader)).join().unwrap()
    }
    let mut reader = Reader::<Plain, _>::new(&b"a bc"[..]);
    reader.next();
    assert_eq!(rest(reader), "2..4");
}
