//! Renders a separator for each divider.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    labels::WorkbenchLabel,
    model::{Panel, range_of},
    screen::{Screen, ShownDivider},
    state::State,
};
use crate::{
    attached::Marks,
    dom::{Axis, Root, keyed_list},
    layout::splitter::handle,
    tabs::tab_list::tab_id,
};

pub(super) fn render(state: Arc<State>) -> AnyView {
    let for_ids = state.clone();
    let ids = move || for_ids.screen().dividers.iter().map(|divider| divider.id).collect();
    keyed_list(Box::new(ids), Box::new(move |id| separator(state.clone(), id)))
}

fn separator(state: Arc<State>, id: u64) -> AnyView {
    let for_word = state.clone();
    // A hidden element holds the first word of the name. The other words are in two tabs.
    let word = Marks::on_element(move |marks| {
        let screen = for_word.screen();
        if let Some(divider) = screen.divider(id) {
            marks.attribute("id", word_id(neighbours(divider, &screen)));
            marks.attribute("aria-label", for_word.text(WorkbenchLabel::Resize));
        }
    });
    let marks = Marks::on_element(move |marks| {
        marks.attribute("tabindex", "0");
        let screen = state.screen();
        if let Some(divider) = screen.divider(id) {
            place(marks, divider, &screen);
            name(marks, neighbours(divider, &screen), state.text(WorkbenchLabel::Resize));
        }
    });
    let root = Root::of(marks);
    root.keep(|element| Some(handle::narrow_for_mouse(&element)));
    view! { <div data-attached="splitter" role="separator" {..root}><div hidden role="img" {..word}/></div> }
        .into_any()
}

/// A panel in sight on each side. No other divider has the same one on the same side.
fn neighbours<'a>(divider: &ShownDivider, screen: &'a Screen) -> [Option<&'a Panel>; 2] {
    let [before, after] = divider.groups();
    [before.end - 1, after.start].map(|index| screen.selected_panel(&screen.groups[index]))
}

fn word_id(neighbours: [Option<&Panel>; 2]) -> String {
    match neighbours {
        [Some(before), _] => format!("{}-end", before.id),
        [None, after] => format!("{}-start", after.map_or("", |panel| &panel.id)),
    }
}

/// `aria-label` has the panels' keys, for tools that do not follow `aria-labelledby`.
fn name(marks: &mut Marks, neighbours: [Option<&Panel>; 2], mut label: String) {
    let mut ids = word_id(neighbours);
    for panel in neighbours.into_iter().flatten() {
        ids = format!("{ids} {}", tab_id(&panel.id));
        label = format!("{label} {}", panel.name);
    }
    marks.attribute("aria-labelledby", ids).attribute("aria-label", label);
}

fn place(marks: &mut Marks, shown: &ShownDivider, screen: &Screen) {
    let (divider, axis) = (&shown.divider, shown.divider.axis);
    let after = screen.area_of(divider.sides()[1].rect);
    marks.style("inset-inline-start", after.start(Axis::X)).style("top", after.start(Axis::Y));
    marks.style(axis.pick("height", "width"), after.size(axis.other()));
    marks.attribute("aria-orientation", axis.pick("vertical", "horizontal"));
    let mut groups = shown.groups().into_iter().flatten();
    if let Some(panel) = groups.find_map(|index| screen.selected_panel(&screen.groups[index])) {
        marks.attribute("aria-controls", panel.id.clone());
    }

    let size = screen.size.or_typical();
    let ([before, after], range) = (size.of_sides(divider), range_of(divider, size));
    for (name, pixels) in
        [("aria-valuemin", range.start), ("aria-valuenow", 0.0), ("aria-valuemax", range.end)]
    {
        let percent = (before + pixels) / (before + after) * 100.0;
        marks.attribute(name, ((percent + 0.5) as u32).to_string());
    }
}
