//! Aligned columns.

use std::io::{self, Write};

/// A longer cell sticks out, so that it does not push its whole column away.
const WIDEST_COLUMN: usize = 44;

/// Writes the rows under their headings. A column with nothing in it is left out.
pub fn write<const N: usize>(
    out: &mut dyn Write,
    headings: [&str; N],
    rows: &[[String; N]],
) -> io::Result<()> {
    let headings = headings.map(String::from);
    let lines = || [&headings].into_iter().chain(rows);
    let widths: Vec<(usize, usize)> = (0..N)
        .filter(|&column| rows.iter().any(|row| !row[column].is_empty()))
        .map(|column| {
            let widths = lines().map(|row| row[column].chars().count());
            (column, widths.filter(|&width| width <= WIDEST_COLUMN).max().unwrap_or(0))
        })
        .collect();
    for row in lines() {
        let cells: Vec<_> = widths.iter().map(|&(column, width)| format!("{:width$}", row[column])).collect();
        writeln!(out, "  {}", cells.join("   ").trim_end())?;
    }
    Ok(())
}

/// `{1,2,3}`.
pub fn set(members: impl IntoIterator<Item = u32>) -> String {
    let members: Vec<String> = members.into_iter().map(|member| member.to_string()).collect();
    format!("{{{}}}", members.join(","))
}
