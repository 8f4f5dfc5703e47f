// A loop over `pieces(source)`, which gives spans. The peers have no kinds.

fn run(source: &Source) -> u64 {
    let mut sum = 0;
    for span in pieces(source) {
        sum = fold(sum, 0, span);
    }
    sum
}
