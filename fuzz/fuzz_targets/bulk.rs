//! The engine of `bulk` gives a scanner's tokens, on every path that the machine has.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    lexer_fuzz::with_lexer(data, |_, subjects, text| {
        for whole in subjects.iter().filter_map(|subject| subject.whole) {
            lexer_harness::check_lanes(whole, text);
        }
    });
});
