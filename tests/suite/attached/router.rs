//! A setter on the router's `Outlet`.

use leptos_router::{
    components::{Outlet, ParentRoute, Route, Router, Routes},
    location::RequestUrl,
    path,
};

use crate::support::*;

scenario!(
    an_outlet_keeps_its_cell_under_a_transition,
    |knobs| {
        provide_context(RequestUrl::new("/"));
        let shell = move || {
            view! {
                <Transition>
                    <Grid rows="20 20" columns="100 100 100">
                        <nav><a id="home" href="/"/><a id="slow" href="/slow"/><a id="swaps" href="/swaps"/><a id="late" href="/late"/></nav>
                        <Outlet {..Grid::cell(2, move || knobs.number.get() + 1)}/>
                    </Grid>
                </Transition>
            }
        };
        let slow = move || view! { <main id="page">{loading(knobs.busy)}</main> };
        let swaps = move || view! { <Swapper id="page" is_div=knobs.on/>{loading(knobs.busy)} };
        let late = move || knobs.late(|| view! { <Tile id="page"/> });
        view! {
            <Router>
                <Routes fallback=|| ()>
                    <ParentRoute path=path!("") view=shell>
                        <Route path=path!("") view=|| view! { <Tile id="page"/> }/>
                        <Route path=path!("slow") view=slow/>
                        <Route path=path!("swaps") view=swaps/>
                        <Route path=path!("late") view=late/>
                    </ParentRoute>
                </Routes>
            </Router>
        }
    },
    async |page| {
        page.allow_listeners();
        let assert_placed =
            || page.assert_rect("#page", [page.number.get_untracked() as u32 * 100, 20, 100, 20]);
        for (link, is_loading) in [
            ("#slow", true),
            ("#swaps", true),
            ("#home", false),
            ("#swaps", false),
            ("#late", false),
            ("#slow", true),
            ("#home", true),
            ("#late", false),
            ("#home", false),
        ] {
            page.set(page.busy, is_loading).await;
            page.click(link).await;
            for _ in 0..2 {
                assert_placed();
                page.set(page.on, !page.on.get_untracked()).await;
                assert_placed();
                page.set(page.busy, false).await;
            }
            page.set(page.number, 3 - page.number.get_untracked()).await;
            assert_placed();
        }
    }
);

scenario!(
    a_pages_meta_tag_does_not_take_the_outlets_setter,
    |knobs| {
        provide_context(RequestUrl::new("/"));
        leptos_meta::provide_meta_context();
        let shell = move || {
            view! {
                <Grid rows="20 20" columns="100 100">
                    <nav><a id="home" href="/"/><a id="first" href="/first"/><a id="last" href="/last"/></nav>
                    <Outlet {..Grid::cell(2, 2)}/>
                </Grid>
            }
        };
        let meta = || view! { <leptos_meta::Meta name="topic" content="tea"/> };
        let pending = move || view! { <Suspense><Tile id="page"/>{loading(knobs.busy)}</Suspense> };
        view! {
            <Router>
                <Routes fallback=|| ()>
                    <ParentRoute path=path!("") view=shell>
                        <Route path=path!("") view=|| view! { <Tile id="page"/> }/>
                        <Route path=path!("first") view=move || (meta(), pending())/>
                        <Route path=path!("last") view=move || (pending(), meta())/>
                    </ParentRoute>
                </Routes>
            </Router>
        }
    },
    async |page| {
        page.allow_listeners();
        for link in ["#first", "#home", "#last", "#first", "#home"] {
            page.set(page.busy, true).await;
            page.click(link).await;
            page.set(page.busy, false).await;
            page.assert_rect("#page", [100, 20, 100, 20]);
            assert_eq!(document().query_selector("meta[style]").unwrap(), None);
        }
    }
);
