//! Writes one element's styles for all widths at once, so that CSS alone picks among them.
//!
//! Each breakpoint has two variables, such as `--attached-from-640` and `--attached-below-640`. At any
//! width one is empty and the other is invalid. A value that uses an invalid variable is skipped in
//! favour of its fallback. So one small rule for each breakpoint serves every container.

use std::{any::Any, borrow::Cow, cell::Cell};

use leptos::prelude::window;
use web_sys::Element;

use crate::{
    attached::{
        adapter::Tag,
        marks::{BY_WIDTH, ByWidth, Describe, MarkKind, Marks, WHERE_SET},
        microtask,
        stylesheet::{ShadowRootCopy, Sheet, home},
        value::Breakpoint,
    },
    page::{SERVER, lock, warn},
};

/// A container query cannot set variables on the root, so it sets them on elements that have this.
const BY_CONTAINER: &str = "data-attached-by-container";

/// Puts the rule for a window width or a container width on the page.
pub fn install(breakpoint: Breakpoint) -> Breakpoint {
    if breakpoint != Breakpoint::ALWAYS {
        link();
        with_sheet(breakpoint, |sheet| sheet.install_for_any_element());
    }
    breakpoint
}

fn link() {
    *lock(&BY_WIDTH) = Some(ByWidth { join, write_rule, on_marked });
}

/// Such as `640`, or `c360` for a container width.
fn name_of(breakpoint: Breakpoint) -> String {
    match (breakpoint.window, breakpoint.container) {
        (window, 0) => window.to_string(),
        (0, container) => format!("c{container}"),
        (window, container) => format!("{window}c{container}"),
    }
}

fn with_sheet<T>(breakpoint: Breakpoint, with: impl FnOnce(Sheet) -> T) -> T {
    let name = name_of(breakpoint);
    let (from, below) = (format!("--attached-from-{name}"), format!("--attached-below-{name}"));
    // For a DockPanel, whose last child does not fill while a sibling does.
    let pixels = breakpoint.window.max(breakpoint.container);
    let fills = format!(
        "[data-attached=dock-panel]:has(>[data-attached-fills~=on-{name}])>*{{--attached-fill-on:{pixels}}}\
         [data-attached=dock-panel]:has(>[data-attached-fills~=off-{name}])>*{{--attached-fill-off:{pixels}}}"
    );
    let text = match breakpoint.container {
        // The last rules are for `Visibility`.
        0 => format!(
            ":root{{{below}: ;}}@media (min-width:{name}px){{:root{{{from}: ;{below}:initial}}{fills}}}\
             @layer theme.leptos-attached{{\
             @media (min-width:{name}px){{[data-attached-hidden-from=\"{name}\"]{{display:none!important}}}}\
             @media not all and (min-width:{name}px){{[data-attached-hidden-below=\"{name}\"]{{display:none!important}}}}}}"
        ),
        width => format!(
            "[{BY_CONTAINER}]{{{below}: ;{from}:initial}}\
             @container (min-width:{width}px){{[{BY_CONTAINER}]{{{from}: ;{below}:initial}}{fills}}}"
        ),
    };
    with(Sheet { name: &format!("width-{name}"), text: &text })
}

/// If the page lacks the rule, writes it before the tag that begins at `start`.
fn write_rule(breakpoint: Breakpoint, tag: &mut Tag, start: &mut usize) {
    let mut style = String::new();
    with_sheet(breakpoint, |sheet| sheet.write_inline(&mut style, Sheet::stays_here()));
    tag.attributes.insert_str(*start, &style);
    *start += style.len();
}

/// The variables that are all valid only within the range that begins at `start`.
fn condition(start: Breakpoint, starts: &[Breakpoint]) -> String {
    let mut variables = String::new();
    for (kind, from) in start.parts().into_iter().enumerate() {
        let end =
            starts.iter().map(|other| other.parts()[kind]).filter(|other| *other > from).min();
        for (side, width) in
            [("from", Some(from).filter(|from| *from != Breakpoint::ALWAYS)), ("below", end)]
        {
            if let Some(width) = width {
                variables.extend(["var(--attached-", side, "-", &name_of(width), ") "]);
            }
        }
    }
    variables
}

/// Such as `on-640 off-1024`, for a mark that has a value from the one width up to the other.
fn where_set(starts: &[Breakpoint], values: &[Option<Cow<str>>]) -> String {
    let (mut changes, mut was_set) = (String::new(), false);
    for (start, value) in starts.iter().zip(values) {
        if std::mem::replace(&mut was_set, value.is_some()) != was_set {
            changes.extend([if was_set { "on-" } else { "off-" }, &name_of(*start), " "]);
        }
    }
    changes
}

