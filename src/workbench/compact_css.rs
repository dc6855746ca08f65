//! Makes the server's HTML look compact on a narrow screen, so that nothing moves on hydration.
//!
//! The server does not know the width, and renders every group. A container query then puts their rows of
//! tabs side by side, over the one panel that the compact group will show. Hydration removes that CSS.

use leptos::{html::style, prelude::*};
use web_sys::Element;

use super::{screen::Screen, state::State};
use crate::{attached::unique_id, dom, tabs::tab_list::tab_id};

const LIST: &str = "[data-attached-part=list]";

/// For the server only. Put it last, where hydration does not look. `None` if the width changes nothing.
pub(super) fn view(state: &State, compact_below: u32) -> Option<AnyView> {
    let screen = state.screen();
    if compact_below == 0 || screen.groups.len() < 2 {
        return None;
    }
    let (id, compact) = (unique_id(), state.compact_screen());
    let rules = row_rules(screen.groups.len())
        + &panel_rules(&screen, compact.selected_panel(0)?.item.id()?);
    let css = format!(
        "@layer theme.leptos-attached{{:has(>#{id}){{\
         container:attached-workbench/inline-size;grid-auto-columns:max-content;overflow-x:clip;\
         @container attached-workbench (width<{compact_below}px){{{rules}}}}}}}"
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
    dom::find(root, ":scope > [data-attached-part=compact]").inspect(Element::remove);
}

/// The last row is in the Workbench's one column. The others get implicit columns before that.
fn row_rules(count: usize) -> String {
    let mut rules = format!(
        "&::before{{grid-area:1/1}}\
         &>*{{grid-column:-{first_line}/-1}}\
         &>[data-attached=splitter]{{display:none}}\
         &>{LIST}{{position:static;width:auto!important;visibility:inherit!important;content-visibility:visible}}",
        first_line = count + 1,
    );
    for number in 1..=count {
        rules +=
            &format!("&>:nth-child({number} of {LIST}){{grid-column:-{}}}", count + 2 - number);
    }
    rules
}

/// Shows only the panel with the id `shown`, and only its tab as selected.
fn panel_rules(screen: &Screen, shown: &str) -> String {
    let mut rules = String::new();
    for id in (0..screen.groups.len()).filter_map(|group| screen.selected_panel(group)?.item.id()) {
        let (panel, tab) = (id_selector(id), id_selector(&tab_id(id)));
        rules += &if id == shown {
            format!(
                "& {panel}{{grid-area:1/-{first_line}/2/-1;inset-inline-start:0!important;width:100cqw!important;\
                 top:var(--attached-tab-row)!important;height:calc(100% - var(--attached-tab-row))!important}}",
                first_line = screen.groups.len() + 1,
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

/// The id may be the app's own, so nothing in it may end the selector or the `<style>`.
fn id_selector(id: &str) -> String {
    let mut selector = String::from('#');
    for character in id.chars() {
        if character.is_ascii_alphabetic() {
            selector.push(character);
        } else {
            selector += &format!("\\{:06x}", u32::from(character));
        }
    }
    selector
}
