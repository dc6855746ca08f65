//! Which place a point means for a dragged tab. This is geometry only.

use super::screen::Screen;
use crate::{
    dom::{PerAxis, Point},
    props::Dock,
};

/// A drop this near to an edge of the Workbench docks there.
pub(super) const EDGE_PIXELS: f64 = 16.0;
/// A drop in this much of a group, from one of its edges, splits it.
const SPLIT_FRACTION: f64 = 0.25;

/// A `u64` is the id of a group.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Zone {
    Edge(Dock),
    TabRow(u64),
    Side(u64, Dock),
    Middle(u64),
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
pub(super) fn zone_at(point: Point, top_pixels: f64, screen: &Screen) -> Option<Zone> {
    let whole = screen.size.whole;
    let mut groups = screen.groups.iter().filter(|group| !group.is_covered);
    let group = groups.find(|group| group.area.rect.at(whole).contains(point, 1e-6))?;
    let mut body = group.area.rect.at(whole);
    if group.selected.is_some() {
        body.y.start += screen.size.tab_row_height;
        if point.y < body.y.start {
            let is_at_top = point.y < top_pixels;
            return Some(if is_at_top { Zone::Edge(Dock::Top) } else { Zone::TabRow(group.id) });
        }
    }
    let (edge, distance) = nearest_side(point, whole);
    if distance <= EDGE_PIXELS {
        return Some(Zone::Edge(edge));
    }
    let inside = Point::from_fn(|axis| (point[axis] - body[axis].start) / body[axis].size());
    let (side, depth) = nearest_side(inside, PerAxis { x: 1.0, y: 1.0 });
    let splits = depth < SPLIT_FRACTION && group.selected.is_some();
    Some(if splits { Zone::Side(group.id, side) } else { Zone::Middle(group.id) })
}
