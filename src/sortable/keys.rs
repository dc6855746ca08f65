//! Where Shift and an arrow move an item. If Shift selects, Alt does this.

use web_sys::{Element, KeyboardEvent};

use super::{
    grip::{self, DRAGGABLE},
    lists::{Choices, Place},
    options::{HANDLE, ITEM, Options},
};
use crate::dom::{
    self, Point,
    flow::{Direction, nearest, visible_box},
};
use crate::selectable;

/// The item that `event` is for, and the arrow, if it is a move on one of this Sortable's grips.
pub fn read(options: &Options, event: &KeyboardEvent) -> Option<(Element, Direction)> {
    let arrow = Direction::of_key(&dom::key_of(event))?;
    let focused = dom::path_of(event).into_iter().next()?;
    let is_ours = options.key(&focused, ITEM).or(options.key(&focused, HANDLE)).is_some();
    let item = grip::item_around(options, &focused)
        .filter(|_| is_ours && !dom::matches(&focused, ":read-write"))?;
    let is_move = match item.has_attribute(selectable::ITEM) {
        true => dom::is_alt_key(event) && !options.is_disabled(),
        false => event.shift_key() && dom::is_plain_key(event) && focused.has_attribute(DRAGGABLE),
    };
    is_move.then_some((item, arrow))
}

/// The nearest place that way which the app allows: in the item's list, or else in a list on that side.
pub fn place_toward(options: &Options, choices: &Choices, arrow: Direction) -> Option<Place> {
    let is_allowed = |place: &Place| options.allows(choices.move_to(options, *place));
    let own = choices.measure(choices.from.list);
    let next = |item: &usize| own.flow.neighbour(*item, arrow);
    let places = std::iter::successors(next(&own.own?), next);
    places
        .map(|item| own.indexes[item])
        .filter(|index| !choices.is_moving(Place { list: own.list, index: *index }))
        .map(|index| {
            choices.place_before(own.list, index + usize::from(index > choices.from.index))
        })
        .find(is_allowed)
        .or_else(|| place_in_other_list(choices, arrow, &is_allowed))
}

fn place_in_other_list(
    choices: &Choices,
    arrow: Direction,
    is_allowed: &dyn Fn(&Place) -> bool,
) -> Option<Place> {
    let (item, across) = (visible_box(choices.item())?, arrow.axis.other());
    let own = visible_box(&choices.lists[choices.from.list].element).unwrap_or(item);
    let mut candidates = Vec::new();
    for (index, list) in choices.lists.iter().enumerate() {
        if let Some(rect) = visible_box(&list.element)
            && arrow.span(rect).start >= arrow.span(own).end.min(arrow.span(item).end) - 1.0
            && rect[across].gap_to(own[across]) < 0.0
            && index != choices.from.list
        {
            candidates.push((index, rect));
        }
    }
    loop {
        let distance = |index: usize| {
            let rect = candidates[index].1;
            arrow.span(rect).start + rect[across].gap_to(item[across]).max(0.0) / 1000.0
        };
        let (list, rect) = candidates.remove(nearest(candidates.len(), &distance)?);
        let measured = choices.measure(list);
        // The item keeps its level.
        let level = measured.flow.gap_at(Point::from_fn(|axis| item[axis].middle()), rect).index;
        let mut gaps = (level..=measured.indexes.len()).chain((0..level).rev());
        let place = gaps.find_map(|gap| Some(choices.place_in(&measured, gap)).filter(is_allowed));
        if place.is_some() {
            return place;
        }
    }
}
