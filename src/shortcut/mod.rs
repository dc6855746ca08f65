//! Keyboard shortcuts. `parse.rs` and `press.rs` say which press is which shortcut, `bindings.rs` says which
//! element gets it, and `listener.rs` says when.

mod bindings;
mod combination;
mod focused;
mod listener;
mod parse;
mod press;
mod target;
#[cfg(test)]
mod tests;

use std::sync::Arc;

pub(crate) use self::target::{activate, distance, is_usable};
use self::{
    bindings::Action,
    combination::{Combination, System},
    listener::bind,
    target::KeysOnButton,
};
use crate::{
    attached::{IntoLive, Live, Marks, Setter},
    dom,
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
/// Letter case does not matter, and `Mod++` is the plus key. Common spellings work too, such as `CmdOrCtrl`, `Option`,
/// `Esc`, `PgDn` and `Up`, and so does any label that we show, such as `⇧⌘Z` or `Alt+←`.
/// Put spaces between several shortcuts. Empty text is none. Any other text does nothing, and warns.
///
/// # Keyboards
/// A shortcut goes by the character that a key types, so `Mod+Z` follows the letter on a German keyboard, and
/// `?` works wherever it needs Shift. The key's place on a US keyboard counts too for the row of digits, for
/// letters that are not Latin, for Shift with a symbol as in `Mod+Shift+]`, and for Option on a Mac.
///
/// # When it runs
/// A held key runs its shortcut once. Arrows, Page Up and Page Down repeat, and so does any key with
/// [`repeat`](Self::repeat). A field that is being typed in sends its `change` first, as it would on a click, except
/// for Escape. It loses the focus for that moment, and keeps its caret.
///
/// # Which element gets a key
/// Only one does. The search goes from the focus outward through the [scopes](Self::scope), and then to the
/// page. A handler that prevents or stops the `keydown` comes first, and so do typeahead in a menu, a listbox
/// or a tree, the keys of Tabs and sliders, Enter and Space on a button, and Escape for an open overlay.
///
/// | The element is | Its shortcut |
/// |---|---|
/// | in a closed Menu, MenuBar or DropdownButton | works, and opens nothing |
/// | disabled, or in a disabled fieldset or Menu | is passed over. A key with a modifier is still kept from the browser. |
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
/// that as its `::after`, except on a touch screen. On another element, show it with `content: attr(data-attached-shortcut) / ""`.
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
    /// The keys click the element, or focus the field that it is or wraps. Screen readers are told of them, and the
    /// first shows at the end of a menu's item and of the element's tooltip.
    #[track_caller]
    pub fn key<Marker>(keys: impl IntoLive<String, Marker>) -> Setter {
        Self::key_from(keys.into_live())
    }

    #[track_caller]
    fn key_from(keys: Live<String>) -> Setter {
        let action: Action = Arc::new(target::activate);
        Marks::on_element(move |marks| {
            let (combinations, action) = (combinations_of(&keys), action.clone());
            let Some(label) = combinations.first().map(|first| first.label(system())) else {
                return;
            };
            marks.attribute(SHORTCUT_LABEL, label.clone());
            let mut aria = String::new();
            for combination in combinations.iter() {
                aria.extend([if aria.is_empty() { "" } else { " " }, &combination.aria()]);
            }
            // Hydration would take another system's value for the element's own.
            if !SERVER {
                marks.attribute(target::ARIA_KEYS, aria.clone());
            }
            marks.hold(move |element| {
                // Of two such setters, the later has written its label.
                let is_last = element.get_attribute(SHORTCUT_LABEL).as_ref() == Some(&label);
                is_last.then(|| {
                    let binding = bind(element, combinations.clone(), action.clone());
                    (binding, KeysOnButton::new(element, aria.clone()))
                })
            });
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
            marks.hold(move |element| bind(element, combinations.clone(), action.clone()));
        })
    }

    /// The shortcuts on this element and inside it work only while the focus is in it. They then come before
    /// those further out.
    #[track_caller]
    pub fn scope() -> Setter {
        Marks::on_element(|marks| _ = marks.attribute(target::SCOPE, ""))
    }

    /// The shortcuts on this element run again while their key is held, as is usual for Undo or Zoom in.
    #[track_caller]
    pub fn repeat() -> Setter {
        Marks::on_element(|marks| _ = marks.attribute(target::REPEAT, ""))
    }
}

/// The server cannot know, and guesses the most common.
fn system() -> System {
    if !SERVER && dom::is_apple() { System::Apple } else { System::Other }
}

fn combinations_of(keys: &Live<String>) -> Arc<[Combination]> {
    let text = keys.given().unwrap_or_default();
    let combinations = parse::parse(&text, system()).unwrap_or_else(|mistake| {
        warn(format_args!("{text:?} is not a shortcut, so it does nothing. {mistake}"));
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
