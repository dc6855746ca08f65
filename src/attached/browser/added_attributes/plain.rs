//! The attributes other than `class` and `style` that both the app and an added attribute may write. Only one can
//! have each, by the rule in `precedence.rs`.

use std::cell::RefCell;

use web_sys::Element;

use super::intercept::Write;
use crate::attached::{
    marks::{Mark, MarkKind},
    precedence::{Winner, own_flag, winner},
};

pub struct PlainAttributes {
    element: Element,
    claims: RefCell<Vec<Claim>>,
}

/// A name that an added attribute writes.
struct Claim {
    name: String,
    /// What the element would have without the added attribute.
    underneath: Option<String>,
    /// Whether that is the app's. Otherwise it is a mark, which an added attribute replaces.
    is_own: bool,
}

fn own_wins(name: &str) -> bool {
    winner(MarkKind::Attribute, name) == Winner::Own
}

impl PlainAttributes {
    pub fn new(element: &Element) -> Self {
        Self { element: element.clone(), claims: RefCell::default() }
    }

    /// Call this before an added attribute first writes `name`.
    pub fn claim(&self, name: &str, marks: &[Mark], is_hydrated: bool) {
        let mut claims = self.claims.borrow_mut();
        if claims.iter().any(|claim| claim.name == name) {
            return;
        }
        let mark = marks.iter().find(|mark| mark.kind == MarkKind::Attribute && mark.name == name);
        let underneath = match self.element.get_attribute(&own_flag(name)) {
            // The server has left out the app's value, and put it in the flag.
            flag if is_hydrated && (flag.is_none() || !own_wins(name)) => flag,
            _ => self.element.get_attribute(name),
        };
        claims.push(Claim { name: name.to_owned(), underneath, is_own: mark.is_none() });
    }

    /// Call this when no added attribute writes `name` any more.
    pub fn give_back(&self, name: &str) {
        let index = self.claims.borrow().iter().position(|claim| claim.name == name);
        let Some(claim) = index.map(|index| self.claims.borrow_mut().swap_remove(index)) else {
            return;
        };
        _ = match claim.underneath {
            Some(value) => self.element.set_attribute(name, &value),
            None => self.element.remove_attribute(name),
        };
    }

    pub fn is_kept_by_app(&self, name: &str) -> bool {
        let is_set_by_app =
            |claim: &Claim| claim.name == name && claim.is_own && claim.underneath.is_some();
        own_wins(name) && self.claims.borrow().iter().any(is_set_by_app)
    }

    pub fn on_write_by_app(&self, write: &Write) {
        let mut is_covered = false;
        if let Some(claim) =
            self.claims.borrow_mut().iter_mut().find(|claim| claim.name == write.name)
        {
            (claim.underneath, claim.is_own) = (write.value.clone(), true);
            is_covered = !own_wins(&write.name);
        }
        if !is_covered {
            write.allow();
        }
    }
}
