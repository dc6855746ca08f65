//! The DOM functions that are wrapped while an erased view is built.

use leptos::web_sys::js_sys::eval;

use crate::support::*;

fn is_wrapped() -> bool {
    let script = "['createElement', 'createElementNS', 'createTextNode'].some((name) => Object.hasOwn(document, name)) \
                  || Object.hasOwn(Comment.prototype, 'cloneNode') \
                  || [Comment, Text].some((type) => Object.hasOwn(type, Symbol.hasInstance))";
    eval(script).unwrap().is_truthy()
}

scenario!(
    they_are_put_back_although_a_setter_is_never_used,
    |knobs| {
        let parts = Parts::new().with_at(TabsPart::Tab, 0, Tooltip::text("x"));
        view! { <Tabs parts=parts>{knobs.rows(|n| view! { <p {..Tabs::header(n.to_string())}/> })}</Tabs> }
    },
    async |page| {
        assert!(!is_wrapped());
        page.set(page.list, vec![1, 2, 3, 4]).await;
        assert!(!is_wrapped());
    }
);

scenario!(
    a_view_that_is_built_in_a_later_task_keeps_its_setter,
    |knobs| {
        let empty = move || {
            view! { <Show when=move || knobs.off.get()><Tile id="late"/></Show> }.into_any()
        };
        let early = StoredValue::new(std::sync::Mutex::new(Some(
            empty().add_any_attr(Grid::column(2)).into_any(),
        )));
        let take = move || early.with_value(|view| view.lock().unwrap().take());
        view! {
            <Show when=move || !knobs.on.get()>
                {let child = take(); view! { <Grid rows="20" columns="100 100">{child}</Grid> }}
            </Show>
        }
    },
    async |page| {
        page.set(page.on, false).await;
        page.set(page.off, true).await;
        page.assert_rect("#late", [100, 0, 100, 20]);
        assert!(!is_wrapped());
    }
);
