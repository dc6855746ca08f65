//! Which row an arrow or a Page key leads to, by the layout. Only the rows near the focus are measured.

use std::iter;

use web_sys::Element;

use super::{rows::Rows, selection::Selection};
use crate::dom::{
    self,
    flow::{Direction, Flow, likely_direction, visible_box},
};

/// How many rows are measured on each side. The second is for when a line has more tiles than the first.
const REACHES: [usize; 2] = [12, 128];

pub struct Neighbours<'a> {
    pub rows: &'a Rows,
    pub selection: &'a Selection,
}

impl Neighbours<'_> {
    /// The usable rows that pressing `arrow` again and again would lead to.
    pub fn toward(&self, from: usize, arrow: Direction) -> impl Iterator<Item = usize> {
        iter::successors(Some(from), move |index| self.beside(*index, arrow))
            .skip(1)
            .filter(|index| self.selection.is_usable(*index, &|_| true))
    }

    /// The furthest row that is less than one view away.
    pub fn page_toward(&self, from: usize, arrow: Direction) -> Option<usize> {
        let start = self.rows.element(from)?;
        let (origin, height) = (arrow.span(visible_box(&start)?).start, view_height(&start));
        let mut found = None;
        for index in self.toward(from, arrow) {
            if found.is_some()
                && arrow.span(visible_box(&self.rows.element(index)?)?).end > origin + height + 1.0
            {
                break;
            }
            found = Some(index);
        }
        found
    }

    fn beside(&self, from: usize, arrow: Direction) -> Option<usize> {
        let likely = likely_direction(&self.rows.element(from)?.parent_element()?);
        let mut found = None;
        for reach in REACHES {
            let (mut indexes, mut boxes) = (Vec::new(), Vec::new());
            let mut measure = |index: usize| {
                let is_in_sight = self.selection.is_in_sight(index, &|_| true);
                let rect = is_in_sight.then(|| visible_box(&self.rows.element(index)?)).flatten();
                boxes.extend(rect);
                indexes.extend(rect.and(Some(index)));
                rect.is_some()
            };
            let before = (0..from).rev().filter(|index| measure(*index)).take(reach).count();
            (from..self.rows.items.len()).filter(|index| measure(*index)).take(reach + 1).count();
            indexes[..before].reverse();
            boxes[..before].reverse();
            boxes.get(before)?;
            let position = Flow::new(boxes, likely).neighbour(before, arrow);
            found = position.map(|position| indexes[position]);
            // At the edge of what was measured, the real neighbour may be further out.
            if position.is_some_and(|position| position.abs_diff(before) < reach) {
                break;
            }
        }
        found
    }
}

/// The height of the nearest scroller around `element`, or of the window if that is less.
fn view_height(element: &Element) -> f64 {
    let scrolls = |it: &Element| {
        it.scroll_height() > it.client_height() && dom::computed(it, "overflow-y") != "visible"
    };
    let scroller =
        iter::successors(dom::parent_or_host(element), dom::parent_or_host).find(scrolls);
    let of_window = dom::window_height();
    scroller.map_or(of_window, |it| dom::viewport_bounds(&it).y.size().min(of_window))
}
