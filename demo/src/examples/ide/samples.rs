//! The files of a made-up project.

pub const FILES: [(&str, &str); 4] = [
    ("main.rs", MAIN),
    ("tide.rs", TIDE),
    ("Cargo.toml", MANIFEST),
    ("README.md", README),
];

const MAIN: &str = r#"mod tide;

use tide::Harbor;

/// Prints today's tide as a chart.
fn main() {
    let harbor = Harbor::new("North Quay", 3.2, 1.8);
    println!("{}", harbor.name);

    for hour in 0..24 {
        let height = harbor.height_at(hour as f64);
        println!("{hour:02}:00 {}", bar(height));
    }
}

fn bar(meters: f64) -> String {
    // TODO: Fit the chart to the terminal.
    "=".repeat((meters * 8.0) as usize)
}
"#;

const TIDE: &str = "use std::f64::consts::TAU;

/// Hours from one high tide to the next.
const PERIOD: f64 = 12.42;

pub struct Harbor {
    pub name: String,
    mean: f64,
    range: f64,
}

impl Harbor {
    pub fn new(name: &str, mean: f64, range: f64) -> Self {
        Self { name: name.into(), mean, range }
    }

    pub fn height_at(&self, hour: f64) -> f64 {
        // TODO: Add the pull of the sun.
        self.mean + self.range * (TAU * hour / PERIOD).cos()
    }
}
";

const MANIFEST: &str = r#"[package]
name = "tides"
version = "0.3.0"
edition = "2024"
"#;

const README: &str = "# Tides

Prints the height of the water for each hour.

    cargo run
";
