//! The site's own layout, which is built from the crate's containers.

use leptos::{html::Main, prelude::*};
use leptos_attached::prelude::*;

use crate::{
    examples::icons::{self, Icon},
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

#[component]
pub fn Shell() -> impl IntoView {
    let main = NodeRef::<Main>::new();
    let (route, choice) = (follow_address(main), theme::follow_choice());
    let current = Memo::new(move |_| {
        route.read().page.map_or("", |page| page.slug)
    });
    let fills_window =
        Memo::new(move |_| route.read().anchor == FULL_WINDOW);
    // A new anchor on the same page changes neither memo.
    let page = move || {
        current.track();
        route.read_untracked().page
    };
    Effect::new(move || {
        let title = page().map_or("Overview", |page| page.title);
        document().set_title(&format!("{title} · leptos-attached"));
    });
    let is_drawer_open = RwSignal::new(false);
    let site = move || {
        view! {
            <DockPanel attr:class="site">
                <header {..DockPanel::top()} class="site-bar">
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
                    <Search/>
                    <ThemeSwitch choice/>
                </header>
                <Navigation {..Visibility::from_width(WIDE)} current/>
                <main node_ref=main tabindex="-1">
                    <div class="page">
                        {move || match page() {
                            Some(page) => view! { <Gallery page/> }.into_any(),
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
fn FullWindow(page: &'static Page) -> impl IntoView {
    let preview = page
        .sections
        .first()
        .map(|first| view! { <Preview example=first.example/> });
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
