use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use leptos::prelude::untrack;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::{application::Applied, observers, upkeep};
use crate::attached::{
    Values,
    scope::{Output, Scope},
};

/// A node that carries values: an element, or a comment or text that holds an element's place.
pub(in crate::attached) struct Carrier {
    pub node: Node,
    pub is_element: bool,
    pub(super) slot: u32,
    key: u64,
    /// From the weakest to the strongest.
    pub(super) applied: RefCell<Vec<Rc<Applied>>>,
    outputs: RefCell<Vec<Shown>>,
    /// Until its first refresh: it is hydrated, and all its values are fixed.
    pub(super) is_as_served: Cell<bool>,
    refreshing: Cell<bool>,
    changed_meanwhile: Cell<bool>,
    /// Scratch space for a site that weeds out its list.
    pub(super) seen: Cell<bool>,
}

struct Shown {
    scope: Scope,
    reader: usize,
    output: Box<dyn Output>,
}

impl Carrier {
    pub(super) fn new(node: &Node, slot: u32, key: u64) -> Self {
        Self {
            node: node.clone(),
            is_element: node.node_type() == Node::ELEMENT_NODE,
            slot,
            key,
            applied: RefCell::default(),
            outputs: RefCell::default(),
            is_as_served: Cell::new(false),
            refreshing: Cell::new(false),
            changed_meanwhile: Cell::new(false),
            seen: Cell::new(false),
        }
    }

    pub fn element(&self) -> &Element {
        self.node.unchecked_ref()
    }

    pub(super) fn add(self: &Rc<Self>, new: &Rc<Applied>) {
        let earlier = self.applied.borrow().clone();
        let mut in_first_build = false;
        for (_, claim) in new.claims.borrow().iter() {
            for scope in claim.readership.scopes() {
                in_first_build |= scope.site().join(self);
            }
        }
        new.carriers.borrow_mut().push(self.clone());

        // What is spread on a component counts as later than what the component sets inside, even
        // when the inside has run again since.
        let place =
            earlier.iter().position(|outer| new.depth_within(outer).is_some_and(|depth| depth > 0));
        self.applied.borrow_mut().insert(place.unwrap_or(earlier.len()), new.clone());
        for other in &earlier {
            if other.is_retired() {
                other.release();
            } else {
                new.meet(other);
                other.meet(new);
            }
        }

        // A first build writes once for each element, when all its setters are known.
        if !in_first_build {
            self.refresh();
            if self.is_element {
                observers::watch_rewrites_of(&self.node);
            }
        }
    }

    pub(super) fn remove(self: &Rc<Self>, gone: &Rc<Applied>) {
        self.applied.borrow_mut().retain(|applied| !Rc::ptr_eq(applied, gone));
        for (_, claim) in gone.claims.borrow().iter() {
            for scope in claim.readership.scopes() {
                scope.site().unsettle();
            }
        }
        upkeep::tidy_later(self.clone());
    }

    pub(super) fn scopes(&self) -> Vec<Scope> {
        let mut scopes = Vec::new();
        for applied in self.applied.borrow().iter() {
            for (_, claim) in applied.claims.borrow().iter() {
                claim.readership.add_to(&mut scopes);
            }
        }
        scopes
    }

    pub fn values(&self, scope: &Scope) -> Values {
        let mut values = Values::default();
        values.key = self.key;
        for applied in self.applied.borrow().iter() {
            for (_, claim) in applied.claims.borrow().iter() {
                values.admit(claim, scope);
            }
        }
        values
    }

    /// Whether this is an element or a value-only child, and not the placeholder of a lost root.
    pub fn counts(&self) -> bool {
        self.is_element || self.applied.borrow().iter().any(|each| !each.is_spread())
    }

    /// Brings the element into line with its values.
    pub(super) fn refresh(self: &Rc<Self>) {
        // A container's function may return a setter, which comes back here.
        if self.refreshing.replace(true) {
            return self.changed_meanwhile.set(true);
        }
        let mut outputs = self.outputs.take();
        // Take away first: a container that has gone may have written what its successor will.
        outputs.retain_mut(|shown| {
            let stays = shown.scope.readers[shown.reader].applies_to(&self.values(&shown.scope));
            if !stays {
                untrack(|| shown.output.clear(self.element()));
            }
            stays
        });
        for scope in self.scopes() {
            scope.site().unsettle();
            if self.is_element {
                scope.site().track(&mut || {
                    scope.run_outside(&mut || self.show(&scope, &mut outputs));
                });
            }
        }
        self.outputs.replace(outputs);
        self.is_as_served.set(false);
        self.refreshing.set(false);
        if self.changed_meanwhile.take() {
            upkeep::tidy_later(self.clone());
        }
    }

    fn show(&self, scope: &Scope, outputs: &mut Vec<Shown>) {
        let values = self.values(scope);
        for (index, reader) in scope.readers.iter().enumerate() {
            let is_its = |shown: &&mut Shown| shown.scope == *scope && shown.reader == index;
            if !reader.applies_to(&values) {
                continue;
            }
            if let Some(shown) = outputs.iter_mut().find(is_its) {
                shown.output.update(self.element(), &values, &|| false);
            } else if let Some(mut output) = reader.clone().output() {
                let is_served =
                    || self.is_as_served.get() && scope.site().trusts_server(self.element());
                output.update(self.element(), &values, &is_served);
                outputs.reserve_exact(1);
                outputs.push(Shown { scope: scope.clone(), reader: index, output });
            }
        }
    }

    pub(super) fn restore(&self) {
        if self.refreshing.replace(true) {
            return;
        }
        let mut outputs = self.outputs.take();
        for shown in &mut outputs {
            shown.output.restore(self.element());
        }
        self.outputs.replace(outputs);
        self.refreshing.set(false);
    }

    /// Catches up after a setter went, and leaves the registry with the last one.
    pub(super) fn tidy(self: &Rc<Self>) {
        let is_bare = || self.applied.borrow().is_empty();
        // An element on its way out is not worth a write.
        if !is_bare() || self.node.is_connected() {
            self.refresh();
        }
        if is_bare() {
            self.outputs.take();
            self.leave_registry();
        }
    }
}
