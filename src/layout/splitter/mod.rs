mod axis;
mod edge;
mod flow;
mod gauge;
mod gestures;
mod limits;
mod panes;
mod resizing;
mod shut_panes;

use gestures::{STEP, Setting, Splitter, warn_of_no_grid};
use leptos::prelude::*;

use crate::{
    attached::{ContainerCss, Live, Marks},
    dom::{self, Lifetime},
    layout::grid::{GridTracks, ShownTracks},
};

static CSS: ContainerCss = ContainerCss::new("splitter", css_file!("layout/splitter.css"));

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
/// Drag it, or focus it and use the arrows, Home and End. Escape cancels a drag. A double-click puts
/// the tracks back as the app first gave them.
///
/// - It obeys every limit, in any unit: `*(10rem..)`, `minmax(150px, 300px)`, `clamp(..)`. It never
///   changes a [locked](crate::GridTrack::locked) track.
/// - Stars stay stars, and any other track that it changes becomes pixels. Of two neighbours that
///   are no stars, the second is pushed along if there is room after it, and otherwise gives way.
/// - A [collapsible](crate::GridTrack::collapsible) track holds at its minimum, and snaps shut past
///   halfway. Enter shuts it, and opens it to the size that it had.
/// - The Grid keeps the result until its own prop changes, other than by a
///   [toggle](GridTracks::toggle).
///
/// Give it a track of its own, which may be a hairline. Or let it share one, and align it to that track's start or end with
/// `justify-self` or `align-self`: it then moves that edge.
///
/// # Styling
/// It is a `<div data-attached="splitter" role="separator">`, with `aria-orientation`, and with
/// `data-dragging` during a drag.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-splitter-size` | `6px` |
/// | `--attached-accent` | a blue, by the page's `color-scheme` |
/// | `--attached-border` | the text color at 18% |
#[component]
pub fn GridSplitter(
    /// Which tracks it resizes.
    #[prop(optional, into)]
    direction: Live<ResizeDirection>,
    /// Whether a move goes on into the next track, once a neighbour is at its limit. It passes over
    /// locked tracks, those of other splitters, and a plain `Auto`.
    #[prop(optional, into)]
    cascade: Live<bool>,
    /// The pixels of one arrow key.
    #[prop(default = STEP.into(), into)]
    step: Live<f64>,
    /// Its name for assistive technology.
    #[prop(default = "Resize".into(), into)]
    label: Live<String>,
    /// Gets all the tracks of the axis after a drag, a key or a double-click. They print as text that parses back.
    #[prop(optional, into)]
    on_resize: Option<Callback<GridTracks>>,
) -> impl IntoView {
    let grid = use_context::<ShownTracks>().map(resizing::Resizing::new);
    if grid.is_none() {
        warn_of_no_grid();
    }
    let splitter = Splitter {
        node: NodeRef::new(),
        setting: StoredValue::new(Setting { grid, direction: direction.clone(), cascade, step }),
        gauge: RwSignal::new(None),
        drag: RwSignal::new(None),
        on_resize,
    };
    if cfg!(debug_assertions) {
        splitter.step();
    }
    let lifetime = Lifetime::new();
    lifetime.with(|| dom::hold(move || splitter.watch()));

    let state = Marks::on_element(move |marks| {
        let gauge = splitter.gauge.try_get().flatten();
        let is_rows =
            gauge.as_ref().map_or(direction.get() == ResizeDirection::Rows, |it| it.axis == 0);
        let percents = gauge.and_then(|gauge| Some(gauge.edge?.percents())).unwrap_or([0, 50, 100]);
        marks.attribute("aria-label", label.given().unwrap_or_else(|| "Resize".into()));
        marks.attribute("aria-orientation", if is_rows { "horizontal" } else { "vertical" });
        for (name, percent) in
            ["aria-valuemin", "aria-valuenow", "aria-valuemax"].into_iter().zip(percents)
        {
            marks.attribute(name, percent.to_string());
        }
        if splitter.drag.try_with(Option::is_some) == Some(true) {
            marks.attribute("data-dragging", "");
        }
    });
    view! {
        <div
            data-attached="splitter"
            role="separator"
            tabindex="0"
            node_ref=splitter.node
            on:pointerdown=move |event| _ = splitter.grab(&event)
            on:pointermove=move |event| _ = splitter.follow(&event)
            on:pointerup=move |event| _ = splitter.release(&event)
            on:pointercancel=move |_| _ = splitter.cancel()
            on:lostpointercapture=move |event| _ = splitter.release(&event)
            on:dblclick=move |_| _ = splitter.reset()
            on:keydown=move |event| _ = splitter.on_key(&event)
            on:focus=move |_| _ = splitter.measure()
            {..state.and(lifetime.attribute())}
        >
            {CSS.view()}
        </div>
    }
}
