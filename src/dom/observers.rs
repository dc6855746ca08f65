//! The DOM's observers, which are disconnected when they are dropped.

use std::{cell::Cell, rc::Rc};

use leptos::prelude::{document, untrack};
use wasm_bindgen::prelude::*;
use web_sys::{
    Element, IntersectionObserver, MutationObserver, MutationObserverInit, Node, ResizeObserver,
    js_sys::Array,
};

use super::{elements::children, next_task};

pub struct Mutations {
    observer: MutationObserver,
    _callback: Closure<dyn Fn()>,
}

impl Mutations {
    pub fn of_children(parent: &Node, report: impl Fn() + 'static) -> Option<Self> {
        Self::new(parent, &MutationObserverInit::new(), Box::new(report))
    }

    /// Also reports changes to `attributes` of the children that `parent` has now.
    pub fn of_children_and_their(
        parent: &Element,
        attributes: &[&str],
        report: impl Fn() + 'static,
    ) -> Option<Self> {
        let (all, options) = (Self::of_children(parent, report)?, subtree_options(attributes));
        options.set_subtree(false);
        for child in children(parent) {
            all.observer.observe_with_options(&child, &options).ok()?;
        }
        Some(all)
    }

    /// Reports added and removed nodes, and changes to `attributes`, anywhere on the page or in `element`.
    pub fn around(
        element: &Element,
        attributes: &[&str],
        report: impl Fn() + 'static,
    ) -> Option<Self> {
        let options = subtree_options(attributes);
        let all = Self::new(&document(), &options, Box::new(report))?;
        // The element may be in a shadow root, or off the page.
        all.observer.observe_with_options(&element.get_root_node(), &options).ok()?;
        all.observer.observe_with_options(element, &options).ok()?;
        Some(all)
    }

    /// Like [`around`](Self::around), for `element` and its descendants only.
    pub fn inside(
        element: &Element,
        attributes: &[&str],
        report: impl Fn() + 'static,
    ) -> Option<Self> {
        Self::new(element, &subtree_options(attributes), Box::new(report))
    }

    fn new(node: &Node, options: &MutationObserverInit, report: Box<dyn Fn()>) -> Option<Self> {
        options.set_child_list(true);
        let callback = Closure::wrap(report);
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe_with_options(node, options).ok()?;
        Some(Self { observer, _callback: callback })
    }
}

fn subtree_options(attributes: &[&str]) -> MutationObserverInit {
    let options = MutationObserverInit::new();
    options.set_subtree(true);
    options.set_attribute_filter(
        &attributes.iter().map(|name| JsValue::from_str(name)).collect::<Array>(),
    );
    options
}

impl Drop for Mutations {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

pub struct Resizes {
    observer: Rc<ResizeObserver>,
    _callback: Closure<dyn Fn()>,
}

thread_local! {
    /// True from a resize report until the end of that frame.
    static IS_REPORTING: Cell<bool> = const { Cell::new(false) };
}

impl Resizes {
    /// Reports once after the next layout, and again whenever one of `elements` changes size.
    pub fn of(elements: &[&Element], report: impl Fn() + 'static) -> Option<Self> {
        Self::new(elements.iter().map(|element| (*element).clone()).collect(), Box::new(report))
    }

    fn new(elements: Vec<Element>, report: Box<dyn Fn()>) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(move || {
            if !IS_REPORTING.replace(true) {
                next_task(|| IS_REPORTING.set(false));
            }
            untrack(&report);
        });
        let observer = Rc::new(ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?);
        let weak = Rc::downgrade(&observer);
        let observe = move || {
            if let Some(observer) = weak.upgrade() {
                for element in &elements {
                    observer.observe(element);
                }
            }
        };
        // Browsers raise an error for an observation that starts while they deliver others.
        if IS_REPORTING.get() {
            next_task(observe)
        } else {
            observe()
        }
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for Resizes {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

pub struct Intersections {
    observer: IntersectionObserver,
    _callback: Closure<dyn Fn()>,
}

impl Intersections {
    /// Reports when `element` enters or leaves the viewport, also through an ancestor's `content-visibility`.
    pub fn of(element: &Element, report: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(report);
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for Intersections {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
