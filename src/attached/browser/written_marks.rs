//! Writes marks to an element in the browser, and remembers them so that only changes are written.

use std::any::Any;

use web_sys::Element;

use super::covered::{
    Covered, can_cover, current_value, own_text, own_text_on_server, remove_style,
};
use crate::{
    attached::{
        js,
        marks::{AddedAttributes, BY_WIDTH, Mark, MarkKind, Marks},
        precedence::{Winner, own_flag, winner},
    },
    page::{HYDRATES, lock},
};

/// Who may have written an element's marks before us.
#[derive(Clone, Copy, PartialEq)]
pub enum PreviousWriter {
    None,
    Server,
    /// The server, and its styles are known to be right.
    TrustedServer,
}

impl PreviousWriter {
    fn is_server(self) -> bool {
        HYDRATES && self != Self::None
    }
}

/// The marks that are on an element now.
#[derive(Default)]
pub struct WrittenMarks {
    list: Vec<Mark>,
    covered: Covered,
    added: Option<Box<dyn AddedAttributes>>,
    breakpoint_rules: Option<Box<dyn Any>>,
    held: Vec<Box<dyn Any>>,
}

impl WrittenMarks {
    pub fn update(&mut self, element: &Element, marks: Marks, previous_writer: PreviousWriter) {
        let by_width = marks.widths.first().and_then(|_| *lock(&BY_WIDTH));
        self.breakpoint_rules = by_width.map(|by_width| (by_width.on_marked)(element, &marks));
        let Marks { list: mut wanted, added, holds, .. } = marks;
        for old in &self.list {
            let new = wanted.iter().find(|mark| mark.has_same_name(old));
            if can_cover(old) && new.is_none_or(|new| new.value != old.value) {
                // The app may have written its own in this very update, before the observer could tell us.
                write_again(element, old, &mut self.covered);
            }
            if new.is_none() && is_ours(element, old) {
                remove(element, old.kind, &old.name, self.covered.take(old));
            }
        }
        for mark in &wanted {
            if can_cover(mark) && !self.covered.has(mark) {
                let own = match previous_writer.is_server() {
                    true => own_text_on_server(element, mark),
                    false => own_text(element, mark),
                };
                self.covered.remember(mark, own);
            }
        }
        wanted.retain_mut(|mark| {
            put(
                element,
                mark,
                self.list.iter().find(|old| old.has_same_name(mark)),
                previous_writer,
            )
        });
        self.list = wanted;
        // The old ones go last, so that what they share with the new ones stays.
        let _old = std::mem::take(&mut self.held);
        for create in &holds {
            self.held.push(create(element));
        }

        if let (None, Some(first)) = (&self.added, added.first()) {
            self.added = Some((first.source.new_state)(element));
        }
        if let Some(state) = &self.added {
            state.update(added, &self.list, previous_writer.is_server());
        }
    }

    /// Writes again the marks that were lost when the element changed its `style` or `class`.
    pub fn restore_styles_and_classes(&mut self, element: &Element) {
        for mark in &mut self.list {
            let is_lost = match mark.kind {
                // The browser may also have reworded our value. Writing that again does no harm.
                MarkKind::Style => (js::style_of(element).get_property_value(&mark.name))
                    .is_ok_and(|value| value != mark.value),
                MarkKind::Class | MarkKind::OwnClass => !element.class_list().contains(&mark.name),
                _ => false,
            };
            if is_lost {
                if mark.kind == MarkKind::OwnClass {
                    mark.kind = MarkKind::Class;
                }
                write_again(element, mark, &mut self.covered);
            }
        }
        if let Some(state) = &self.added {
            state.restore_styles();
        }
    }

    pub fn restore_attributes(&mut self, element: &Element) {
        for mark in self.list.iter().filter(|mark| is_contested(mark) && !is_ours(element, mark)) {
            write_again(element, mark, &mut self.covered);
        }
    }

