//! A move as the user meant it. It has no indexes, so it still holds after an earlier move has changed them.

use web_sys::Element;

use super::{
    keys,
    lists::{Choices, Identity, Place},
    options::{ITEM, Options},
};
use crate::dom::flow::Direction;

pub struct Request {
    item: Identity,
    target: Target,
}

enum Target {
    Toward(Direction),
    /// The keys of a list, and of the item that will be next in it.
    Before(String, Option<String>),
}

impl Request {
    pub fn toward(options: &Options, item: &Element, arrow: Direction) -> Option<Self> {
        Some(Self { item: Identity::of(options, item)?, target: Target::Toward(arrow) })
    }

    pub fn to_place(options: &Options, choices: &Choices, to: Place) -> Option<Self> {
        let next = choices.move_to(options, to).before;
        let target = Target::Before(choices.lists[to.list].key.clone(), next);
        Some(Self { item: Identity::of(options, choices.item())?, target })
    }

    /// What this means on the page as it is now. `None` if that is no move, or the app refuses it.
    pub fn resolve(&self, options: &Options) -> Option<(Choices, Place)> {
        let item = self.item.find(options).filter(|_| !options.is_disabled())?;
        let choices = Choices::of(options, &item)?;
        let place = match &self.target {
            Target::Toward(arrow) => keys::place_toward(options, &choices, *arrow)?,
            Target::Before(list, next) => {
                let list = choices.lists.iter().position(|other| other.key == *list)?;
                let others = choices.others_in(list);
                let index = others.take_while(|it| options.key(it, ITEM) != *next).count();
                Some(Place { list, index }).filter(|it| {
                    choices.is_move(*it) && options.allows(choices.move_to(options, *it))
                })?
            }
        };
        Some((choices, place))
    }
}
