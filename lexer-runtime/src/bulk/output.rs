//! The arrays that tokens are written to.

pub struct Output<'a, C> {
    codes: &'a mut [C],
    starts: &'a mut [u32],
    ends: &'a mut [u32],
    /// How many slots are filled.
    pub len: usize,
    /// Whether the scanner has said that there are no more tokens.
    pub has_ended: bool,
}

impl<'a, C> Output<'a, C> {
    #[inline(always)]
    pub fn new(codes: &'a mut [C], starts: &'a mut [u32], ends: &'a mut [u32]) -> Self {
        let slots = codes.len().min(starts.len()).min(ends.len());
        Output { codes: &mut codes[..slots], starts, ends, len: 0, has_ended: false }
    }

    /// The codes, the starts and the ends, cut to one length of at most `most`.
    #[inline(always)]
    pub fn arrays(&mut self, most: usize) -> (&mut [C], &mut [u32], &mut [u32]) {
        let slots = self.codes.len().min(most);
        (&mut self.codes[..slots], &mut self.starts[..slots], &mut self.ends[..slots])
    }

    #[inline(always)]
    pub fn has_room(&self, tokens: usize) -> bool {
        self.len + tokens <= self.codes.len()
    }

    /// There must be room.
    #[inline(always)]
    pub fn push(&mut self, code: C, start: u32, end: u32) {
        (self.codes[self.len], self.starts[self.len], self.ends[self.len]) = (code, start, end);
        self.len += 1;
    }

    /// The start and the end of the last token, of which there must be one.
    #[inline(always)]
    pub fn last_span(&self) -> (usize, usize) {
        (self.starts[self.len - 1] as usize, self.ends[self.len - 1] as usize)
    }
}
