//! A popover panel with keyboard navigation, as used by DropdownButton, Menu and ContextMenu.
//!
//! `panel.rs` renders the panel. `button.rs` adds the button that usually opens it.

mod button;
pub mod items;
mod keyboard;
mod open_popup;
mod panel;
mod parts;
mod state;

pub use button::{ButtonProps, with_button};
pub use keyboard::keeps_its_keys;
pub use panel::{PanelProps, PopupView};
pub use parts::{DropdownPart, DropdownState};
pub use state::{MenuBehavior, Popup, PopupKind};
