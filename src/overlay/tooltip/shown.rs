//! The one tooltip that shows.

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::{
    attached::{ContainerCss, unique_id},
    dom,
    overlay::{self, placement},
};

static CSS: ContainerCss = ContainerCss::new("tooltip", css_file!("overlay/tooltip.css"));

pub const TEXT: &str = "data-attached-tooltip";
pub const PLACEMENT: &str = "data-attached-tooltip-placement";
pub const DESCRIBED_BY: &str = "aria-describedby";

pub struct Shown {
    /// The element that it is about.
    pub subject: Element,
    pub tip: Element,
    text: web_sys::Text,
    _css: AnyViewState,
}

pub fn text_of(subject: &Element) -> Option<String> {
    subject.get_attribute(TEXT).filter(|text| !text.trim_ascii().is_empty())
}

impl Shown {
    pub fn new(subject: Element) -> Option<Self> {
        let tip = Dom::create_element("span", None);
        let attributes = [
            ("data-attached", "tooltip"),
            ("role", "tooltip"),
            ("popover", "manual"),
            ("id", &unique_id()),
            ("dir", &dom::computed(&subject, "direction")),
            (placement::BY_SCRIPT, ""),
        ];
        for (name, value) in attributes {
            tip.set_attribute(name, value).ok()?;
        }
        let (text, mut css) = (document().create_text_node(""), CSS.view().build());
        tip.append_child(&text).ok()?;
        overlay::home_for(&subject)?.append_child(&tip).ok()?;
        css.mount(&tip, None);
        let shown = Self { subject, tip, text, _css: css };
        shown.tip.unchecked_ref::<HtmlElement>().show_popover().ok()?;
        shown.update().then_some(shown)
    }

    /// False if it has nothing left to say, or its element has gone.
    pub fn update(&self) -> bool {
        let Some(text) = text_of(&self.subject).filter(|_| dom::has_box(&self.subject)) else {
            return false;
        };
        self.text.set_data(&text);
        self.describe(true);
        let side = self.subject.get_attribute(PLACEMENT);
        placement::place(&self.subject, &self.tip, side.as_deref().unwrap_or("top"));
        true
    }

    fn describe(&self, is_shown: bool) {
        let (id, before) =
            (self.tip.id(), self.subject.get_attribute(DESCRIBED_BY).unwrap_or_default());
        let mut ids: Vec<&str> = before.split_ascii_whitespace().filter(|it| *it != id).collect();
        ids.extend(is_shown.then_some(id.as_str()));
        _ = match ids.join(" ") {
            all if all == before => Ok(()),
            all if all.is_empty() => self.subject.remove_attribute(DESCRIBED_BY),
            all => self.subject.set_attribute(DESCRIBED_BY, &all),
        };
    }
}

impl Drop for Shown {
    fn drop(&mut self) {
        self.describe(false);
        self.tip.remove();
    }
}
