// The baseline for sizes.

fn run(source: &Source) -> u64 {
    source.len() as u64
}
