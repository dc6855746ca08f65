//! Puts a container's Leptos attribute on an element of the app's, and takes it off again. This serves `visit` and
//! `Parts`, whose attributes can be anything: a handler, a reactive `class=`, or a tuple of those.
//!
//! Leptos does not say what such an attribute will write, and the attribute does not know that it shares the element.
//! With `<p class="note" lang="de">` and an added `class="warm" lang="en"`, Leptos alone would leave just the added ones.
//! So [`intercept`] sees each write before it happens, [`plain`] decides who gets `lang`, and [`merged`] joins the
//! two `class`es.

mod intercept;
mod merged;
mod plain;

use std::{
    cell::{OnceCell, RefCell},
    iter,
    rc::Rc,
    sync::Arc,
};

use leptos::{
    attr::{Attribute, NamedAttributeKey, any_attribute::AnyAttributeState},
    prelude::*,
};
use web_sys::{Element, js_sys::Reflect};

use self::{
    intercept::{Interceptor, Write},
    merged::{Contribution, Merged},
    plain::PlainAttributes,
};
use crate::{
    attached::{
        marks::{
            AddedAttribute, AddedAttributes, AttributeSource, CreatedAttribute, Mark,
            attribute_names, kind_of,
        },
        value::Value,
    },
    page::run_under,
};

impl AttributeSource {
    pub fn new(
        reserved: Vec<String>,
        make: impl Fn(Option<&Value>) -> Option<CreatedAttribute> + Send + Sync + 'static,
    ) -> Arc<Self> {
        let new_state = |element: &Element| -> Box<dyn AddedAttributes> {
            Box::new(Rc::new(AddedToElement {
                element: element.clone(),
                list: RefCell::default(),
                plain: PlainAttributes::new(element),
                merged: Merged::new(element),
                interceptor: OnceCell::new(),
            }))
        };
        Arc::new(Self { make: Box::new(make), reserved, new_state })
    }
}

/// All the added attributes of one element.
struct AddedToElement {
    element: Element,
    list: RefCell<Vec<Rc<Applied>>>,
    plain: PlainAttributes,
    merged: Merged,
    /// Not needed for an attribute that is only a handler.
    interceptor: OnceCell<Interceptor>,
}

/// One added attribute.
struct Applied {
    added: RefCell<AddedAttribute>,
    created: CreatedAttribute,
    /// The plain attributes that it writes.
    names: Vec<String>,
    /// `None` if it has no `class` and no `style`.
    contribution: Option<Contribution>,
    /// `None` while it is paused.
    state: RefCell<Option<AnyAttributeState>>,
    /// The owner of its effects, by which its writes are told from the app's.
    effects: RefCell<Owner>,
    /// Disposed along with the signals that it may read.
    liveness: StoredValue<()>,
    owner: Owner,
}

impl Applied {
    fn is_from(&self, added: &AddedAttribute) -> bool {
        Arc::ptr_eq(&self.added.borrow().source, &added.source)
    }

    fn is_running(&self) -> bool {
        self.state.borrow().is_some() && !self.liveness.is_disposed()
    }
}

