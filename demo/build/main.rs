//! Turns the crate's rustdoc and the pages of `docs/` into the blocks
//! that `src/article.rs` draws.

mod items;
mod links;
mod markdown;
mod modules;
#[path = "../src/slug.rs"]
mod slug;

use std::{env, error::Error, fs, path::Path};

use items::{Entry, Items, Row};
use links::{Links, file_name, is_shown_file};
use markdown::heading;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../src");
    println!("cargo::rerun-if-changed=../docs");
    let items = Items::read(Path::new("../src"))?;
    let mut articles = Vec::new();
    for (name, entry) in &items.entries {
        let links = Links { items: &items, owner: name, guide: "" };
        articles.push((name.clone(), reference(entry, &links)));
    }
    for file in fs::read_dir("../docs")?.flatten() {
        let name = file.file_name().to_string_lossy().into_owned();
        if let Some(guide) = name.strip_suffix(".md") {
            let text = fs::read_to_string(file.path())?;
            // The site writes the title itself.
            let (_, body) = text.split_once('\n').unwrap_or_default();
            let links = Links { items: &items, owner: "", guide };
            let blocks =
                markdown::blocks(body, &links) + &files_of(body)?;
            articles.push((name, blocks));
        }
    }
    let list: Vec<String> = articles
        .iter()
        .map(|(name, blocks)| format!("({name:?}, &[{blocks}])"))
        .collect();
    let file = Path::new(&env::var("OUT_DIR")?).join("articles.rs");
    Ok(fs::write(file, format!("[{}]", list.join(",")))?)
}

/// The files that a guide sends its readers to.
fn files_of(guide: &str) -> Result<String, Box<dyn Error>> {
    let mut blocks = String::new();
    for path in guide.split('`').filter(|it| is_shown_file(it)) {
        println!("cargo::rerun-if-changed=../{path}");
        let (name, code) =
            (file_name(path), fs::read_to_string(format!("../{path}"))?);
        blocks += &heading(2, &slug::slug(name), name);
        blocks += &format!("Block::Code({code:?}),");
    }
    Ok(blocks)
}

fn reference(entry: &Entry, links: &Links) -> String {
    let (name, docs) = (links.owner, &entry.docs);
    let first_heading = docs.find("\n# ").unwrap_or(docs.len());
    let (about, topics) = docs.split_at(first_heading);
    let mut blocks =
        heading(2, name, name) + &markdown::blocks(about, links);
    for (list, rows) in &entry.lists {
        let title = format!("{list:?}");
        let rows: String =
            rows.iter().map(|one| row(one, links)).collect();
        blocks += &heading(3, &format!("{name}.{title}"), &title);
        blocks += &format!("Block::Rows(&[{rows}]),");
    }
    blocks + &markdown::blocks(topics, links)
}

fn row(row: &Row, links: &Links) -> String {
    format!(
        "Row {{ id: {:?}, name: {:?}, kind: {:?}, default: {:?}, docs: &[{}] }},",
        format!("{}.{}", links.owner, row.member()),
        row.name,
        links.in_type(&row.kind),
        row.default,
        markdown::blocks(&row.docs, links),
    )
}
