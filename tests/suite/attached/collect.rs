//! Collections, and children that are only values.

use crate::support::*;

static WORD: AttachedProperty<String> = AttachedProperty::new("word");

#[component]
fn Sentence(children: Children) -> impl IntoView {
    WORD.collect(children, |words, content| {
        let text = move || words.get().join(" ");
        view! { <h1>{text}</h1> {content} <h2>{text}</h2> }
    })
}

#[component]
fn Word(text: &'static str) -> impl IntoView {
    WORD.set(text).into_child()
}

#[component]
fn LateWord(knobs: Knobs, text: &'static str) -> impl IntoView {
    move || {
        WORD.child_from_future(async move {
            knobs.load().await;
            text.parse::<u8>().map(|number| number.to_string())
        })
    }
}

#[track_caller]
fn assert_says(page: &Page, sentence: &str) {
    assert_eq!(page.texts("h1, h2"), [sentence; 2]);
}

scenario!(
    follows_seeded_inserts_removals_and_reorders,
    |knobs| view! {
        <Sentence>
            <p {..WORD.set("first")}/>
            <div>{knobs.rows(|n| view! { <div><p {..WORD.set(n.to_string())}/></div> })}</div>
            {knobs.rows(|n| WORD.set(n.to_string()).into_child())}
        </Sentence>
    },
    async |page| {
        assert_says(&page, "first 1 2 3 1 2 3");
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..12 {
            let mut list: Vec<usize> = (0..20).filter(|_| random.u8(..4) > 0).collect();
            random.shuffle(&mut list);
            let words: String = list.iter().map(|n| format!(" {n}")).collect();
            page.set(page.list, list).await;
            assert_says(&page, &format!("first{words}{words}"));
        }
    }
);

scenario!(
    follows_values_and_conditions,
    |knobs| view! {
        <Sentence>
            <Word text="<b>&"/>
            <p {..WORD.set(move || knobs.number.get().to_string())}/>
            <Tile id="a" {..WORD.set("maybe").when(knobs.on)}/>
            <Show when=move || knobs.off.get()><Word text="shown"/></Show>
        </Sentence>
    },
    async |page| {
        assert_says(&page, "<b>& 1 maybe");
        page.set(page.number, 2_usize).await;
        page.set(page.on, false).await;
        page.set(page.off, true).await;
        assert_says(&page, "<b>& 2 shown");
        assert_eq!(page.all("*").len(), 4);
    }
);

scenario!(
    a_suspense_waits_for_values_from_futures,
    |knobs| view! {
        <Suspense fallback=|| "waiting">
            <Sentence><LateWord knobs text="1"/><Word text="and"/><LateWord knobs text="2"/></Sentence>
        </Suspense>
    },
    async |page| assert_says(&page, "1 and 2")
);

scenario!(
    a_failed_future_reaches_the_error_boundary,
    |knobs| view! {
        <ErrorBoundary fallback=|_| view! { <p>"failed"</p> }>
            <Suspense>
                <Sentence>
                    <Word text="fine"/>
                    <Show when=move || knobs.off.get()><LateWord knobs text="no number"/></Show>
                </Sentence>
            </Suspense>
        </ErrorBoundary>
    },
    async |page| {
        assert_says(&page, "fine");
        page.set(page.off, true).await;
        assert_eq!(page.texts("p, h1"), ["failed"]);
    }
);

scenario!(
    a_nested_collection_keeps_its_own_values,
    |_| view! {
        <Sentence><Word text="outer"/><Sentence><Word text="inner"/></Sentence><Word text="end"/></Sentence>
    },
    async |page| assert_eq!(page.texts("h1"), ["outer end", "inner"])
);

static HEADING: AttachedProperty<String> = AttachedProperty::new("heading");

scenario!(
    a_view_stays_just_before_each_item_with_a_live_value,
    |knobs| {
        let section = move |n| view! { <section {..HEADING.set(move || format!("{n}{}", knobs.text.get()))}>{n}</section> };
        Collection::new(&[&HEADING])
            .before_each(|item| view! { <h2>"#" {move || item.current().get(&HEADING)}</h2> })
            .collect(
                Box::new(move || knobs.rows(section).into_any()) as Children,
                |content| view! { <div>{content}</div> },
            )
    },
    async |page| {
        page.allow_redraw();
        assert_eq!(page.texts("h2, section"), ["#1", "1", "#2", "2", "#3", "3"]);
        page.set(page.list, vec![3, 4, 1]).await;
        page.set(page.text, "!").await;
        assert_eq!(page.texts("h2, section"), ["#3!", "3", "#4!", "4", "#1!", "1"]);
        page.set(page.list, vec![]).await;
        assert_eq!(page.texts("h2, section"), [""; 0]);
    }
);
