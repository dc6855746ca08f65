//! The one tooltip that is showing.

use std::cell::Cell;

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use wasm_bindgen::JsCast;
use web_sys::{Document, Element, HtmlElement};

use crate::{
    attached::ContainerCss,
    dom::{
        self, Point, Span,
        layers::{Layer, LayerKind},
    },
    overlay::placement::{self, Anchor},
    page::unique_id,
};

static CSS: ContainerCss = ContainerCss::new("tooltip", css_file!("overlay/tooltip.css"));

pub const TEXT: &str = "data-attached-tooltip";
pub const PLACEMENT: &str = "data-attached-tooltip-placement";
/// `Shortcut::key` sets this. A tooltip and a menu's item show it.
pub const SHORTCUT_LABEL: &str = "data-attached-shortcut";
pub const DESCRIBED_BY: &str = "aria-describedby";
const CONTROL: &str = "a[href],button,label,summary,[role],[tabindex]:not([tabindex='-1'])";

pub struct VisibleTooltip {
    /// The element that has the setter.
    pub subject: Element,
    pub element: Element,
    text: web_sys::Text,
    /// Where the subject was when the tooltip was last placed.
    placed_at: Cell<Point>,
    _layer: Layer,
    _css: AnyViewState,
}

/// The element that a tooltip describes. For a Menu or a DropdownButton, that is its button.
fn described_by(subject: &Element) -> Element {
    dom::find(subject, ":scope[data-attached=dropdown] > button").unwrap_or_else(|| subject.clone())
}

/// The text to show for `subject`. A button whose menu is open has none.
pub fn text_of(subject: &Element) -> Option<String> {
    let is_open = dom::matches(&described_by(subject), "[aria-haspopup][aria-expanded=true]");
    let text = subject.get_attribute(TEXT);
    let mut text =
        text.filter(|text| !text.trim_ascii().is_empty() && !is_open && dom::has_box(subject))?;
    if let Some(label) = subject.get_attribute(SHORTCUT_LABEL) {
        text.push('\u{2003}');
        text.push_str(&label);
    }
    Some(text)
}

/// The topmost element at `point` in the tree of `beside`, not counting a tooltip.
fn element_at(beside: &Element, point: Point) -> Option<Element> {
    // A shadow root has this method too.
    let root: Document = beside.get_root_node().unchecked_into();
    let elements = root.elements_from_point(point.x as f32, point.y as f32);
    elements
        .iter()
        .map(Element::unchecked_from_js)
        .find(|element| !dom::matches(element, "[data-attached=tooltip]"))
}

/// Whether any part of `subject` can be seen. It may have scrolled out of its list, or under a header.
pub fn is_uncovered(subject: &Element, pointer: Point) -> bool {
    let bounds = dom::viewport_bounds(subject);
    let samples = |span: Span| [span.middle(), span.start + 2.0, span.end - 2.0];
    let points =
        samples(bounds.y).into_iter().flat_map(|y| samples(bounds.x).map(|x| Point { x, y }));
    points
        .chain([pointer])
        .filter_map(|point| element_at(subject, point))
        .any(|top| subject.contains(Some(&top)))
}

impl VisibleTooltip {
    pub fn new(subject: Element, on_escape: impl Fn() + 'static) -> Option<Self> {
        let element = Dom::create_element("span", None);
        let attributes = [
            ("data-attached", "tooltip"),
            ("role", "tooltip"),
            ("popover", "manual"),
            ("id", &unique_id()),
            ("dir", &dom::computed(&subject, "direction")),
            (placement::BY_SCRIPT, ""),
        ];
        for (name, value) in attributes {
            element.set_attribute(name, value).ok()?;
        }
        let (text, mut css) = (document().create_text_node(""), CSS.view().build());
        element.append_child(&text).ok()?;
        // Outside a modal dialog it would be inert. A menu may contain only items.
        dom::host_for(&subject, ":modal,:popover-open:not([role=menu],[role=menu] *)")?
            .append_child(&element)
            .ok()?;
        css.mount(&element, None);
        let layer =
            Layer::push(&element, LayerKind::Transient, Vec::new(), Box::new(move |_| on_escape()));
        let tooltip =
            Self { subject, element, text, placed_at: Cell::default(), _layer: layer, _css: css };
        tooltip.element.unchecked_ref::<HtmlElement>().show_popover().ok()?;
        Some(tooltip)
    }

    pub fn update(&self, text: &str) {
        self.text.set_data(text);
        self.set_described(true);
        self.placed_at.set(self.subject_corner());
        let side = self.subject.get_attribute(PLACEMENT);
        placement::place(
            Anchor::Element(&self.subject),
            &self.element,
            side.as_deref().unwrap_or("top"),
        );
    }

    pub fn has_subject_moved(&self) -> bool {
        self.subject_corner() != self.placed_at.get()
    }

    fn subject_corner(&self) -> Point {
        let bounds = dom::viewport_bounds(&self.subject);
        Point::from_fn(|axis| bounds[axis].start)
    }

    /// Returns whether `point` is on the tooltip. Unless only background lies under that point, the
    /// tooltip lets the pointer through.
    pub fn track_pointer(&self, point: Point) -> bool {
        let is_background = |below: Element| {
            below.contains(Some(&self.subject))
                && !dom::matches(&below, CONTROL)
                && dom::computed(&below, "cursor") != "pointer"
        };
        let is_over = dom::viewport_bounds(&self.element).contains(point, 0.0);
        if is_over {
            let lets_through = !element_at(&self.subject, point).is_some_and(is_background);
            dom::set_flag(&self.element, "data-attached-click-through", lets_through);
        }
        is_over
    }

    fn set_described(&self, is_described: bool) {
        let (id, described) = (self.element.id(), described_by(&self.subject));
        let before = described.get_attribute(DESCRIBED_BY).unwrap_or_default();
        let mut ids: Vec<&str> =
            before.split_ascii_whitespace().filter(|other| *other != id).collect();
        ids.extend(is_described.then_some(id.as_str()));
        _ = match ids.join(" ") {
            all if all == before => Ok(()),
            all if all.is_empty() => described.remove_attribute(DESCRIBED_BY),
            all => described.set_attribute(DESCRIBED_BY, &all),
        };
    }
}

impl Drop for VisibleTooltip {
    fn drop(&mut self) {
        self.set_described(false);
        self.element.remove();
    }
}
