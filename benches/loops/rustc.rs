// The Rust example or the compiler's lexer, as `IS_OURS` says, with kinds if `WITH_KINDS`.

use lexer_runtime::Lexer;

fn run(source: &Source) -> u64 {
    let mut sum = 0;
    if IS_OURS {
        let mut scanner = rust::Token::lexer(source);
        while let Some(token) = scanner.next() {
            let kind = token.ok().map(|token| token.kind());
            let kind = if WITH_KINDS {
                kind.map_or(ERROR, |kind| rustc::without_keywords(kind) as u64)
            } else {
                // The peer works out its kinds in any case, so ours must not be optimised away.
                std::hint::black_box(kind);
                0
            };
            sum = fold(sum, kind, scanner.span());
        }
    } else {
        for (kind, span) in rustc::tokens(source, 0) {
            let is_whitespace = matches!(kind, ra_ap_rustc_lexer::TokenKind::Whitespace);
            let kind = if WITH_KINDS { rustc::translate(kind).map_or(ERROR, |kind| kind as u64) } else { 0 };
            sum = std::hint::select_unpredictable(is_whitespace, sum, fold(sum, kind, span));
        }
    }
    sum
}
