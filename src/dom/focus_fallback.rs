//! The one rule for a focus that would be lost: it goes to the nearest thing that is still there.

use std::{cell::Cell, iter, rc::Rc};

use web_sys::{Element, Event};

use super::{Listener, Mutations, elements::is_visible, focus, matches, next_task};

/// Where the focus can go in place of an element, best first. Make it while that is still on the page.
#[derive(Clone, Default)]
pub struct FocusFallback(Vec<Element>);

thread_local! {
    /// There is one focus, so there is at most one element to watch.
    static WATCH: Cell<Option<(Listener, Option<Mutations>)>> = const { Cell::new(None) };
}

impl FocusFallback {
    /// The next and the previous sibling of `element` and of each ancestor, and the ancestors themselves.
    pub fn near(element: &Element) -> Self {
        let mut neighbours = Vec::new();
        for inner in iter::successors(Some(element.clone()), |child| child.parent_element()) {
            for neighbour in [
                inner.next_element_sibling(),
                inner.previous_element_sibling(),
                inner.parent_element(),
            ] {
                neighbours.extend(
                    neighbour
                        .filter(|it| !matches(it, "html,head,body,[data-attached=context-menu]")),
                );
            }
        }
        Self(neighbours)
    }

    /// Adds places to try after these.
    pub fn or(mut self, mut later: Self) -> Self {
        self.0.append(&mut later.0);
        self
    }

    /// Moves the focus here if it is nowhere, or only on a dialog.
    pub fn catch(&self) {
        if focus::active()
            .is_none_or(|focused| matches(&focused, "dialog") || !is_visible(&focused))
        {
            let enter = |neighbour: &Element| {
                focus::give(neighbour) || focus::tab_stops(neighbour).iter().any(focus::give)
            };
            _ = self.0.iter().any(enter) || self.0.iter().any(focus::force);
        }
    }

    /// `element` has the focus after an action of ours, and the app may be about to remove it, at once or
    /// when its server has answered. This catches the focus then, unless the user has moved it meanwhile.
    /// The watch does not outlast `source`, which is the element of ours that acted.
    pub fn watch(self, element: &Element, source: &Element) {
        let (fallback, watched) = (Rc::new(self), element.clone());
        let is_gone = move || !watched.is_connected() || matches(&watched, ":disabled,[hidden]");
        let (is_gone_now, source) = (is_gone.clone(), source.clone());
        let end = move || {
            WATCH.take();
            let (fallback, is_gone) = (fallback.clone(), is_gone.clone());
            // A container that knows a better place has its turn first.
            next_task(move || {
                if is_gone() {
                    fallback.catch();
                }
            });
        };
        let on_blur = end.clone();
        let on_change = move || {
            if is_gone_now() || !source.is_connected() {
                end();
            }
        };
        WATCH.set(Some((
            Listener::bubbling(element, "blur", move |_: &Event| on_blur()),
            Mutations::around(element, &["disabled", "hidden"], on_change.clone()),
        )));
        on_change();
    }
}
