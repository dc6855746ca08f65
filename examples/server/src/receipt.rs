//! A page that waits for its data in a `Suspend` with no `Suspense` around it.

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub const PATH: &str = "/receipt";

#[component]
pub fn Receipt() -> impl IntoView {
    let request = use_context::<axum::http::request::Parts>();
    let customer = request.and_then(|request| request.uri.query().map(str::to_owned));
    Suspend::new(async move {
        tokio::time::sleep(std::time::Duration::from_millis(20)).await;
        view! {
            <Grid columns=2><b {..Grid::column(2)}>"Paid"</b></Grid>
            <Menu label="Send"><button>"By mail"</button></Menu>
            <Tabs label="Copies"><p {..Tabs::header(customer.unwrap_or_default())}>"Tea"</p></Tabs>
        }
    })
}
