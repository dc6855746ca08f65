mod behaviour;
mod context;
mod hover;
mod setters;

pub use context::ContextMenu;
use leptos::prelude::*;
pub use setters::Menu;

use crate::{
    attached::{Live, Parts},
    overlay::{
        CloseReason, Placement,
        popup::{DropdownPart, DropdownState, Props},
    },
    props::Binding,
};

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
/// A button or a link, at any depth, is an item, and so is any element with [`Menu::item`]. A choice
/// closes every level and returns the focus, unless the item's handler calls `prevent_default`. A
/// Menu inside another is a submenu, which opens by hover, click and arrow.
///
/// | Key | Does |
/// |---|---|
/// | Down, Up | Opens on the first or last item, and then moves among those that are not disabled. |
/// | Home, End, letters | Moves to the first item, the last, or the next that starts so. |
/// | Enter, Space | Chooses the item. |
/// | Right, Left | Enters and leaves a submenu. They swap in right-to-left text. |
/// | Escape, Tab | Closes one level, or all. |
///
/// # Styling
/// It has the elements and variables of [`DropdownButton()`](crate::DropdownButton()), and its panel
/// has `role="menu"`. While it is open each item has a role that starts with `menuitem`. A checked or
/// radio item has `aria-checked`.
///
/// # On the server
/// The button opens the panel even before hydration.
#[component]
pub fn Menu(
    /// The button's content: text or a view.
    label: impl IntoView + 'static,
    /// Whether it is open, for an app that wants to know or to say.
    #[prop(optional, into)]
    open: Binding<bool>,
    /// Where the panel goes if it fits. The default is `BottomStart`, or `EndTop` for a submenu.
    #[prop(optional, into)]
    placement: Option<Live<Placement>>,
    /// Disables the button, and closes the panel.
    #[prop(optional, into)]
    disabled: Live<bool>,
    /// Runs after it has closed.
    #[prop(optional, into)]
    on_close: Option<Callback<CloseReason>>,
    /// Attributes and handlers for the button and the panel.
    #[prop(optional)]
    parts: Parts<DropdownPart, DropdownState>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let label = label.into_any();
    behaviour::draw(false, Props { label, open, placement, disabled, on_close, parts, children })
}
