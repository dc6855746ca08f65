//! Header, body and footer are slots of a shadow root, so the children never move in the DOM, and
//! the page's CSS and forms still reach them.

use std::cell::Cell;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlSlotElement, Node, ShadowRootInit, ShadowRootMode};

use crate::{
    attached::declare_shadow_root,
    dom::{self, focus},
    overlay::nesting::MODAL,
    page::{HYDRATES, warn},
};

const DECLARED: &str = "<div part=\"frame\"><slot name=\"header\" part=\"header\"></slot>\
    <slot part=\"body\"></slot><slot name=\"footer\" part=\"footer\"></slot></div>";

pub(super) struct Regions {
    dialog: Element,
    header: Element,
    pub body: Element,
    footer: Element,
    /// Tab stops before and after all the content, which make the focus wrap around.
    pub focus_guards: [Element; 2],
    has_warned: Cell<bool>,
}

impl Regions {
    /// A closed Modal shows nothing, so it needs no regions in the server's HTML.
    pub fn declare_after(children: AnyView, is_open: bool) -> AnyView {
        match is_open.then(|| declare_shadow_root(DECLARED)).flatten() {
            Some(root) => (children, root).into_any(),
            None => children,
        }
    }

    pub fn build(dialog: &Element) -> Option<Self> {
        let host = dialog.first_element_child()?;
        // HTML that came by `innerHTML` keeps its template.
        if HYDRATES && let Some(unused) = dom::find(&host, ":scope > [shadowrootmode]") {
            unused.remove();
        }
        let attach = || host.attach_shadow(&ShadowRootInit::new(ShadowRootMode::Open)).ok();
        let root = host.shadow_root().or_else(attach)?;
        root.set_text_content(None);

        let add = |parent: &Node, tag, attributes: &[(&str, &str)]| {
            let element = document().create_element(tag).ok()?;
            for (name, value) in attributes {
                element.set_attribute(name, value).ok()?;
            }
            parent.append_child(&element).ok().and(Some(element))
        };
        let guard = || add(&root, "span", &[("part", "guard"), ("tabindex", "0")]);
        let first_guard = guard()?;
        let frame = add(&root, "div", &[("part", "frame")])?;
        Some(Self {
            dialog: dialog.clone(),
            header: add(&frame, "slot", &[("part", "header"), ("name", "header")])?,
            body: add(&frame, "slot", &[("part", "body")])?,
            footer: add(&frame, "slot", &[("part", "footer"), ("name", "footer")])?,
            focus_guards: [first_guard, guard()?],
            has_warned: Cell::new(false),
        })
    }

    /// Updates the regions after the children have changed. `name` is the `aria-labelledby` that we last set.
    pub fn arrange(&self, name: &mut Option<String>) {
        self.hide_empty();
        self.name_dialog(name);
        if cfg!(debug_assertions) && !self.has_warned.get() {
            self.warn_of_nested_regions();
        }
    }

    fn warn_of_nested_regions(&self) {
        let is_stray = |marked: &Element| {
            dom::closest(marked, MODAL).as_ref() == Some(&self.dialog)
                && marked.parent_element().is_some_and(|parent| parent.shadow_root().is_none())
        };
        let marked = dom::find_all(&self.dialog, "[slot=header],[slot=footer]");
        if let Some(stray) = marked.into_iter().find(is_stray) {
            self.has_warned.set(true);
            let (tag, region) = (stray.local_name(), stray.slot());
            warn(format_args!(
                "a <{tag}> with Modal::is_{region}() shows in the body, because it is not a direct \
                 child of the Modal. Make it one. A button there can still submit a form in the body: \
                 write <form id=\"edit\"> and <button form=\"edit\">."
            ));
        }
    }

    fn hide_empty(&self) {
        for (slot, name) in [(&self.header, "header"), (&self.footer, "footer")] {
            let is_empty = assigned(slot).iter().all(|child| child.has_attribute("hidden"));
            _ = slot.set_attribute("part", &[name, if is_empty { " empty" } else { "" }].concat());
        }
    }

