//! Text for screen readers to say.

use std::cell::Cell;

use leptos::prelude::Dom;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::{Timer, host_for};

/// Screen readers ignore the text that a live region is created with.
const DELAY_MILLISECONDS: u16 = 100;
const LIFE_MILLISECONDS: u16 = 5000;
const HIDDEN: &str =
    "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";

/// Has a screen reader say `text`, through a live region that is on the page.
pub fn announce(region: &Element, text: &str) {
    // A live region is silent if its text stays the same.
    let is_repeated = region.text_content().as_deref() == Some(text);
    region.set_text_content(Some(&[text, if is_repeated { "\u{a0}" } else { "" }].concat()));
}

struct TemporaryRegion {
    element: Element,
    _timers: [Timer; 2],
}

impl Drop for TemporaryRegion {
    fn drop(&mut self) {
        self.element.remove();
    }
}

thread_local! {
    static REGION: Cell<Option<TemporaryRegion>> = const { Cell::new(None) };
}

/// Like [`announce`], with a live region that is on the page for a few seconds. It replaces the last one.
pub fn announce_near(element: &Element, text: String) {
    // Outside a modal dialog it would be inert.
    let Some(host) = host_for(element, ":modal") else { return };
    let element = Dom::create_element("div", None);
    _ = element.set_attribute("data-attached", "status");
    _ = element.set_attribute("role", "status");
    element.unchecked_ref::<HtmlElement>().style().set_css_text(HIDDEN);
    _ = host.append_child(&element);
    let region = element.clone();
    let _timers = [
        Timer::after(DELAY_MILLISECONDS, move || announce(&region, &text)),
        Timer::after(LIFE_MILLISECONDS, || REGION.set(None)),
    ];
    REGION.set(Some(TemporaryRegion { element, _timers }));
}
