use leptos::{html::Div, prelude::*};

use crate::{
    attached::{
        AttachedProperty, ContainerCss, IntoLive, Live, Marks, Setter, Visitor, css::Length, warn,
    },
    dom::{self, Mutations},
    gaps::Gaps,
};

static CSS: ContainerCss = ContainerCss::new("dock-panel", css_file!("dock-panel.css"));
static DOCK: AttachedProperty<Dock> = AttachedProperty::new("DockPanel::dock");
/// Carried by every panel's root. Its own gap hides the one it inherits, so it is told that apart.
static NESTED: AttachedProperty<()> = AttachedProperty::new("DockPanel::nested");

/// The stylesheet has this many tracks on each side.
const MOST_CHILDREN: u32 = 128;

/// Where a child of a [`DockPanel()`] goes. In right-to-left text, left and right swap, as in XAML.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dock {
    /// Along the left edge of the space that is left.
    #[default]
    Left,
    /// Along its top edge.
    Top,
    /// Along its right edge.
    Right,
    /// Along its bottom edge.
    Bottom,
    /// Over all that the other children leave.
    Fill,
}

/// Docks each direct child to an edge of the space that the earlier ones left, by WPF's rules.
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
/// Earlier children own the corners, the default side is left, and the last child fills. A hidden
/// child takes no room and leaves no gap. A dialog or popover is never the last child, and neither
/// is bare text: put text in an element to dock it.
///
/// When space runs out the fill shrinks first. Then the largest bars shrink, and all stay inside.
///
/// It holds 128 children. Any more are stacked below, and debug builds warn.
///
/// # Styling
/// The root is a `<div data-attached="dock-panel">`. A child that names its side has it in
/// `data-attached-dock`. A gap is a margin on each child's inner side, and replaces its own there.
#[component]
pub fn DockPanel(
    /// Whether the last child fills, whatever its side, when none has [`DockPanel::fill`].
    #[prop(default = true.into(), into)]
    last_child_fill: Live<bool>,
    /// The space between children.
    #[prop(optional, into)]
    gap: Option<Live<Length>>,
    /// The space next to top and bottom children. It beats `gap`.
    #[prop(optional, into)]
    row_gap: Option<Live<Length>>,
    /// The space next to left and right children. It beats `gap`.
    #[prop(optional, into)]
    column_gap: Option<Live<Length>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let gaps = Gaps::new(gap, row_gap, column_gap);
    let write_gaps = move |marks: &mut Marks, names: [&'static str; 2]| {
        let mut is_spaced = [false; 2];
        for (axis, name) in names.into_iter().enumerate() {
            let gap = gaps.get(axis).unwrap_or_default();
            is_spaced[axis] = gap != Length::default();
            marks.style(name, gap.to_string());
        }
        is_spaced
    };
    let write_outer_gaps = write_gaps.clone();

    let own = Marks::on_element(move |marks| {
        let is_spaced = write_gaps(marks, ["--attached-dock-y", "--attached-dock-x"]);
        let flags = [
            ("data-attached-spaced-y", is_spaced[0]),
            ("data-attached-spaced-x", is_spaced[1]),
            ("data-attached-last-fills", last_child_fill.given().unwrap_or(true)),
        ];
        for (name, _) in flags.into_iter().filter(|(_, is_on)| *is_on) {
            marks.attribute(name, "");
        }
    });
    let visitor = Visitor::new()
        .marks(&[&DOCK], |values, marks| {
            marks.attribute("data-attached-dock", values.get(&DOCK).unwrap_or_default().name());
        })
        .marks(&[&NESTED], move |_, marks| {
            write_outer_gaps(marks, ["--attached-dock-outer-y", "--attached-dock-outer-x"]);
        });

    let root = NodeRef::<Div>::new();
    if cfg!(debug_assertions) {
        warn_past_limit(root);
    }
    view! {
        <div data-attached="dock-panel" {..own} {..NESTED.set(())} node_ref=root>
            {visitor.css(&CSS).visit(children)}
        </div>
    }
}

fn warn_past_limit(root: NodeRef<Div>) {
    dom::hold(move || {
        let root = root.get()?;
        let panel = root.clone();
        let check = dom::under_owner(move || {
            if panel.child_element_count() > MOST_CHILDREN {
                warn(format_args!(
                    "a DockPanel has more than {MOST_CHILDREN} children, and stacks the \
                     rest below. Group some in a nested DockPanel, or use a Grid."
                ));
            }
        });
        check();
        Mutations::of_children(&root, check)
    });
}

impl Dock {
    fn name(self) -> &'static str {
        match self {
            Self::Left => "left",
            Self::Top => "top",
            Self::Right => "right",
            Self::Bottom => "bottom",
            Self::Fill => "fill",
        }
    }
}

/// The setters of [`DockPanel()`].
#[non_exhaustive]
pub struct DockPanel {}

impl DockPanel {
    /// Docks to a side that may change.
    pub fn dock<Marker>(side: impl IntoLive<Dock, Marker>) -> Setter {
        DOCK.set(side)
    }

    /// Docks to the top.
    pub fn top() -> Setter {
        Self::dock(Dock::Top)
    }

    /// Docks to the bottom.
    pub fn bottom() -> Setter {
        Self::dock(Dock::Bottom)
    }

    /// Docks to the left, as a child does by default.
    pub fn left() -> Setter {
        Self::dock(Dock::Left)
    }

    /// Docks to the right.
    pub fn right() -> Setter {
        Self::dock(Dock::Right)
    }

    /// Takes what all the others leave, wherever it stands among them. The last child then docks.
    pub fn fill() -> Setter {
        Self::dock(Dock::Fill)
    }
}
