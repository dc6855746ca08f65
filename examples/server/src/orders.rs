use leptos::prelude::*;
use leptos_attached::prelude::*;

/// Each order's name, and whether it is late.
#[server]
async fn load_orders() -> Result<Vec<(String, bool)>, ServerFnError> {
    tokio::time::sleep(std::time::Duration::from_millis(200)).await;
    Ok(vec![("Tea".into(), false), ("Coffee".into(), true), ("Cocoa".into(), false)])
}

#[component]
pub fn Orders() -> impl IntoView {
    let orders = Resource::new(|| (), |()| load_orders());
    let row = |(name, is_late): (String, bool)| {
        view! { <li {..Highlighter::highlight("crimson").when(is_late)}>{name}</li> }
    };
    let page = |(name, _): (String, bool)| {
        view! { <p {..Tabs::header(name.clone())}>"All about " {name.clone()}</p> }
    };
    let list = move || {
        Suspend::new(async move {
            let rows = orders.await.unwrap_or_default().into_iter().map(row);
            view! { <ul {..Grid::column(1)}>{rows.collect_view()}</ul> }
        })
    };
    let details = move || {
        Suspend::new(async move {
            let pages = orders.await.unwrap_or_default().into_iter().map(page);
            view! { <Tabs label="Orders" {..Grid::column(3)}>{pages.collect_view()}</Tabs> }
        })
    };
    view! {
        <Highlighter>
            <Grid rows="240" columns="200(120..), Auto, *" attr:class="box">
                <GridSplitter {..Grid::column(2)}/>
                <Suspense fallback=|| view! { <p {..Grid::column(3)}>"Loading"</p> }>
                    {details} {list}
                </Suspense>
            </Grid>
        </Highlighter>
    }
}
