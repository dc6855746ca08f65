//! Makes the server's HTML look compact on a narrow screen, so that nothing moves on hydration.
//!
//! The server does not know the width, and renders every group. A container query then puts their rows of
//! tabs side by side, and moves the tools' tabs to the bottom. Hydration removes that CSS.

use leptos::{html::style, prelude::*};
use web_sys::Element;

use super::{elements::id_selector, screen::Screen, state::State};
use crate::{dom, page::unique_id, tabs::tab_list::tab_id};

/// The active group's actions go to the end of the top row, and stay there if the tabs overflow.
const ROW_RULES: &str = "\
&>:is([data-attached=splitter],[data-attached-placeholder]){display:none!important}\
&>[data-attached-part=groups]{\
display:flex;align-items:start;overflow:hidden;\
&::before,&::after{\
position:absolute;inset-inline:0;height:var(--attached-tab-row);background:var(--attached-shelf)}\
&::before{content:'';top:0;box-shadow:var(--attached-underline)}\
&>[data-attached-part=bar]{\
display:contents;visibility:inherit!important;\
&>*{height:var(--attached-tab-row)}\
&>[data-attached-part=list][role][role]{flex:none;min-width:0;box-shadow:none}\
&>[data-attached-part=actions]{\
order:1;position:sticky;z-index:1;inset-inline-end:0;margin-inline-start:auto;\
background:linear-gradient(var(--attached-shelf) 0 0) Canvas;box-shadow:var(--attached-underline)}\
&>:not([data-active])+[data-attached-part=actions],\
&>*>[data-attached-part=restore]{display:none}}}";

/// For the server only. Put it last, where hydration does not look. `None` if the width changes nothing.
pub(super) fn view(state: &State, compact_below: u32) -> Option<AnyView> {
    if compact_below == 0 {
        return None;
    }
    let mut model = state.model.with(Clone::clone);
    model.is_compact = true;
    let (wide, compact) = (state.screen(), Screen::new(&model, None));
    if wide.groups.len() < 2 && compact.bottom_bar().is_none() {
        return None;
    }
    let (id, rules) = (unique_id(), panel_rules(&wide, &compact) + &bottom_bar_rules(&compact));
    let css = format!(
        "@layer theme.leptos-attached{{:has(>#{id}){{container:attached-workbench/inline-size;\
         @container attached-workbench (width<{compact_below}px){{{ROW_RULES}{rules}}}}}}}"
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
fn panel_rules(wide: &Screen, compact: &Screen) -> String {
    let (mut rules, rows) = (String::new(), compact.groups.len());
    for group in &wide.groups {
        let Some(id) = wide.selected_panel(group).map(|panel| &panel.id) else { continue };
        let (panel, tab) = (id_selector(id), id_selector(&tab_id(id)));
        rules += &if group.is_active {
            format!(
                "& {panel}{{inset:var(--attached-tab-row) 0 auto!important;width:100%!important;\
                 height:calc(100% - {rows}*var(--attached-tab-row))!important}}"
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

/// Gives each tool's tab the place and the look that `workbench.css` gives it in the bottom bar.
fn bottom_bar_rules(compact: &Screen) -> String {
    let Some(bar) = compact.bottom_bar() else { return String::new() };
    let mut rules = String::from(
        "&>[data-attached-part=groups]::after{content:'';bottom:0;box-shadow:var(--attached-overline)}",
    );
    let width = format!("max(100%/{},44px)", bar.keys.len());
    for (index, panel) in
        bar.keys.iter().filter_map(|key| compact.panels.with_key(*key)).enumerate()
    {
        rules += &format!(
            "& {}{{position:absolute;bottom:0;inset-inline-start:calc({index}*{width});\
             width:{width}!important;height:var(--attached-tab-row);\
             --attached-tab-padding:.25em;justify-content:safe center;overflow:hidden}}",
            id_selector(&tab_id(&panel.id))
        );
    }
    rules
}
