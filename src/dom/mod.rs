//! DOM helpers that the containers share. Listeners, observers and timers stop when they are dropped.

mod accessible_name;
mod announce;
mod axis;
pub mod drag;
mod effects;
mod elements;
mod events;
pub mod flow;
pub mod focus;
mod focus_fallback;
mod keyed_list;
pub mod layers;
mod listener;
mod observers;
pub mod reach;
mod root;
mod second_press;
pub mod storage;
mod typeahead;

pub use accessible_name::{accessible_name, accessible_name_without};
pub use announce::{announce, announce_near};
pub use axis::{Axis, PerAxis, Point, Span};
pub use effects::{effect, under_owner};
pub use elements::{
    CONTROL, as_element, bounds, children, closest, computed, computed_number, container_width,
    element_at, elements_in, ensure_id, find, find_all, has_box, host_for, is_rtl, is_visible,
    matches, parent_or_host, scroll_to, set_flag, set_style, viewport_bounds, window_height,
    window_width, zoom_of,
};
pub use events::{
    SHORTCUT_RANK, asks_for_context_menu, claim, inline_arrows, is_alt_key, is_apple, is_composing,
    is_plain_key, is_shortcut, key_of, path_of, point_of, typed_letter,
};
pub use focus_fallback::FocusFallback;
pub use keyed_list::keyed_list;
pub use listener::{
    Listener, Timer, after_dispatch, after_milliseconds, next_frame, next_task, weak_handler,
    weak_job,
};
pub use observers::{Intersections, Mutations, Resizes};
pub use root::{AttributeList, ElementRef, Root};
pub use typeahead::Typeahead;
