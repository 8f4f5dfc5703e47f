//! The README's chart shows the figures of the page on performance.

#[path = "../../benches/src/chart.rs"]
mod chart;

#[test]
fn the_picture_is_current() {
    let drawn = chart::draw(include_str!("../../docs/performance.md")).unwrap();
    assert!(
        drawn.lines().eq(include_str!("../../docs/speed.svg").lines()),
        "run `cargo run --release --manifest-path benches/Cargo.toml -- chart`"
    );
}

#[test]
fn every_bar_is_relative_to_logos() {
    let page =
        "| Workload | Times re2c | Times logos | `Tokens`, times logos |\n|-|-|-|-|\n| c | 2 | 3 | 6 |";
    let drawn = chart::draw(page).unwrap();
    for (label, height) in [("1.0", "28.0"), ("1.5", "42.0"), ("3.0", "84.0"), ("6.0", "168.0")] {
        assert!(drawn.contains(&format!(">{label}<")) && drawn.contains(&format!("height=\"{height}\"")));
    }
}

#[test]
fn a_missing_figure_is_named() {
    let page = "| Workload | Times logos | Times re2c |\n|-|-|-|\n| c | 2 | |";
    assert_eq!(chart::draw(page).unwrap_err(), "c has no ratio under \"Times re2c\"");
}
