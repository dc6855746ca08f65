//! A handle that resizes the tracks of its Grid.
//!
//! It reads the finished layout (`measurements.rs`), moves sizes by plain arithmetic (`panes.rs`), and
//! turns the sizes back into tracks (`edge.rs`).

mod edge;
mod grid_axis;
pub(crate) mod handle;
mod input;
mod measurements;
mod panes;

use leptos::prelude::*;

use self::{
    handle::{CSS, STEP},
    input::{Splitter, SplitterProps, checked_step, warn_of_no_grid},
    measurements::Measurements,
};
use super::grid::{CurrentTracks, GridTracks, Resizing};
use crate::{
    attached::{Live, Marks},
    dom::{self, Axis, Root},
};

/// Which tracks a [`GridSplitter`] resizes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ResizeDirection {
    /// Columns if the splitter is at least as tall as it is wide, else rows.
    #[default]
    Auto,
    /// The rows above and below it.
    Rows,
    /// The columns before and after it.
    Columns,
}

live_prop!(ResizeDirection: ResizeDirection);

/// A direct child of a [`Grid()`](crate::Grid()) that resizes the tracks beside it.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let save = |columns: GridTracks| leptos::logging::log!("{columns}");
/// view! {
///     <Grid columns="200(120..400), Auto, *">
///         <nav/>
///         <GridSplitter label="Sidebar width" on_resize=save/>
///         <main/>
///     </Grid>
/// };
/// # });
/// ```
///
/// Drag the splitter, or focus it and use the arrow keys, Home and End. Escape cancels a drag. A
/// double-click goes back to the tracks that the app first gave.
///
/// - The splitter obeys every minimum and maximum, such as `*(10rem..)` or `minmax(150px, 300px)`. It
///   never changes a [locked](crate::GridTrack::locked) track.
/// - A `*` track stays a `*` track. Any other track that the splitter changes gets a size in pixels.
///   That size shrinks when the Grid is short of space, and comes back when there is room.
/// - A [collapsible](crate::GridTrack::collapsible) track stops at its minimum, and collapses if you
///   drag halfway past that. Enter collapses it, or expands it to its previous size.
/// - The Grid keeps the new sizes until you change its `rows` or `columns`. To keep them across page
///   loads, give the Grid a `storage_key`.
///
/// Give the splitter a track of its own, which may be as thin as 0. Or put it in a pane's track, and
/// align it to that track's start or end. It cannot resize a `subgrid` or a `repeat(auto-fill, ..)`.
///
/// # Resizing without a drag
/// WCAG 2.5.7 asks for a way to resize with single clicks. Offer buttons or menu items that set the tracks:
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let columns = RwSignal::new(GridTracks::from("240, Auto, *"));
/// view! {
///     <Menu label="Sidebar">
///         <button on:click=move |_| columns.set("160, Auto, *".into())>"Narrow"</button>
///         <button on:click=move |_| columns.set("400, Auto, *".into())>"Wide"</button>
///     </Menu>
///     <Grid columns><nav/><GridSplitter on_resize=move |tracks| columns.set(tracks)/><main/></Grid>
/// };
/// # });
/// ```
///
/// # Styling
/// The splitter is a `<div data-attached="splitter" role="separator">`, with `aria-orientation`, and with
/// `data-dragging` during a drag.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-splitter-size` | `6px` |
/// | `--attached-accent` | a blue, by the page's `color-scheme` |
/// | `--attached-border` | the text color at 18% |
#[component]
pub fn GridSplitter(
    /// Whether the splitter resizes rows or columns.
    #[prop(optional, into)]
    direction: Live<ResizeDirection>,
    /// Whether a drag goes on to resize the next track once a neighbour has reached its limit. It skips
    /// locked tracks, `Auto` tracks, and the tracks of other splitters.
    #[prop(optional, into)]
    cascade: Live<bool>,
    /// How many pixels one press of an arrow key moves.
    #[prop(default = STEP.into(), into)]
    step: Live<f64>,
    /// The splitter's name for screen readers.
    #[prop(default = "Resize".into(), into)]
    label: Live<String>,
    /// Called with all the rows or columns after a drag, a key or a double-click.
    #[prop(optional, into)]
    on_resize: Option<Callback<GridTracks>>,
) -> impl IntoView {
    let mut root = Root::new();
    let node = root.element();
    let measurements = ArcRwSignal::new(None::<Measurements>);
    if cfg!(debug_assertions) {
        checked_step(&step);
    }
    match use_context::<CurrentTracks>().map(Resizing::new) {
        Some(resizing) => {
            let (direction, measurements) = (direction.clone(), measurements.clone());
            let (props, mut splitter) = (
                SplitterProps { resizing, direction, cascade, step, on_resize, measurements },
                None,
            );
            let observe = move || {
                if let Some(element) = node.tracked() {
                    splitter.get_or_insert_with(|| Splitter::new(element, props.clone())).observe();
                }
            };
            root.with(|| dom::effect(Box::new(observe)));
        }
        None => warn_of_no_grid(),
    }

    let aria = Marks::on_element(move |marks| {
        let measured = measurements.get();
        let is_rows = measured
            .as_ref()
            .map_or(direction.get() == ResizeDirection::Rows, |measured| measured.axis == Axis::Y);
        marks.attribute("aria-label", label.given().unwrap_or_else(|| "Resize".into()));
        marks.attribute("aria-orientation", if is_rows { "horizontal" } else { "vertical" });
        let (edge, pane_id) =
            measured.map(|measured| (measured.edge, measured.pane_id)).unwrap_or_default();
        let percentages = edge.map_or([0, 50, 100], |edge| edge.percentages());
        for (name, percentage) in
            ["aria-valuemin", "aria-valuenow", "aria-valuemax"].into_iter().zip(percentages)
        {
            marks.attribute(name, percentage.to_string());
        }
        if let Some(id) = pane_id {
            marks.attribute("aria-controls", id);
        }
    });
    root.add(aria);
    view! {
        <div data-attached="splitter" role="separator" tabindex="0" {..root}>
            {CSS.view()}
        </div>
    }
}
