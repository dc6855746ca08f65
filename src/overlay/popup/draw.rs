use leptos::{html::Div, prelude::*};

use super::{
    keyboard::Keyboard,
    parts::{DropdownPart, DropdownState},
    session::Session,
    state::{Kind, Popup},
};
use crate::{
    attached::{ContainerCss, Live, Marks, Parts, Visitor, unique_id},
    dom::{self, Lifetime},
    overlay::{self, CloseReason, InDropdown, Placement},
    props::Binding,
};

static CSS: ContainerCss = ContainerCss::new("dropdown", css_file!("overlay/dropdown.css"));

pub struct Props {
    pub label: AnyView,
    pub open: Binding<bool>,
    pub placement: Option<Live<Placement>>,
    pub disabled: Live<bool>,
    pub on_close: Option<Callback<CloseReason>>,
    pub parts: Parts<DropdownPart, DropdownState>,
    pub children: Option<Children>,
}

/// `visitor` reads the setters of this kind.
pub fn draw(kind: &'static Kind, visitor: Visitor, props: Props) -> AnyView {
    let Props { label, open, placement, disabled, on_close, parts, children } = props;
    let ((open, follow), lifetime, root) = (open.bind(), Lifetime::new(), NodeRef::<Div>::new());
    let is_nested = use_context().is_some_and(|InDropdown(is_nested)| is_nested);
    let reason = lifetime.with(|| StoredValue::new(None));
    let popup = Popup { kind, root, open: open.clone(), placement, is_nested, reason };
    let keyboard = Keyboard::new(popup.clone());

    let shown = open.clone();
    let state = Signal::derive(move || {
        let disabled = disabled.get();
        DropdownState { open: shown.get() && !disabled, disabled }
    });
    // A script may open the popover, and so may a user before hydration.
    let told = popup.clone();
    let follow_popover = move || {
        if told.parts().is_some_and(|(_, panel)| dom::matches(&panel, ":popover-open"))
            && !told.is_open()
        {
            told.open.set(true);
        }
    };
    lifetime.with(|| {
        let (closed, popup, keyboard) = (open.clone(), popup.clone(), keyboard.clone());
        dom::effect(Box::new(follow_popover.clone()));
        dom::effect(Box::new(move || {
            if state.get().disabled && closed.get() {
                closed.set(false);
            }
        }));
        let start = move || Session::start(root.get()?.into(), popup.clone(), keyboard.clone());
        overlay::while_open(open, on_close, start, Session::end);
    });

    let (button_id, panel_id) = (unique_id(), unique_id());
    let (typed, clicked) = (keyboard.clone(), keyboard);
    let button = view! {
        <{..}
            type="button"
            id=button_id.clone()
            data-attached-part="button"
            popovertarget=panel_id.clone()
            aria-haspopup=kind.role
            aria-controls=panel_id.clone()
            aria-expanded=move || dom::either(state.get().open, "true", "false")
            disabled=move || dom::flag(state.get().disabled)
            on:click=move |event| clicked.on_button_click(&event)
        />
    };
    let panel = view! {
        <{..}
            id=panel_id
            data-attached-part="panel"
            popover=if popup.is_at_pointer() { "manual" } else { "auto" }
            role=kind.role
            tabindex="-1"
            aria-labelledby=button_id
            on:toggle=move |_| follow_popover()
        />
    };
    let own = Marks::on_element(move |marks| {
        marks.attribute("data-attached-placement", popup.placement().name());
        for (name, is_on) in [("data-attached-nested", is_nested), ("data-open", state.get().open)]
        {
            if is_on {
                marks.attribute(name, "");
            }
        }
    });
    let merge = |name, own| parts.merge(name, 0.into(), state, own);
    view! {
        <div
            data-attached="dropdown"
            node_ref=root
            on:keydown=move |event| typed.on_key(&event)
            {..follow.and(lifetime.attribute())}
            {..own}
        >
            <button {..merge(DropdownPart::Button, button.into_any_attr())}>{label}</button>
            <div {..merge(DropdownPart::Panel, panel.into_any_attr())}>
                {visitor.css(&CSS).provide(InDropdown(true)).visit(children)}
            </div>
        </div>
    }
    .into_any()
}
