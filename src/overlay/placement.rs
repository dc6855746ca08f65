//! Where a popup goes. CSS anchor positioning places it where it can, and script does the rest.

use web_sys::Element;

use crate::dom::{self, Axis, PerAxis, Point, Span};

/// Where a panel or a tooltip goes: first the side of its button, then the edge it lines up with.
///
/// Start and end follow the text direction, so start is on the right in right-to-left text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Placement {
    /// Below, from the button's start edge.
    #[default]
    BottomStart,
    /// Below, centred.
    Bottom,
    /// Below, up to the button's end edge.
    BottomEnd,
    /// Above, from the button's start edge.
    TopStart,
    /// Above, centred.
    Top,
    /// Above, up to the button's end edge.
    TopEnd,
    /// Before the button, from its top.
    StartTop,
    /// Before the button, centred.
    Start,
    /// Before the button, down to its bottom.
    StartBottom,
    /// After the button, from its top.
    EndTop,
    /// After the button, centred.
    End,
    /// After the button, down to its bottom.
    EndBottom,
}

live_prop!(Placement: Placement);

impl Placement {
    /// The name that the stylesheet uses: the side, then the alignment.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::BottomStart => "bottom-start",
            Self::Bottom => "bottom",
            Self::BottomEnd => "bottom-end",
            Self::TopStart => "top-start",
            Self::Top => "top",
            Self::TopEnd => "top-end",
            Self::StartTop => "start-top",
            Self::Start => "start",
            Self::StartBottom => "start-bottom",
            Self::EndTop => "end-top",
            Self::End => "end",
            Self::EndBottom => "end-bottom",
        }
    }
}

/// On a popup whose position comes from `--attached-left` and `--attached-top`.
pub const BY_SCRIPT: &str = "data-attached-by-script";
/// The usual offset from the anchor.
const MARGIN: f64 = 4.0;
/// The space kept free at the viewport's edges.
const EDGE: PerAxis<f64> = PerAxis { x: 8.0, y: MARGIN };
/// A popup that is further from its button than this has lost its CSS anchor.
const MAX_ANCHOR_DISTANCE: f64 = 48.0;

/// What a popup is placed against.
#[derive(Clone, Copy)]
pub enum Anchor<'a> {
    Element(&'a Element),
    /// The popup may cover a point, if it fits on neither side.
    Point(Point),
}

/// Limits the popup's height, and positions it unless CSS has done so correctly. `placement` is the
/// [name](Placement::name) of a [`Placement`].
pub fn place(anchor: Anchor, popup: &Element, placement: &str) {
    let zoom = dom::zoom_of(popup);
    let set =
        |name, pixels: f64| dom::set_style(popup, name, &format!("{}px", (pixels / zoom) as i32));
    let Some(root) = popup.owner_document().and_then(|page| page.document_element()) else {
        return;
    };
    let viewport =
        PerAxis { x: f64::from(root.client_width()), y: f64::from(root.client_height()) };
    let (target, direction_from, offset) = match anchor {
        Anchor::Element(element) => (dom::viewport_bounds(element), element, MARGIN * zoom),
        Anchor::Point(point) => {
            (PerAxis::from_fn(|axis| Span { start: point[axis], end: point[axis] }), popup, 0.0)
        }
    };

    let main = if placement.starts_with("start") || placement.starts_with("end") {
        Axis::X
    } else {
        Axis::Y
    };
    let (room_before, room_after) = (target[main].start, viewport[main] - target[main].end);
    let may_fill_height = main == Axis::X || matches!(anchor, Anchor::Point(_));
    let max_height =
        if may_fill_height { viewport.y } else { room_before.max(room_after).min(viewport.y) };
    set("--attached-room", max_height - MARGIN - MARGIN * zoom);

    if !popup.has_attribute(BY_SCRIPT)
        && is_placed_by_css(dom::viewport_bounds(popup), target, viewport)
    {
        return;
    }
    dom::set_flag(popup, BY_SCRIPT, true);

    let (own, cross) = (dom::viewport_bounds(popup), main.other());
    let is_mirrored = |axis| axis == Axis::X && dom::is_rtl(direction_from);
    let needed = own[main].size() + offset;
    let wants_after =
        (placement.starts_with("bottom") || placement.starts_with("end")) != is_mirrored(main);
    let (room, other_room) =
        if wants_after { (room_after, room_before) } else { (room_before, room_after) };
    let flips = room < needed && room < other_room;
    let aligns_end = placement.ends_with("-end") || placement.ends_with("-bottom");
    let is_centred = !(aligns_end || placement.ends_with("-start") || placement.ends_with("-top"));
    let alignment = if is_centred { 0.5 } else { f64::from(aligns_end != is_mirrored(cross)) };

    let mut position = Point::default();
    position[main] =
        if wants_after != flips { target[main].end + offset } else { target[main].start - needed };
    position[cross] = target[cross].start + alignment * (target[cross].size() - own[cross].size());
    for axis in Axis::BOTH {
        let room = room_around(target, viewport)[axis];
        let in_viewport = position[axis].min(room.end - own[axis].size()).max(room.start);
        // It scrolls out of the viewport together with its anchor.
        let by_anchor = in_viewport
            .min(target[axis].end + offset)
            .max(target[axis].start - own[axis].size() - offset);
        set(axis.pick("--attached-left", "--attached-top"), by_anchor);
    }
}

/// Where a popup may be. It can line up with an anchor that is nearer to an edge than is usual.
fn room_around(anchor: PerAxis<Span>, viewport: PerAxis<f64>) -> PerAxis<Span> {
    PerAxis::from_fn(|axis| Span {
        start: EDGE[axis].min(anchor[axis].start).max(0.0),
        end: (viewport[axis] - EDGE[axis]).max(anchor[axis].end).min(viewport[axis]),
    })
}

fn is_placed_by_css(popup: PerAxis<Span>, anchor: PerAxis<Span>, viewport: PerAxis<f64>) -> bool {
    let room = room_around(anchor, viewport);
    let is_in_room = |bounds: PerAxis<Span>, tolerance: f64| {
        let fits = |axis| {
            bounds[axis].start >= room[axis].start - tolerance
                && bounds[axis].end <= room[axis].end + tolerance
        };
        Axis::BOTH.into_iter().all(fits)
    };
    // Firefox sends a popup to the far edge when its direction is not the page's. WebKit gets no
    // flips from our stylesheet, and shifts the popup over its button.
    let distance = popup.x.gap_to(anchor.x).max(popup.y.gap_to(anchor.y));
    let is_beside_anchor =
        (0.0..=MAX_ANCHOR_DISTANCE).contains(&distance) && is_in_room(popup, 1.0);
    web_sys::css::supports("(anchor-scope: all)") == Ok(true)
        && (is_beside_anchor || !is_in_room(anchor, 0.0))
}
