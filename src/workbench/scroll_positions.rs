//! Brings back a panel's scroll positions after it has had the whole Workbench. In a larger box there is
//! less to scroll, so the browser lowers them meanwhile.

use web_sys::Element;

use super::{
    elements::Elements,
    screen::{Place, Screen},
};
use crate::dom::{self, Axis};

#[derive(Default)]
pub(super) struct ScrollPositions(Vec<Position>);

struct Position {
    /// The key of the panel that `element` is, or is in.
    panel: u64,
    element: Element,
    axis: Axis,
    offset: i32,
}

fn offset_of(element: &Element, axis: Axis) -> i32 {
    if axis == Axis::X { element.scroll_left() } else { element.scroll_top() }
}

impl Position {
    /// If the user has scrolled away from the end meanwhile, that position counts instead.
    fn is_clamped(&self) -> bool {
        let (element, offset) = (&self.element, offset_of(&self.element, self.axis).abs());
        let largest = match self.axis {
            Axis::X => element.scroll_width() - element.client_width(),
            Axis::Y => element.scroll_height() - element.client_height(),
        };
        offset < self.offset.abs() && offset + 1 >= largest
    }

    fn restore(&self) {
        match self.axis {
            Axis::X => self.element.set_scroll_left(self.offset),
            Axis::Y => self.element.set_scroll_top(self.offset),
        }
    }
}

impl ScrollPositions {
    /// `changes` has a panel's key, the place that it has, and the place that it is about to get.
    pub fn before_change(
        &mut self,
        changes: &[(u64, Place, Place)],
        screen: &Screen,
        elements: &Elements,
    ) {
        self.0.retain(|position| position.element.is_connected());
        for (key, old, new) in changes {
            if new.is_enlarged && !old.is_enlarged {
                self.note(*key, screen, elements);
            } else if old.is_enlarged && !new.is_enlarged {
                let mut own: Vec<_> = self.0.extract_if(.., |noted| noted.panel == *key).collect();
                own.retain(Position::is_clamped);
                if !own.is_empty() {
                    dom::next_frame(move || {
                        for position in &own {
                            position.restore();
                        }
                    });
                }
            }
        }
    }

    fn note(&mut self, panel: u64, screen: &Screen, elements: &Elements) {
        let Some(root) = elements.panel(screen, panel) else { return };
        let mut all = dom::find_all(&root, "*");
        all.push(root);
        for element in all {
            for axis in [Axis::X, Axis::Y] {
                let offset = offset_of(&element, axis);
                if offset != 0 {
                    self.0.push(Position { panel, element: element.clone(), axis, offset });
                }
            }
        }
    }
}