    pub fn has_contested_attribute(&self) -> bool {
        self.list.iter().any(is_contested)
    }

    pub fn has_style_or_class(&self) -> bool {
        self.added.is_some() || self.list.iter().any(|mark| mark.kind != MarkKind::Attribute)
    }

    pub fn pause(&self) {
        if let Some(state) = &self.added {
            state.pause();
        }
    }
}

fn is_contested(mark: &Mark) -> bool {
    mark.kind == MarkKind::Attribute && can_cover(mark)
}

/// Writes a mark that the app may have written over. If it has, that is what the mark covers from now on.
fn write_again(element: &Element, mark: &Mark, covered: &mut Covered) {
    if !can_cover(mark) {
        return write(element, mark);
    }
    let (own, before) = (own_text(element, mark), current_value(element, mark));
    write(element, mark);
    if current_value(element, mark) != before {
        covered.remember(mark, own);
    }
}

/// Whether the element has left this mark as we wrote it.
fn is_ours(element: &Element, mark: &Mark) -> bool {
    mark.kind != MarkKind::Attribute
        || element.get_attribute(&mark.name).as_deref() == Some(&mark.value)
}

/// Writes `mark` unless it is already there. Returns `false` if the element has its own attribute of that name.
fn put(
    element: &Element,
    mark: &mut Mark,
    old: Option<&Mark>,
    previous_writer: PreviousWriter,
) -> bool {
    let is_from_server =
        |name| previous_writer.is_server() && !element.has_attribute(&own_flag(name));
    let mark_wins = winner(mark.kind, &mark.name) == Winner::Mark;
    let needs_write = match (mark.kind, old) {
        (MarkKind::Class, Some(old)) => {
            mark.kind = old.kind;
            false
        }
        (MarkKind::Class, None) => {
            if element.class_list().contains(&mark.name) && !is_from_server(&mark.name) {
                mark.kind = MarkKind::OwnClass;
            }
            mark.kind == MarkKind::Class
        }
        // If the mark wins, there is no need to read the element's own attribute.
        (MarkKind::Attribute, _) if !previous_writer.is_server() && mark_wins => {
            old.is_none_or(|old| old.value != mark.value)
        }
        (MarkKind::Attribute, _) => {
            let present = element.get_attribute(&mark.name);
            let is_set_by_app = |present: &String| match old {
                Some(old) => old.value != *present,
                None => *present != mark.value || !is_from_server(&mark.name),
            };
            if !mark_wins && present.as_ref().is_some_and(is_set_by_app) {
                return false;
            }
            present.as_deref() != Some(&mark.value)
        }
        (_, Some(old)) => old.value != mark.value,
        (_, None) => previous_writer != PreviousWriter::TrustedServer,
    };
    if needs_write {
        write(element, mark);
    }
    true
}

fn write(element: &Element, mark: &Mark) {
    match mark.kind {
        MarkKind::Style => _ = js::style_of(element).set_property(&mark.name, &mark.value),
        MarkKind::Class => _ = element.class_list().add_1(&mark.name),
        _ => _ = element.set_attribute(&mark.name, &mark.value),
    }
}

/// `own` is what the mark has covered.
pub fn remove(element: &Element, kind: MarkKind, name: &str, own: Option<String>) {
    let shared = match (kind, own) {
        (MarkKind::Attribute, Some(own)) => {
            return element.set_attribute(name, &own).unwrap_or_default();
        }
        (MarkKind::Attribute, None) => return element.remove_attribute(name).unwrap_or_default(),
        (MarkKind::Style, own) => {
            remove_style(element, name, &own.unwrap_or_default());
            "style"
        }
        (MarkKind::Class, _) => {
            _ = element.class_list().remove_1(name);
            "class"
        }
        _ => return,
    };
    if element.get_attribute(shared).as_deref() == Some("") {
        _ = element.remove_attribute(shared);
    }
}
