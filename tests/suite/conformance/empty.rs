//! A component that starts with no element keeps its setters, and gives them to no other child.

use super::Subject;
use crate::support::*;

/// The ways in which a component can start with no element.
#[derive(Clone, Copy)]
enum Start {
    Suspense,
    TextFallback,
    ElementFallback,
    Transition,
    Show,
    None,
    Text,
}

const STARTS: [Start; 7] = [
    Start::Suspense,
    Start::TextFallback,
    Start::ElementFallback,
    Start::Transition,
    Start::Show,
    Start::None,
    Start::Text,
];

/// Renders an element with `class` after a load, or once `busy` is true. Erased in every build.
#[component]
fn Late(start: Start, knobs: Knobs, class: &'static str) -> impl IntoView {
    let element = move || view! { <div class=class/> };
    let loaded = move || {
        Suspend::new(async move {
            knobs.load().await;
            element()
        })
    };
    match start {
        Start::Suspense => view! { <Suspense>{loaded}</Suspense> }.into_any(),
        Start::TextFallback => {
            view! { <Suspense fallback=|| "Loading">{loaded}</Suspense> }.into_any()
        }
        Start::ElementFallback => {
            view! { <Suspense fallback=|| view! { <u>{"Loading"}</u> }>{loaded}</Suspense> }
                .into_any()
        }
        Start::Transition => {
            view! { <Transition fallback=|| "Loading">{loaded}</Transition> }.into_any()
        }
        Start::Show => view! { <Show when=move || knobs.busy.get()>{element()}</Show> }.into_any(),
        Start::None => (move || knobs.busy.get().then(element)).into_any(),
        Start::Text => {
            (move || if knobs.busy.get() { element().into_any() } else { "Text".into_any() })
                .into_any()
        }
    }
}

/// Each kind, followed by one of the same kind that has no setter.
pub fn among_others(subject: Subject, knobs: Knobs) -> AnyView {
    let pair = move |start| {
        view! {
            <Late start knobs class="probe" {..(subject.set)(knobs.number.into())}/>
            <Late start knobs class="bare" attr:hidden/>
        }
    };
    (subject.contain)(knobs, Box::new(move || STARTS.map(pair).into_any()))
}

pub async fn check_among_others(subject: Subject, page: Page) {
    page.allow_redraw();
    for is_shown in [true, false, true] {
        page.set(page.busy, is_shown).await;
        subject.assert_follows(&page, if is_shown { 7 } else { 4 }).await;
        for bare in page.all(".bare") {
            bare.remove_attribute("hidden").unwrap();
            assert_eq!(bare.get_attribute_names().length(), 1, "{}", bare.outer_html());
            bare.set_hidden(true);
        }
    }
    // A Workbench warns of these children if it is measured while one of them has a box.
    page.allow_warning("is not a panel");
}

/// Rows that are added later, and that read a list which shrinks under them.
pub fn as_rows(subject: Subject, knobs: Knobs) -> AnyView {
    let row = move |index: usize| {
        let value = Signal::derive(move || knobs.list.read()[index].min(1) * knobs.number.get());
        view! {
            <Late start={STARTS[index]} knobs class="probe" {..(subject.set)(value)}/>
            <i hidden on:click=|_| ()/>
        }
    };
    let indexes = move || 0..knobs.list.read().len();
    let rows = move || view! { <For each=indexes key=|index| *index children=row/> }.into_any();
    (subject.contain)(knobs, Box::new(rows))
}

pub async fn check_as_rows(subject: Subject, page: Page) {
    page.allow_redraw();
    for count in [7, 1, 7] {
        page.set(page.busy, false).await;
        page.set(page.list, vec![1; count]).await;
        page.set(page.busy, true).await;
        subject.assert_follows(&page, count).await;
    }
}
