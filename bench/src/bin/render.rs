//! The server's side of the benchmark.
//!
//! - `render times FOLDER` times each contender, and leaves the times and the HTML there.
//! - `render once NAME COUNT` renders one contender, for valgrind to count its instructions.
//! - `render growth` prints how the work for a Grid's props grows with their size.

use std::{env, error::Error, fs, hint::black_box, path::Path, time::Instant};

use leptos::prelude::*;
use leptos_attached::prelude::*;

const CONTENDERS: [&str; 5] =
    ["hand-written", "attached", "attached, two setters", "hand-written mail", "mail"];
const ROUNDS: usize = 61;

fn render(name: &str, count: usize) -> String {
    Owner::new().with(|| contenders::view_of(name, count, 1.into()).to_html())
}

fn milliseconds(work: impl FnOnce() -> String) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64() * 1000.0
}

fn times(folder: &Path) -> Result<(), Box<dyn Error>> {
    let mut times: [Vec<f64>; CONTENDERS.len()] = Default::default();
    for _ in 0..ROUNDS {
        for (name, times) in CONTENDERS.iter().zip(&mut times) {
            // The first render after a large one pays for cold caches.
            black_box(render(name, 100));
            times.push(milliseconds(|| render(name, 10_000)));
        }
    }
    for name in CONTENDERS {
        fs::write(folder.join(format!("{name}.html")), render(name, 10_000))?;
    }
    Ok(fs::write(folder.join("render.json"), format!("{times:?}"))?)
}

fn area_milliseconds(count: usize) -> f64 {
    let name = |n: usize| format!("a{n}{}", if n % 100 == 99 { "," } else { " " });
    let areas: String = (0..count).map(name).collect();
    let render = || Owner::new().with(|| view! { <Grid areas=areas.clone()/> }.to_html());
    (0..ROUNDS).map(|_| milliseconds(render)).fold(f64::INFINITY, f64::min)
}

fn capped_star_bytes(count: usize) -> usize {
    let star = |n: usize| GridTrack::star((n % 3 + 1) as f64).with_max((20 + n) as f64);
    let columns: GridTracks = (0..count).map(star).collect();
    let html = Owner::new().with(|| view! { <Grid columns/> }.to_html());
    html.split("--attached-columns:").nth(1).and_then(|rest| rest.find(';')).unwrap_or(0)
}

fn growth() {
    println!("\n| Grid props | Size | Cost |\n|---|---|---|");
    for count in [2_000, 20_000] {
        println!("| Area names | {count} | {:.2} ms |", area_milliseconds(count));
    }
    for count in [10, 100, 1_000] {
        println!("| CSS for unequal capped stars | {count} | {} bytes |", capped_star_bytes(count));
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["times", folder] => times(Path::new(folder))?,
        ["once", name, count] => _ = black_box(render(name, count.parse()?)),
        ["growth"] => growth(),
        _ => return Err("give `times FOLDER`, `once NAME COUNT` or `growth`".into()),
    }
    Ok(())
}
