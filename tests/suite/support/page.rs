use std::{cell::Cell, ops::Deref, rc::Rc};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};

use super::{Knobs, Mode, browser};

/// Left, top, width and height.
pub type Rect = [f64; 4];

/// A mounted scenario.
pub struct Page {
    pub host: HtmlElement,
    pub mode: Mode,
    pub(super) knobs: Knobs,
    pub(super) hydration_changes: Rc<Cell<Vec<String>>>,
}

impl Deref for Page {
    type Target = Knobs;

    fn deref(&self) -> &Knobs {
        &self.knobs
    }
}

/// Lets effects, observers and zero timeouts run.
pub async fn settle() {
    browser::pause().await;
    browser::pause().await;
}

impl Page {
    pub async fn set<T: Send + Sync + 'static>(&self, signal: RwSignal<T>, value: impl Into<T>) {
        signal.set(value.into());
        settle().await;
    }

    pub async fn next_frame(&self) {
        browser::frame().await;
    }

    pub async fn click(&self, selector: &str) {
        self.get(selector).click();
        settle().await;
    }

    pub async fn press(&self, key: &str) {
        browser::press(key);
        settle().await;
    }

    pub fn all(&self, selector: &str) -> Vec<HtmlElement> {
        let list = self.host.query_selector_all(selector).unwrap();
        (0..).map_while(|index| list.item(index)).map(JsCast::unchecked_into).collect()
    }

    #[track_caller]
    pub fn get(&self, selector: &str) -> HtmlElement {
        let Some(found) = self.all(selector).into_iter().next() else {
            panic!("no {selector} in {}", self.host.inner_html());
        };
        found
    }

    pub fn texts(&self, selector: &str) -> Vec<String> {
        self.all(selector).iter().filter_map(|element| element.text_content()).collect()
    }

    #[track_caller]
    pub fn attribute(&self, selector: &str, name: &str) -> Option<String> {
        self.get(selector).get_attribute(name)
    }

    pub fn style_of(element: &Element, property: &str) -> String {
        let style = window().get_computed_style(element).unwrap().unwrap();
        style.get_property_value(property).unwrap()
    }

    #[track_caller]
    pub fn style(&self, selector: &str, property: &str) -> String {
        Self::style_of(&self.get(selector), property)
    }

    pub fn rect_of(element: &Element) -> Rect {
        let rect = element.get_bounding_client_rect();
        [rect.x(), rect.y(), rect.width(), rect.height()]
    }

    #[track_caller]
    pub fn rect(&self, selector: &str) -> Rect {
        Self::rect_of(&self.get(selector))
    }

    #[track_caller]
    pub fn assert_rect(&self, selector: &str, expected: [impl Into<f64>; 4]) {
        let (found, expected) = (self.rect(selector), expected.map(Into::into));
        let agrees = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= 0.1);
        let style = || self.get(selector).get_attribute("style");
        assert!(agrees, "{selector} is at {found:?}, not {expected:?}. Its style is {:?}", style());
    }

    /// The id of the element that is painted on top at a point.
    pub fn id_at(&self, x: f32, y: f32) -> String {
        document().element_from_point(x, y).unwrap().id()
    }

    pub fn has_focus(&self, selector: &str) -> bool {
        document().active_element() == Some(self.get(selector).into())
    }

    /// Types into an input, and returns a check that it is still there, focused and filled.
    pub fn type_into(&self, selector: &str) -> impl Fn() + use<> {
        let input: HtmlInputElement = self.get(selector).unchecked_into();
        input.focus().unwrap();
        input.set_value("typed");
        move || {
            assert_eq!(document().active_element().as_ref(), Some(&**input));
            assert_eq!(input.value(), "typed");
        }
    }

    /// Exactly one warning of ours names each of `values`, and there is no other.
    #[track_caller]
    pub fn assert_warned(&self, values: &[&str]) {
        let warnings = browser::take_problems();
        let names = |value: &&str| {
            let mut naming = warnings.iter().filter(|warning| warning.contains(value));
            naming.next().is_some_and(|warning| warning.starts_with("leptos-attached: "))
                && naming.next().is_none()
        };
        let is_exact = warnings.len() == values.len() && values.iter().all(names);
        assert!(is_exact, "expected {values:?} in {warnings:#?}");
    }

    /// There may be warnings that contain `text`, but no others.
    #[track_caller]
    pub fn allow_warning(&self, text: &str) {
        let warnings = browser::take_problems();
        assert!(warnings.iter().all(|warning| warning.contains(text)), "{warnings:#?}");
    }

    /// For what is documented to join only on hydration when it is streamed out of order.
    pub fn allow_late_layout(&self) {
        if self.mode == Mode::OutOfOrder {
            self.allow_redraw();
        }
    }

    /// Leptos itself warns when a `For` changes behind a fallback.
    pub fn allow_failed_inserts(&self) {
        let mut problems = browser::take_problems();
        problems.retain(|problem| !problem.contains("while calling insertNode"));
        assert_eq!(problems, [""; 0]);
    }

    /// For the router, which never takes its own off.
    pub fn allow_listeners(&self) {
        browser::forget_listeners();
    }

    /// For a view that replaces some of the server's elements. Those with an id must look the same.
    #[track_caller]
    pub fn assert_looks_as_served(&self) {
        self.allow_redraw();
        if self.mode != Mode::Client {
            assert_eq!(browser::visible_by_id(), browser::served_by_id());
        }
    }

    pub fn allow_redraw(&self) {
        self.hydration_changes.take();
    }
}
