use leptos::prelude::*;
use leptos_attached::prelude::*;

static VOTES: AttachedProperty<i32> = AttachedProperty::new("votes");

#[component]
fn Ranked(children: ChildrenFragment) -> impl IntoView {
    walk_children(children, |mut children: Vec<Child>| {
        children.sort_by_key(|child| VOTES.from(child).map(|n| -n));
        let items =
            children.into_iter().map(|child| view! { <li>{child}</li> });
        view! { <ol class="ranked">{items.collect_view()}</ol> }
    })
}

#[component]
pub fn Example() -> impl IntoView {
    let option = |name: &'static str, first: i32| {
        let votes = RwSignal::new(first);
        view! {
            <button on:click=move |_| *votes.write() += 1 {..VOTES.set(votes)}>
                {move || format!("{name}: {}", votes.get())}
            </button>
        }
    };
    view! {
        <Ranked>
            {option("Tea", 1)} {option("Coffee", 3)} {option("Water", 2)}
        </Ranked>
    }
}
