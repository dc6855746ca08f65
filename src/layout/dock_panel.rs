//! Docking to edges, on CSS grid. The stylesheet does the layout, and this file only names the sides.

use leptos::prelude::*;

use crate::{
    attached::{
        AttachedProperty, ContainerCss, IntoLive, Live, Marks, Setter, Values, Visitor,
        marks::WHERE_SET,
    },
    css::Length,
    dom::{self, Axis, Mutations, Root},
    layout::gaps::Gaps,
    page::warn,
    props::Dock,
};

static CSS: ContainerCss = ContainerCss::new("dock-panel", css_file!("layout/dock-panel.css"));
static DOCK: AttachedProperty<Dock> = AttachedProperty::new("DockPanel::dock");
/// Set on every DockPanel's root. A nested panel's own variables shadow the outer panel's, so it gets a
/// second copy of those under other names.
static NESTED: AttachedProperty<()> = AttachedProperty::new("DockPanel::nested");

/// The variables for the two gaps and for whether the last child fills: a panel's, and those of the
/// panel around it.
const OWN: [&str; 3] = ["--attached-dock-y", "--attached-dock-x", "--attached-dock-last"];
const OUTER: [&str; 3] =
    ["--attached-dock-outer-y", "--attached-dock-outer-x", "--attached-dock-outer-last"];

/// The stylesheet has this many tracks on each side.
const MAX_CHILDREN: u32 = 128;

/// Puts each direct child along an edge of the space that the earlier children have left.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <DockPanel gap=8 style:height="100dvh">
///         <header {..DockPanel::top()}/>
///         <footer {..DockPanel::bottom()}/>
///         <nav/>
///         <main/>
///     </DockPanel>
/// };
/// # });
/// ```
///
/// - Earlier children get the corners. A child with no setter docks to the left.
/// - The last child fills the remaining space. A dialog or a popover does not count as a child.
/// - A hidden child takes no room and leaves no gap.
/// - When space runs out, the child that fills shrinks first, and then the largest bars do.
///
/// Nothing scrolls by default. A child with `overflow: auto` scrolls in the room that it has.
///
/// # Limits
/// - A DockPanel docks up to 128 children. Any more are stacked below, and debug builds warn.
/// - Bare text is not docked. Put it in an element.
///
/// # Styling
/// The root is a `<div data-attached="dock-panel">`. A child that names its side has it in
/// `data-attached-dock`, or has `by-width` there if its side or a prop depends on the width. A gap is a
/// margin on each child's inner side, and replaces its own there.
#[component]
pub fn DockPanel(
    /// Whether the last child fills, whatever its side, when none has [`DockPanel::fill`].
    #[prop(default = true.into(), into)]
    last_child_fill: Live<bool>,
    /// The space between children.
    #[prop(optional, into)]
    gap: Option<Live<Length>>,
    /// The space next to top and bottom children. It overrides `gap`.
    #[prop(optional, into)]
    row_gap: Option<Live<Length>>,
    /// The space next to left and right children. It overrides `gap`.
    #[prop(optional, into)]
    column_gap: Option<Live<Length>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let gaps = Gaps::new(gap, row_gap, column_gap);
    let widths = [gaps.widths(), last_child_fill.widths()].concat();
    let write = move |at, marks: &mut Marks, [y, x, last]: [&'static str; 3]| {
        let last_fills = last_child_fill.at_width(at).unwrap_or(true);
        marks.style(last, if last_fills { "1" } else { "0" });
        let [spaced_y, spaced_x] = [(Axis::Y, y), (Axis::X, x)].map(|(axis, name)| {
            let gap = gaps.get(axis, at).unwrap_or_default();
            marks.style(name, gap.to_string());
            gap != Length::default()
        });
        [spaced_y, spaced_x, last_fills]
    };
    let write_outer = write.clone();

    let own = Marks::on_element_by_width(widths.clone(), move |at, marks| {
        let flags =
            ["data-attached-spaced-y", "data-attached-spaced-x", "data-attached-last-fills"];
        for (name, _) in flags.into_iter().zip(write(at, marks, OWN)).filter(|(_, is_on)| *is_on) {
            marks.attribute(name, "");
        }
    });
    let visitor = Visitor::new()
        .by_width(widths)
        .marks(&[&DOCK], mark_side)
        .marks(&[&NESTED], move |values, marks| _ = write_outer(values.width(), marks, OUTER));

    let root = Root::of(own);
    if cfg!(debug_assertions) {
        warn_past_limit(&root);
    }
    view! {
        <div data-attached="dock-panel" {..root} {..NESTED.set(())}>
            {visitor.css(&CSS).visit(children)}
        </div>
    }
}

fn mark_side(values: &Values, marks: &mut Marks) {
    let side = values.get(&DOCK).unwrap_or_default();
    if values.width().is_none() {
        marks.attribute("data-attached-dock", side.name());
        return;
    }
    // CSS cannot switch an attribute with the width, so the side is the one variable that is valid.
    marks.attribute("data-attached-dock", "by-width");
    let variable = match side {
        Dock::Left => return,
        Dock::Top => "--attached-at-top",
        Dock::Right => "--attached-at-right",
        Dock::Bottom => "--attached-at-bottom",
        Dock::Fill => "--attached-at-fill",
    };
    marks.style(variable, "var(--attached-on)");
    if side == Dock::Fill {
        marks.attribute("data-attached-fills", WHERE_SET);
    }
}

fn warn_past_limit(root: &Root) {
    root.keep(|element| {
        let panel = element.clone();
        let check = dom::under_owner(move || {
            if panel.child_element_count() > MAX_CHILDREN {
                warn(format_args!(
                    "a DockPanel has more than {MAX_CHILDREN} children, and stacks the \
                     rest below. Group some in a nested DockPanel, or use a Grid."
                ));
            }
        });
        check();
        Mutations::of_children(&element, check)
    });
}

/// The setters of [`DockPanel()`].
#[non_exhaustive]
pub struct DockPanel {}

impl DockPanel {
    /// Docks to a side that may change.
    #[track_caller]
    pub fn dock<Marker>(side: impl IntoLive<Dock, Marker>) -> Setter {
        DOCK.set(side)
    }

    /// Docks to the top.
    #[track_caller]
    pub fn top() -> Setter {
        Self::dock(Dock::Top)
    }

    /// Docks to the bottom.
    #[track_caller]
    pub fn bottom() -> Setter {
        Self::dock(Dock::Bottom)
    }

    /// Docks to the left, as a child does by default.
    #[track_caller]
    pub fn left() -> Setter {
        Self::dock(Dock::Left)
    }

    /// Docks to the right.
    #[track_caller]
    pub fn right() -> Setter {
        Self::dock(Dock::Right)
    }

    /// Fills the space that all the other children leave, even if this child is not the last.
    #[track_caller]
    pub fn fill() -> Setter {
        Self::dock(Dock::Fill)
    }
}
