// Fills three arrays from the program's only call of `next()`. They are allocated before the timing.

#[derive(Default)]
struct Store {
    kinds: Vec<u8>,
    starts: Vec<u32>,
    ends: Vec<u32>,
    len: usize,
}

impl Store {
    #[inline(never)]
    fn fill(&mut self, source: &Source, _: Way) {
        // Some tokens are empty, so there may be more of them than bytes.
        if self.kinds.len() < 2 * source.len() + 16 {
            self.allocate(2 * source.len() + 16);
        }
        // With slices of one length, a single comparison guards all three stores.
        let kinds = &mut self.kinds[..];
        let (starts, ends) = (&mut self.starts[..kinds.len()], &mut self.ends[..kinds.len()]);
        let mut scanner = Token::lexer(source);
        let mut len = 0;
        while let Some(token) = scanner.next() {
            let span = scanner.span();
            kinds[len] = token.map_or(ERROR as u8, |token| token as u8);
            starts[len] = span.start as u32;
            ends[len] = span.end as u32;
            len += 1;
        }
        self.len = len;
    }

    #[cold]
    fn allocate(&mut self, len: usize) {
        (self.kinds, self.starts, self.ends) = (vec![0; len], vec![0; len], vec![0; len]);
    }

    fn digest(&self) -> u64 {
        (0..self.len).fold(0, |sum, at| {
            fold(sum, self.kinds[at].into(), self.starts[at] as usize..self.ends[at] as usize)
        })
    }
}
