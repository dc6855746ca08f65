mod close;
mod drag;
mod pages;
mod parts;
mod reorder;
mod selection;
mod setters;
mod spotlight;
mod strip;
mod tab;

use std::sync::Arc;

use leptos::prelude::*;
pub use parts::{TabState, TabsPart};
use selection::Selection;
pub use setters::Tabs;
use setters::{DISABLED, HEADER, KEY, ON_CLOSE};
use spotlight::Spotlight;
use strip::Strip;

use crate::{
    attached::{Collection, ContainerCss, Item, Live, Marks, Parts},
    dom::{self, Lifetime},
    props::{Binding, Orientation},
};

static CSS: ContainerCss = ContainerCss::new("tabs", css_file!("tabs.css"));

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
/// It follows the WAI-ARIA tabs pattern: the arrows, Home and End move among the tabs and select,
/// skipping disabled and hidden ones. Hidden pages keep their state. The selection stays with its page
/// through a reorder, and moves to a neighbour when that page goes. The selected tab is kept in sight.
///
/// Tabs never removes or moves a page. [`Tabs::on_close`] and `on_reorder` tell the app, which does.
///
/// # Styling
/// The root is a `<div data-attached="tabs">`. It holds `[data-attached-part="list"]`, with a
/// `[data-attached-part="tab"]` for each page, and then the children. A tab has `aria-selected`, and
/// a page has `data-attached-page="shown"` or `"hidden"`. A tab that can be closed holds a
/// `[data-attached-part="close"]`. A vertical root has `data-orientation="vertical"`. A tab that is
/// dragged has `data-dragging`, and the one where it would land has `data-attached-drop="before"` or
/// `"after"`.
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
    /// The index of the page that shows, from 0. Tabs keeps it true as pages move. An index with no
    /// page shows the nearest one, with a warning, until there is such a page.
    #[prop(optional, into)]
    selected: Binding<usize>,
    /// As `selected`, by [`Tabs::key`], so that it can live in a URL. Empty means the first page. So
    /// does a key that no page has, with a warning, until there is such a page.
    #[prop(optional, into)]
    selected_key: Option<Binding<String>>,
    /// Gets the index of a tab that the user wants, and refuses it by returning false. A refused arrow
    /// moves only the focus.
    #[prop(optional, into)]
    can_select: Option<Callback<usize, bool>>,
    /// Lets the user move a tab: by dragging, or with Shift and an arrow. It gets `(from, to)`, where
    /// `to` is the index that the tab should end at. In a list that scrolls, a finger rests on the tab
    /// first. Escape cancels a drag.
    #[prop(optional, into)]
    on_reorder: Option<Callback<(usize, usize)>>,
    /// `Vertical` puts the list beside the pages, with the up and down arrows.
    #[prop(default = Orientation::Horizontal.into(), into)]
    orientation: Live<Orientation>,
    /// The arrows move only the focus, and Enter or Space selects.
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
    let ((index, follow_index), lifetime) = (selected.bind(), Lifetime::new());
    let (name, follow_name) = selected_key.map(Binding::bind).unzip();
    let selection = Selection::new(collection.items(), index, name, can_select, &lifetime);
    let spotlight = Spotlight::new(selection, collection.mark_again(), &lifetime);
    let strip = Strip { node: NodeRef::new(), selection, is_manual: StoredValue::new(manual) };
    lifetime.with(|| {
        dom::hold(move || strip.watch());
        if let Some(on_reorder) = on_reorder {
            dom::hold(move || Some(reorder::listen(&strip.list()?, on_reorder)));
        }
    });
    let if_vertical = move |name: &'static str| {
        let orientation = orientation.clone();
        Marks::on_element(move |marks| {
            if orientation.given() == Some(Orientation::Vertical) {
                marks.attribute(name, "vertical");
            }
        })
    };
    let own = if_vertical("data-orientation").and(lifetime.attribute());
    // Apart, since setters that are joined are read together, and each reading counts as a write.
    let root = (follow_index, follow_name.unwrap_or_else(|| Marks::on_element(|_| ())), own);

    let collection = collection.marks(move |page: &Item, marks| {
        if page.get(&HEADER).is_none() {
            return;
        }
        marks.attribute("role", "tabpanel").attribute("tabindex", "0");
        if let Some(id) = page.id() {
            marks.attribute("aria-labelledby", tab::id_for(id));
        }
        let state = if spotlight.shows(page.key()) { "shown" } else { "hidden" };
        marks.attribute("data-attached-page", state);
    });
    let pages = collection.collect(children, move |content| {
        if crate::attached::SERVER {
            selection.check();
        }
        let own = view! {
            <{..} data-attached-part="list" role="tablist" on:keydown=move |event| _ = strip.on_key(&event)/>
        };
        let list = parts.merge(TabsPart::List, 0.into(), TabState::default().into(), own);
        let label = Marks::on_element(move |marks| {
            if let Some(label) = label.as_ref().and_then(Live::given) {
                marks.attribute("aria-label", label);
            }
        });
        let parts = Arc::new(parts);
        let each = move || {
            strip.keep_focus();
            selection.pages()
        };
        view! {
            <div {..list} {..label.and(if_vertical("aria-orientation"))} node_ref=strip.node>
                <For each key=Item::key let:page>
                    {tab::draw(page.key(), selection, spotlight, parts.clone())}
                </For>
            </div>
            {content}
        }
    });
    view! { <div data-attached="tabs" {..root}>{CSS.view()}{pages}</div> }
}
