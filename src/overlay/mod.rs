//! Everything that opens above the page. The browser's `<dialog>` and popover do what they can, and
//! script adds the rest.

mod close_on_click;
mod close_reason;
mod nesting;
mod placement;
mod while_open;

mod popup;

mod dropdown;
mod menu;
mod modal;
mod tooltip;

mod context_menu;
mod menu_bar;

pub use close_reason::CloseReason;
pub use context_menu::ContextMenu;
pub use dropdown::DropdownButton;
pub use menu::Menu;
pub(crate) use menu::commands as menu_commands;
pub use menu_bar::MenuBar;
pub use modal::Modal;
pub use placement::Placement;
pub use popup::{DropdownPart, DropdownState};
pub use tooltip::{SHORTCUT_LABEL, Tooltip};
