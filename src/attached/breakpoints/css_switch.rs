//! One element's marks for all widths at once.
//!
//! Each width has two page-wide variables, `--attached-from-640` and `--attached-below-640`. One is
//! empty and the other invalid, and a value that uses an invalid one is skipped. So one small rule a
//! width serves every container, in whatever order the rules come.

use crate::attached::{
    adapter::Tag,
    marks::{BY_WIDTH, ByWidth, Describe, Mark, MarkKind, Marks},
    page::lock,
    stylesheet::Sheet,
};

/// Puts the rule for `width` on the page.
pub fn install(width: u32) {
    *lock(&BY_WIDTH) = Some(ByWidth { join, write_rule });
    with_sheet(width, |sheet| sheet.install_for_any_element());
}

fn with_sheet<T>(width: u32, with: impl FnOnce(Sheet) -> T) -> T {
    let [from, below] = switches(width);
    let text = format!(
        ":root{{{below}: ;}}@media (min-width:{width}px){{:root{{{from}: ;{below}:initial}}}}"
    );
    with(Sheet { name: &format!("width-{width}"), text: &text })
}

fn switches(width: u32) -> [String; 2] {
    ["from", "below"].map(|side| format!("--attached-{side}-{width}"))
}

/// If the page lacks the rule, puts it before the tag, which starts at `start`.
fn write_rule(width: u32, tag: &mut Tag, start: &mut usize) {
    let mut style = String::new();
    with_sheet(width, |sheet| sheet.write_inline(&mut style, Sheet::stays_here()));
    tag.attributes.insert_str(*start, &style);
    *start += style.len();
}

fn join(widths: &[u32], describe: Describe, joined: &mut Marks) {
    let mut bands = vec![(0, Marks::default())];
    while let Some(next) = widths.iter().filter(|it| bands.iter().all(|band| **it > band.0)).min() {
        bands.push((*next, Marks::default()));
        joined.widths.push(*next);
    }
    for (width, marks) in &mut bands {
        describe(Some(*width), marks);
        joined.widths.append(&mut marks.widths);
    }
    for mark in bands.iter().flat_map(|(_, marks)| &marks.list) {
        let value_in = |marks: &Marks| {
            Some(marks.list.iter().find(|it| it.has_same_name(mark))?.value.clone())
        };
        let values: Vec<_> = bands.iter().map(|(_, marks)| value_in(marks)).collect();
        // CSS can switch only styles. The rest is there at all widths, as the widest says it.
        if mark.kind != MarkKind::Style || values.iter().all(|value| *value == values[0]) {
            let said = values.into_iter().flatten().rfind(|value| !value.is_empty());
            joined.put(mark.kind, mark.name.clone(), said.unwrap_or_default());
            continue;
        }
        let mut choice = String::new();
        for (at, value) in values.iter().enumerate().filter_map(|(at, it)| Some((at, it.as_ref()?)))
        {
            let name = name_at(mark, bands[at].0);
            let from = (at > 0).then(|| format!("var({}) ", switches(bands[at].0)[0]));
            let below = bands.get(at + 1).map(|next| format!("var({}) ", switches(next.0)[1]));
            let switched = [from, below].into_iter().flatten().collect::<String>() + value;
            choice = if choice.is_empty() {
                format!("var({name})")
            } else {
                format!("var({name},{choice})")
            };
            joined.put(MarkKind::Style, name.into(), switched.into());
        }
        joined.put(MarkKind::Style, mark.name.clone(), choice.into());
    }
    joined.added.extend(bands.pop().into_iter().flat_map(|(_, widest)| widest.added));
}

fn name_at(mark: &Mark, width: u32) -> String {
    format!("--{}-at-{width}", mark.name.trim_start_matches('-'))
}

/// Whether CSS alone can switch these on and off: styles, and empty `data-*` flags for their rules.
pub fn can_switch(marks: &Marks) -> bool {
    let is_flag = |it: &Mark| {
        it.kind == MarkKind::Attribute && it.name.starts_with("data-") && it.value.is_empty()
    };
    let has_style = marks.list.iter().any(|it| it.kind == MarkKind::Style);
    has_style
        && marks.added.is_empty()
        && marks.list.iter().all(|it| it.kind == MarkKind::Style || is_flag(it))
}
