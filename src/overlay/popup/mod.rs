//! A button with a popover, which a dropdown and a menu both are.

mod draw;
pub mod items;
mod keyboard;
mod parts;
mod session;
mod state;

pub use draw::{Props, draw};
pub use parts::{DropdownPart, DropdownState};
pub use state::{Kind, MenuKind, Popup};
