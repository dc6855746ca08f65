//! Makes the server's HTML look compact on a narrow screen, so that nothing moves on hydration.
//!
//! The server does not know the width, and renders every group. A container query then puts their rows of
//! tabs side by side, over the one panel that the compact group will show. Hydration removes that CSS.

use leptos::{html::style, prelude::*};
use web_sys::Element;

use super::{elements::id_selector, screen::Screen, state::State};
use crate::{dom, page::unique_id, tabs::tab_list::tab_id};

/// The active group's actions go to the end of the one row, and stay there if the tabs overflow.
const ROW_RULES: &str = "\
    &>:is([data-attached=splitter],[data-attached-placeholder]){display:none!important}\
    &>[data-attached-part=groups]{\
        display:flex;height:var(--attached-tab-row);overflow:hidden;box-shadow:var(--attached-underline);\
        &>[data-attached-part=bar]{\
            display:contents;visibility:inherit!important;\
            &>[data-attached-part=list]{flex:none;box-shadow:none}\
            &>[data-attached-part=actions]{\
                order:1;position:sticky;inset-inline-end:0;margin-inline-start:auto;\
                background:Canvas;box-shadow:var(--attached-underline)}\
            &>:not([data-active])+[data-attached-part=actions],\
            &>*>[data-attached-part=restore]{display:none}}}";

/// For the server only. Put it last, where hydration does not look. `None` if the width changes nothing.
pub(super) fn view(state: &State, compact_below: u32) -> Option<AnyView> {
    let screen = state.screen();
    if compact_below == 0 || screen.groups.len() < 2 {
        return None;
    }
    let (id, panel_rules) = (unique_id(), panel_rules(&screen));
    let css = format!(
        "@layer theme.leptos-attached{{:has(>#{id}){{container:attached-workbench/inline-size;\
         @container attached-workbench (width<{compact_below}px){{{ROW_RULES}{panel_rules}}}}}}}"
    );
    Some(
        style()
            .id(id)
            .attr("data-attached-part", "compact")
            .nonce(use_nonce())
            .inner_html(css)
            .into_any(),
    )
}

pub(super) fn remove_from(root: &Element) {
    if let Some(element) = dom::find(root, ":scope > [data-attached-part=compact]") {
        element.remove();
    }
}

/// Shows only the active panel, and only its tab as selected.
fn panel_rules(screen: &Screen) -> String {
    let mut rules = String::new();
    for group in &screen.groups {
        let Some(id) = screen.selected_panel(group).map(|panel| &panel.id) else { continue };
        let (panel, tab) = (id_selector(id), id_selector(&tab_id(id)));
        rules += &if group.is_active {
            format!(
                "& {panel}{{inset:var(--attached-tab-row) 0 auto!important;width:100%!important;\
                 height:calc(100% - var(--attached-tab-row))!important}}"
            )
        } else {
            format!(
                "& {panel}{{visibility:hidden!important;content-visibility:hidden}}\
                 & {tab}{{--attached-bar:none}}"
            )
        };
    }
    rules
}
