//! Tests of `src/layout/`.

mod canvas;
mod dock_panel;
mod grid;
mod panels;
mod splitter;
#[cfg(not(target_arch = "wasm32"))]
mod tracks;
mod viewbox3d;
mod xaml;
