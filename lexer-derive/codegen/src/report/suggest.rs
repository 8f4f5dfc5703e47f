//! What to offer for a name that does not exist.

/// A `help:` line with the nearest name, or else with all of them. `names` is not empty.
pub fn help(written: &str, names: &[&str], plural: &str) -> String {
    match (nearest(written, names), names) {
        (Some(name), _) => format!("help: did you mean `{name}`?"),
        (None, [name]) => format!("help: there is only `{name}`"),
        (None, _) => format!("help: the {plural} are {}", list(names, "and")),
    }
}

/// The name that `written` is most likely a slip for.
pub fn nearest<'n>(written: &str, names: &[&'n str]) -> Option<&'n str> {
    let written: Vec<char> = written.to_lowercase().chars().collect();
    let mut best = None;
    let mut limit = written.len().max(3) / 3 + 1;
    for name in names {
        let letters: Vec<char> = name.to_lowercase().chars().collect();
        if letters.len().abs_diff(written.len()) < limit {
            let distance = distance(&written, &letters);
            if distance < limit {
                (best, limit) = (Some(*name), distance);
            }
        }
    }
    best
}

/// How many insertions, deletions, replacements and swaps of neighbours turn `a` into `b`.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut before_last: Vec<usize> = Vec::new();
    let mut last: Vec<usize> = (0..=b.len()).collect();
    for i in 0..a.len() {
        let mut row = vec![i + 1];
        for j in 0..b.len() {
            let mut cost = (last[j] + usize::from(a[i] != b[j])).min(last[j + 1].min(row[j]) + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                cost = cost.min(before_last[j - 1] + 1);
            }
            row.push(cost);
        }
        before_last = std::mem::replace(&mut last, row);
    }
    last[b.len()]
}

/// "`a`, `b` or `c`".
pub fn list(names: &[&str], conjunction: &str) -> String {
    match names {
        [] => String::new(),
        [name] => format!("`{name}`"),
        [others @ .., last] => format!("`{}` {conjunction} `{last}`", others.join("`, `")),
    }
}
