// Fills one array with the starts of the tokens, by simd-json's first stage.

#[derive(Default)]
struct Store(Vec<u32>);

impl Store {
    #[inline(never)]
    fn fill(&mut self, source: &Source, _: Way) {
        // SAFETY: the function picks instructions that this processor has.
        unsafe { simd_json::Deserializer::find_structural_bits(source.as_bytes(), &mut self.0) }.unwrap();
    }

    fn digest(&self) -> u64 {
        self.0.iter().fold(0, |sum, &start| fold(sum, 0, start as usize..0))
    }
}
