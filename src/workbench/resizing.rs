//! Moving a separator by pointer, key or menu.

use std::sync::Arc;

use leptos::prelude::untrack;

use super::{
    layout::{Divider, WorkbenchLayout},
    model::Model,
    state::State,
};
use crate::dom::{Point, drag::Gesture};

/// Does nothing if the divider with `id` has gone.
fn change_divider(state: &State, id: u64, change: &dyn Fn(&mut Model, &Divider)) {
    if let Some(shown) = untrack(|| state.screen()).divider(id) {
        state.update(&|model| change(model, &shown.divider));
    }
}

pub(super) fn move_by(state: &State, id: u64, pixels: f64) {
    change_divider(state, id, &|model, divider| model.move_divider(divider, pixels));
}

/// Goes back to the place in the first layout.
pub(super) fn reset(state: &State, id: u64) {
    let first = state.model.first_model().layout;
    change_divider(state, id, &|model, divider| model.reset_divider(divider, &first));
}

/// Its distance from the Workbench's top or inline start.
fn position_of(divider: &Divider, model: &Model) -> f64 {
    divider.sides()[1].rect.at(model.size.whole)[divider.axis].start
}

pub(super) struct SeparatorDrag {
    state: Arc<State>,
    id: u64,
    /// The layout's pixels for one pixel of the pointer. It is negative in a right-to-left row.
    scale: f64,
    first_position: f64,
    layout_before: WorkbenchLayout,
}

impl SeparatorDrag {
    pub fn new(state: Arc<State>, id: u64, divider: &Divider, scale: f64) -> Self {
        let (first_position, layout_before) =
            state.model.with(|model| (position_of(divider, model), model.layout.clone()));
        Self { state, id, scale, first_position, layout_before }
    }
}

impl Gesture for SeparatorDrag {
    fn moved(&mut self, from: Point, to: Point) {
        change_divider(&self.state, self.id, &|model, divider| {
            let wanted = self.first_position + (to[divider.axis] - from[divider.axis]) * self.scale;
            model.move_divider(divider, wanted - position_of(divider, model));
        });
    }

    fn released(self: Box<Self>) {}

    fn cancelled(self: Box<Self>) {
        change_divider(&self.state, self.id, &|model, divider| {
            model.undo_drag(divider, &self.layout_before);
        });
    }

    fn release_missed(self: Box<Self>) {}
}
