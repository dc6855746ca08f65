//! Renders a popup's root and panel, with or without a button.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::{
    open_popup::OpenPopup,
    state::{InitialFocus, Popup, PopupKind},
};
use crate::{
    attached::{ContainerCss, Live, Marks, Setter, Visitor},
    dom::{self, Point, Root},
    overlay::{CloseReason, Placement, nesting::Parent, while_open::while_open},
    props::Binding,
};

static CSS: ContainerCss = ContainerCss::new("dropdown", css_file!("overlay/dropdown.css"));

/// The panel's attributes that `parts` cannot replace.
pub(super) const RESERVED: [&str; 6] =
    ["data-attached-part", "popover", "role", "tabindex", "id", "aria-labelledby"];

pub struct RenderedButton {
    pub view: AnyView,
    pub button_id: String,
    pub panel_id: String,
}

pub struct PanelProps {
    pub kind: &'static PopupKind,
    /// Reads the setters of this kind of popup.
    pub visitor: Visitor,
    pub open: Binding<bool>,
    pub placement: Option<Live<Placement>>,
    pub on_close: Option<Callback<CloseReason>>,
    pub children: Option<Children>,
}

/// A popup that has yet to be given its trigger.
pub struct PopupView {
    pub popup: Arc<Popup>,
    pub(super) root: Root,
    visitor: Visitor,
    children: Option<Children>,
}

impl PopupView {
    /// `point` is where the panel opens if it has no button.
    pub fn new(props: PanelProps, point: Option<Point>) -> Self {
        let PanelProps { kind, visitor, open, placement, on_close, children } = props;
        let mut root = Root::new();
        let open = root.bind(open);
        let popup = Arc::new(Popup {
            kind,
            root: root.element(),
            open: open.clone(),
            placement,
            parent: use_context().filter(|_| point.is_none()).unwrap_or_default(),
            point,
            reason: Default::default(),
            keyboard: Default::default(),
        });
        let (mounted, opened) = (popup.clone(), popup.clone());
        root.with(|| {
            dom::effect(Box::new(move || follow_popover(&mounted)));
            let start = move || OpenPopup::start(opened.root.tracked()?, opened.clone());
            while_open(open, on_close, start, OpenPopup::end);
        });
        Self { popup, root, visitor, children }
    }

    pub fn render(
        self,
        button: Option<RenderedButton>,
        panel_marks: Setter,
        root_marks: Setter,
    ) -> AnyView {
        let Self { popup, mut root, visitor, children } = self;
        let (role, for_keys, for_toggles) = (popup.kind.role, popup.clone(), popup.clone());
        // A context menu opens while a mouse button is down. The browser would close an automatic
        // popover when that button is released.
        let popover = if popup.point.is_some() { "manual" } else { "auto" };
        let (button, button_id, panel_id) = match button {
            Some(button) => (button.view, Some(button.button_id), Some(button.panel_id)),
            None => (().into_any(), None, None),
        };
        let parent = if popup.kind.menu.is_some() { Parent::Menu } else { Parent::Dropdown };
        let placement = Marks::on_element(move |marks| {
            marks.attribute("data-attached-placement", popup.placement().name());
            marks.flag("data-attached-nested", popup.is_nested());
        });
        root.add(placement.and(root_marks));
        root.on("keydown", move |event| for_keys.on_key(event.unchecked_ref()));
        let mut panel = Root::of(panel_marks);
        panel.on("toggle", move |_| follow_popover(&for_toggles));
        view! {
            <div data-attached="dropdown" {..root}>
                {button}
                <div
                    data-attached-part="panel"
                    popover=popover
                    role=role
                    tabindex="-1"
                    id=panel_id
                    aria-labelledby={button_id}
                    {..panel}
                >
                    {visitor.css(&CSS).provide(parent).visit(children)}
                </div>
            </div>
        }
        .into_any()
    }
}

/// A script can open the popover element directly, and so can a user before hydration.
fn follow_popover(popup: &Popup) {
    if popup.panel().is_some_and(|panel| dom::matches(&panel, ":popover-open")) && !popup.is_open()
    {
        popup.show(InitialFocus::Unchanged);
    }
}
