//! A button that opens a list of commands.

pub(super) mod behavior;
pub(crate) mod commands;
mod hover;
mod setters;

use leptos::prelude::*;
pub use setters::Menu;

use super::{
    CloseReason, Placement,
    popup::{self, ButtonProps, DropdownPart, DropdownState, PanelProps},
};
use crate::{attached::Live, attached::Parts, props::Binding};

/// A button that opens a list of commands, by the WAI-ARIA menu button pattern.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let wraps = RwSignal::new(false);
/// view! {
///     <Menu label="File">
///         <button>"Save"</button>
///         <button {..Menu::checked(wraps)} on:click=move |_| wraps.set(!wraps.get())>"Wrap"</button>
///         <hr/>
///         <Menu label="Export"><a href="/report.pdf">"As PDF"</a></Menu>
///     </Menu>
/// };
/// # });
/// ```
///
/// Every button and link inside is an item, and so is any element with [`Menu::item`]. Choosing an item
/// closes the menu and returns the focus, unless the item's handler calls `prevent_default`. A Menu
/// inside another is a submenu. A Menu that the app opens through `open` takes the focus.
///
/// | Key | Action |
/// |---|---|
/// | Down, Up | Opens the menu at its first or last item, and then moves between enabled items. |
/// | Home, End | Moves to the first or last item. |
/// | A letter | Moves to the next item whose accessible name starts with it. |
/// | Enter, Space | Chooses the item. |
/// | Right, Left | Enters and leaves a submenu. They swap in right-to-left text. |
/// | Escape | Closes one level. |
/// | Tab | Closes all levels. |
///
/// # Styling
/// A Menu has the elements and variables of [`DropdownButton()`](crate::DropdownButton()), and its panel
/// has `role="menu"`. While it is open each item has a role that starts with `menuitem`. A checked or
/// radio item has `aria-checked`.
///
/// # On the server
/// The button opens the panel even before the page is hydrated.
#[component]
pub fn Menu(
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
    /// Where the panel goes if it fits. The default is `BottomStart`, or `EndTop` for a submenu.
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
    popup::with_button(
        PanelProps { placement, ..behavior::panel(open, on_close, children) },
        ButtonProps { label: label.into_any(), aria_label, chevron, disabled, parts },
    )
}
