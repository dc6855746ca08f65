//! Finds the Workbench's own elements. Another Workbench may be inside a panel, so these look only at
//! the root's children.

use web_sys::{Element, Event};

use super::{screen::Screen, state::State};
use crate::{dom, tabs::tab_list::index_of};

/// The app's children that are no panels, and that show below the groups.
const OTHER_CHILDREN: &str = ":scope > :not([data-attached-panel], [data-attached-part], \
                              [data-attached=splitter], dialog, [popover], :has([data-attached-panel]))";

/// What an event happened in.
#[derive(Clone, Copy)]
pub(super) enum Target {
    Tab(u64),
    Panel(u64),
    /// With its index in [`Screen::dividers`].
    Separator(usize),
}

#[derive(Clone)]
pub(super) struct Elements {
    pub root: Element,
}

impl Elements {
    pub fn of(state: &State) -> Option<Self> {
        Some(Self { root: state.root.get()? })
    }

    /// One for each group, in the same order.
    pub fn tab_lists(&self) -> Vec<Element> {
        dom::find_all(&self.root, ":scope > [data-attached-part=list]")
    }

    pub fn separators(&self) -> Vec<Element> {
        dom::find_all(&self.root, ":scope > [data-attached=splitter]")
    }

    pub fn other_children(&self) -> Vec<Element> {
        dom::find_all(&self.root, OTHER_CHILDREN)
    }

    pub fn preview(&self) -> Option<Element> {
        dom::find(&self.root, ":scope > [data-attached-part=preview]")
    }

    pub fn tab(&self, screen: &Screen, key: u64) -> Option<Element> {
        let group = screen.group_index(key)?;
        let index = screen.groups[group].keys.iter().position(|other| *other == key)?;
        self.tab_lists().get(group)?.children().item(index as u32)
    }

    pub fn panel(&self, screen: &Screen, key: u64) -> Option<Element> {
        let id = screen.panels.with_key(key)?.item.id()?;
        let shown = dom::find_all(&self.root, "[data-attached-panel=shown]");
        shown.into_iter().find(|panel| panel.id() == id)
    }

    pub fn key_of_tab(&self, screen: &Screen, tab: &Element) -> Option<u64> {
        let list = tab.parent_element()?;
        let group = self.tab_lists().iter().position(|other| *other == list)?;
        screen.groups.get(group)?.keys.get(index_of(tab)).copied()
    }

    pub fn target_of(&self, screen: &Screen, event: &Event) -> Option<(Target, Element)> {
        let path = dom::path_of(event).into_iter().take_while(|element| *element != self.root);
        path.filter_map(|element| Some((self.identify(screen, &element)?, element))).last()
    }

    fn identify(&self, screen: &Screen, element: &Element) -> Option<Target> {
        if element.has_attribute("data-attached-panel") {
            let id = element.id();
            let panel = screen.panels.list.iter().find(|panel| panel.item.id() == Some(&id))?;
            Some(Target::Panel(panel.item.key()))
        } else if dom::matches(element, "[data-attached-part=tab]") {
            self.key_of_tab(screen, element).map(Target::Tab)
        } else if dom::matches(element, "[data-attached=splitter]") {
            self.separators().iter().position(|other| other == element).map(Target::Separator)
        } else {
            None
        }
    }

    /// Has a screen reader say `text`.
    pub fn announce(&self, text: &str) {
        if let Some(status) = dom::find(&self.root, ":scope > [role=status]") {
            // A live region is silent if its text stays the same.
            let is_repeated = status.text_content().as_deref() == Some(text);
            status
                .set_text_content(Some(&[text, if is_repeated { "\u{a0}" } else { "" }].concat()));
        }
    }
}
