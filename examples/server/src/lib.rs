//! Every container, with routing, streaming and hydration. `scripts/server` starts it.

mod account;
mod console;
mod cookies;
pub mod islands;
#[cfg(feature = "split")]
mod lazy_console;
mod orders;
#[cfg(feature = "ssr")]
pub mod receipt;
pub mod routed;

use account::AccountPage;
use leptos::prelude::*;
use leptos_attached::prelude::*;
use leptos_meta::{Style, Title, provide_meta_context};
use leptos_router::{
    SsrMode,
    components::{A, Outlet, ParentRoute, Route, Router, Routes},
    path,
};
use orders::Orders;

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    console_error_panic_hook::set_once();
    if location()
        .pathname()
        .is_ok_and(|path| path == islands::PATH || routed::PATHS.contains(&&*path))
    {
        return leptos::mount::hydrate_islands();
    }
    leptos::mount::hydrate_lazy(App);
}

/// As the last view of the app, this runs after a lazy route has been hydrated.
fn mark_as_hydrated() {
    Effect::new(|| {
        _ = document().body().map(|body| body.set_attribute("data-hydrated", ""));
    });
}

#[component]
pub fn App() -> impl IntoView {
    provide_meta_context();
    #[cfg(feature = "split")]
    let console = leptos_router::Lazy::<lazy_console::LazyConsole>::new();
    #[cfg(not(feature = "split"))]
    let console = console::Console;
    view! {
        <Title text="Orders"/>
        <Style>{include_str!("app.css")}</Style>
        <Router>
            <DockPanel gap=16 attr:class="app">
                <nav {..DockPanel::top()}>
                    <A href="/" exact=true>"Out of order"</A>
                    <A href="/in-order">"In order"</A>
                    <A href="/depot">"Depot"</A>
                    <A href="/stock">"Stock"</A>
                    <A href="/billing">"Billing"</A>
                    <A href="/console">"Console"</A>
                    <A href="/help">"Help"</A>
                    <Account/>
                </nav>
                <main>
                    <Routes fallback=|| "No such page.">
                        <Route path=path!("/") view=Orders/>
                        <Route path=path!("/in-order") view=Orders ssr=SsrMode::InOrder/>
                        <Route path=path!("/depot") view=Depot/>
                        <Route path=path!("/stock") view=Stock/>
                        <Route path=path!("/billing") view=AccountPage/>
                        <Route path=path!("/console") view=console/>
                        <ParentRoute path=path!("/help") view=Help>
                            <Route path=path!("") view=|| view! { <article>"Pick a topic."</article> }/>
                            <Route path=path!("returns") view=|| view! { <section>"Send it back."</section> }/>
                        </ParentRoute>
                    </Routes>
                </main>
            </DockPanel>
        </Router>
        {mark_as_hydrated}
    }
}

#[component]
fn Account() -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <DropdownButton label="Account">
            <button on:click=move |_| open.set(true) {..DropdownButton::close_on_click()}>
                "Sign out"
            </button>
        </DropdownButton>
        <Modal open>
            <h2 {..Modal::is_header()}>"Sign out?"</h2>
            "This example has no accounts."
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>"Stay"</button>
        </Modal>
    }
}

#[component]
fn Help() -> impl IntoView {
    view! {
        <Transition>
            <Grid columns="100, 100, *">
                <Outlet {..Grid::column(3)}/>
                <A href="returns" {..Grid::column(1)}>"Returns"</A>
            </Grid>
        </Transition>
    }
}

#[component]
fn Depot() -> impl IntoView {
    view! {
        <Title text="Depot"/>
        <Grid rows="240" columns=2 gap=16>
            <Canvas attr:class="box">
                <b id="gate" {..Canvas::left(30.0)} {..Canvas::top(20.0)}>"Gate"</b>
            </Canvas>
            <Viewbox3D rotate_y=30 attr:class="box">
                <b {..Viewbox3D::coordinates(-60.0, 0.0, 150.0)}>"Front shelf"</b>
                <b {..Viewbox3D::coordinates(60.0, 40.0, -150.0)}>"Back shelf"</b>
            </Viewbox3D>
        </Grid>
    }
}

/// Right at every width with no script, and with one pane shut.
#[component]
fn Stock() -> impl IntoView {
    let columns = Responsive::new("*").at_width(640, "200, *");
    let orientation = Responsive::new(Orientation::Horizontal).at_width(640, Orientation::Vertical);
    view! {
        <Grid columns attr:class="box">
            <StackPanel orientation gap=8 {..Grid::row(2)} {..Grid::cell(1, 1).at_width(640)}>
                <b id="tea">"Tea"</b>
                <b id="cocoa">"Cocoa"</b>
            </StackPanel>
            <Grid columns="150:collapsible:collapsed, Auto, *" {..Grid::cell(1, 2)}>
                <button>"Filter"</button>
                <GridSplitter/>
                <p id="tins">"Twelve tins"</p>
            </Grid>
        </Grid>
    }
}
