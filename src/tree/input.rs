//! The keys and clicks that a tree has, and a flat list has not.

use std::{rc::Rc, sync::Arc};

use web_sys::{Element, KeyboardEvent, MouseEvent};

use super::{indent::Indent, outline::Sideways, state::State};
use crate::{
    dom::{self, Listener, weak_handler},
    selectable::Choice,
};

pub struct FolderInput {
    state: Arc<State>,
    _listeners: [Listener; 4],
}

impl FolderInput {
    /// Call this before the list adds its own listeners, which pass over what these have taken.
    pub fn new(state: Arc<State>, root: &Element) -> Rc<Self> {
        Rc::new_cyclic(|this| {
            let on_arrow =
                |name| Listener::bubbling(root, name, weak_handler(this, Self::on_mouse));
            let keys = Listener::bubbling(root, "keydown", weak_handler(this, Self::on_key));
            Self {
                state,
                _listeners: [on_arrow("mousedown"), on_arrow("click"), on_arrow("dblclick"), keys],
            }
        })
    }

    /// A click on a folder's arrow, or in the room before it, selects nothing and moves no focus.
    fn on_mouse(&self, event: &MouseEvent) {
        let rows = self.state.list.rows();
        // A click that counts no presses is a script's or a screen reader's, and has no place.
        let is_press = event.detail() > 0 && event.button() == 0 && !event.default_prevented();
        let Some(target) = rows.target_of(event).filter(|it| is_press && !it.is_on_control) else {
            return;
        };
        let look = self.state.folders.outline().nodes[target.index].look;
        let is_on_arrow =
            |row: Element| Indent::of(&row, look.level).level_at(dom::point_of(event)) < look.level;
        if look.is_open.is_some() && rows.element(target.index).is_some_and(is_on_arrow) {
            event.prevent_default();
            if event.type_() == "click" {
                self.state.folders.toggle(target.index);
            }
        }
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let State { list, folders, renaming, on_rename, .. } = &*self.state;
        let key = dom::key_of(event);
        if event.alt_key() || !matches!(key.as_str(), "F2" | "ArrowLeft" | "ArrowRight") {
            return;
        }
        let Some(index) = list.row_of_key(event) else { return };
        let (rows, selection) = (list.rows(), list.selection());
        let Some([outward, inward]) = rows.element(index).as_ref().map(dom::inline_arrows) else {
            return;
        };
        if key == "F2" && on_rename.is_some() && dom::is_plain_key(event) {
            renaming.set(rows.keys.list[index].clone());
        } else if key == outward || key == inward {
            let is_usable = |index| selection.is_usable(index, &|index| rows.is_drawn(index));
            match folders.outline().sideways(index, key == inward, &is_usable) {
                Some(Sideways::Toggle) => _ = folders.toggle(index),
                Some(Sideways::GoTo(row)) => {
                    list.go_to(row, list.choice_of_key(event, Choice::Focus))
                }
                None => {}
            }
        } else {
            return;
        }
        event.prevent_default();
    }
}
