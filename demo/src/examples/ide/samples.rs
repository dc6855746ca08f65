//! The files of a made-up project.

use super::folders::{Entry, Folders};

/// The folder, the first name and the first text.
pub const FILES: [(Option<&str>, &str, &str); 6] = [
    (Some("src"), "main.rs", MAIN),
    (Some("src"), "tide.rs", TIDE),
    (Some("data"), "harbors.csv", HARBORS),
    (Some("data"), "sources.md", SOURCES),
    (None, "Cargo.toml", MANIFEST),
    (None, "README.md", README),
];

pub fn folders() -> Folders {
    let entry =
        |parent: Option<&str>, name: &str, is_folder: bool| Entry {
            id: name.into(),
            name: name.into(),
            parent: parent.map(String::from),
            is_folder,
        };
    let folders = ["data", "src"].map(|name| entry(None, name, true));
    let files = FILES.map(|(parent, name, _)| entry(parent, name, false));
    Folders(folders.into_iter().chain(files).collect())
}

const HARBORS: &str = "name,mean,range
North Quay,3.2,1.8
Ferry Steps,2.7,1.1
";

const SOURCES: &str = "# Sources

All of the figures are made up.
";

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
