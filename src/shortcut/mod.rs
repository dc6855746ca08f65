//! Keyboard shortcuts. `combination.rs` and `press.rs` say which press is which shortcut, and
//! `listener.rs` and `reach.rs` say which element gets it.

mod combination;
mod listener;
mod press;
mod reach;
#[cfg(test)]
mod tests;

use std::{any::Any, sync::Arc};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use self::{
    combination::Combination,
    listener::{Action, Binding, FIELD, system},
};
use crate::{
    attached::{IntoLive, Live, Marks, Setter},
    dom::{self, focus},
    overlay::SHORTCUT_LABEL,
    page::{SERVER, run_under, warn, weak_owner},
};

/// Keyboard shortcuts for any element. They need no container.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// # let (save, palette, single_keys) = (|_| (), RwSignal::new(false), RwSignal::new(true));
/// view! {
///     <main {..Shortcut::on("Mod+K", move || palette.set(true))}>
///         <Menu label="File">
///             <button {..Shortcut::key("Mod+S")} on:click=save>"Save"</button>
///         </Menu>
///         <input aria-label="Search" {..Shortcut::key("/").when(single_keys)}/>
///     </main>
/// };
/// # });
/// ```
///
/// A shortcut is any of `Mod`, `Ctrl`, `Meta`, `Alt` and `Shift`, and then one key, joined by `+`. `Mod` is Cmd
/// on Apple's systems and Ctrl elsewhere. The key is a character, `Space`, or a name such as `Enter` or `F2`.
/// Letter case does not matter, `Cmd`, `Option`, `Esc`, `Del` and `Up` work too, and `Mod++` is the plus key.
/// Put spaces between several shortcuts. Empty text is none. Any other text does nothing, and warns.
///
/// # Keyboards
/// A shortcut goes by the character that a key types, so `Mod+Z` follows the letter on a German keyboard, and
/// `?` works wherever it needs Shift. The key's place on a US keyboard counts too for the row of digits, for
/// letters that are not Latin, and for Option on a Mac.
///
/// # Which element gets a key
/// Only one does. The search goes from the focus outward through the [scopes](Self::scope), and then to the
/// page. A handler that prevents or stops the `keydown` comes first, and so do a menu's typeahead, the arrows
/// of Tabs, Enter and Space on a button, and Escape for an open overlay.
///
/// | The element is | Its shortcut |
/// |---|---|
/// | in a closed Menu, MenuBar or DropdownButton | works, and opens nothing |
/// | disabled, or in a disabled fieldset or Menu | is passed over |
/// | hidden or inert, as in a closed Modal, another tab's page or a collapsed pane | is passed over |
/// | behind a modal dialog | is passed over |
///
/// In a text field, only keys with Ctrl or Cmd, function keys and Escape are shortcuts. The field keeps its
/// keys for the clipboard, undo, selecting all and moving the caret.
///
/// WCAG 2.1.4 asks that a key with no modifier is in a scope, or that the user can turn it off. The example
/// does that with `.when(..)`.
///
/// # Styling
/// An element with [`key`](Self::key) has `data-attached-shortcut`, whose value is the label. A menu's item shows
/// that as its `::after`. On another element, show it with `content: attr(data-attached-shortcut) / ""`.
///
/// # Limits
/// - The items of a [`ContextMenu`](crate::ContextMenu) exist only while it is open. A setter there shows the
///   key. To make it work, put [`on`](Self::on) and a scope on the row too.
/// - A page in a browser's tab never gets Mod with N, T or W, nor Ctrl+Tab. They warn, and work in Tauri.
/// - The server does not know the system. Its HTML has the label for Ctrl, and no `aria-keyshortcuts`.
/// - Keys that are pressed in an iframe do not reach the page.
#[non_exhaustive]
pub struct Shortcut {}

impl Shortcut {
    /// The keys click the element, or focus it if it is a field. Screen readers are told of them, and the first
    /// shows at the end of a menu's item and of the element's tooltip.
    #[track_caller]
    pub fn key<Marker>(keys: impl IntoLive<String, Marker>) -> Setter {
        Self::key_from(keys.into_live())
    }

    #[track_caller]
    fn key_from(keys: Live<String>) -> Setter {
        let action: Action = Arc::new(activate);
        Marks::on_element(move |marks| {
            let (combinations, action) = (combinations_of(&keys), action.clone());
            let Some(label) = combinations.first().map(|first| first.label(system())) else {
                return;
            };
            marks.attribute(SHORTCUT_LABEL, label.clone());
            // Hydration would take another system's value for the element's own.
            if !SERVER {
                let mut aria = String::new();
                for combination in combinations.iter() {
                    aria.extend([if aria.is_empty() { "" } else { " " }, &combination.aria()]);
                }
                marks.attribute("aria-keyshortcuts", aria);
            }
            marks.hold(Arc::new(move |element| {
                // Of two such setters, the later has written its label.
                let is_last = element.get_attribute(SHORTCUT_LABEL).as_ref() == Some(&label);
                Box::new(
                    is_last.then(|| Binding::new(element, combinations.clone(), action.clone())),
                )
            }));
        })
    }

    /// The keys call `run` while the element is there. An element can have any number of these.
    #[track_caller]
    pub fn on<Marker>(
        keys: impl IntoLive<String, Marker>,
        run: impl Fn() + Send + Sync + 'static,
    ) -> Setter {
        let owner = weak_owner();
        Self::on_from(keys.into_live(), Arc::new(move |_| run_under(owner.as_ref(), &mut || run())))
    }

    #[track_caller]
    fn on_from(keys: Live<String>, action: Action) -> Setter {
        Marks::on_element(move |marks| {
            let (combinations, action) = (combinations_of(&keys), action.clone());
            marks.hold(Arc::new(move |element| -> Box<dyn Any> {
                Box::new(Binding::new(element, combinations.clone(), action.clone()))
            }));
        })
    }

    /// The shortcuts on this element and inside it work only while the focus is in it. They then come before
    /// those further out.
    #[track_caller]
    pub fn scope() -> Setter {
        Marks::on_element(|marks| _ = marks.attribute(reach::SCOPE, ""))
    }
}

fn combinations_of(keys: &Live<String>) -> Arc<[Combination]> {
    let text = keys.given().unwrap_or_default();
    let combinations = combination::parse(&text, system()).unwrap_or_else(|| {
        warn(format_args!(
            "{text:?} is not a shortcut, so it does nothing. Write modifiers and one key with + \
             between them, such as \"Mod+Shift+Z\"."
        ));
        Vec::new()
    });
    if cfg!(debug_assertions)
        && combinations.iter().any(|combination| combination.is_reserved(system()))
    {
        warn(format_args!(
            "a browser keeps the shortcut {text:?} for its own tabs, so a page there never gets it. \
             Choose another, unless this app runs in a window of its own."
        ));
    }
    combinations.into()
}

fn activate(element: &Element) {
    // A setter on a Menu or a DropdownButton is on the element around its button.
    let button = dom::find(element, ":scope[data-attached=dropdown] > button");
    let element = button.as_ref().unwrap_or(element);
    if dom::matches(element, FIELD) {
        focus::reveal(element);
    } else if let Some(element) = element.dyn_ref::<HtmlElement>() {
        element.click();
    }
}
