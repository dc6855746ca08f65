use web_sys::Element;

use super::js;
use crate::attached::{
    Marks,
    marks::{Mark, MarkKind},
};

/// The marks that are on an element now.
#[derive(Default)]
pub(in crate::attached) struct WrittenMarks(Vec<Mark>);

impl WrittenMarks {
    pub fn update(
        &mut self,
        element: &Element,
        Marks(mut wanted): Marks,
        is_served: &dyn Fn() -> bool,
    ) {
        for old in &self.0 {
            if !wanted.iter().any(|mark| mark.has_place_of(old)) {
                remove(element, old.kind, &old.name);
            }
        }
        wanted.retain(|mark| {
            match self.0.iter().find(|old| old.has_place_of(mark)) {
                Some(old) if old.value == mark.value => {}
                // An equal value is the server's copy of this mark; another is the element's own.
                None if mark.kind == MarkKind::Attribute => match element.get_attribute(&mark.name)
                {
                    Some(present) if present == mark.value => {}
                    Some(_) if !mark.name.starts_with("data-") => return false,
                    _ => write(element, mark),
                },
                None if mark.kind == MarkKind::Style && is_served() => {}
                _ => write(element, mark),
            }
            true
        });
        self.0 = wanted;
    }

    pub fn restore(&self, element: &Element) {
        for mark in &self.0 {
            let is_lost = match mark.kind {
                MarkKind::Style => (js::style_of(element).get_property_value(&mark.name))
                    .is_ok_and(|value| value.is_empty()),
                MarkKind::Class => !element.class_list().contains(&mark.name),
                MarkKind::Attribute => false,
            };
            if is_lost {
                write(element, mark);
            }
        }
    }
}

fn write(element: &Element, mark: &Mark) {
    match mark.kind {
        MarkKind::Style => js::set_style(element, &mark.name, &mark.value),
        MarkKind::Class => _ = element.class_list().add_1(&mark.name),
        MarkKind::Attribute => _ = element.set_attribute(&mark.name, &mark.value),
    }
}

pub(super) fn remove(element: &Element, kind: MarkKind, name: &str) {
    let emptied = match kind {
        MarkKind::Style => {
            _ = js::style_of(element).remove_property(name);
            "style"
        }
        MarkKind::Class => {
            _ = element.class_list().remove_1(name);
            "class"
        }
        MarkKind::Attribute => {
            _ = element.remove_attribute(name);
            return;
        }
    };
    if element.get_attribute(emptied).as_deref() == Some("") {
        _ = element.remove_attribute(emptied);
    }
}
