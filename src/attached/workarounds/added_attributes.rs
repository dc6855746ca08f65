//! Any Leptos attribute on someone else's element. It adds to the element's styles and classes, and
//! can be taken off again.
//!
//! Leptos does not tell what an attribute holds, and a live `class=` replaces all classes from an
//! effect of its own. So an element with such a guest gets its own `setAttribute` and
//! `removeAttribute`, which tell the guest's writes from the element's by the current owner.

use std::{
    cell::{Cell, RefCell},
    iter,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{
    attr::{
        Attribute, NamedAttributeKey,
        any_attribute::{AnyAttribute, AnyAttributeState},
    },
    prelude::*,
};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element,
    js_sys::{Function, Object, Reflect},
};

use super::{
    element::remove,
    js,
    marks::{Guest, GuestSource, Host, Kind, Made, own_flag},
};
use crate::attached::{page::run_under, value::Value};

const METHODS: [&str; 2] = ["setAttribute", "removeAttribute"];

impl GuestSource {
    pub fn new(
        reserved: Vec<String>,
        make: impl Fn(Option<&Value>) -> Option<Made> + Send + Sync + 'static,
    ) -> Arc<Self> {
        let host = |element: &Element| -> Box<dyn Host> {
            Box::new(Rc::new(Guests {
                element: element.clone(),
                list: RefCell::default(),
                own_classes: RefCell::default(),
                methods: RefCell::default(),
                is_writing: Cell::new(false),
            }))
        };
        Arc::new(Self { make: Box::new(make), reserved, host })
    }
}

fn kind_of(name: &str) -> Option<Kind> {
    [("class", Kind::Class), ("style", Kind::Style)]
        .into_iter()
        .find(|it| it.0 == name)
        .map(|it| it.1)
}

/// The attributes, other than `class` and `style`, that `attribute` sets.
pub fn attribute_names(attribute: &AnyAttribute) -> Vec<String> {
    let name = |key| match key {
        NamedAttributeKey::Attribute(name) if kind_of(&name).is_none() => Some(name.into_owned()),
        _ => None,
    };
    attribute.keys().into_iter().filter_map(name).collect()
}

type Method = Closure<dyn Fn(JsValue, JsValue) -> Result<JsValue, JsValue>>;

struct Guests {
    element: Element,
    list: RefCell<Vec<Rc<Shown>>>,
    /// These stay when a guest that has them too goes.
    own_classes: RefCell<String>,
    methods: RefCell<Vec<Method>>,
    /// While we change `class` and `style` ourselves.
    is_writing: Cell<bool>,
}

struct Shown {
    guest: RefCell<Guest>,
    made: Made,
    has_style_or_class: bool,
    /// What the element had in place of the guest's attributes.
    replaced: Vec<(String, Option<String>)>,
    state: RefCell<Option<AnyAttributeState>>,
    /// The owner of its effects.
    effects: RefCell<Owner>,
    /// Its styles and classes. The flag says that one came from a whole `style=` or `class=`.
    given: RefCell<Vec<(Kind, String, bool)>>,
    /// Disposed along with the signals that it may read.
    canary: StoredValue<()>,
    owner: Owner,
}

impl Host for Rc<Guests> {
    fn update(&self, guests: Vec<Guest>, is_hydrated: bool) {
        let is_of =
            |shown: &Shown, guest: &Guest| Arc::ptr_eq(&shown.guest.borrow().source, &guest.source);
        for shown in self.all() {
            if !guests.iter().any(|guest| is_of(&shown, guest)) {
                self.dismiss(&shown);
            }
        }
        for guest in guests {
            let Some(shown) = self.all().into_iter().find(|shown| is_of(shown, &guest)) else {
                let owner = guest.owner.clone();
                run_under(owner.as_ref(), &mut || _ = self.welcome(guest.clone(), is_hydrated));
                continue;
            };
            let before = shown.guest.replace(guest.clone()).value;
            if let Some(value) = guest.value.filter(|it| !before.is_some_and(|old| old.is_same(it)))
            {
                (shown.made.1)(&value);
            }
            if shown.state.borrow().is_none() {
                self.build(&shown);
            }
        }
    }

