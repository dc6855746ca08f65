mod selection;
mod tab;

use std::{any::Any, sync::Arc};

use leptos::prelude::*;

use crate::attached::{
    AttachedProperty, Child, Collection, ContainerCss, Item, Live, Marks, Parts, Setter,
};
use crate::{Binding, dom::Lifetime};
use selection::Selection;

static CSS: ContainerCss = ContainerCss::new("tabs", css_file!("tabs.css"));
static HEADER: AttachedProperty<Header> = AttachedProperty::new("Tabs::header");
static DISABLED: AttachedProperty<()> = AttachedProperty::new("Tabs::disabled");

/// Text can stand in many tabs at once, and a view in one.
#[derive(Clone, PartialEq)]
enum Header {
    Text(String),
    View(Child),
}

/// The inner elements of [`Tabs()`], for its [`Parts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TabsPart {
    /// The row of tabs.
    List,
    /// Each tab, with its index.
    Tab,
}

/// What [`Tabs()`] tells its [`Parts`] about a tab. For the list, both are false.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct TabState {
    /// Whether its page shows.
    pub selected: bool,
    /// Whether its page has [`Tabs::disabled`].
    pub disabled: bool,
}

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
/// skipping disabled ones. Hidden pages keep their state. The selection stays with its page through
/// a reorder, and moves to a neighbour when that page goes.
///
/// # Styling
/// The root is a `<div data-attached="tabs">`. It holds `[data-attached-part="list"]`, with a
/// `[data-attached-part="tab"]` for each page, and then the children. A tab has `aria-selected`, and
/// a page has `data-attached-page="shown"` or `"hidden"`.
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
    /// The tab list's name for assistive technology.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// Attributes and handlers for the list and the tabs.
    #[prop(optional)]
    parts: Parts<TabsPart, TabState>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let collection = Collection::new(&[&HEADER, &DISABLED]).with_ids();
    let ((selected, follow), lifetime) = (selected.bind(), Lifetime::new());
    let selection = Selection::new(collection.items(), selected, &lifetime);

    let collection = collection.marks(move |page: &Item, marks| {
        if page.get(&HEADER).is_none() {
            return;
        }
        marks.attribute("role", "tabpanel").attribute("tabindex", "0");
        if let Some(id) = page.id() {
            marks.attribute("aria-labelledby", tab::id_for(id));
        }
        let state = if selection.shows(page.key()) { "shown" } else { "hidden" };
        marks.attribute("data-attached-page", state);
    });
    let pages = collection.collect(children, move |content| {
        if crate::SERVER {
            selection.check_range();
        }
        let own = view! {
            <{..}
                data-attached-part="list"
                role="tablist"
                on:keydown=move |event| tab::on_key(selection, &event)
            />
        };
        let list = parts.merge(TabsPart::List, 0.into(), TabState::default().into(), own);
        let label = Marks::on_element(move |marks| {
            if let Some(label) = label.as_ref().and_then(Live::given) {
                marks.attribute("aria-label", label);
            }
        });
        let parts = Arc::new(parts);
        view! {
            <div {..list} {..label}>
                <For each=move || selection.pages() key=Item::key let:page>
                    {tab::draw(&page, selection, &parts)}
                </For>
            </div>
            {content}
        }
    });
    view! { <div data-attached="tabs" {..follow.and(lifetime.attribute())}>{CSS.view()}{pages}</div> }
}

/// The setters of [`Tabs()`].
#[non_exhaustive]
pub struct Tabs {}

impl Tabs {
    /// Makes the element a page, with this in its tab: text, a signal, a closure or any view.
    pub fn header(title: impl IntoView + 'static) -> Setter {
        let any: &dyn Any = &title;
        let text = (any.downcast_ref::<&str>().map(|text| (*text).to_owned()))
            .or_else(|| any.downcast_ref::<String>().cloned());
        text.map_or_else(|| Self::view_header(title.into_any()), |it| HEADER.set(Header::Text(it)))
    }

    fn view_header(title: AnyView) -> Setter {
        // Only the setter holds this owner, so the header's effects stop the moment its page goes.
        let owner = (!crate::SERVER).then(Owner::new);
        let header = Header::View(match &owner {
            Some(owner) => owner.with(|| Child::new(title)),
            None => Child::new(title),
        });
        HEADER.set(move || {
            _ = &owner;
            header.clone()
        })
    }

    /// Keeps the page from being selected.
    pub fn disabled() -> Setter {
        DISABLED.set(())
    }
}
