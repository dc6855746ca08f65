//! The site's own layout, which is made of what it shows off.

use leptos::{ev, html::Main, prelude::*};
use leptos_attached::prelude::*;

use crate::{
    front::Front,
    gallery::Gallery,
    pages::{PAGES, Page},
};

fn page_in_address() -> Option<&'static Page> {
    let hash = location().hash().unwrap_or_default();
    PAGES.iter().find(|page| page.link == hash)
}

#[component]
pub fn Shell() -> impl IntoView {
    let current = RwSignal::new(page_in_address());
    let main = NodeRef::<Main>::new();
    window_event_listener(ev::hashchange, move |_| {
        current.set(page_in_address());
        if let Some(main) = main.get_untracked() {
            main.set_scroll_top(0);
            _ = main.focus();
        }
    });
    let content = move || {
        let title = current.get().map_or("Overview", |page| page.title);
        document().set_title(&format!("{title} · leptos-attached"));
        match current.get() {
            Some(page) => view! { <Gallery page/> }.into_any(),
            None => view! { <Front/> }.into_any(),
        }
    };
    let links = move || {
        let pages = PAGES.iter().map(|page| (page.link, page.title));
        let link = move |(link, title): (&'static str, &'static str)| {
            let here = move || current.get().map_or("#/", |it| it.link);
            view! {
                <a
                    href=link
                    aria-current=move || (here() == link).then_some("page")
                    {..DropdownButton::close_on_click()}
                >
                    {title}
                </a>
            }
        };
        [("#/", "Overview")]
            .into_iter()
            .chain(pages)
            .map(link)
            .collect_view()
    };
    view! {
        <DockPanel class:site=true>
            <header class="site-bar" {..DockPanel::top()}>
                <a class="brand" href="#/">
                    <Grid rows="1*, 2*" columns="1*, 2*" gap=2 attr:class="logo">
                        <i {..Grid::column_span(2)}/> <i/> <i/>
                    </Grid>
                    "leptos-attached"
                </a>
                <DropdownButton label="Pages" placement=Placement::BottomEnd>
                    {links()}
                </DropdownButton>
            </header>
            <nav class="site-nav" aria-label="Pages" {..DockPanel::left()}>
                {links()}
            </nav>
            <main node_ref=main tabindex="-1"><div>{content}</div></main>
        </DockPanel>
    }
}
