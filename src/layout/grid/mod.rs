//! Rows and columns, on CSS grid.

mod areas;
mod capped_stars;
mod checks;
mod collapsed;
mod current_tracks;
mod layout;
mod limits;
mod parse;
mod props;
mod resizing;
mod setters;
mod storage;
mod stored_text;
mod template;
mod track;
mod tracks;

use std::sync::Arc;

use leptos::prelude::*;

use self::{
    areas::AreaNames,
    layout::Layouts,
    props::LayoutProps,
    setters::{AREA, INDEX, SPAN, SUBGRID},
    storage::StorageKey,
};
pub(crate) use self::{
    current_tracks::CurrentTracks,
    limits::{limits_in_size, with_pixels},
    resizing::Resizing,
    track::Size,
};
pub use self::{parse::ParseTrackError, setters::Grid, track::GridTrack, tracks::GridTracks};
use super::gaps::Gaps;
use crate::{
    attached::{AnyProperty, Breakpoint, ContainerCss, Live, Marks, Setter, Values, Visitor},
    css::Length,
    dom::{PerAxis, Root},
    page::SERVER,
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
/// - A child with no setter takes the next free cell. Once any child has only a row or only a column, it takes the
///   first free cell, which may be an earlier one. Cells fill row by row, or column by column if the Grid has only `rows`.
/// - If you leave out `rows` or `columns`, the Grid adds them as needed. Added columns are equally
///   wide, and added rows fit their content.
/// - A row, column or span past the last track is clamped. It applies again if you add tracks.
/// - Wide content does not stretch a `*` track.
/// - Inside another Grid, `columns="subgrid"` or `rows="subgrid"` shares the outer Grid's tracks.
/// - Every prop can be [`Responsive`](crate::Responsive).
///
/// Nothing scrolls by default. A child with `overflow: auto` scrolls in the room that it has.
///
/// # Limits
/// - A Grid has at most 10,000 rows and 10,000 columns. With thousands of children, give each both a
///   row and a column, or neither. Only one of the two makes the browser's layout slow.
/// - A span cannot be clamped in `repeat(auto-fill, ..)`, so on a phone `column_span(2)` adds a narrow
///   column, and debug builds warn. Write `Grid::column_span(2).at_width(640)`.
/// - A CSS variable that holds several tracks must be the only track.
/// - CSS has no `*` with a maximum, so the Grid calculates one. It is never larger than its maximum,
///   but it can get more than its share if the axis has `Auto` tracks and unequal stars, a minimum
///   that is not in pixels, or more than about a dozen different bounds.
/// - Until hydration, a child with no setter may show in a collapsed track if a prop is `Responsive`, or if a
///   `Suspense` among the children is streamed. Give it its `Grid::row` or `Grid::column`.
///
/// # Styling
/// The root is a `<div data-attached="grid">`.
#[component]
pub fn Grid(
    /// The rows: text such as `"Auto, *, 40"`, a number of equal rows, or [`GridTracks`].
    #[prop(optional, into)]
    rows: Live<GridTracks>,
    /// The columns, written like `rows`.
    #[prop(optional, into)]
    columns: Live<GridTracks>,
    /// A name for each cell, such as `"top top, side main"`. Use `.` for a cell with no name. End each
    /// row with a comma, a slash or a newline, or quote it as in CSS.
    #[prop(optional, into)]
    areas: AreaNames,
    /// The space between tracks.
    #[prop(optional, into)]
    gap: Option<Live<Length>>,
    /// The space between rows. It overrides `gap`.
    #[prop(optional, into)]
    row_gap: Option<Live<Length>>,
    /// The space between columns. It overrides `gap`.
    #[prop(optional, into)]
    column_gap: Option<Live<Length>>,
    /// Keeps what the Grid's splitters did in `localStorage` under this key, for each breakpoint. A
    /// double-click on a splitter goes back to the tracks in the source. New sizes that you give for
    /// the same tracks win, and are stored. Other tracks have sizes of their own. Grids with one key share them.
    #[prop(optional, into)]
    storage_key: Option<StorageKey>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let props = LayoutProps {
        tracks: PerAxis { x: columns, y: rows },
        areas,
        gaps: Gaps::new(gap, row_gap, column_gap),
        is_nested: with_context(|_: &CurrentTracks| ()).is_some(),
    };
    let (widths, track_props, is_nested) = (props.widths(), props.tracks.clone(), props.is_nested);
    let layouts = props.into_layouts();
    let tracks = CurrentTracks::new(layouts.clone());

    let for_root = tracks.clone();
    let mut own = Marks::on_element_by_width(widths.clone(), move |width, marks| {
        for_root.mark_root(width, marks)
    });
    if is_nested {
        own = tell_outer_grid(own, &layouts, &widths);
    }
    let root = Root::of(own);
    if let Some(storage_key) = storage_key {
        storage_key.connect(tracks.clone(), track_props, &root);
    }
    if cfg!(debug_assertions) {
        checks::check_in_browser(tracks.clone(), &root);
    }

    let properties: [&'static dyn AnyProperty; 6] =
        [&INDEX.y, &INDEX.x, &SPAN.y, &SPAN.x, &AREA, &SUBGRID];
    let (for_children, is_responsive) = (tracks.clone(), !widths.is_empty());
    let visitor = Visitor::new().by_width(widths).marks(&properties, move |values, marks| {
        layouts.with(|layouts| mark_child(layouts, &for_children, values, marks));
    });
    let mut children = visitor.css(&CSS).provide(tracks.clone()).visit(children);
    if SERVER && !is_responsive {
        children =
            collapsed::server::mark_after(children, untrack(|| tracks.get(Breakpoint::ALWAYS)));
    }
    view! { <div data-attached="grid" {..root}>{children}</div> }
}

/// Adds to `own` a setter that says on which axes this Grid is a subgrid, for each range of widths. The outer Grid
/// then has it span all its tracks.
fn tell_outer_grid(mut own: Setter, layouts: &Live<Arc<Layouts>>, widths: &[Breakpoint]) -> Setter {
    for start in Breakpoint::ranges(widths) {
        let (is_fixed, layouts) = (layouts.is_fixed(), layouts.clone());
        let subgrid_axes = move || layouts.with(|layouts| layouts.at(start).1.subgrid_axes());
        if !is_fixed || subgrid_axes() != PerAxis::default() {
            own = own.and(SUBGRID.set(subgrid_axes).at_breakpoint(start));
        }
    }
    own
}

fn mark_child(layouts: &Layouts, tracks: &CurrentTracks, values: &Values, marks: &mut Marks) {
    if cfg!(debug_assertions) {
        setters::warn_if_out_of_range(values);
    }
    let width = values.width().unwrap_or_default();
    let (_, layout) = layouts.at(width);
    let place = layout.mark_child(values, marks);
    // Reading the tracks has each resize mark the child again, which only a collapse needs.
    if layout.can_collapse {
        tracks.with(width, &mut |_, tracks| collapsed::mark_child(tracks, place, marks));
    }
}
