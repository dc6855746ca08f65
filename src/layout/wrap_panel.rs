//! Rows or columns that wrap, on flexbox.

use leptos::prelude::*;

use super::{
    align::Align,
    flex::{NESTED, mark_orientation},
    gaps::Gaps,
};
use crate::{
    attached::{ContainerCss, Live, Marks, Visitor},
    css::Length,
    dom::Axis,
    props::Orientation,
};

static CSS: ContainerCss = ContainerCss::new("wrap-panel", css_file!("layout/wrap-panel.css"));

/// The variables that children read, and the same for a child that is a panel too.
const FOR_CHILDREN: [[&str; 4]; 2] = [
    ["--attached-row", "--attached-item-width", "--attached-item-height", "--attached-item-grow"],
    [
        "--attached-outer-row",
        "--attached-outer-width",
        "--attached-outer-height",
        "--attached-outer-grow",
    ],
];

/// Puts its direct children in lines that wrap.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <WrapPanel gap=8 item_width=120 items_alignment=Align::Center>
///         <button>"One"</button>
///         <button>"Two"</button>
///     </WrapPanel>
/// };
/// # });
/// ```
///
/// In a row, all children are as tall as the tallest. A child that is wider than the panel shrinks, so its
/// text wraps. A vertical WrapPanel needs a height, or it never wraps.
///
/// Nothing scrolls by default. Put `overflow: auto` on the panel to reach what does not fit.
///
/// # Styling
/// The root is a `<div data-attached="wrap-panel">`.
#[component]
pub fn WrapPanel(
    /// The direction of each line.
    #[prop(default = Orientation::Horizontal.into(), into)]
    orientation: Live<Orientation>,
    /// The space between children, and between lines.
    #[prop(optional, into)]
    gap: Option<Live<Length>>,
    /// The vertical space, whatever the orientation. It overrides `gap`.
    #[prop(optional, into)]
    row_gap: Option<Live<Length>>,
    /// The horizontal space, whatever the orientation. It overrides `gap`.
    #[prop(optional, into)]
    column_gap: Option<Live<Length>>,
    /// The width of every child. Without it, or with 0, each child has its own size.
    #[prop(optional, into)]
    item_width: Live<Length>,
    /// The height of every child. Without it, or with 0, each child has its own size.
    #[prop(optional, into)]
    item_height: Live<Length>,
    /// Where the children of a line go when they do not fill it. The default is `Start`.
    #[prop(optional, into)]
    items_alignment: Live<Align>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (gaps, alignment) = (Gaps::new(gap, row_gap, column_gap), items_alignment.clone());
    let sizes = [item_width.widths(), item_height.widths()].concat();
    let widths = [orientation.widths(), gaps.widths(), sizes, alignment.widths()].concat();
    let mark_items = move |[row, width, height, grow]: [&'static str; 4], at, marks: &mut Marks| {
        mark_orientation(row, orientation.at_width(at).unwrap_or(Orientation::Horizontal), marks);
        for (name, size) in [(width, &item_width), (height, &item_height)] {
            let size = size.at_width(at).filter(|size| *size != Length::default());
            marks.flag("data-attached-sized", size.is_some() && FOR_CHILDREN[0].contains(&name));
            marks.style(name, size.map_or("var(--attached-off)".into(), |size| size.to_string()));
        }
        marks.style(
            grow,
            if items_alignment.at_width(at) == Some(Align::Stretch) { "1" } else { "0" },
        );
    };
    let mark_nested = mark_items.clone();
    let own = Marks::on_element_by_width(widths.clone(), move |at, marks| {
        mark_items(FOR_CHILDREN[0], at, marks);
        let [row_gap, column_gap] =
            [Axis::Y, Axis::X].map(|axis| gaps.get(axis, at).unwrap_or_default());
        marks.style("--attached-gap", format!("{row_gap} {column_gap}"));
        marks.style("--attached-lines", alignment.at_width(at).unwrap_or_default().keyword());
    });
    let visitor = Visitor::new().by_width(widths).marks(&[&NESTED], move |values, marks| {
        mark_nested(FOR_CHILDREN[1], values.width(), marks);
    });
    view! { <div data-attached="wrap-panel" {..own.and(NESTED.set(()))}>{visitor.css(&CSS).visit(children)}</div> }
}
