//! Components that start with no element, which a dev build of cargo-leptos erases.

use leptos::prelude::*;
use leptos_attached::prelude::*;

#[server]
async fn load_balance() -> Result<u32, ServerFnError> {
    tokio::time::sleep(std::time::Duration::from_millis(50)).await;
    Ok(42)
}

#[component]
pub fn AccountPage() -> impl IntoView {
    let has_notice = RwSignal::new(false);
    view! {
        <Grid columns="100, 100, 100" attr:id="cards">
            <button on:click=move |_| has_notice.set(true)>"Notify"</button>
            <Notice shown={has_notice} {..Grid::column_span(2)}/>
        </Grid>
        <Tabs label="Account">
            <section {..Tabs::header("Profile")}>"Your name and address"</section>
            <Billing {..Tabs::header("Billing")}/>
        </Tabs>
    }
}

#[component]
fn Billing() -> impl IntoView {
    let balance = Resource::new(|| (), |()| load_balance());
    view! {
        <Suspense fallback=|| "Loading…">
            {move || Suspend::new(async move {
                view! { <section>"You owe " {balance.await.unwrap_or_default()}</section> }
            })}
        </Suspense>
    }
}

#[component]
fn Notice(shown: RwSignal<bool>) -> impl IntoView {
    view! { <Show when=move || shown.get()><output>"A parcel has arrived."</output></Show> }
}
