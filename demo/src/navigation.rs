//! The list of pages, in the sidebar and in the phone's drawer.

use leptos::{html::Nav, prelude::*};
use leptos_attached::prelude::*;
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};

use crate::pages::{GROUPS, Group, Page};

/// `current` is the slug of the page that shows.
#[component]
pub fn Navigation(current: Memo<&'static str>) -> impl IntoView {
    let link = move |slug: &'static str, title: &'static str| {
        view! {
            <a
                {..Modal::close_on_click()}
                href=format!("#/{slug}")
                aria-current=move || (current.get() == slug).then_some("page")
            >
                {title}
            </a>
        }
    };
    let group = move |group: &'static Group| {
        let links = group
            .pages
            .iter()
            .map(|page: &Page| link(page.slug, page.title));
        view! {
            <div role="group" aria-label=group.title>
                <b>{group.title}</b> {links.collect_view()}
            </div>
        }
    };
    let nav = NodeRef::<Nav>::new();
    Effect::new(move || {
        current.track();
        request_animation_frame(move || _ = show_current(nav));
    });
    view! {
        <nav node_ref=nav class="site-nav" aria-label="Pages">
            {link("", "Overview")} {GROUPS.iter().map(group).collect_view()}
        </nav>
    }
}

fn show_current(nav: NodeRef<Nav>) -> Option<()> {
    let link = nav
        .try_get_untracked()??
        .query_selector("[aria-current]")
        .ok()??;
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    link.scroll_into_view_with_scroll_into_view_options(&options);
    Some(())
}
