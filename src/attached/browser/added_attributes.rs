//! Applies a container's Leptos attribute to an element of the app's, and removes it again.
//!
//! **What Leptos does.** It does not say which styles or classes an attribute holds. And a reactive
//! `class=` or `style=` replaces the element's whole attribute, from an effect of its own.
//!
//! **What we do.** The element gets its own `setAttribute` and `removeAttribute`. They tell from the
//! current owner whether the app or the container is writing, and merge the two.
//!
//! That is how Leptos documents those attributes, so this is no workaround that could go.

use std::{
    cell::{Cell, RefCell},
    iter,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{
    attr::{Attribute, NamedAttributeKey, any_attribute::AnyAttributeState},
    prelude::*,
};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element,
    js_sys::{Function, Object, Reflect},
};

use crate::{
    attached::{
        browser::written_marks::remove,
        js,
        marks::{
            AddedAttribute, AddedAttributes, AttributeSource, CreatedAttribute, MarkKind,
            attribute_names, kind_of,
        },
        precedence::own_flag,
        value::Value,
    },
    page::run_under,
};

const METHODS: [&str; 2] = ["setAttribute", "removeAttribute"];

impl AttributeSource {
    pub fn new(
        reserved: Vec<String>,
        make: impl Fn(Option<&Value>) -> Option<CreatedAttribute> + Send + Sync + 'static,
    ) -> Arc<Self> {
        let new_state = |element: &Element| -> Box<dyn AddedAttributes> {
            Box::new(Rc::new(ElementAttributes {
                element: element.clone(),
                list: RefCell::default(),
                own_classes: RefCell::default(),
                methods: RefCell::default(),
                is_writing: Cell::new(false),
            }))
        };
        Arc::new(Self { make: Box::new(make), reserved, new_state })
    }
}

type Method = Closure<dyn Fn(JsValue, JsValue) -> Result<JsValue, JsValue>>;

struct ElementAttributes {
    element: Element,
    list: RefCell<Vec<Rc<AppliedAttribute>>>,
    /// The app's classes. They stay when an added attribute with the same class is removed.
    own_classes: RefCell<String>,
    methods: RefCell<Vec<Method>>,
    /// True while we change `class` and `style` ourselves.
    is_writing: Cell<bool>,
}

struct AppliedAttribute {
    added: RefCell<AddedAttribute>,
    created: CreatedAttribute,
    has_style_or_class: bool,
    /// The element's previous values, to restore when this attribute is removed.
    replaced: Vec<(String, Option<String>)>,
    state: RefCell<Option<AnyAttributeState>>,
    /// The owner of its effects.
    effects: RefCell<Owner>,
    given: RefCell<Vec<GivenPart>>,
    /// Disposed along with the signals that it may read.
    liveness: StoredValue<()>,
    owner: Owner,
}

/// One style property or class that an added attribute has put on the element.
struct GivenPart {
    kind: MarkKind,
    name: String,
    /// Whether it came from a whole `style=` or `class=`.
    is_whole: bool,
}

impl AddedAttributes for Rc<ElementAttributes> {
    fn update(&self, wanted: Vec<AddedAttribute>, is_hydrated: bool) {
        let is_of = |applied: &AppliedAttribute, added: &AddedAttribute| {
            Arc::ptr_eq(&applied.added.borrow().source, &added.source)
        };
        for applied in self.all() {
            if !wanted.iter().any(|added| is_of(&applied, added)) {
                self.remove_added(&applied);
            }
        }
        for added in wanted {
            let Some(applied) = self.all().into_iter().find(|applied| is_of(applied, &added))
            else {
                let owner = added.owner.clone();
                run_under(owner.as_ref(), &mut || self.apply(added.clone(), is_hydrated));
                continue;
            };
            let before = applied.added.replace(added.clone()).value;
            if let Some(value) =
                added.value.filter(|new| !before.is_some_and(|old| old.is_same(new)))
            {
                (applied.created.set_value)(&value);
            }
            if applied.state.borrow().is_none() {
                self.build(&applied);
            }
        }
    }

    fn pause(&self) {
        for applied in &self.all() {
            drop(applied.state.take());
        }
    }
}

impl ElementAttributes {
    fn all(&self) -> Vec<Rc<AppliedAttribute>> {
        self.list.borrow().clone()
    }

    fn apply(self: &Rc<Self>, added: AddedAttribute, is_hydrated: bool) {
        let (owner, element) = (Owner::new(), &self.element);
        let created = owner.with(|| untrack(|| (added.source.make)(added.value.as_ref())));
        let Some(created) = created else { return };
        let names = attribute_names(&created.attribute);
        let is_shared =
            |key| matches!(key, NamedAttributeKey::Attribute(name) if kind_of(&name).is_some());
        let has_style_or_class = created.attribute.keys().into_iter().any(is_shared);
        if self.list.borrow().is_empty() && !is_hydrated {
            self.own_classes.replace(element.get_attribute("class").unwrap_or_default());
        }
        if has_style_or_class || !added.source.reserved.is_empty() {
            self.override_methods();
        }
        let replaced = |name: String| {
            let is_own = !is_hydrated || element.has_attribute(&own_flag(&name));
            let value = element.get_attribute(&name).filter(|_| is_own);
            (!added.source.reserved.contains(&name)).then_some((name, value))
        };
        let applied = Rc::new(AppliedAttribute {
            replaced: names.into_iter().filter_map(replaced).collect(),
            added: RefCell::new(added),
            created,
            has_style_or_class,
            state: RefCell::default(),
            effects: RefCell::default(),
            given: RefCell::default(),
            liveness: owner.with(|| StoredValue::new(())),
            owner,
        });
        self.list.borrow_mut().push(applied.clone());
        self.build(&applied);
    }

