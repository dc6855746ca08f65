//! The button of a DropdownButton or a Menu.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::MouseEvent;

use super::{
    items::Step,
    panel::{self, PanelProps, PopupView, RenderedButton},
    parts::{DropdownPart, DropdownState},
    state::{InitialFocus, Popup},
};
use crate::{
    attached::{Live, Marks, Parts},
    dom::{self, Root, focus},
    overlay::{CloseReason, nesting::Parent},
    page::unique_id,
    props::Cause,
};

/// The attributes that `parts` cannot replace.
const RESERVED: [&str; 8] = [
    "type",
    "id",
    "data-attached-part",
    "popovertarget",
    "aria-haspopup",
    "aria-controls",
    "aria-expanded",
    "disabled",
];

type ReadState = Arc<dyn Fn() -> DropdownState + Send + Sync>;

pub struct ButtonProps {
    pub label: AnyView,
    pub aria_label: Option<Live<String>>,
    pub chevron: Option<Live<bool>>,
    pub disabled: Live<bool>,
    pub parts: Parts<DropdownPart, DropdownState>,
}

pub fn with_button(panel: PanelProps, button: ButtonProps) -> AnyView {
    let ButtonProps { label, aria_label, chevron, disabled, parts } = button;
    let view = PopupView::new(panel, None);
    let (popup, open) = (view.popup.clone(), view.popup.open.clone());
    let state: ReadState = Arc::new(move || {
        let disabled = disabled.get();
        DropdownState { open: open.get() && !disabled, disabled }
    });
    let for_effect = state.clone();
    let for_button = state.clone();
    let for_root = state.clone();
    let open = popup.open.clone();
    let close_when_disabled = move || {
        if for_effect().disabled && open.get() {
            open.write(false, Cause::Other);
        }
    };
    view.root.with(|| dom::effect(Box::new(close_when_disabled)));

    let is_in_bar = popup.parent == Parent::MenuBar;
    let mut button_marks = Marks::on_element(move |marks| {
        if let Some(name) = aria_label.as_ref().and_then(Live::given) {
            marks.attribute("aria-label", name);
        }
        if is_in_bar {
            marks.attribute("role", "menuitem");
        }
    });
    let root_marks = Marks::on_element(move |marks| {
        marks.flag("data-open", for_root().open);
        marks.flag(
            "data-attached-no-chevron",
            !chevron.as_ref().and_then(Live::given).unwrap_or(!is_in_bar),
        );
    });
    let given = |part, reserved| {
        let state = state.clone();
        parts.setter(part, reserved, || None, move || state())
    };
    if let Some(given) = given(DropdownPart::Button, &RESERVED) {
        button_marks = button_marks.and(given);
    }
    let panel_marks = given(DropdownPart::Panel, &panel::RESERVED).unwrap_or_default();

    let (button_id, panel_id) = (unique_id(), unique_id());
    let mut root = Root::new();
    root.keep_attributes(Arc::new(move || {
        let DropdownState { open, disabled } = for_button();
        vec![
            ("aria-expanded", Some(if open { "true" } else { "false" }.to_owned())),
            ("disabled", disabled.then(String::new)),
        ]
    }));
    root.add(button_marks);
    let role = popup.kind.role;
    root.on("click", move |event| on_click(&popup, event.unchecked_ref()));
    let element = view! {
        <button
            type="button"
            id=button_id.clone()
            data-attached-part="button"
            popovertarget=panel_id.clone()
            aria-haspopup=role
            aria-controls=panel_id.clone()
            {..root}
        >
            {label}
        </button>
    };
    view.render(
        Some(RenderedButton { view: element.into_any(), button_id, panel_id }),
        panel_marks,
        root_marks,
    )
}

/// Takes over from `popovertarget`, which opens the panel until the page is hydrated.
fn on_click(popup: &Popup, event: &MouseEvent) {
    event.prevent_default();
    // Safari does not focus a button that is clicked.
    if let Some(button) = &popup.button() {
        _ = focus::give(button);
    }
    let is_by_key = event.detail() == 0;
    if !popup.is_open() {
        popup.show(if is_by_key { InitialFocus::Item(Step::First) } else { InitialFocus::Chosen });
    } else if !popup.is_submenu() {
        popup.close(CloseReason::Button);
    } else if is_by_key {
        // Hovering has already opened a submenu by the time of a click, so a click leaves it open.
        popup.focus_item(Step::First);
    }
}