    fn pause(&self) {
        self.all().iter().for_each(|shown| drop(shown.state.take()));
    }
}

impl Guests {
    fn all(&self) -> Vec<Rc<Shown>> {
        self.list.borrow().clone()
    }

    fn welcome(self: &Rc<Self>, guest: Guest, is_hydrated: bool) -> Option<()> {
        let (owner, element) = (Owner::new(), &self.element);
        let made = owner.with(|| untrack(|| (guest.source.make)(guest.value.as_ref())))?;
        let names = attribute_names(&made.0);
        let is_shared =
            |key| matches!(key, NamedAttributeKey::Attribute(name) if kind_of(&name).is_some());
        let has_style_or_class = made.0.keys().into_iter().any(is_shared);
        if self.list.borrow().is_empty() && !is_hydrated {
            self.own_classes.replace(element.get_attribute("class").unwrap_or_default());
        }
        if has_style_or_class || !guest.source.reserved.is_empty() {
            self.take_over_methods();
        }
        let replaced = |name: String| {
            let is_own = !is_hydrated || element.has_attribute(&own_flag(&name));
            let value = element.get_attribute(&name).filter(|_| is_own);
            (!guest.source.reserved.contains(&name)).then_some((name, value))
        };
        let shown = Rc::new(Shown {
            replaced: names.into_iter().filter_map(replaced).collect(),
            guest: RefCell::new(guest),
            made,
            has_style_or_class,
            state: RefCell::default(),
            effects: RefCell::default(),
            given: RefCell::default(),
            canary: owner.with(|| StoredValue::new(())),
            owner,
        });
        self.list.borrow_mut().push(shown.clone());
        self.build(&shown);
        Some(())
    }

    fn dismiss(&self, shown: &Rc<Shown>) {
        if shown.has_style_or_class && !shown.canary.is_disposed() {
            // A `class:name` may have come on since. Only building it again tells.
            self.build(shown);
        }
        self.take_off(shown, |_, _| true);
        self.list.borrow_mut().retain(|other| !Rc::ptr_eq(other, shown));
        for (name, value) in &shown.replaced {
            _ = match value {
                Some(value) => self.element.set_attribute(name, value),
                None => self.element.remove_attribute(name),
            };
        }
        for key in shown.made.0.keys() {
            match key {
                NamedAttributeKey::Attribute(_) => {}
                NamedAttributeKey::Property(name) => {
                    _ = Reflect::delete_property(&self.element, &JsValue::from_str(&name));
                }
                NamedAttributeKey::InnerHtml => self.element.set_inner_html(""),
            }
        }
    }

    fn writing(&self, write: impl FnOnce()) {
        let was_writing = self.is_writing.replace(true);
        write();
        self.is_writing.set(was_writing);
    }

    fn take_off(&self, shown: &Shown, is_due: impl Fn(Kind, bool) -> bool) {
        let own_classes = self.own_classes.borrow();
        self.writing(|| {
            shown.given.borrow_mut().retain(|(kind, name, is_whole)| {
                let is_own = *kind == Kind::Class && own_classes.split(' ').any(|it| it == name);
                if is_due(*kind, *is_whole) && !is_own {
                    remove(&self.element, *kind, name);
                }
                !is_due(*kind, *is_whole)
            });
        });
    }

