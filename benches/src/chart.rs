//! Draws the README's chart from the first table of workloads in `docs/performance.md`.
//!
//! It uses only `std`, so that `tests/manual` can include it and check that the picture is current.

const WIDTH: f64 = 760.0;
const HEIGHT: f64 = 270.0;
/// The tallest bar reaches from `BASELINE` up to `TOP`.
const TOP: f64 = 76.0;
const BASELINE: f64 = 244.0;
const BAR: f64 = 26.0;
/// Readable on white and on black, since a picture cannot know the colour of its page.
const INK: &str = "#7a828c";

const TIMES_LOGOS: &str = "Times logos";
const TIMES_RE2C: &str = "Times re2c";
/// The table need not have this column.
const TOKENS_TIMES_LOGOS: &str = "`Tokens`, times logos";

/// One lexer's speed on each workload, as a multiple of logos's.
struct Series {
    name: &'static str,
    colour: &'static str,
    speeds: Vec<f64>,
}

/// The chart as SVG, or what is wrong with the page.
pub fn draw(page: &str) -> Result<String, String> {
    let table = Table::find(page)?;
    let scanner = table.column(TIMES_LOGOS)?;
    let re2c = scanner.iter().zip(table.column(TIMES_RE2C)?).map(|(ours, ratio)| ours / ratio).collect();
    let mut series = vec![
        Series { name: "logos", colour: "#9aa0a6", speeds: vec![1.0; scanner.len()] },
        Series { name: "re2c", colour: "#5f6b7a", speeds: re2c },
        Series { name: "ours, token by token", colour: "#2f81f7", speeds: scanner },
    ];
    if table.heading.contains(&TOKENS_TIMES_LOGOS) {
        let speeds = table.column(TOKENS_TIMES_LOGOS)?;
        series.push(Series { name: "ours, a whole text at once", colour: "#e8833a", speeds });
    }
    Ok(picture(&Vec::from_iter(table.rows.iter().map(|row| row[0])), &series))
}

struct Table<'p> {
    heading: Vec<&'p str>,
    /// Without the mean.
    rows: Vec<Vec<&'p str>>,
}

impl<'p> Table<'p> {
    fn find(page: &'p str) -> Result<Self, String> {
        let lines = page.lines().skip_while(|line| !line.starts_with("| Workload |"));
        let mut rows = lines
            .map_while(|line| line.strip_prefix('|'))
            .map(|line| Vec::from_iter(line.split('|').map(str::trim)));
        let heading = rows.next().ok_or("the page has no table that starts with `Workload`")?;
        Ok(Self { heading, rows: rows.skip(1).filter(|row| !row[0].ends_with("mean")).collect() })
    }

    fn column(&self, name: &str) -> Result<Vec<f64>, String> {
        let index = self.heading.iter().position(|cell| *cell == name);
        let index = index.ok_or(format!("the table of workloads has no column \"{name}\""))?;
        let figure = |row: &Vec<&str>| {
            let figure = row.get(index).and_then(|cell| cell.parse::<f64>().ok());
            figure.filter(|&it| it > 0.0).ok_or(format!("{} has no ratio under \"{name}\"", row[0]))
        };
        self.rows.iter().map(figure).collect()
    }
}

fn picture(workloads: &[&str], series: &[Series]) -> String {
    let title = "Lexing speed on real files, as a multiple of logos's. Higher is faster.";
    let mut parts = vec![
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}""#),
        format!(r#"  viewBox="0 0 {WIDTH} {HEIGHT}" role="img" font-family="sans-serif" fill="{INK}">"#),
        format!("<title>{title}</title>"),
        text(0.0, 16.0, 15, "start", title),
    ];

    let mut x = 0.0;
    for Series { name, colour, .. } in series {
        parts.push(rectangle(x, 29.0, 12.0, 12.0, colour));
        parts.push(text(x + 17.0, 40.0, 14, "start", name));
        x += 44.0 + 7.0 * name.len() as f64;
    }

    let fastest = series.iter().flat_map(|it| &it.speeds).fold(1.0, |most, &speed| speed.max(most));
    for (row, workload) in workloads.iter().enumerate() {
        let middle = WIDTH * (row as f64 + 0.5) / workloads.len() as f64;
        for (place, Series { colour, speeds, .. }) in series.iter().enumerate() {
            let x = middle + BAR * (place as f64 - series.len() as f64 / 2.0);
            let height = (BASELINE - TOP) * speeds[row] / fastest;
            let y = BASELINE - height;
            parts.push(rectangle(x + 1.0, y, BAR - 2.0, height, colour));
            parts.push(text(x + BAR / 2.0, y - 5.0, 13, "middle", &format!("{:.1}", speeds[row])));
        }
        parts.push(text(middle, BASELINE + 19.0, 14, "middle", workload));
    }
    parts.push(rectangle(0.0, BASELINE, WIDTH, 1.0, INK));
    parts.join("\n") + "\n</svg>\n"
}

fn rectangle(x: f64, y: f64, width: f64, height: f64, colour: &str) -> String {
    format!(r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" fill="{colour}"/>"#)
}

fn text(x: f64, y: f64, size: u32, anchor: &str, words: &str) -> String {
    let words = words.replace('&', "&amp;").replace('<', "&lt;");
    format!(r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" text-anchor="{anchor}">{words}</text>"#)
}
