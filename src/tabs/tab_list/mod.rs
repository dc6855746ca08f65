//! A row of tabs: its elements, keys, close buttons and overflow. Tabs and Workbench both use it.

mod behavior;
mod close;
mod drop_marker;
mod header;
mod overflow;
mod source;
mod tab;

use std::{rc::Rc, sync::Arc};

use leptos::prelude::*;

use self::behavior::TabList;
pub use self::{
    behavior::{index_of, key_move, visible_neighbour},
    close::{Closer, is_on_close_button},
    drop_marker::{DropMarker, Landing},
    header::Header,
    overflow::{axis_of, overflows},
    source::{Tab, TabSource},
    tab::tab_id,
};
use crate::{
    attached::{ContainerCss, Setter},
    dom::{self, Root, keyed_list},
};

pub static CSS: ContainerCss = ContainerCss::new("tabs", css_file!("tabs.css"));

pub fn render(source: Arc<dyn TabSource>, attributes: Setter) -> AnyView {
    let (for_browser, for_keys) = (source.clone(), source.clone());
    let mut root = Root::of(attributes);
    let node = root.element();
    root.on_element(move |element| {
        let list: Rc<TabList> = TabList::new(element, for_browser.clone());
        dom::effect(Box::new(move || list.follow_source()));
    });
    let tabs = keyed_list(
        Box::new(move || {
            if let Some(list) = node.get() {
                behavior::keep_focus(&for_keys, &list);
            }
            for_keys.keys()
        }),
        Box::new(move |key| tab::render(key, source.clone())),
    );
    view! { <div data-attached-part="list" role="tablist" {..root}>{tabs}</div> }.into_any()
}