    /// Points `aria-labelledby` at the header, unless the app has set its own.
    fn name_dialog(&self, last_name: &mut Option<String>) {
        if self.dialog.get_attribute("aria-labelledby") != *last_name {
            return;
        }
        const HEADING: &str = "h1,h2,h3,h4,h5,h6,[role=heading]";
        let header = assigned(&self.header);
        let heading = |child: &Element| {
            dom::matches(child, HEADING)
                .then(|| child.clone())
                .or_else(|| dom::find(child, HEADING))
        };
        let headings: Vec<Element> = header.iter().filter_map(heading).collect();
        let ids: Vec<String> = (if headings.is_empty() { header } else { headings })
            .iter()
            .map(dom::ensure_id)
            .collect();
        let name = (!ids.is_empty()).then(|| ids.join(" "));
        if name != *last_name {
            _ = match &name {
                Some(name) => self.dialog.set_attribute("aria-labelledby", name),
                None => self.dialog.remove_attribute("aria-labelledby"),
            };
            *last_name = name;
        }
    }

    /// Makes a body that scrolls a tab stop, so that the keyboard can scroll it.
    pub fn update_scroll_stop(&self) {
        _ = if self.body_scrolls() && focus::tab_stops(&self.body).is_empty() {
            self.body.set_attribute("tabindex", "0")
        } else {
            self.body.remove_attribute("tabindex")
        };
    }

    fn body_scrolls(&self) -> bool {
        self.body.scroll_height() > self.body.client_height()
    }

    pub fn focus_initial(&self) {
        let own = |selector| {
            let mut found = dom::find_all(&self.dialog, selector);
            found.retain(|element| dom::closest(element, MODAL).as_ref() == Some(&self.dialog));
            found
        };
        let focus_in = |asked: &Element| {
            focus::reveal(asked)
                || focus::tab_stops(asked).iter().any(focus::reveal)
                || focus::force(asked)
        };
        // A control far down a long body would scroll its start away.
        let bottom = |element: &Element| element.get_bounding_client_rect().bottom();
        let is_in_sight =
            |stop: &Element| bottom(stop) <= bottom(&self.body).min(bottom(&self.dialog));
        _ = own("[data-attached-initial-focus]").iter().any(focus_in)
            || own("[autofocus]").iter().any(focus::reveal)
            || focus::tab_stops(&self.body)
                .first()
                .is_some_and(|stop| is_in_sight(stop) && focus::give(stop))
            || self.body_scrolls() && self.focus_body()
            || focus::tab_stops(&self.footer).iter().any(focus::give)
            || focus::tab_stops(&self.header).iter().any(focus::give)
            || focus::give(&self.dialog);
    }

    fn focus_body(&self) -> bool {
        _ = self.body.set_attribute("tabindex", "0");
        focus::give(&self.body)
    }

    /// Focuses the first tab stop in visual order, or the last.
    pub fn focus_end(&self, is_last: bool) {
        let mut order = focus::tab_stops(&self.header);
        order.extend(self.body.has_attribute("tabindex").then(|| self.body.clone()));
        order
            .extend(focus::tab_stops(&self.body).into_iter().chain(focus::tab_stops(&self.footer)));
        if is_last {
            order.reverse();
        }
        // Only the browser's own Tab gets into a closed shadow root: it goes on from the guard.
        let guard = &self.focus_guards[usize::from(is_last)];
        let enter = |stop: &Element| {
            focus::reveal(stop) || focus::may_hide_controls(stop) && focus::give(guard)
        };
        _ = order.iter().any(enter) || focus::give(&self.dialog);
    }
}

fn assigned(slot: &Element) -> Vec<Element> {
    dom::elements_in(&slot.unchecked_ref::<HtmlSlotElement>().assigned_nodes())
}
