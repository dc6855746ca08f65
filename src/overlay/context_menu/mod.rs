//! Context menus. An element carries only an id, and the whole page shares one set of listeners.

mod open_menu;
mod triggers;

use std::sync::Arc;

use leptos::prelude::*;
use open_menu::{ATTRIBUTE, MenuItems};
use send_wrapper::SendWrapper;
use triggers::Registration;

use crate::{
    attached::{Marks, Setter},
    page::SERVER,
};

/// A [`Menu()`](crate::Menu()) for any element. It needs no container.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let rename = |_| leptos::logging::log!("Rename");
/// view! {
///     <li tabindex="0" {..ContextMenu::items(move || view! { <button on:click=rename>"Rename"</button> })}>
///         "notes.txt"
///     </li>
/// };
/// # });
/// ```
///
/// A right click or a long press opens the menu at the pointer. Shift+F10 or the menu key opens it at
/// the focused element. If such elements are nested, the innermost wins. A text field inside the
/// element keeps the browser's own menu.
///
/// The menu closes when its element scrolls or is removed. Anything that works in a Menu works among
/// its items, such as a `Modal` that an item opens.
///
/// # Styling
/// The menu has the elements of a `Menu` except the button, inside a `[data-attached="context-menu"]`.
/// That is at the end of the body or of the surrounding dialog, so set its CSS variables on `:root`.
/// The element has `data-context-menu-open` while its menu is open.
#[non_exhaustive]
pub struct ContextMenu {}

impl ContextMenu {
    /// Gives the element a menu. `items` runs each time the menu opens, with the context of the place
    /// where the setter was created.
    ///
    /// If nothing is chosen, the items are dropped as the menu closes. After a choice they stay, so that its
    /// handler can await something or open a Modal among them. They are then dropped when the next context
    /// menu opens and no such Modal is open, or when the setter goes.
    #[track_caller]
    pub fn items<Items: IntoView + 'static>(
        items: impl Fn() -> Items + Send + Sync + 'static,
    ) -> Setter {
        Self::erased_items(Arc::new(move || items().into_any()))
    }

    #[track_caller]
    fn erased_items(items: MenuItems) -> Setter {
        let registration = (!SERVER).then(|| SendWrapper::new(Registration::new(items)));
        Marks::on_element(move |marks| {
            let id = registration.as_ref().map(|registration| registration.id.clone());
            marks.attribute(ATTRIBUTE, id.unwrap_or_default());
        })
    }
}
