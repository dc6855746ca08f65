//! Writes the demo's reference from the crate's source.

mod docs;
mod items;

use std::{env, error::Error, fmt::Write, fs, path::Path};

use docs::{escape, html};
use items::{Entry, Items, Row};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../src");
    let items = Items::read(Path::new("../src"))?;
    let mut list = String::from("[");
    for (name, entry) in &items.entries {
        write!(list, "({name:?}, {:?}),", section(name, entry, &items))?;
    }
    let file = Path::new(&env::var("OUT_DIR")?).join("reference.rs");
    Ok(fs::write(file, list + "]")?)
}

fn section(name: &str, entry: &Entry, items: &Items) -> String {
    let (about, rest) = docs::split(&entry.docs);
    let mut text = format!("<h3>{name}</h3>{}", html(about));
    for (heading, rows) in &entry.lists {
        let rows: String = rows.iter().map(row).collect();
        text += &format!("<h4>{heading:?}</h4><dl>{rows}</dl>");
    }
    text += &html(rest);
    // A container that has another's hooks lists them too.
    for (other, its) in &items.entries {
        if rest.contains(&format!("variables of [`{other}()`]")) {
            text += &html(docs::section(&its.docs, "Styling"));
        }
    }
    text
}

fn row(row: &Row) -> String {
    let code = |class: &str, text: &str| match text {
        "" => String::new(),
        _ => format!(" <code class={class}>{}</code>", escape(text)),
    };
    let default = match row.default.as_str() {
        "" => String::new(),
        text => format!(" <span class=default>{}</span>", escape(text)),
    };
    format!(
        "<div><dt>{}{}{default}</dt><dd>{}</dd></div>",
        code("name", &row.name),
        code("type", &row.kind),
        html(&row.docs)
    )
}
