//! An element's `class` and `style`, in which the app's own and those of added attributes are joined.

use std::cell::{Cell, RefCell};

use web_sys::Element;

use crate::attached::{
    browser::{covered::parse_style, written_marks::remove},
    js,
    marks::MarkKind,
};

pub struct Merged {
    element: Element,
    /// The app's classes. They stay when an added attribute with the same class is removed.
    own_classes: RefCell<String>,
    /// The app's styles, which come back when an added one of the same property is removed.
    own_styles: RefCell<String>,
    /// The `style` of a hydrated element, until the first added attribute has been told from the app's own in it.
    served_styles: RefCell<Option<String>>,
    is_writing: Cell<bool>,
}

/// The classes and style properties that one added attribute has put on the element.
#[derive(Default)]
pub struct Contribution(RefCell<Vec<Part>>);

struct Part {
    kind: MarkKind,
    name: String,
    /// Whether it came from a whole `class=` or `style=`, whose next value replaces it.
    is_from_whole: bool,
}

impl Contribution {
    pub fn has_styles(&self) -> bool {
        self.0.borrow().iter().any(|part| part.kind == MarkKind::Style)
    }

    /// Adds the classes or the properties in `text` that it lacks.
    fn add(&self, kind: MarkKind, text: &str, is_from_whole: bool) {
        let mut parts = self.0.borrow_mut();
        for name in names_in(kind, text) {
            if !parts.iter().any(|part| part.kind == kind && part.name == name) {
                parts.push(Part { kind, name, is_from_whole });
            }
        }
    }
}

impl Merged {
    pub fn new(element: &Element) -> Self {
        Self {
            element: element.clone(),
            own_classes: RefCell::default(),
            own_styles: RefCell::default(),
            served_styles: RefCell::default(),
            is_writing: Cell::new(false),
        }
    }

    /// Whether the write in progress is one of this type's own.
    pub fn is_writing(&self) -> bool {
        self.is_writing.get()
    }

    fn writing(&self, write: impl FnOnce()) {
        let was_writing = self.is_writing.replace(true);
        write();
        self.is_writing.set(was_writing);
    }

    /// Call this before the first attribute is added.
    pub fn note_own(&self, is_hydrated: bool) {
        if is_hydrated {
            self.served_styles.replace(self.element.get_attribute("style"));
        } else {
            self.own_classes.replace(self.text(MarkKind::Class));
            self.own_styles.replace(self.text(MarkKind::Style));
        }
    }

    /// Call this after the app has written the whole attribute, which has removed all that was added to it.
    pub fn note_replaced_by_app<'a>(
        &self,
        kind: MarkKind,
        all: impl Iterator<Item = &'a Contribution>,
    ) {
        let own = if kind == MarkKind::Class { &self.own_classes } else { &self.own_styles };
        own.replace(self.text(kind));
        for contribution in all {
            contribution.0.borrow_mut().retain(|part| part.kind != kind);
        }
    }

    /// Runs `rebuild`. If that changes the style, the app has written over an added one with `style:name`.
    pub fn note_overwritten_styles(&self, rebuild: impl FnOnce()) {
        let before = self.text(MarkKind::Style);
        rebuild();
        let (old, new) = (parse_style(&before), js::style_of(&self.element));
        for name in names_in(MarkKind::Style, &before) {
            let value = old.get_property_value(&name).unwrap_or_default();
            if new.get_property_value(&name).is_ok_and(|new| new != value) {
                let own = parse_style(&self.own_styles.borrow());
                _ = own.set_property(&name, &value);
                self.own_styles.replace(own.css_text());
            }
        }
    }

    /// Runs `build` on the element with no class and no style, which shows what it adds. Then puts the others back.
    pub fn contribute(&self, contribution: &Contribution, build: &dyn Fn()) {
        self.withdraw(contribution);
        let others = [MarkKind::Style, MarkKind::Class].map(|kind| (kind, self.text(kind)));
        self.writing(|| {
            for name in ["style", "class"] {
                _ = self.element.remove_attribute(name);
            }
        });
        build();
        for (kind, others) in others {
            let added = self.text(kind);
            contribution.add(kind, &added, false);
            self.set_joined(kind, &others, &added);
        }
        if contribution.has_styles()
            && let Some(served) = self.served_styles.take()
        {
            self.own_styles.replace(without_last(&served, contribution));
        }
    }

    /// For an added attribute that writes a whole `class` or `style`.
    pub fn replace_whole(&self, contribution: &Contribution, kind: MarkKind, text: &str) {
        self.withdraw_where(contribution, &|part| part.kind == kind && part.is_from_whole);
        contribution.add(kind, text, true);
        self.set_joined(kind, &self.text(kind), text);
    }

    pub fn withdraw(&self, contribution: &Contribution) {
        self.withdraw_where(contribution, &|_| true);
    }

    fn withdraw_where(&self, contribution: &Contribution, is_withdrawn: &dyn Fn(&Part) -> bool) {
        for part in contribution.0.take() {
            let is_own_class = part.kind == MarkKind::Class
                && self.own_classes.borrow().split(' ').any(|class| class == part.name);
            if !is_withdrawn(&part) {
                contribution.0.borrow_mut().push(part);
            } else if !is_own_class {
                let own = self.own_styles.borrow().clone();
                self.writing(|| remove(&self.element, part.kind, &part.name, Some(own)));
            }
        }
    }

    fn text(&self, kind: MarkKind) -> String {
        match kind {
            MarkKind::Style => js::style_of(&self.element).css_text(),
            _ => self.element.class_list().value(),
        }
    }

    fn set_joined(&self, kind: MarkKind, first: &str, second: &str) {
        if kind == MarkKind::Style && first.len() + second.len() > 0 {
            let style = js::style_of(&self.element);
            style.set_css_text(&[first, second].concat());
            // An `!important` in the first would beat the second.
            if first.contains('!') {
                for name in names_in(kind, second) {
                    _ = style.remove_property(&name);
                }
                style.set_css_text(&(style.css_text() + second));
            }
        } else if kind == MarkKind::Class {
            if !first.is_empty() {
                self.element.class_list().set_value(first);
            }
            for class in second.split_ascii_whitespace() {
                _ = self.element.class_list().add_1(class);
            }
        }
    }
}

/// The server writes added styles after the app's. Returns `served` without the last declaration of each added one.
fn without_last(served: &str, contribution: &Contribution) -> String {
    let mut declarations: Vec<&str> = served.split(';').collect();
    let mut added: Vec<String> =
        contribution.0.borrow().iter().map(|part| part.name.clone()).collect();
    for index in (0..declarations.len()).rev() {
        let names = names_in(MarkKind::Style, declarations[index]);
        if names.iter().any(|name| added.contains(name)) {
            added.retain(|name| !names.contains(name));
            declarations.remove(index);
        }
    }
    declarations.join(";")
}

/// The classes or the style properties in an attribute's text.
fn names_in(kind: MarkKind, text: &str) -> Vec<String> {
    if kind != MarkKind::Style || text.is_empty() {
        return text.split_ascii_whitespace().map(str::to_owned).collect();
    }
    let parsed = parse_style(text);
    (0..parsed.length()).map(|index| parsed.item(index)).collect()
}
