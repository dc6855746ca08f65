//! Finds the Workbench's own elements. Another Workbench may be inside a panel, so these do not look
//! into panels.

use web_sys::{Element, Event};

use super::{
    screen::{Screen, ShownGroup},
    state::State,
};
use crate::{dom, tabs::tab_list::index_of};

const BARS: &str = ":scope > [data-attached-part=groups] > [data-attached-part=bar]";

/// The app's children that are no panels, and that show below the groups.
const OTHER_CHILDREN: &str = ":scope > :not([data-attached-panel], [data-attached-placeholder], \
                              [data-attached-part], [data-attached=splitter], dialog, [popover], \
                              :has([data-attached-panel], [data-attached-placeholder]))";

/// What an event happened in. A `u64` is a panel's key, except in a `Separator`.
#[derive(Clone, Copy)]
pub(super) enum Target {
    Tab(u64),
    /// What is beside the tabs while that panel is selected.
    Actions(u64),
    Panel(u64),
    /// With the id of its divider.
    Separator(u64),
}

impl Target {
    pub fn key(self) -> Option<u64> {
        match self {
            Self::Tab(key) | Self::Actions(key) | Self::Panel(key) => Some(key),
            Self::Separator(_) => None,
        }
    }
}

#[derive(Clone)]
pub(super) struct Elements {
    pub root: Element,
}

impl Elements {
    pub fn of(state: &State) -> Option<Self> {
        Some(Self { root: state.root.get()? })
    }

    /// Covers the area that the groups share, which is the root without its padding and other children.
    pub fn groups_box(&self) -> Option<Element> {
        dom::find(&self.root, ":scope > [data-attached-part=groups]")
    }

    /// One for each of [`Screen::groups_with_tabs`].
    pub fn bars(&self) -> Vec<Element> {
        dom::find_all(&self.root, BARS)
    }

    pub fn tab_list(&self, screen: &Screen, group: u64) -> Option<Element> {
        let index = screen.groups_with_tabs().position(|other| other.id == group)?;
        self.bars().get(index)?.first_element_child()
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
        let group = screen.group_of(key)?;
        let index = group.keys.iter().position(|other| *other == key)?;
        self.tab_list(screen, group.id)?.children().item(index as u32)
    }

    /// What the panel's tab says, or its key in the layout if that is only an icon.
    pub fn title(&self, screen: &Screen, key: u64) -> String {
        title_on(self.tab(screen, key), screen, key)
    }

    /// The [`title`](Self::title) of the selected panel in each of [`Screen::groups_with_tabs`].
    pub fn selected_titles(&self, screen: &Screen) -> Vec<String> {
        let title = |(group, bar): (&ShownGroup, Element)| {
            let tab = dom::find(&bar, ":scope > * > [data-attached-part=tab][tabindex='0']");
            title_on(tab, screen, group.selected.unwrap_or_default())
        };
        screen.groups_with_tabs().zip(self.bars()).map(title).collect()
    }

    pub fn panel(&self, screen: &Screen, key: u64) -> Option<Element> {
        let id = &screen.panels.with_key(key)?.id;
        dom::find(&self.root, &format!("[data-attached-panel]{}", id_selector(id)))
    }

    /// The placeholders that are in sight.
    pub fn placeholders(&self) -> Vec<Element> {
        let mut found = dom::find_all(&self.root, "[data-attached-placeholder=shown]");
        found.retain(|placeholder| {
            let parent = placeholder.parent_element();
            let root = parent.and_then(|parent| dom::closest(&parent, "[data-attached=workbench]"));
            root.as_ref() == Some(&self.root)
        });
        found
    }

    pub fn key_of_tab(&self, screen: &Screen, tab: &Element) -> Option<u64> {
        let bar = tab.parent_element()?.parent_element()?;
        self.group_of_bar(screen, &bar)?.keys.get(index_of(tab)).copied()
    }

    fn group_of_bar<'a>(&self, screen: &'a Screen, bar: &Element) -> Option<&'a ShownGroup> {
        let index = self.bars().iter().position(|other| other == bar)?;
        screen.groups_with_tabs().nth(index)
    }

    pub fn target_of(&self, screen: &Screen, event: &Event) -> Option<(Target, Element)> {
        self.target_on(screen, dom::path_of(event))
    }

    /// `path` goes from an element outward.
    pub fn target_on(&self, screen: &Screen, path: Vec<Element>) -> Option<(Target, Element)> {
        let inside = path.iter().position(|element| *element == self.root)?;
        let mut inward = path.into_iter().take(inside).rev();
        inward.find_map(|element| Some((self.identify(screen, &element)?, element)))
    }

    fn identify(&self, screen: &Screen, element: &Element) -> Option<Target> {
        if element.has_attribute("data-attached-panel") {
            let id = element.id();
            Some(Target::Panel(screen.panels.list.iter().find(|panel| panel.id == id)?.key))
        } else if dom::matches(element, "[data-attached-part=tab]") {
            self.key_of_tab(screen, element).map(Target::Tab)
        } else if dom::matches(element, "[data-attached-part=bar] > [data-attached-part=actions]") {
            self.group_of_bar(screen, &element.parent_element()?)?.actions_of.map(Target::Actions)
        } else if dom::matches(element, "[data-attached=splitter]") {
            let index = self.separators().iter().position(|other| other == element)?;
            Some(Target::Separator(screen.dividers.get(index)?.id))
        } else {
            None
        }
    }

    /// Has a screen reader say `text`.
    pub fn announce(&self, text: &str) {
        if let Some(status) = dom::find(&self.root, ":scope > [data-attached-part=status]") {
            dom::announce(&status, text);
        }
    }
}

fn title_on(tab: Option<Element>, screen: &Screen, key: u64) -> String {
    let title = tab.map(|tab| dom::accessible_name(&tab));
    let name = || Some(screen.panels.with_key(key)?.name.clone());
    title.filter(|title| !title.is_empty()).or_else(name).unwrap_or_default()
}

/// The id may be the app's own, so nothing in it may end the selector or the `<style>`.
pub(super) fn id_selector(id: &str) -> String {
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
