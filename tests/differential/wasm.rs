//! Stands in for `lexer_harness::serve` in the scratch package on WebAssembly, which has no files or
//! threads. It lexes each input whole and as a partial one, and runs the lanes of `bulk`.
//! `.ci/wasm.mjs` is the host.

use lexer_harness::{check_lanes_on_pieces, lex, lex_partial, Subject};

#[cfg(not(target_feature = "simd128"))]
compile_error!("without `-C target-feature=+simd128` this would test only the portable code");

#[link(wasm_import_module = "host")]
extern "C" {
    fn subject() -> usize;
    fn file_length() -> usize;
    fn read_file(start: *mut u8);
    fn write(descriptor: u32, start: *const u8, length: usize);
}

fn print(descriptor: u32, text: &str) {
    // SAFETY: the host reads only these bytes.
    unsafe { write(descriptor, text.as_ptr(), text.len()) }
}

pub fn serve(subjects: &[Subject]) {
    std::panic::set_hook(Box::new(|panic| print(2, &format!("{panic}\n"))));
    // SAFETY: these touch no memory.
    let (subject, mut file) = unsafe { (&subjects[subject()], vec![0; file_length()]) };
    // SAFETY: the host writes `file_length()` bytes.
    unsafe { read_file(file.as_mut_ptr()) };
    let (mut rest, mut pieces) = (&file[..], Vec::new());
    while let Some((&[_task, a, b, c, d], tail)) = rest.split_first_chunk() {
        let text;
        (text, rest) = tail.split_at(u32::from_le_bytes([a, b, c, d]) as usize);
        pieces.extend((text.len() <= 100).then_some(text));
        let (tokens, (early, _)) = (lex(subject, text), lex_partial(subject, text));
        assert!(tokens.starts_with(&early), "a partial scanner gives {early:?}");
        let tokens = Vec::from_iter(tokens.iter().map(ToString::to_string));
        print(1, &format!("{}\t{}\n", early.len(), tokens.join("\t")));
    }
    subject.whole.inspect(|&whole| check_lanes_on_pieces(whole, &pieces));
}
