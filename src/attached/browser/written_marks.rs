//! Marks in the browser.

use web_sys::Element;

use super::{
    js,
    marks::{Host, Kind, Mark, Marks, own_flag},
};

/// Who may have written an element's marks before us.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Nobody,
    Server,
    /// The server, and its styles are known to be right.
    TrustedServer,
}

/// The marks that are on an element now.
#[derive(Default)]
pub struct Written {
    list: Vec<Mark>,
    guests: Option<Box<dyn Host>>,
}

impl Written {
    pub fn update(&mut self, element: &Element, marks: Marks, origin: Origin) {
        let Marks { list: mut wanted, guests, .. } = marks;
        for old in &self.list {
            if !wanted.iter().any(|mark| mark.has_place_of(old)) && is_ours(element, old) {
                remove(element, old.kind, &old.name);
            }
        }
        wanted.retain_mut(|mark| {
            put(element, mark, self.list.iter().find(|old| old.has_place_of(mark)), origin)
        });
        self.list = wanted;

        if let (None, Some(first)) = (&self.guests, guests.first()) {
            self.guests = Some((first.source.host)(element));
        }
        if let Some(host) = &self.guests {
            host.update(guests, origin != Origin::Nobody);
        }
    }

    /// Puts back what a rewrite of `style` or `class` took away.
    pub fn restore(&mut self, element: &Element) {
        for mark in &mut self.list {
            let is_lost = match mark.kind {
                Kind::Style => (js::style_of(element).get_property_value(&mark.name))
                    .is_ok_and(|value| value.is_empty()),
                Kind::Class | Kind::OwnClass => !element.class_list().contains(&mark.name),
                _ => false,
            };
            if is_lost {
                if mark.kind == Kind::OwnClass {
                    mark.kind = Kind::Class;
                }
                write(element, mark);
            }
        }
    }

    pub fn pause(&self) {
        self.guests.iter().for_each(|host| host.pause());
    }
}

/// Whether the element has left this mark as we wrote it.
fn is_ours(element: &Element, mark: &Mark) -> bool {
    mark.kind != Kind::Attribute
        || element.get_attribute(&mark.name).as_deref() == Some(&mark.value)
}

/// Writes `mark` if need be. False if the element has an attribute of its own in that place.
fn put(element: &Element, mark: &mut Mark, old: Option<&Mark>, origin: Origin) -> bool {
    let is_served = |name| origin != Origin::Nobody && !element.has_attribute(&own_flag(name));
    let is_due = match (mark.kind, old) {
        (Kind::Class, Some(old)) => {
            mark.kind = old.kind;
            false
        }
        (Kind::Class, None) => {
            if element.class_list().contains(&mark.name) && !is_served(&mark.name) {
                mark.kind = Kind::OwnClass;
            }
            mark.kind == Kind::Class
        }
        (Kind::Attribute, _) => {
            let present = element.get_attribute(&mark.name);
            let is_theirs = |present: &String| match old {
                Some(old) => old.value != *present,
                None => *present != mark.value || !is_served(&mark.name),
            };
            if !mark.name.starts_with("data-") && present.as_ref().is_some_and(is_theirs) {
                return false;
            }
            present.as_deref() != Some(&mark.value)
        }
        (_, Some(old)) => old.value != mark.value,
        (_, None) => origin != Origin::TrustedServer,
    };
    if is_due {
        write(element, mark);
    }
    true
}

fn write(element: &Element, mark: &Mark) {
    match mark.kind {
        Kind::Style => js::set_style(element, &mark.name, &mark.value),
        Kind::Class => _ = element.class_list().add_1(&mark.name),
        _ => _ = element.set_attribute(&mark.name, &mark.value),
    }
}

pub(super) fn remove(element: &Element, kind: Kind, name: &str) {
    let emptied = match kind {
        Kind::Style => js::style_of(element).remove_property(name).map(|_| "style"),
        Kind::Class => element.class_list().remove_1(name).map(|()| "class"),
        Kind::Attribute => return element.remove_attribute(name).unwrap_or_default(),
        _ => return,
    };
    if let Ok(emptied) = emptied
        && element.get_attribute(emptied).as_deref() == Some("")
    {
        _ = element.remove_attribute(emptied);
    }
}