/// Runs `describe` for each range of widths, and joins the results into one set of marks.
fn join(breakpoints: &[Breakpoint], describe: Describe, joined: &mut Marks) {
    let starts = Breakpoint::ranges(breakpoints);
    let mut all = Vec::new();
    for start in &starts {
        let mut marks = Marks::default();
        describe(Some(*start), &mut marks);
        if (start.window == 0) != (start.container == 0) {
            joined.widths.push(*start);
        }
        joined.widths.append(&mut marks.widths);
        all.push(marks);
    }
    for mark in all.iter().flat_map(|marks| &marks.list) {
        let value_in = |marks: &Marks| {
            Some(marks.list.iter().find(|own| own.has_same_name(mark))?.value.clone())
        };
        let values: Vec<_> = all.iter().map(value_in).collect();
        if mark.value == WHERE_SET {
            joined.put(mark.kind, mark.name.clone(), where_set(&starts, &values).into());
            continue;
        }
        // CSS can switch only styles. Anything else is there at all widths, with its widest value.
        if mark.kind != MarkKind::Style || values.iter().all(|value| *value == values[0]) {
            let widest = values.into_iter().flatten().rfind(|value| !value.is_empty());
            joined.put(mark.kind, mark.name.clone(), widest.unwrap_or_default());
            continue;
        }
        let mut choice = String::new();
        for (start, value) in starts.iter().zip(values) {
            let Some(value) = value else { continue };
            let name = format!("--{}-at-{}", mark.name.trim_start_matches('-'), name_of(*start));
            choice = if choice.is_empty() {
                format!("var({name})")
            } else {
                format!("var({name},{choice})")
            };
            joined.put(MarkKind::Style, name.into(), (condition(*start, &starts) + &value).into());
        }
        joined.put(MarkKind::Style, mark.name.clone(), choice.into());
    }
    if starts.iter().any(|start| start.container > 0) {
        joined.attribute(BY_CONTAINER, "");
    }
    if let Some(mut widest) = all.pop() {
        joined.added.append(&mut widest.added);
        joined.holds.append(&mut widest.holds);
    }
}

/// Whether CSS alone can switch these on and off: styles, and empty `data-*` flags for their rules.
pub fn can_switch(marks: &Marks) -> bool {
    marks.list.iter().any(|mark| mark.kind == MarkKind::Style)
        && marks.added.is_empty()
        && marks.list.iter().all(|mark| {
            mark.kind == MarkKind::Style
                || mark.kind == MarkKind::Attribute
                    && mark.name.starts_with("data-")
                    && mark.value.is_empty()
        })
}

/// The variables of a window width are inherited into a shadow root. But the rules for a container width
/// and for `Visibility` select the element itself, so they must be in the same root as it is.
fn on_marked(element: &Element, marks: &Marks) -> Box<dyn Any> {
    let has_mark = |prefix| marks.list.iter().any(|mark| mark.name.starts_with(prefix));
    if cfg!(debug_assertions) && has_mark(BY_CONTAINER) {
        warn_of_no_container(element);
    }
    let (is_visibility, mut held) = (has_mark("data-attached-hidden-"), Vec::new());
    for &width in marks
        .widths
        .iter()
        .filter(|_| is_visibility || has_mark(BY_CONTAINER) || has_mark("data-attached-fills"))
    {
        let lend_to = move |root: &Element| with_sheet(width, |sheet| sheet.lend_to(root));
        // The width of a `Visibility` can be a signal, so its rule is there only while it is in use.
        let on_page = home().filter(|_| is_visibility).map(|home| lend_to(&home));
        let in_shadow_root = Cell::new(None);
        let copy = move |root: &Element| in_shadow_root.set(Some(lend_to(root)));
        held.push((on_page, ShadowRootCopy::new(element, Box::new(copy))));
    }
    Box::new(held)
}

fn warn_of_no_container(element: &Element) {
    let element = element.clone();
    // By then the element has been mounted, and its ancestors have their own marks.
    microtask::batch(Box::new(move || {
        let is_container = |ancestor: Element| {
            let style = window().get_computed_style(&ancestor).ok().flatten();
            style
                .and_then(|style| style.get_property_value("container-type").ok())
                .is_some_and(|kind| kind.contains("size"))
        };
        // In a shadow root, the query container may be outside it.
        let is_in_document = element.get_root_node().node_type() == web_sys::Node::DOCUMENT_NODE;
        if is_in_document
            && !std::iter::successors(element.parent_element(), |child| child.parent_element())
                .any(is_container)
        {
            warn(format_args!(
                "at_container_width has no query container above it, so the narrowest layout is used. \
                 Spread Responsive::container() on an element around it."
            ));
        }
    }));
}

impl Marks {
    /// Call this when a setter is created that will call [`use_window_width`](Self::use_window_width).
    /// On the server the rules can still go into `<head>` then. In the browser, rules that came in the
    /// body must be moved out of hydration's way.
    pub(crate) fn expect_window_width(width: Breakpoint) {
        if SERVER {
            install(width);
        } else {
            Sheet::gather()
        }
    }

    /// Has the rules for a window of `width` on the page while these marks are.
    pub(crate) fn use_window_width(&mut self, width: Breakpoint) {
        link();
        if SERVER {
            install(width);
        }
        self.widths.push(width);
    }
}
