//! An element that is drawn above the whole page during a drag.

use leptos::prelude::Dom;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::dom::host_for;

/// Takes away the browser's styles for a popover. It is inline, so that no reset or stylesheet changes it.
const BARE: &str = "position:fixed;inset:0 auto auto 0;margin:0;padding:0;border:0;\
                    overflow:visible;background:none;pointer-events:none;";

/// In the top layer, no scroller clips it and no transform shifts it. It is removed when this is dropped.
pub struct Floating(pub Element);

impl Floating {
    /// `kind` is its `data-attached`, and `style` has further declarations.
    pub fn new(near: &Element, kind: &str, style: &str) -> Option<Self> {
        let floating = Self(Dom::create_element("div", None));
        for (name, value) in
            [("data-attached", kind), ("popover", "manual"), ("inert", ""), ("aria-hidden", "true")]
        {
            floating.0.set_attribute(name, value).ok()?;
        }
        host_for(near, "body")?.append_child(&floating.0).ok()?;
        // WebKit misplaces a popover that is styled before it shows.
        let element: &HtmlElement = floating.0.unchecked_ref();
        element.show_popover().ok()?;
        element.style().set_css_text(&[BARE, style].concat());
        Some(floating)
    }
}

impl Drop for Floating {
    fn drop(&mut self) {
        self.0.remove();
    }
}
