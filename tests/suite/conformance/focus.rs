//! After an action in any container, the focus is on something, even if the app removes what had it.

use crate::support::*;

/// Three rows, of which the second has `control`. That sets `knobs.on` to `false` to remove its row.
fn rows(knobs: Knobs, control: fn(Knobs) -> AnyView) -> impl IntoView {
    view! {
        <p><button>"Before"</button></p>
        <Show when=move || knobs.on.get()><div>{control(knobs)}</div></Show>
        <p><button id="next">"Next"</button></p>
    }
}

fn remove(knobs: Knobs) -> impl IntoView {
    view! { <button id="remove" on:click=move |_| knobs.on.set(false)>"Remove"</button> }
}

async fn check(page: Page, steps: &[&str]) {
    for selector in steps {
        page.get(selector).focus().unwrap();
        page.click(selector).await;
    }
    settle().await;
    assert!(!page.on.get_untracked());
    assert!(page.has_focus("#next"));
}

scenario!(
    after_a_modal,
    |knobs| rows(knobs, |knobs| {
        view! {
            <button id="open" on:click=move |_| knobs.off.set(true)>"Open"</button>
            <Modal open=knobs.off label="Remove?">{remove(knobs)}</Modal>
        }
        .into_any()
    }),
    async |page| check(page, &["#open", "#remove"]).await
);

scenario!(
    after_a_menu,
    |knobs| rows(knobs, |knobs| view! { <Menu label="More">{remove(knobs)}</Menu> }.into_any()),
    async |page| check(page, &["[popovertarget]", "#remove"]).await
);

scenario!(
    after_a_dropdown,
    |knobs| rows(knobs, |knobs| {
        view! { <DropdownButton label="More">{remove(knobs)}</DropdownButton> }.into_any()
    }),
    async |page| check(page, &["[popovertarget]", "#remove"]).await
);

scenario!(
    after_the_last_tab,
    |knobs| rows(knobs, |knobs| {
        let close = Tabs::on_close(move || knobs.on.set(false));
        view! { <Tabs><p {..Tabs::header("Only")} {..close}/></Tabs> }.into_any()
    }),
    async |page| {
        page.get("[role=tab]").focus().unwrap();
        page.press("Delete").await;
        check(page, &[]).await;
    }
);

scenario!(
    after_the_last_panel,
    |knobs| rows(knobs, |knobs| {
        let close = Workbench::on_close(move || knobs.on.set(false));
        view! { <Workbench><p {..Workbench::panel("Only")} {..close}/></Workbench> }.into_any()
    }),
    async |page| {
        page.get("[role=tab]").focus().unwrap();
        page.press("Delete").await;
        check(page, &[]).await;
    }
);
