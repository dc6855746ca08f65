//! Which place a point means for a dragged tab. This is geometry only.

use super::{screen::Screen, state::Size};
use crate::{
    dom::{Axis, PerAxis, Point},
    props::Dock,
};

/// A drop this near to an edge of the Workbench docks there.
pub(super) const EDGE_PIXELS: f64 = 16.0;
/// A drop in this much of a group, from one of its edges, splits it.
const SPLIT_FRACTION: f64 = 0.25;

/// A `usize` is the index of a group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Zone {
    Edge(Dock),
    TabRow(usize),
    Side(usize, Dock),
    Middle(usize),
}

/// The nearest side of a box of `size`, and the distance to it.
fn nearest_side(point: Point, size: PerAxis<f64>) -> (Dock, f64) {
    let others =
        [(Dock::Right, size.x - point.x), (Dock::Top, point.y), (Dock::Bottom, size.y - point.y)];
    others
        .into_iter()
        .fold((Dock::Left, point.x), |best, other| if other.1 < best.1 { other } else { best })
}

/// `point` is in pixels from the Workbench's top and inline start. The top edge shares its pixels with
/// a row of tabs, and has the first `top_pixels` of them.
pub(super) fn zone_at(point: Point, top_pixels: f64, screen: &Screen, size: Size) -> Option<Zone> {
    let fraction = Point::from_fn(|axis| point[axis] / size.whole[axis]);
    let mut groups = screen.groups.iter().enumerate();
    let (index, group) =
        groups.find(|(_, group)| !group.is_covered && group.rect.contains(fraction, 1e-9))?;
    let pixels = |axis: Axis, fraction: f64| fraction * size.whole[axis];
    let mut inside = Point::from_fn(|axis| point[axis] - pixels(axis, group.rect[axis].start));
    let mut body = PerAxis::from_fn(|axis| pixels(axis, group.rect[axis].size()));
    if inside.y < size.tab_row_height {
        return Some(if point.y < top_pixels {
            Zone::Edge(Dock::Top)
        } else {
            Zone::TabRow(index)
        });
    }
    let (edge, distance) = nearest_side(point, size.whole);
    if distance <= EDGE_PIXELS {
        return Some(Zone::Edge(edge));
    }
    inside.y -= size.tab_row_height;
    body.y -= size.tab_row_height;
    let (side, depth) =
        nearest_side(Point::from_fn(|axis| inside[axis] / body[axis]), PerAxis { x: 1.0, y: 1.0 });
    Some(if depth < SPLIT_FRACTION { Zone::Side(index, side) } else { Zone::Middle(index) })
}
