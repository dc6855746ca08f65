//! The button of a DropdownButton or a Menu.

use leptos::prelude::*;
use web_sys::MouseEvent;

use super::{
    items::Step,
    panel::{PanelProps, PopupView},
    parts::{DropdownPart, DropdownState},
    state::{InitialFocus, Popup},
};
use crate::{
    attached::{Live, Marks, Parts, unique_id},
    dom::{self, focus},
    overlay::{CloseReason, nesting::Parent},
};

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
    let state = Signal::derive(move || {
        let disabled = disabled.get();
        DropdownState { open: open.get() && !disabled, disabled }
    });
    let open = popup.open.clone();
    let close_when_disabled = move || {
        if state.get().disabled && open.get() {
            open.set(false);
        }
    };
    view.lifetime.with(|| dom::effect(Box::new(close_when_disabled)));

    let (button_id, panel_id) = (unique_id(), unique_id());
    let is_in_bar = popup.parent == Parent::MenuBar;
    let own = view! {
        <{..}
            type="button"
            id=button_id.clone()
            data-attached-part="button"
            popovertarget=panel_id.clone()
            aria-haspopup=popup.kind.role
            aria-controls=panel_id.clone()
            aria-expanded=move || dom::either(state.get().open, "true", "false")
            disabled=move || dom::flag(state.get().disabled)
            on:click=move |event| on_click(&popup, &event)
        />
    };
    let name = Marks::on_element(move |marks| {
        if let Some(name) = aria_label.as_ref().and_then(Live::given) {
            marks.attribute("aria-label", name);
        }
        if is_in_bar {
            marks.attribute("role", "menuitem");
        }
    });
    let root_marks = Marks::on_element(move |marks| {
        if state.get().open {
            marks.attribute("data-open", "");
        }
        if !chevron.as_ref().and_then(Live::given).unwrap_or(!is_in_bar) {
            marks.attribute("data-attached-no-chevron", "");
        }
    });
    let merge = |part, own| parts.merge(part, 0.into(), state, own);
    let button = view! { <button {..merge(DropdownPart::Button, own.into_any_attr())} {..name}>{label}</button> };
    let own = (view.panel_attributes(), view! { <{..} id=panel_id aria-labelledby=button_id/> });
    view.render(
        Some(button.into_any()),
        merge(DropdownPart::Panel, own.into_any_attr()),
        root_marks,
    )
}

/// Takes over from `popovertarget`, which opens the panel until the page is hydrated.
fn on_click(popup: &Popup, event: &MouseEvent) {
    event.prevent_default();
    // Safari does not focus a button that is clicked.
    popup.button().inspect(|button| _ = focus::give(button));
    let is_by_key = event.detail() == 0;
    if !popup.is_open() {
        popup.show(if is_by_key {
            InitialFocus::Item(Step::First)
        } else {
            InitialFocus::Unchanged
        });
    } else if !popup.is_submenu() {
        popup.close(CloseReason::Button);
    } else if is_by_key {
        // Hovering has already opened a submenu by the time of a click, so a click leaves it open.
        popup.focus_item(Step::First);
    }
}