    fn build(&self, shown: &Shown) {
        drop(shown.state.take());
        let (element, effects) = (&self.element, shown.owner.child());
        drop(shown.effects.replace(effects.clone()));
        let build = || {
            let state = effects.with(|| untrack(|| shown.made.0.clone().build(element)));
            shown.state.replace(Some(state));
        };
        if !shown.has_style_or_class {
            return build();
        }
        // On a bare element it shows what is the guest's. Then the element's own go back in front.
        self.take_off(shown, |_, _| true);
        let own = [Kind::Style, Kind::Class].map(|kind| (kind, text_of(element, kind)));
        self.writing(|| ["style", "class"].iter().for_each(|it| _ = element.remove_attribute(it)));
        build();
        for (kind, own) in own {
            let added = text_of(element, kind);
            let mut given = shown.given.borrow_mut();
            for name in names_in(kind, &added) {
                if !given.iter().any(|it| it.0 == kind && it.1 == name) {
                    given.push((kind, name, false));
                }
            }
            self.set_joined(kind, &own, &added);
        }
    }

    fn set_joined(&self, kind: Kind, first: &str, second: &str) {
        if kind == Kind::Style && first.len() + second.len() > 0 {
            js::style_of(&self.element).set_css_text(&[first, second].concat());
        } else if kind == Kind::Class {
            if !first.is_empty() {
                self.element.class_list().set_value(first);
            }
            second.split_ascii_whitespace().for_each(|it| _ = self.element.class_list().add_1(it));
        }
    }

    fn take_over_methods(self: &Rc<Self>) {
        let mut methods = self.methods.borrow_mut();
        for method in METHODS.into_iter().skip(methods.len()) {
            let this: Weak<Self> = Rc::downgrade(self);
            let own = Method::new(move |name: JsValue, value: JsValue| match this.upgrade() {
                Some(this) => this.on_write(method, &name, &value),
                None => Ok(JsValue::UNDEFINED),
            });
            _ = Reflect::set(&self.element, &method.into(), own.as_ref());
            methods.push(own);
        }
    }

    fn on_write(&self, method: &str, name: &JsValue, value: &JsValue) -> Result<JsValue, JsValue> {
        let write = || {
            let usual = Reflect::get(&Object::get_prototype_of(&self.element), &method.into())?;
            usual.unchecked_ref::<Function>().call2(&self.element, name, value)
        };
        let (name, text) =
            (name.as_string().unwrap_or_default(), value.as_string().unwrap_or_default());
        let mut all = self.all();
        let writer = iter::successors(Owner::current(), Owner::parent)
            .find_map(|owner| all.iter().find(|shown| *shown.effects.borrow() == owner));
        match (writer, kind_of(&name)) {
            _ if self.is_writing.get() => return write(),
            (Some(shown), None) if shown.guest.borrow().source.reserved.contains(&name) => {}
            (_, None) => return write(),
            (Some(shown), Some(kind)) => {
                self.take_off(shown, |its_kind, is_whole| its_kind == kind && is_whole);
                let names = names_in(kind, &text).into_iter();
                shown.given.borrow_mut().extend(names.map(|name| (kind, name, true)));
                self.set_joined(kind, &text_of(&self.element, kind), &text);
            }
            (None, Some(kind)) => {
                all.retain(|it| it.has_style_or_class && it.state.borrow().is_some());
                all.retain(|it| !it.canary.is_disposed());
                write()?;
                if kind == Kind::Class {
                    self.own_classes.replace(text);
                }
                all.iter().for_each(|shown| self.build(shown));
            }
        }
        Ok(JsValue::UNDEFINED)
    }
}

impl Drop for Guests {
    fn drop(&mut self) {
        for method in &METHODS[..self.methods.get_mut().len()] {
            _ = Reflect::delete_property(&self.element, &JsValue::from_str(method));
        }
    }
}

fn text_of(element: &Element, kind: Kind) -> String {
    match kind {
        Kind::Style => js::style_of(element).css_text(),
        _ => element.class_list().value(),
    }
}

/// The classes or the style properties in an attribute's text.
fn names_in(kind: Kind, text: &str) -> Vec<String> {
    if kind != Kind::Style || text.is_empty() {
        return text.split_ascii_whitespace().map(str::to_owned).collect();
    }
    let parsed = js::style_of(&Dom::create_element("div", None));
    parsed.set_css_text(text);
    (0..parsed.length()).map(|index| parsed.item(index)).collect()
}
