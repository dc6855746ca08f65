//! What an item gets when it has moved: the focus and an announcement.

use web_sys::Element;

use super::{SortableLabel, grip, lists::List, options::Options};
use crate::dom::{self, flow::visible_box, focus};

pub fn give_focus(options: &Options, item: &Element) {
    if !focus::is_in(item) {
        let grip = grip::focus_target_of(options, item);
        // A new element may not have its `tabindex` yet.
        grip::update(options, &grip);
        focus::give(&grip);
    }
}

pub fn announce(options: &Options, list: &List, item: &Element) {
    let (mut position, mut count) = (0, 0);
    for other in list.items.iter().filter(|other| visible_box(other).is_some()) {
        count += 1;
        if other == item {
            position = count;
        }
    }
    if position == 0 {
        return;
    }
    let is_named = dom::matches(&list.element, "[aria-label],[aria-labelledby]");
    let label = SortableLabel::Moved {
        item: grip::name_of(options, item),
        position,
        count,
        list: if is_named { dom::accessible_name(&list.element) } else { list.key.clone() },
    };
    // The item may be behind a drawer, where a live region is inert.
    dom::announce_near(focus::active().as_ref().unwrap_or(item), options.text(label));
}
