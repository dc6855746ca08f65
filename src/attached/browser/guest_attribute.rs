use leptos::{
    attr::{
        Attribute, NamedAttributeKey,
        any_attribute::{AnyAttribute, AnyAttributeState},
    },
    prelude::*,
};
use wasm_bindgen::JsValue;
use web_sys::{Element, js_sys::Reflect};

use super::{js, written_marks};
use crate::attached::{marks::MarkKind, scope::run_under};

/// Any Leptos attribute on someone else's element: it adds to the element's styles and classes, and
/// can be taken off again.
pub(in crate::attached) struct GuestAttribute {
    attribute: AnyAttribute,
    shares_style_or_class: bool,
    outer_owner: Option<WeakOwner>,
    built: Option<(AnyAttributeState, Owner)>,
    footprint: Footprint,
    /// Disposed along with the signals that the attribute may read.
    canary: StoredValue<()>,
}

/// The styles and classes that an attribute gives, which Leptos does not tell.
#[derive(Default)]
struct Footprint {
    styles: Vec<String>,
    classes: String,
}

fn is_shared(key: &NamedAttributeKey) -> bool {
    matches!(key, NamedAttributeKey::Attribute(name) if name == "style" || name == "class")
}

impl GuestAttribute {
    pub fn new(attribute: AnyAttribute, element: &Element) -> Self {
        let mut guest = Self {
            shares_style_or_class: attribute.keys().iter().any(is_shared),
            attribute,
            outer_owner: Owner::current().map(|owner| owner.downgrade()),
            built: None,
            footprint: Footprint::default(),
            canary: StoredValue::new(()),
        };
        guest.build(element);
        guest
    }

    pub fn restore(&mut self, element: &Element) {
        if self.shares_style_or_class && !self.canary.is_disposed() {
            self.build(element);
        }
    }

    pub fn remove(mut self, element: &Element) {
        self.restore(element);
        for name in &self.footprint.styles {
            written_marks::remove(element, MarkKind::Style, name);
        }
        for name in self.footprint.classes.split_ascii_whitespace() {
            written_marks::remove(element, MarkKind::Class, name);
        }
        for key in self.attribute.keys().iter().filter(|key| !is_shared(key)) {
            match key {
                NamedAttributeKey::Attribute(name) => _ = element.remove_attribute(name),
                NamedAttributeKey::Property(name) => {
                    _ = Reflect::delete_property(element, &JsValue::from_str(name));
                }
                NamedAttributeKey::InnerHtml => element.set_inner_html(""),
            }
        }
    }

    fn build(&mut self, element: &Element) {
        if !self.shares_style_or_class {
            return self.build_as_is(element);
        }
        // Build on a bare element to see what is ours, then put the element's own back in front.
        let style = js::style_of(element);
        let own_style = style.css_text();
        let own_classes = element.get_attribute("class").unwrap_or_default();
        _ = element.remove_attribute("style");
        _ = element.remove_attribute("class");
        self.build_as_is(element);

        self.footprint = Footprint {
            styles: (0..style.length()).map(|index| style.item(index)).collect(),
            classes: element.get_attribute("class").unwrap_or_default(),
        };
        if !own_style.is_empty() {
            style.set_css_text(&(own_style + &style.css_text()));
        }
        if !own_classes.is_empty() {
            _ = element.set_attribute("class", &own_classes);
            for name in self.footprint.classes.split_ascii_whitespace() {
                _ = element.class_list().add_1(name);
            }
        }
    }

    fn build_as_is(&mut self, element: &Element) {
        self.built = None;
        run_under(self.outer_owner.as_ref(), &mut || {
            let owner = Owner::new();
            let state = owner.with(|| untrack(|| self.attribute.clone().build(element)));
            self.built = Some((state, owner));
        });
    }
}
