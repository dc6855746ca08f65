use leptos::{prelude::*, reactive::wrappers::write::SignalSetter};
use leptos_attached::prelude::*;
use leptos_router::{
    NavigateOptions,
    components::{A, Route, Router, Routes},
    hooks::{query_signal_with_options, use_url},
    path,
};

#[component]
pub fn App() -> impl IntoView {
    let orientation = Responsive::new(Orientation::Horizontal)
        .at_width(640, Orientation::Vertical);
    view! {
        <Router>
            <DockPanel gap=16 style:height="100dvh">
                <header {..DockPanel::top()}>
                    <b>"My app"</b> " at " <Address/>
                </header>
                <nav
                    {..DockPanel::bottom()}
                    {..DockPanel::left().at_width(640)}
                >
                    <StackPanel orientation gap=12>
                        <A href="/" exact=true>"Home"</A>
                        <A href="/settings">"Settings"</A>
                    </StackPanel>
                </nav>
                <main style:overflow="auto">
                    <Routes fallback=|| "No such page.">
                        <Route path=path!("/") view=|| "Welcome."/>
                        <Route path=path!("/settings") view=Settings/>
                    </Routes>
                </main>
            </DockPanel>
        </Router>
    }
}

#[component]
fn Address() -> impl IntoView {
    let url = use_url();
    let query = move || url.read().search_params().to_query_string();
    view! { <code>{move || url.read().path().to_owned()} {query}</code> }
}

// The tab is in the address: /settings?tab=billing.
#[component]
fn Settings() -> impl IntoView {
    // Otherwise Back would go through every tab that the arrows passed.
    let options = NavigateOptions {
        replace: true,
        scroll: false,
        ..Default::default()
    };
    let (tab, set_tab) =
        query_signal_with_options::<String>("tab", options);
    let read = Signal::derive(move || tab.get().unwrap_or_default());
    let write: SignalSetter<String> =
        SignalSetter::map(move |key| set_tab.set(Some(key)));
    view! {
        <Tabs label="Settings" selected_key=(read, write)>
            <div {..Tabs::header("Account")} {..Tabs::key("account")}>
                "Your name and password."
            </div>
            <div {..Tabs::header("Billing")} {..Tabs::key("billing")}>
                "Your plan and invoices."
            </div>
        </Tabs>
    }
}
