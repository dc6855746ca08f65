//! The front page.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use crate::{
    pages::{GROUPS, Group, IDE, Page},
    showcase::{Preview, Showcase, example},
};

#[component]
pub fn Front() -> impl IntoView {
    let card = |page: &'static Page| {
        view! {
            <a class="card" href=page.link_to("")>
                <b>{page.title}</b>
                <span>{page.summary}</span>
            </a>
        }
    };
    let group = move |group: &'static Group| {
        view! {
            <h2 class="heading">{group.title}</h2>
            <Grid columns="repeat(auto-fill, minmax(15rem, 1fr))" gap=12>
                {group.pages.iter().map(card).collect_view()}
            </Grid>
        }
    };
    view! {
        <h1 class="hero">"App layouts for Leptos, " <em>"from phone to desktop."</em></h1>
        <p class="lead">
            "Grids, panes, tabs, menus, dialogs, trees and a docking workbench. \
            Each child says where it goes, so there are no wrapper \
            components and no layout CSS."
        </p>
        <WrapPanel gap=10 attr:class="actions">
            <a href="#/start">"Get started"</a>
            <a href="#/ide/full-window">"Try the IDE"</a>
            <a href="#/mail/full-window">"Try the mail client"</a>
            <a href="#/board/full-window">"Try the board"</a>
        </WrapPanel>
        <div class="showcase"><Preview example=IDE/></div>
        <h2 class="heading">"How it works"</h2>
        <div class="prose">
            <p>
                "Spread a typed value, such as " <code>"Grid::cell(2, 2)"</code>
                ", on any element or component. Only the container reads \
                it, so the child needs no prop for it."
            </p>
        </div>
        <Showcase example=example!(idea, css: tile)/>
        {GROUPS[1..].iter().map(group).collect_view()}
    }
}
