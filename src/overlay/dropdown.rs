//! A button that opens a popover with any content.

use leptos::prelude::*;
use web_sys::Element;

use super::{
    CloseReason, Placement,
    close_on_click::is_marked_for,
    popup::{self, ButtonProps, DropdownPart, DropdownState, PanelProps, PopupKind},
};
use crate::{
    attached::{AttachedProperty, Live, Parts, Setter, Visitor},
    props::Binding,
};

static CLOSES: AttachedProperty<()> = AttachedProperty::new("DropdownButton::close_on_click");
const MARKED: &str = "[data-attached-closes-dropdown]";

static DROPDOWN: PopupKind =
    PopupKind { role: "dialog", item_selector: MARKED, closes, menu: None };

fn closes(panel: &Element, target: &Element) -> bool {
    is_marked_for(panel, target, MARKED, "[data-attached=dropdown] > [role=dialog]")
}

/// A button that opens a native popover with any content.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <DropdownButton label="File" placement=Placement::BottomEnd>
///         <button {..DropdownButton::close_on_click()}>"Save"</button>
///         <label><input type="checkbox"/>"Save as I type"</label>
///     </DropdownButton>
/// };
/// # });
/// ```
///
/// The panel is never clipped by an ancestor. It flips or shifts to stay in the viewport, scrolls if
/// it is too tall, and follows the button. A screen reader announces it as a dialog with the button's
/// name. For a list of commands, use [`Menu()`](crate::Menu()) instead.
///
/// | Key | Action |
/// |---|---|
/// | Down, Up | Opens the panel at its first or last item, and then moves between items. |
/// | Home, End | Moves to the first or last item. |
/// | A letter | Moves to the next item whose name starts with it. |
/// | Right, Left | Enters and leaves a nested dropdown. They swap in right-to-left text. |
/// | Escape, or Tab past the end | Closes the panel. |
///
/// An item is any enabled element that is focusable or has `close_on_click()`. A text field keeps all
/// its keys.
///
/// # Styling
/// The root is a `<div data-attached="dropdown">`, with `data-open` while it is. It holds
/// `[data-attached-part="button"]` and `[data-attached-part="panel"]`. Buttons, links and labels
/// directly in the panel look like menu rows.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-dropdown-offset` | `4px` |
/// | `--attached-surface`, `--attached-text` | by the page's `color-scheme` |
/// | `--attached-border`, `--attached-hover` | the text color at 18% and 9% |
/// | `--attached-radius` | `0.5rem` |
///
/// # On the server
/// The button opens the panel even before the page is hydrated. Until then, the panel is at most 80% as
/// tall as the window, may cover its button, and does not flip in Safari.
#[component]
pub fn DropdownButton(
    /// The button's content: text or a view.
    label: impl IntoView + 'static,
    /// The button's name for screen readers. Give one when `label` is only an icon.
    #[prop(optional, into)]
    aria_label: Option<Live<String>>,
    /// Whether the button ends in a small arrow. The default is `true`. In a `MenuBar` it is `false`.
    #[prop(optional, into)]
    chevron: Option<Live<bool>>,
    /// Whether the panel is open. Pass a signal to read it or to control it.
    #[prop(optional, into)]
    open: Binding<bool>,
    /// Where the panel goes if it fits. The default is `BottomStart`, or `EndTop` inside another.
    #[prop(optional, into)]
    placement: Option<Live<Placement>>,
    /// Disables the button, and closes the panel.
    #[prop(optional, into)]
    disabled: Live<bool>,
    /// Called after the panel has closed.
    #[prop(optional, into)]
    on_close: Option<Callback<CloseReason>>,
    /// Attributes and handlers for the button and the panel.
    #[prop(optional)]
    parts: Parts<DropdownPart, DropdownState>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let visitor = Visitor::new().marks(&[&CLOSES], |_, marks| {
        marks.attribute("data-attached-closes-dropdown", "");
    });
    popup::with_button(
        PanelProps { kind: &DROPDOWN, visitor, open, placement, on_close, children },
        ButtonProps { label: label.into_any(), aria_label, chevron, disabled, parts },
    )
}

/// The setters of [`DropdownButton()`].
#[non_exhaustive]
pub struct DropdownButton {}

impl DropdownButton {
    /// Closes the nearest dropdown when this element is clicked. The element may be at any depth.
    ///
    /// If the element's own click handler calls `prevent_default`, the dropdown stays open. A router
    /// link still closes it. A submit button closes it when its form is submitted.
    #[track_caller]
    pub fn close_on_click() -> Setter {
        CLOSES.set(())
    }
}
