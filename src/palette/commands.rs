//! Finds the commands that are on the page now.

use std::iter;

use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::matching::Terms;
use crate::{
    dom::{self, focus, reach::Reach},
    overlay::{SHORTCUT_LABEL, menu_commands},
    shortcut,
};

pub const NAME: &str = "data-attached-command";
pub const SKIP: &str = "data-attached-skip-commands";

pub struct Command {
    pub element: Element,
    pub name: String,
    /// Such as "File › Export".
    pub menus: String,
    pub shortcut: Option<String>,
    pub is_checked: Option<bool>,
    pub terms: Terms,
}

impl Command {
    fn of(element: Element) -> Option<Self> {
        let name = element
            .get_attribute(NAME)
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| dom::accessible_name(&element));
        let is_skipped =
            name.is_empty() || dom::closest(&element, &["[", SKIP, "]"].concat()).is_some();
        let menus = menu_commands::menus_around(&element).join(" › ");
        let is_checked =
            dom::matches(&element, "[aria-checked],[aria-pressed],[type=checkbox],[type=radio]")
                .then(|| {
                    dom::matches(&element, "[aria-checked=true],[aria-pressed=true],:checked")
                });
        let (terms, shortcut) = (Terms::new(&name, &menus), element.get_attribute(SHORTCUT_LABEL));
        (!is_skipped).then_some(Self { element, name, menus, shortcut, is_checked, terms })
    }

    /// Does nothing if the command has gone, or has been disabled or hidden since it was found.
    pub fn run(&self) {
        if shortcut::is_usable(&self.element, &Reach::near(&self.element)) {
            shortcut::activate(&self.element);
        }
    }
}

/// The page as it is before the palette's dialog blocks it.
pub struct Finder {
    /// Holds the palette's own children.
    own: Element,
    reach: Reach,
    focus_path: Vec<Element>,
}

impl Finder {
    pub fn new(own: Element) -> Self {
        Self {
            reach: Reach::near(&own),
            focus_path: iter::successors(focus::active(), dom::parent_or_host).collect(),
            own,
        }
    }

    fn commands(&self, elements: Vec<Element>) -> Vec<Command> {
        let can_run = |it: &Element| {
            shortcut::distance(it, &self.focus_path).is_some()
                && shortcut::is_usable(it, &self.reach)
        };
        elements.into_iter().filter(can_run).filter_map(Command::of).collect()
    }

    pub fn on_page(&self) -> Vec<Command> {
        let marked = ["[", NAME, "],[", SHORTCUT_LABEL, "]"].concat();
        let selector = [&marked, ",", &menu_commands::possible_commands()].concat();
        let (root, page): (Node, Node) = (self.own.get_root_node(), document().into());
        let mut elements = dom::find_all(root.unchecked_ref(), &selector);
        if root != page {
            elements.append(&mut dom::find_all(page.unchecked_ref(), &selector));
        }
        elements.retain(|it| {
            !self.own.contains(Some(it))
                && (dom::matches(it, &marked) || menu_commands::is_command(it))
        });
        self.commands(elements)
    }

    pub fn among_children(&self) -> Vec<Command> {
        let selector =
            ["button:not([data-attached-part=button]),a[href],[", NAME, "],[", SHORTCUT_LABEL, "]"]
                .concat();
        self.commands(dom::find_all(&self.own, &selector))
    }
}
