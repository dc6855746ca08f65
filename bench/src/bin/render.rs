//! Times server rendering, and leaves the times and the HTML in the folder that it is given.

use std::{env, fs, io, path::PathBuf, time::Instant};

use leptos::prelude::*;

const CONTENDERS: [&str; 3] = ["hand-written", "attached", "attached, two setters"];
const ROUNDS: usize = 61;

fn render(name: &str) -> String {
    Owner::new().with(|| contenders::view_of(name, 10_000, 1.into()).to_html())
}

fn main() -> io::Result<()> {
    let folder = PathBuf::from(env::args().nth(1).unwrap_or_default());
    let mut times: [Vec<f64>; 3] = Default::default();
    for _ in 0..ROUNDS {
        for (name, times) in CONTENDERS.iter().zip(&mut times) {
            let start = Instant::now();
            std::hint::black_box(render(name));
            times.push(start.elapsed().as_secs_f64() * 1000.0);
        }
    }
    for name in CONTENDERS {
        fs::write(folder.join(format!("{name}.html")), render(name))?;
    }
    fs::write(folder.join("render.json"), format!("{times:?}"))
}
