//! Markdown tables, and figures beside their targets.

use std::fmt;

use anyhow::{Result, ensure};

#[derive(Clone, Copy)]
pub enum Target {
    AtLeast(f64),
    AtMost(f64),
}

/// A figure, its target and whether it is met: three cells.
pub struct Verdict {
    pub figure: f64,
    pub unit: &'static str,
    pub target: Target,
}

impl Target {
    pub fn ratio(self, figure: f64) -> Verdict {
        self.judge(figure, "×")
    }

    pub fn seconds(self, figure: f64) -> Verdict {
        self.judge(figure, " s")
    }

    fn judge(self, figure: f64, unit: &'static str) -> Verdict {
        Verdict { figure, unit, target: self }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { figure, unit, .. } = *self;
        let (sign, bound, met) = match self.target {
            Target::AtLeast(bound) => ('≥', bound, figure >= bound),
            Target::AtMost(bound) => ('≤', bound, figure <= bound),
        };
        let met = if met { "yes" } else { "**no**" };
        write!(f, "{figure:.2}{unit} | {sign} {bound}{unit} | {met}")
    }
}

/// Prints each row as it comes, and nothing if none does. Cells are separated by ` | `.
pub struct Table {
    heading: Option<String>,
    failed: Vec<String>,
}

impl Table {
    pub fn new(title: &str, note: &str, columns: &str) -> Self {
        let rule = "|---".repeat(columns.split('|').count());
        let heading = format!("\n## {title}\n\n{note}\n\n| {columns} |\n{rule}|");
        Self { heading: Some(heading), failed: Vec::new() }
    }

    pub fn row(&mut self, cells: impl fmt::Display) {
        if let Some(heading) = self.heading.take() {
            println!("{heading}");
        }
        println!("| {cells} |");
    }

    /// A row that may have failed, which does not keep the next from being measured.
    pub fn try_row(&mut self, name: &str, cells: Result<String>) {
        match cells {
            Ok(cells) => self.row(format!("{name} | {cells}")),
            Err(error) => {
                eprintln!("error in `{name}`: {error:#}");
                self.row(format!("{name} | **failed**"));
                self.failed.push(name.to_owned());
            }
        }
    }

    /// Like `try_row`, where `None` says that the row was only built.
    pub fn try_measure(&mut self, name: &str, cells: Result<Option<String>>) {
        if let Some(cells) = cells.transpose() {
            self.try_row(name, cells);
        }
    }

    /// Fails if any row did.
    pub fn finish(self) -> Result<()> {
        ensure!(self.failed.is_empty(), "failed: {}", self.failed.join(", "));
        Ok(())
    }
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
