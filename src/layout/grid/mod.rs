mod areas;
mod capped_stars;
mod layout;
mod parse;
mod setters;
mod shown;
mod shut;
mod template;
mod track;
mod tracks;
#[cfg(debug_assertions)]
mod variables;

use std::sync::Arc;

use areas::AreaNames;
use layout::{Layout, Layouts};
use leptos::prelude::*;
pub use parse::ParseTrackError;
pub(crate) use parse::arguments;
pub use setters::Grid;
use setters::{AREA, INDEXES, SPANS, SUBGRID};
pub(crate) use shown::{AxisAt, Resized, ShownTracks};
pub(crate) use shut::hides;
pub use track::GridTrack;
pub(crate) use track::Size;
pub use tracks::GridTracks;

use crate::{
    attached::{AnyProperty, ContainerCss, Live, Marks, Visitor, css::Length},
    layout::gaps::Gaps,
};

static CSS: ContainerCss = ContainerCss::new("grid", css_file!("layout/grid.css"));

/// Places its direct children in rows and columns.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <Grid rows="Auto, *" columns="200, *" gap=8>
///         <header {..Grid::column_span(2)}/>
///         <main {..Grid::cell(2, 2)}/>
///     </Grid>
///     <Grid columns="200 *" areas="top top, side main">
///         <main {..Grid::area("main")}/>
///     </Grid>
/// };
/// # });
/// ```
///
/// - A child with no place takes the next free cell: along the row, or down the column in a grid
///   that has only `rows`.
/// - An axis with no tracks grows as needed, by equal columns or by rows that fit their content.
/// - On an axis with tracks, an index or span past the end is clamped, and applies again when
///   tracks are added.
/// - Wide content does not stretch a star.
/// - In another Grid, `"subgrid"` as `rows` or `columns` shares that one's tracks and gap. It spans
///   from its own place to their end, unless it has a span.
/// - Every prop may be [`Responsive`](crate::Responsive). A place is clamped at each width.
///
/// # Limits of maxima
/// CSS has no capped star, so the Grid works one out. That is exact unless the axis also has a
/// minimum that is not in pixels, or has `Auto` tracks and stars that differ in weight or minimum.
/// Then a capped star may get more than its share, though never more than its maximum.
///
/// An `Auto` track holds a child of a larger fixed size, or holds both a minimum and a maximum,
/// only for children that are placed in it by index or area.
///
/// # Styling
/// The root is a `<div data-attached="grid">`.
#[component]
pub fn Grid(
    /// A count, text such as `"Auto, *, 40"`, or typed tracks. See [`GridTracks`].
    #[prop(optional, into)]
    rows: Live<GridTracks>,
    /// As `rows`.
    #[prop(optional, into)]
    columns: Live<GridTracks>,
    /// A name for each cell, with `.` for none. Rows are quoted as in CSS, or end at a comma, a
    /// slash or a newline.
    #[prop(optional, into)]
    areas: AreaNames,
    /// The space between tracks.
    #[prop(optional, into)]
    gap: Option<Live<Length>>,
    /// The space between rows. It beats `gap`.
    #[prop(optional, into)]
    row_gap: Option<Live<Length>>,
    /// The space between columns. It beats `gap`.
    #[prop(optional, into)]
    column_gap: Option<Live<Length>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let gaps = Gaps::new(gap, row_gap, column_gap);
    let is_fixed =
        rows.is_fixed() && columns.is_fixed() && areas.text.is_fixed() && gaps.is_fixed();
    let mut widths = gaps.widths();
    for mut more in [rows.widths(), columns.widths(), areas.text.widths()] {
        widths.append(&mut more);
    }
    let (all, is_nested) = (widths.clone(), with_context(|_: &ShownTracks| ()).is_some());
    let lay_out = move || {
        Layouts::new(&all, &|at| {
            let tracks = [&rows, &columns].map(|it| it.at_width(at).unwrap_or_default());
            Layout::new(tracks, [gaps.get(0, at), gaps.get(1, at)], areas.at_width(at), is_nested)
        })
    };
    let layouts: Live<Arc<Layouts>> =
        if is_fixed { Live::fixed(lay_out()) } else { ArcMemo::new(move |_| lay_out()).into() };

    let shown = ShownTracks::new(layouts.clone());
    let for_root = shown.clone();
    let mut own =
        Marks::on_element_by_width(widths.clone(), move |at, marks| for_root.mark_root(at, marks));
    for width in std::iter::once(0).chain(widths.iter().copied()).filter(|_| is_nested) {
        let layouts = layouts.clone();
        let shares = move || layouts.with(|it| it.at(width).1.shares_tracks());
        if !is_fixed || shares() != 0 {
            own = own.and(SUBGRID.set(shares).at_breakpoint(width));
        }
    }
    #[cfg(debug_assertions)]
    let own = (own, variables::check(shown.clone()));
    let ([row, column], [row_span, column_span]) = (&INDEXES, &SPANS);
    let properties: [&'static dyn AnyProperty; 6] =
        [row, column, row_span, column_span, &AREA, &SUBGRID];
    let for_children = shown.clone();
    let visitor = Visitor::new().by_width(widths).marks(&properties, move |values, marks| {
        if cfg!(debug_assertions) {
            setters::warn_of_absurd(values);
        }
        let width = values.width().unwrap_or(0);
        layouts.with(|all| {
            let layout = &all.at(width).1;
            let place = layout.mark_child(values, marks);
            // No other child needs to hear of a resize.
            if layout.can_shut {
                for_children.with(width, &mut |_, tracks| shut::mark_child(tracks, place, marks));
            }
        });
    });
    let children = visitor.css(&CSS).provide(shown).visit(children);
    view! { <div data-attached="grid" {..own}>{children}</div> }
}
