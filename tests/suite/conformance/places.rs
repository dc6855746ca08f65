//! The places where apps put a container.

use leptos::portal::Portal;
use wasm_bindgen::JsCast;
use web_sys::Element;

use super::Subject;
use crate::support::*;

pub fn in_shadow(subject: Subject, knobs: Knobs) -> AnyView {
    let container = move || {
        subject.around(
            knobs,
            |setter| view! { <div id="inside" style="min-width:4px;min-height:4px" {..setter}/> },
        )
    };
    // It is built behind a fallback, so it comes into the root late.
    view! {
        <Portal use_shadow=true>
            <div style="position:fixed;top:0;left:0;width:800px">
                <Suspense>{container()}{loading(knobs.on)}</Suspense>
            </div>
        </Portal>
    }
    .into_any()
}

pub async fn check_in_shadow(subject: Subject, page: Page) {
    page.off.set(true);
    page.set(page.on, false).await;
    page.next_frame().await;
    let portal = document().body().unwrap().last_element_child().unwrap();
    let root: Element = portal.shadow_root().unwrap().unchecked_into();
    let child = root.query_selector("#inside").unwrap().unwrap();
    for number in [1_usize, 2] {
        page.set(page.number, number).await;
        assert_eq!((subject.read)(&child), number);
    }
}