impl AddedAttributes for Rc<AddedToElement> {
    fn update(&self, wanted: Vec<AddedAttribute>, marks: &[Mark], is_hydrated: bool) {
        for applied in self.all() {
            if !wanted.iter().any(|added| applied.is_from(added)) {
                self.remove(&applied);
            }
        }
        for added in wanted {
            let Some(applied) = self.all().into_iter().find(|applied| applied.is_from(&added))
            else {
                run_under(added.owner.as_ref(), &mut || {
                    self.add(added.clone(), marks, is_hydrated)
                });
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

    fn restore_styles(&self) {
        for applied in self.all() {
            if applied.is_running() && applied.contribution.iter().any(Contribution::has_styles) {
                self.merged.note_overwritten_styles(|| self.build(&applied));
            }
        }
    }

    fn pause(&self) {
        for applied in &self.all() {
            drop(applied.state.take());
        }
    }
}

impl AddedToElement {
    /// A copy, since building an attribute runs the app's code.
    fn all(&self) -> Vec<Rc<Applied>> {
        self.list.borrow().clone()
    }

    fn add(self: &Rc<Self>, added: AddedAttribute, marks: &[Mark], is_hydrated: bool) {
        let owner = Owner::new();
        let created = owner.with(|| untrack(|| (added.source.make)(added.value.as_ref())));
        let Some(created) = created else { return };
        let is_merged =
            |key| matches!(key, NamedAttributeKey::Attribute(name) if kind_of(&name).is_some());
        let has_class_or_style = created.attribute.keys().into_iter().any(is_merged);
        let mut names = attribute_names(&created.attribute);
        if has_class_or_style || !names.is_empty() {
            self.interceptor.get_or_init(|| {
                let this = Rc::downgrade(self);
                Interceptor::new(&self.element, move |write| {
                    this.upgrade().inspect(|it| it.on_write(write)).is_some()
                })
            });
        }
        names.retain(|name| !added.source.reserved.contains(name));
        for name in &names {
            self.plain.claim(name, marks, is_hydrated);
        }
        if self.list.borrow().is_empty() {
            self.merged.note_own(is_hydrated);
        }
        let applied = Rc::new(Applied {
            added: RefCell::new(added),
            created,
            names,
            contribution: has_class_or_style.then(Contribution::default),
            state: RefCell::default(),
            effects: RefCell::default(),
            liveness: owner.with(|| StoredValue::new(())),
            owner,
        });
        self.list.borrow_mut().push(applied.clone());
        self.build(&applied);
    }

    fn remove(&self, applied: &Rc<Applied>) {
        if let Some(contribution) = &applied.contribution {
            if !applied.liveness.is_disposed() {
                // A `class:name` may have come on since. Only building it again tells.
                self.merged.note_overwritten_styles(|| self.build(applied));
            }
            self.merged.withdraw(contribution);
        }
        self.list.borrow_mut().retain(|other| !Rc::ptr_eq(other, applied));
        for name in &applied.names {
            match self.all().iter().rfind(|other| other.names.contains(name)) {
                Some(other) if other.is_running() => self.build(other),
                Some(_) => {}
                None => self.plain.give_back(name),
            }
        }
        for key in applied.created.attribute.keys() {
            match key {
                NamedAttributeKey::Attribute(_) => {}
                NamedAttributeKey::Property(name) => {
                    _ = Reflect::delete_property(&self.element, &(*name).into());
                }
                NamedAttributeKey::InnerHtml => self.element.set_inner_html(""),
            }
        }
    }

    /// Has Leptos write the attribute anew, and start its effects.
    fn build(&self, applied: &Applied) {
        drop(applied.state.take());
        let effects = applied.owner.child();
        drop(applied.effects.replace(effects.clone()));
        let build = || {
            let attribute = applied.created.attribute.clone();
            applied
                .state
                .replace(Some(effects.with(|| untrack(|| attribute.build(&self.element)))));
        };
        match &applied.contribution {
            Some(contribution) => self.merged.contribute(contribution, &build),
            None => build(),
        }
    }

    fn on_write(&self, write: &Write) {
        let all = self.all();
        let writer = iter::successors(Owner::current(), Owner::parent)
            .find_map(|owner| all.iter().find(|applied| *applied.effects.borrow() == owner));
        let rebuild = |is_affected: &dyn Fn(&Applied) -> bool| {
            for applied in all.iter().filter(|applied| applied.is_running() && is_affected(applied))
            {
                self.build(applied);
            }
        };
        match (writer, kind_of(&write.name)) {
            (_, Some(_)) if self.merged.is_writing() => write.allow(),
            (Some(applied), Some(kind)) => match &applied.contribution {
                Some(contribution) => self.merged.replace_whole(contribution, kind, write.text()),
                None => write.allow(),
            },
            (Some(applied), None) => {
                let is_reserved = applied.added.borrow().source.reserved.contains(&write.name);
                if !is_reserved && !self.plain.is_kept_by_app(&write.name) {
                    write.allow();
                }
            }
            (None, Some(kind)) => {
                write.allow();
                self.merged.note_replaced_by_app(
                    kind,
                    all.iter().filter_map(|it| it.contribution.as_ref()),
                );
                rebuild(&|applied| applied.contribution.is_some());
            }
            (None, None) => {
                self.plain.on_write_by_app(write);
                rebuild(&|applied| write.value.is_none() && applied.names.contains(&write.name));
            }
        }
    }
}
