//! Moving a tab: by pointer, or by Shift and an arrow.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, KeyboardEvent};

use super::{
    drag::Drags,
    strip::{arrows, beside, index_of},
};
use crate::dom::{self, Listener};

pub(super) fn listen(list: &Element, on_reorder: Callback<(usize, usize)>) -> (Listener, Drags) {
    let (for_keys, for_drags) = (list.clone(), list.clone());
    let on_key = move |event: &KeyboardEvent| {
        if let Some(change) = key_move(&for_keys, event) {
            tell(&for_keys, on_reorder, change);
        }
    };
    let on_drop = Box::new(move |change| tell(&for_drags, on_reorder, change));
    (Listener::capturing(list, "keydown", on_key), Drags::listen(list, on_drop))
}

fn key_move(list: &Element, event: &KeyboardEvent) -> Option<(usize, usize)> {
    let key = dom::key_of(event);
    let is_onward = arrows(list).iter().position(|arrow| *arrow == key)? == 1;
    let tab =
        dom::as_element(event.target()).filter(|it| it.parent_element().as_ref() == Some(list))?;
    if !event.shift_key() || !dom::is_plain_key(event) {
        return None;
    }
    event.prevent_default();
    let mut others = std::iter::successors(beside(&tab, is_onward), |it| beside(it, is_onward));
    Some((index_of(&tab), index_of(&others.find(dom::has_box)?)))
}

/// The app moves the page's element, and a browser then forgets how far it was scrolled.
fn tell(list: &Element, on_reorder: Callback<(usize, usize)>, change: (usize, usize)) {
    let shown = "[data-attached-page=shown], [data-attached-page=shown] *";
    let inside = list.parent_element().map(|root| dom::find_all(&root, shown));
    let offsets = inside.into_iter().flatten().map(|it| (it.scroll_left(), it.scroll_top(), it));
    let scrolled: Vec<_> = offsets.filter(|(left, top, _)| (*left, *top) != (0, 0)).collect();
    on_reorder.try_run(change);
    let restore = move || {
        for (left, top, element) in scrolled {
            element.scroll_to_with_x_and_y(left.into(), top.into());
        }
    };
    _ = window().request_animation_frame(Closure::once_into_js(restore).unchecked_ref());
}
