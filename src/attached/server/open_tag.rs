//! Joins the setters of one element. Leptos hands them over one by one, and names no element, so
//! each setter looks for what the one before it wrote, takes that back, and writes for both.

use std::{cell::Cell, ops::Range};

use leptos::prelude::untrack;

use super::Tag;
use crate::attached::{Setter, Values, scope::Scope, values::Claim};

#[derive(Default)]
struct OpenTag {
    claims: Vec<Claim>,
    scopes: Vec<Scope>,
    /// The tag up to the end of what we wrote, and where in the HTML it starts.
    text: String,
    start: usize,
    attributes: Range<usize>,
    style: String,
    style_start: usize,
    class: String,
}

thread_local! {
    static OPEN_TAG: Cell<Option<Box<OpenTag>>> = const { Cell::new(None) };
}

pub(in crate::attached) fn write_setter(setter: Setter, tag: &mut Tag) {
    // Taken out meanwhile, because a container's function may itself return a setter.
    let mut open = OPEN_TAG.take().unwrap_or_default();
    if !open.continues_in(tag) {
        open.claims.clear();
    }
    let earlier = open.claims.len();
    untrack(|| {
        setter.for_each_claim(|setting, mut claim| {
            claim.value = setting.read();
            if claim.value.is_some() {
                open.claims.push(claim);
            }
        });
        if open.claims.len() > earlier {
            if earlier > 0 {
                open.take_back(tag);
            }
            open.write(tag);
        }
    });
    OPEN_TAG.set(Some(open));
}

/// Lets go of the last element's values, which would otherwise outlive their request.
pub(in crate::attached) fn forget_open_tag() {
    OPEN_TAG.take();
}

impl OpenTag {
    fn continues_in(&self, tag: &Tag) -> bool {
        let rest = (tag.attributes.get(self.start..)).and_then(|own| own.strip_prefix(&self.text));
        let style = tag.style.get(self.style_start..);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(' ') && !rest.contains('>'))
            && style.is_some_and(|style| style.starts_with(&self.style))
    }

    fn take_back(&self, tag: &mut Tag) {
        tag.attributes.drain(self.attributes.clone());
        tag.style.drain(self.style_start..self.style_start + self.style.len());
        if let Some(at) = tag.class.rfind(&self.class) {
            tag.class.drain(at..at + self.class.len());
        }
    }

    fn write(&mut self, tag: &mut Tag) {
        let (attributes_start, class_start) = (tag.attributes.len(), tag.class.len());
        self.start = tag.start();
        self.style_start = tag.style.len();

        for claim in &self.claims {
            claim.readership.add_to(&mut self.scopes);
        }
        for scope in self.scopes.drain(..) {
            let mut values = Values::default();
            for claim in &self.claims {
                values.admit(claim, &scope);
            }
            scope.run_outside(&mut || {
                for reader in &scope.readers {
                    if reader.applies_to(&values) {
                        reader.write_html(&values, tag);
                    }
                }
            });
        }
        if tag.attributes.len() == attributes_start && tag.style.len() == self.style_start {
            // The next setter needs something to know this tag by. A space changes no meaning.
            tag.attributes.push(' ');
        }

        self.attributes = attributes_start..tag.attributes.len();
        tag.attributes[self.start..].clone_into(&mut self.text);
        tag.style[self.style_start..].clone_into(&mut self.style);
        tag.class[class_start..].clone_into(&mut self.class);
    }
}