    fn remove_added(&self, applied: &Rc<AppliedAttribute>) {
        if applied.has_style_or_class && !applied.liveness.is_disposed() {
            // A `class:name` may have come on since. Only building it again tells.
            self.build(applied);
        }
        self.remove_parts(applied, |_, _| true);
        self.list.borrow_mut().retain(|other| !Rc::ptr_eq(other, applied));
        for (name, value) in &applied.replaced {
            _ = match value {
                Some(value) => self.element.set_attribute(name, value),
                None => self.element.remove_attribute(name),
            };
        }
        for key in applied.created.attribute.keys() {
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

    fn remove_parts(
        &self,
        applied: &AppliedAttribute,
        is_removed: impl Fn(MarkKind, bool) -> bool,
    ) {
        let own_classes = self.own_classes.borrow();
        self.writing(|| {
            applied.given.borrow_mut().retain(|GivenPart { kind, name, is_whole }| {
                let is_own =
                    *kind == MarkKind::Class && own_classes.split(' ').any(|class| class == name);
                if is_removed(*kind, *is_whole) && !is_own {
                    remove(&self.element, *kind, name);
                }
                !is_removed(*kind, *is_whole)
            });
        });
    }

    fn build(&self, applied: &AppliedAttribute) {
        drop(applied.state.take());
        let (element, effects) = (&self.element, applied.owner.child());
        drop(applied.effects.replace(effects.clone()));
        let build = || {
            let state =
                effects.with(|| untrack(|| applied.created.attribute.clone().build(element)));
            applied.state.replace(Some(state));
        };
        if !applied.has_style_or_class {
            return build();
        }
        // Building it on an element with no style or class shows what it adds. Then the app's are put back.
        self.remove_parts(applied, |_, _| true);
        let own = [MarkKind::Style, MarkKind::Class].map(|kind| (kind, text_of(element, kind)));
        self.writing(|| {
            for name in &["style", "class"] {
                _ = element.remove_attribute(name);
            }
        });
        build();
        for (kind, own) in own {
            let added = text_of(element, kind);
            let mut given = applied.given.borrow_mut();
            for name in names_in(kind, &added) {
                if !given.iter().any(|part| part.kind == kind && part.name == name) {
                    given.push(GivenPart { kind, name, is_whole: false });
                }
            }
            self.set_joined(kind, &own, &added);
        }
    }

    fn set_joined(&self, kind: MarkKind, first: &str, second: &str) {
        if kind == MarkKind::Style && first.len() + second.len() > 0 {
            js::style_of(&self.element).set_css_text(&[first, second].concat());
        } else if kind == MarkKind::Class {
            if !first.is_empty() {
                self.element.class_list().set_value(first);
            }
            for class in second.split_ascii_whitespace() {
                _ = self.element.class_list().add_1(class);
            }
        }
    }

    fn override_methods(self: &Rc<Self>) {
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
            .find_map(|owner| all.iter().find(|applied| *applied.effects.borrow() == owner));
        match (writer, kind_of(&name)) {
            _ if self.is_writing.get() => return write(),
            (Some(applied), None) if applied.added.borrow().source.reserved.contains(&name) => {}
            (_, None) => return write(),
            (Some(applied), Some(kind)) => {
                self.remove_parts(applied, |its_kind, is_whole| its_kind == kind && is_whole);
                let names = names_in(kind, &text).into_iter();
                applied.given.borrow_mut().extend(names.map(|name| GivenPart {
                    kind,
                    name,
                    is_whole: true,
                }));
                self.set_joined(kind, &text_of(&self.element, kind), &text);
            }
            (None, Some(kind)) => {
                all.retain(|applied| {
                    applied.has_style_or_class && applied.state.borrow().is_some()
                });
                all.retain(|applied| !applied.liveness.is_disposed());
                write()?;
                if kind == MarkKind::Class {
                    self.own_classes.replace(text);
                }
                for applied in &all {
                    self.build(applied);
                }
            }
        }
        Ok(JsValue::UNDEFINED)
    }
}

impl Drop for ElementAttributes {
    fn drop(&mut self) {
        for method in &METHODS[..self.methods.get_mut().len()] {
            _ = Reflect::delete_property(&self.element, &JsValue::from_str(method));
        }
    }
}

fn text_of(element: &Element, kind: MarkKind) -> String {
    match kind {
        MarkKind::Style => js::style_of(element).css_text(),
        _ => element.class_list().value(),
    }
}

/// The classes or the style properties in an attribute's text.
fn names_in(kind: MarkKind, text: &str) -> Vec<String> {
    if kind != MarkKind::Style || text.is_empty() {
        return text.split_ascii_whitespace().map(str::to_owned).collect();
    }
    let parsed = js::style_of(&Dom::create_element("div", None));
    parsed.set_css_text(text);
    (0..parsed.length()).map(|index| parsed.item(index)).collect()
}
