//! A value is never lost, and never lands on another child.

use super::Subject;
use crate::support::*;

/// `#same` shows `number`, `#other` shows the other value, and `#bare` has no setter.
fn trio(subject: Subject, knobs: Knobs) -> impl IntoView {
    let other = Signal::derive(move || 3 - knobs.number.get());
    view! {
        <Boxed id="same" {..(subject.set)(knobs.number.into())}/>
        <p id="bare" hidden/>
        <BoxedSwapper id="other" is_div={knobs.on} {..(subject.set)(other)}/>
    }
}

fn around<View: IntoView + 'static>(
    subject: Subject,
    knobs: Knobs,
    children: impl FnOnce() -> View + Send + 'static,
) -> AnyView {
    (subject.contain)(knobs, Box::new(|| children().into_any()))
}

fn fallback() -> impl IntoView {
    view! { <p class="fallback"/> }
}

pub fn in_boundary(subject: Subject, knobs: Knobs) -> AnyView {
    around(subject, knobs, move || {
        view! { <ErrorBoundary fallback=|_| fallback()>{trio(subject, knobs)}{failing(knobs.busy)}</ErrorBoundary> }
    })
}

pub fn boundary_around(subject: Subject, knobs: Knobs) -> AnyView {
    let container = move || around(subject, knobs, move || trio(subject, knobs));
    view! { <ErrorBoundary fallback=|_| fallback()>{container()}{failing(knobs.busy)}</ErrorBoundary> }
        .into_any()
}

pub fn in_suspense(subject: Subject, knobs: Knobs) -> AnyView {
    around(subject, knobs, move || {
        view! { <Suspense fallback>{trio(subject, knobs)}{loading(knobs.busy)}</Suspense> }
    })
}

pub fn nested(subject: Subject, knobs: Knobs) -> AnyView {
    around(subject, knobs, move || {
        view! {
            <Suspense fallback>
                <Suspense fallback>{trio(subject, knobs)}{loading(knobs.busy)}</Suspense>
                {loading(knobs.busy)}
            </Suspense>
        }
    })
}

pub fn under_transition(subject: Subject, knobs: Knobs) -> AnyView {
    let container = move || around(subject, knobs, move || trio(subject, knobs));
    view! { <Transition>{container()}{loading(knobs.busy)}</Transition> }.into_any()
}

async fn assert_apart(subject: Subject, page: &Page) {
    if subject.is_closed {
        page.set(page.off, true).await;
    }
    let number = page.number.get_untracked();
    let shown = ["#same", "#other"].map(|id| (subject.read)(&page.get(id)));
    assert_eq!(shown, [number, 3 - number], "{}", page.host.inner_html());
    assert_eq!(page.get("#bare").get_attribute_names().length(), 2);
}

pub async fn check_away_and_back(subject: Subject, page: Page) {
    page.allow_redraw();
    assert_apart(subject, &page).await;
    for (swaps, changes) in [(false, false), (true, false), (false, true), (true, true)] {
        page.set(page.busy, true).await;
        if swaps {
            page.set(page.on, !page.on.get_untracked()).await;
        }
        if changes {
            page.set(page.number, 3 - page.number.get_untracked()).await;
        }
        page.set(page.busy, false).await;
        assert_apart(subject, &page).await;
        page.set(page.number, 3 - page.number.get_untracked()).await;
        assert_apart(subject, &page).await;
        page.set(page.on, !page.on.get_untracked()).await;
        assert_apart(subject, &page).await;
    }
}

pub fn hoisted(subject: Subject, knobs: Knobs) -> AnyView {
    static UNREAD: AttachedProperty<()> = AttachedProperty::new("unread");
    let setter = || (subject.set)(knobs.number.into());
    let (inner, late, later) = (setter(), setter(), setter());
    let wrapped = |setter: Setter| {
        let child: Children = Box::new(|| view! { <div class="probe" {..setter}/> }.into_any());
        Visitor::new().marks(&[&UNREAD], |_, _| ()).visit(child)
    };
    let (first, last) = (wrapped(inner), wrapped(later));
    around(subject, knobs, move || {
        let streamed = Suspend::new(async move {
            knobs.load().await;
            view! { <div class="probe" {..late}/> {last} }
        });
        (first, streamed)
    })
}

pub async fn check_hoisted(subject: Subject, page: Page) {
    if subject.waits_for_hydration {
        page.allow_late_layout();
    }
    subject.assert_follows(&page, 3).await;
}
