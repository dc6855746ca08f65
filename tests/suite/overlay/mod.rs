//! Tests of `src/overlay/`.

mod menus;
mod modal;
