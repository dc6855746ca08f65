//! The site's own layout, which is built from the crate's containers.

use leptos::{ev, html::Main, prelude::*};
use leptos_attached::prelude::*;

use crate::{
    examples::{
        icons::{self, Icon},
        mail::{Draft, Mailbox},
    },
    front::Front,
    gallery::Gallery,
    navigation::Navigation,
    pages::Page,
    route::{FULL_WINDOW, follow_address},
    search::Search,
    showcase::Preview,
    theme::{self, ThemeSwitch},
};

/// Below this width, the list of pages is a drawer.
const WIDE: u32 = 960;
const NOT_FOUND: &str = "No such page";

#[component]
pub fn Shell() -> impl IntoView {
    provide_context(Mailbox::default());
    provide_context(Draft::default());
    let main = NodeRef::<Main>::new();
    let (route, choice) = (follow_address(main), theme::follow_choice());
    let current = Memo::new(move |_| {
        let other = if route.read().is_wrong { NOT_FOUND } else { "" };
        route.read().page.map_or(other, |page| page.slug)
    });
    let fills_window =
        Memo::new(move |_| route.read().anchor == FULL_WINDOW);
    let is_wrong = Memo::new(move |_| route.read().is_wrong);
    // A new anchor on the same page changes none of the memos.
    let page = move || {
        current.track();
        route.read_untracked().page
    };
    Effect::new(move || {
        let other = if is_wrong.get() { NOT_FOUND } else { "Overview" };
        let title = page().map_or(other, |page| page.title);
        document().set_title(&format!("{title} · leptos-attached"));
    });
    let (is_drawer_open, is_search_open) =
        (RwSignal::new(false), RwSignal::new(false));
    // Back changes the page under an open dialog.
    Effect::new(move || {
        route.track();
        is_drawer_open.set(false);
        is_search_open.set(false);
    });
    let skip = move |click: ev::MouseEvent| {
        click.prevent_default();
        _ = main.get().map(|main| main.focus());
    };
    let site = move || {
        view! {
            <DockPanel attr:class="site">
                <header {..DockPanel::top()} class="site-bar">
                    <a class="skip" href="#content" on:click=skip>"Skip to the content"</a>
                    <button
                        {..Visibility::below_width(WIDE)}
                        aria-label="Pages"
                        on:click=move |_| is_drawer_open.set(true)
                    >
                        <Icon path=icons::LINES/>
                    </button>
                    <a class="brand" href="#/">
                        <Grid rows="1*, 2*" columns="1*, 2*" gap=2 attr:class="logo">
                            <i {..Grid::column_span(2)}/> <i/> <i/>
                        </Grid>
                        "leptos-attached"
                    </a>
                    <Search open=is_search_open/>
                    <ThemeSwitch choice/>
                </header>
                <Navigation {..Visibility::from_width(WIDE)} current/>
                <main id="content" node_ref=main tabindex="-1">
                    <div class="page">
                        {move || match page() {
                            Some(page) => view! { <Gallery page/> }.into_any(),
                            None if is_wrong.get() => view! { <NotFound/> }.into_any(),
                            None => view! { <Front/> }.into_any(),
                        }}
                    </div>
                </main>
                <Modal open=is_drawer_open side=Dock::Left label="Pages">
                    <Show when=move || is_drawer_open.get()><Navigation current/></Show>
                </Modal>
            </DockPanel>
        }
    };
    move || match fills_window.get().then(page).flatten() {
        Some(page) => view! { <FullWindow page/> }.into_any(),
        None => site().into_any(),
    }
}

#[component]
fn NotFound() -> impl IntoView {
    view! {
        <header class="title">
            <h1>{NOT_FOUND}</h1>
            <p class="lead">
                "Nothing is at this address. Search the docs, or start from "
                <a href="#/">"the overview"</a> "."
            </p>
        </header>
    }
}

#[component]
fn FullWindow(page: &'static Page) -> impl IntoView {
    let preview = page
        .sections
        .first()
        .map(|first| view! { <Preview example=first.example fills_window=true/> });
    view! {
        <DockPanel attr:class="site">
            <header {..DockPanel::top()} class="app-bar">
                <h1>{page.title}</h1>
                <a href=page.link_to("")>"Back to its source"</a>
            </header>
            <main>{preview}</main>
        </DockPanel>
    }
}
