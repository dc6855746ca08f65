//! Nothing runs after its view is gone. Each closure here panics if it does.

use super::Subject;
use crate::support::*;

fn first(knobs: Knobs) -> Signal<usize> {
    Signal::derive(move || knobs.list.read()[0].min(2))
}

/// Its child also follows `number`, which wakes that one's setter out of the `Show`'s order.
fn container(subject: Subject, knobs: Knobs, value: Signal<usize>) -> AnyView {
    let children = move || {
        let (own, other) = ((subject.set)(value), (subject.set)(knobs.number.into()));
        view! { <Boxed id="" {..own}/> <p {..other}/> }.into_any()
    };
    (subject.with_props)(value, Box::new(children))
}

pub fn guarded(subject: Subject, knobs: Knobs) -> AnyView {
    // Made outside the `Show`, so it panics by its index and not by being disposed.
    let value = first(knobs);
    view! { <Show when=move || !knobs.list.read().is_empty()>{container(subject, knobs, value)}</Show> }
        .into_any()
}

pub fn with_own_signal(subject: Subject, knobs: Knobs) -> AnyView {
    let component = move || {
        let own = RwSignal::new(1);
        container(subject, knobs, Signal::derive(move || own.get().min(knobs.list.read().len())))
    };
    view! { <Show when=move || !knobs.list.read().is_empty()>{untrack(component)}</Show> }
        .into_any()
}

pub async fn check_guarded(page: Page) {
    page.allow_redraw();
    for (list, number) in
        [(vec![], 1), (vec![1], 1), (vec![2], 2), (vec![], 1), (vec![2], 1), (vec![], 1)]
    {
        if number != page.number.get_untracked() {
            page.number.set(number);
        }
        page.set(page.list, list.clone()).await;
        assert_eq!(page.all(".probe").len(), list.len());
    }
}

fn rows<View: IntoView + 'static>(
    knobs: Knobs,
    row: impl Fn(Signal<usize>) -> View + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let row = move |index: usize| {
        let own = RwSignal::new(2);
        row(Signal::derive(move || knobs.list.read()[index].min(own.get())))
    };
    view! { <For each=move || 0..knobs.list.read().len() key=|index| *index children=row/> }
}

/// A handler and a `For` each hold their row's owner for some turns after the row has gone.
fn holds_its_owner() -> impl IntoView {
    view! { <b on:click=|_| ()><For each=|| [1] key=|n| *n let:n>{n}</For></b> }
}

pub fn as_rows(subject: Subject, knobs: Knobs) -> AnyView {
    rows(knobs, move |value| (container(subject, knobs, value), holds_its_owner())).into_any()
}

pub fn with_rows(subject: Subject, knobs: Knobs) -> AnyView {
    let row = move |value| {
        view! {
            <section class="probe" {..(subject.set)(value)}>{holds_its_owner()}</section>
            <Boxed id="" {..(subject.set)(value)}/>
            <BoxedSwapper id="" is_div={knobs.on} {..(subject.set)(value)}/>
        }
    };
    (subject.contain)(knobs, Box::new(move || rows(knobs, row).into_any()))
}

pub fn with_plain_rows(subject: Subject, knobs: Knobs) -> AnyView {
    let row = move |value| view! { <Boxed id="" {..(subject.set)(value)}/> };
    (subject.contain)(knobs, Box::new(move || rows(knobs, row).into_any()))
}

pub async fn check_shrinking(page: Page, probes_a_row: usize) {
    page.allow_redraw();
    for list in [vec![2, 1], vec![1, 2, 2, 1], vec![2], vec![], vec![1]] {
        page.set(page.list, list.clone()).await;
        assert_eq!(page.all(".probe").len(), list.len() * probes_a_row);
    }
}

pub fn rebuilt(subject: Subject, knobs: Knobs) -> AnyView {
    let child = move || {
        knobs.text.track();
        let own = RwSignal::new(2);
        let value = Signal::derive(move || knobs.number.get().min(own.get()));
        view! { <Boxed id="" {..(subject.set)(value)}/> <BoxedSwapper id="" is_div={knobs.on} {..(subject.set)(value)}/> }
    };
    (subject.contain)(knobs, Box::new(move || child.into_any()))
}

pub async fn check_rebuilt(page: Page) {
    for round in 0..6_usize {
        page.text.set(round.to_string());
        if round % 2 == 0 {
            settle().await;
        }
        page.set(page.number, 1 + round % 2).await;
        assert_eq!(page.all(".probe").len(), 2);
    }
}
