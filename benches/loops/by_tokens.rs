// Fills a `Tokens`.

use lexer_runtime::Tokens;

#[derive(Default)]
struct Store(Option<Tokens<Token>>);

impl Store {
    #[inline(never)]
    fn fill(&mut self, source: &Source, way: Way) {
        match (way, &mut self.0) {
            (Way::Reuse, Some(tokens)) => tokens.relex(source),
            (Way::Reuse | Way::Fresh, _) => self.0 = Some(Tokens::new(source)),
            (Way::TwoThreads, _) => self.0 = Some(Tokens::with_threads(source, 2)),
        }
    }

    fn digest(&self) -> u64 {
        let tokens = self.0.iter().flat_map(|tokens| tokens.iter());
        tokens.fold(0, |sum, (kind, span)| fold(sum, kind.map_or(ERROR, |kind| kind as u64), span))
    }
}
