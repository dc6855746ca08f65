//! The Tabs component. [`selection`] decides which page shows, and [`tab_list`] renders the tabs.

mod hidden_pages;
mod pages;
mod parts;
mod reorder;
mod selection;
mod setters;
mod source;
pub(crate) mod tab_list;
mod updates;

use std::sync::Arc;

use leptos::prelude::*;

use self::{
    hidden_pages::HiddenPages,
    reorder::OnReorder,
    selection::Selection,
    setters::{DISABLED, HEADER, KEY, ON_CLOSE},
    source::PageTabs,
    updates::SelectionUpdates,
};
pub use self::{
    parts::{TabState, TabsPart},
    setters::Tabs,
};
use crate::{
    attached::{Collection, Item, Live, Marks, Parts},
    dom::{self, Root},
    page::SERVER,
    props::{Binding, Orientation, aria_label},
};

/// Shows one page at a time. Any descendant with a [`Tabs::header`] is a page.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <Tabs label="Settings">
///         <section {..Tabs::header("Account")}/>
///         <section {..Tabs::header(view! { <b>"Billing"</b> })} {..Tabs::disabled()}/>
///     </Tabs>
/// };
/// # });
/// ```
///
/// Tabs follows the WAI-ARIA tabs pattern. The arrows, Home and End select another tab, and skip disabled
/// and hidden ones. Hidden pages keep their state. If the selected page is removed, its neighbour is selected.
///
/// A page scrolls if the Tabs has less room than it needs, and the tabs stay in sight.
/// A row that overflows fades at its ends, and the mouse wheel scrolls it. When a form reports an invalid
/// field on a hidden page, that page is selected.
///
/// Tabs never removes or moves a page itself. It calls [`Tabs::on_close`] or `on_reorder`, and the app
/// changes its list of pages.
///
/// WCAG 2.5.7 asks for a way to reorder that needs no drag. Give each tab a context menu:
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// # let move_page = |_from: usize, _to: usize| ();
/// let parts = Parts::new().with_fn(TabsPart::Tab, move |index: Signal<usize>, _: Signal<TabState>| {
///     let move_left = move |_| move_page(index.get(), index.get().saturating_sub(1));
///     ContextMenu::items(move || view! { <button on:click=move_left>"Move left"</button> })
/// });
/// view! { <Tabs parts=parts/> };
/// # });
/// ```
///
/// # Limits
/// - A page gets `role="tabpanel"`, so make it a `<div>` or a `<section>`, and not an input.
/// - When a `For` moves a page, the browser reloads the iframes in it. A [`Workbench()`](crate::Workbench())
///   reorders its tabs without moving their pages.
/// - A header that is a view can be in only one tab. Create one for each page.
///
/// # Styling
/// The root is a `<div data-attached="tabs">`. It holds `[data-attached-part="list"]`, with a
/// `[data-attached-part="tab"]` for each page, and then the children. A tab has `aria-selected`, and
/// a page has `data-attached-page="shown"` or `"hidden"`. A tab that can be closed holds a
/// `[data-attached-part="close"]`. A vertical root has `data-orientation="vertical"`. A tab that is
/// dragged has `data-dragging`, and the one where it would land has `data-attached-drop="before"` or
/// `"after"`. The line there is a `[data-attached="drop-line"]`. A list with tabs out of view has
/// `data-overflow-start` or `data-overflow-end`.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-accent` | a blue, by the page's `color-scheme` |
/// | `--attached-border`, `--attached-hover` | the text color at 18% and 9% |
///
/// # On the server
/// The tabs and the selected page are in the HTML. See [`Collection`] for pages in a `Suspense`.
#[component]
pub fn Tabs(
    /// The index of the selected page, from 0. When pages are added, removed or reordered, Tabs updates
    /// this index so that the same page stays selected. An index past the end shows the last page, and warns.
    #[prop(optional, into)]
    selected: Binding<usize>,
    /// The [`Tabs::key`] of the selected page, which suits a URL better than an index. An empty key
    /// shows the first page. So does a key that no page has, with a warning.
    #[prop(optional, into)]
    selected_key: Option<Binding<String>>,
    /// Called with a tab's index before the user selects it. Return `false` to refuse. An arrow key then
    /// moves only the focus.
    #[prop(optional, into)]
    can_select: Option<Callback<usize, bool>>,
    /// Lets the user move a tab: by dragging, or with Shift and an arrow. Called with `(from, to)`, where
    /// `to` is the index that the tab should end at. In a row that scrolls, a touch drag starts with a
    /// long press. Escape cancels a drag.
    #[prop(optional, into)]
    on_reorder: Option<OnReorder>,
    /// `Vertical` puts the list beside the pages, with the up and down arrows.
    #[prop(default = Orientation::Horizontal.into(), into)]
    orientation: Live<Orientation>,
    /// If `true`, the arrows move only the focus, and Enter or Space selects.
    #[prop(optional, into)]
    manual: Live<bool>,
    /// The tab list's name for assistive technology.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// Attributes and handlers for the list and the tabs.
    #[prop(optional)]
    parts: Parts<TabsPart, TabState>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let mut collection = Collection::new(&[&HEADER, &DISABLED, &KEY, &ON_CLOSE]).with_ids();
    let mut root = Root::new();
    let (index, name) = (root.bind(selected), selected_key.map(|key| root.bind(key)));
    let selection = Selection::new(collection.items().into(), index, name, can_select);
    let updates = SelectionUpdates::new(selection.clone());
    root.with(|| {
        selection.clone().keep_settled();
        updates.clone().follow(collection.mark_again());
    });
    let if_vertical = move |name: &'static str| {
        let orientation = orientation.clone();
        Marks::on_element(move |marks| {
            if orientation.given() == Some(Orientation::Vertical) {
                marks.attribute(name, "vertical");
            }
        })
    };
    root.add(if_vertical("data-orientation"));
    let mut list_attributes = if_vertical("aria-orientation").and(aria_label(label));
    let reserved = ["data-attached-part", "role"];
    if let Some(given) = parts.setter(TabsPart::List, &reserved, || None, TabState::default) {
        list_attributes = list_attributes.and(given);
    }
    let source = PageTabs { updates: updates.clone(), parts, is_manual: manual, on_reorder };

    let collection = collection.marks(move |page: &Item, marks| {
        if page.get(&HEADER).is_none() {
            return;
        }
        marks.attribute("role", "tabpanel").attribute("tabindex", "0");
        if let Some(id) = page.id() {
            marks.attribute("aria-labelledby", tab_list::tab_id(id));
        }
        let state = if updates.is_selected(page.key()) { "shown" } else { "hidden" };
        marks.attribute("data-attached-page", state);
    });
    let for_browser = selection.clone();
    root.on_element(move |element| {
        let pages = HiddenPages::new(&element, for_browser.clone());
        dom::effect(Box::new(move || pages.follow_selection()));
    });
    let pages = collection.collect(children, move |content| {
        if SERVER {
            selection.check();
        }
        (tab_list::render(Arc::new(source), list_attributes), content.into_any())
    });
    view! { <div data-attached="tabs" {..root}>{tab_list::CSS.view()}{pages}</div> }
}
