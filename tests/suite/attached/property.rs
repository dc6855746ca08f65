//! Setters and the visit.

use crate::support::*;

static TONE: AttachedProperty<String> = AttachedProperty::new("tone");
static ALIGN: AttachedProperty<String> = AttachedProperty::new("textAlign");
static SELECTED: AttachedProperty<bool> = AttachedProperty::new("is_selected");
static STARS: AttachedProperty<usize> = AttachedProperty::new("stars")
    .with_default(|| 3)
    .with_check(|stars| *stars <= 5, "Use 0 to 5.");

#[component]
fn Toned(#[prop(default = "")] prefix: &'static str, children: Children) -> impl IntoView {
    TONE.visit(children, move |tone: Signal<String>| {
        custom_attribute("data-tone", move || format!("{prefix}{}", tone.get()))
    })
}

fn tone(page: &Page, selector: &str) -> String {
    page.attribute(selector, "data-tone").unwrap_or("none".into())
}

#[test]
fn properties_of_one_name_have_different_keys() {
    static TWINS: [AttachedProperty<u8>; 2] = [const { AttachedProperty::new("twin") }; 2];
    assert_ne!(TWINS[0].key(), TWINS[1].key());
    assert_eq!(TWINS[0].key(), TWINS[0].key());
    assert_eq!(TWINS[1].name(), "twin");
}

scenario!(
    the_later_setter_wins_as_its_condition_goes_on_and_off,
    |knobs| view! {
        <Toned>
            <p id="a" {..TONE.set(knobs.text)} {..TONE.set("later").when(knobs.on)}/>
            <Tile id="b" {..TONE.set(knobs.text)} {..TONE.set("later").when(knobs.on)}/>
            <p id="alone" {..TONE.set("only").when(move || knobs.on.get())}/>
        </Toned>
    },
    async |page| {
        let tones = || ["#a", "#b", "#alone"].map(|id| tone(&page, id));
        page.set(page.text, "earlier").await;
        assert_eq!(tones(), ["later", "later", "only"]);
        page.set(page.on, false).await;
        assert_eq!(tones(), ["earlier", "earlier", "none"]);
        page.set(page.on, true).await;
        assert_eq!(tones(), ["later", "later", "only"]);
    }
);

#[component]
fn Warm() -> impl IntoView {
    view! { <p {..TONE.set("inside")}/> }
}

scenario!(
    a_setter_on_a_component_beats_the_one_inside_it,
    |knobs| view! { <Toned><Warm {..TONE.set("outside").when(knobs.on)}/></Toned> },
    async |page| {
        assert_eq!(tone(&page, "p"), "outside");
        page.set(page.on, false).await;
        assert_eq!(tone(&page, "p"), "inside");
    }
);

#[component]
fn WarmSwapper(is_div: RwSignal<bool>) -> impl IntoView {
    let section = || view! { <section id="a" {..TONE.set("inside")}/> };
    view! { <Show when=move || is_div.get() fallback=section><div id="a" {..TONE.set("inside")}/></Show> }
}

scenario!(
    the_later_still_wins_after_a_root_is_swapped,
    |knobs| view! {
        <Toned>
            <WarmSwapper is_div=knobs.on {..TONE.set("outside")}/>
            <Swapper id="b" is_div=knobs.on {..TONE.set("earlier")} {..TONE.set("later")}/>
        </Toned>
    },
    async |page| {
        for is_div in [false, true, false] {
            page.set(page.on, is_div).await;
            assert_eq!([tone(&page, "#a"), tone(&page, "#b")], ["outside", "later"]);
        }
    }
);

scenario!(
    the_nearest_container_wins_and_nothing_leaks,
    |_| view! {
        <p id="before" {..TONE.set("a")}/>
        <Toned prefix="outer ">
            <div id="outer" {..TONE.set("b")}>
                <Toned prefix="inner "><p id="inner" {..TONE.set("c")}/><p id="bare"/></Toned>
                <p id="sibling" {..TONE.set("d")}/>
            </div>
        </Toned>
        <p id="after" {..TONE.set("e")} {..Grid::row(2)}/>
    },
    async |page| {
        let tones = ["#outer", "#inner", "#bare", "#sibling"].map(|id| tone(&page, id));
        assert_eq!(tones, ["outer b", "inner c", "none", "outer d"]);
        for outside in ["#before", "#after"] {
            assert_eq!(page.get(outside).get_attribute_names().length(), 1);
        }
    }
);

scenario!(
    a_refused_value_becomes_the_default,
    |knobs| {
        let children = move || view! { <p {..STARS.set(knobs.number)}/> }.into_any();
        STARS.visit(Box::new(children), |stars| custom_attribute("data-stars", stars))
    },
    async |page| {
        for (given, shown) in [(9_usize, "3"), (5, "5"), (9, "3")] {
            page.set(page.number, given).await;
            assert_eq!(page.attribute("p", "data-stars").unwrap(), shown);
        }
        page.assert_warned(&["9 is not a valid value of `stars`. Use 0 to 5."]);
    }
);

scenario!(
    values_show_as_css_variables_and_state_classes,
    |knobs| {
        knobs.text.set("end".into());
        let row = move || {
            view! { <p class="row" {..ALIGN.set(knobs.text)} {..SELECTED.set(knobs.on)}/> }
        };
        let visitor = Visitor::new().css_variable(&ALIGN).state_class(&SELECTED);
        visitor.visit(Box::new(move || row().into_any()) as Children)
    },
    async |page| {
        assert_eq!(page.style("p", "--text-align"), "end");
        assert_eq!(page.get("p").class_name(), "row is-selected");
        page.set(page.on, false).await;
        page.set(page.text, "end;position:fixed").await;
        assert_eq!(page.get("p").class_name(), "row");
        assert_eq!(page.style("p", "position"), "static");
        assert!(page.style("p", "--text-align").starts_with("\"end"));
    }
);

scenario!(
    a_container_may_add_a_handler_and_takes_it_off_again,
    |knobs| {
        let children = move || view! { <p {..TONE.set("warm").when(knobs.on)}/> }.into_any();
        TONE.visit(Box::new(children), move |tone| {
            view! { <{..} on:click=move |_| knobs.log(tone.get_untracked())/> }
        })
    },
    async |page| {
        page.click("p").await;
        page.set(page.on, false).await;
        page.click("p").await;
        assert_eq!(page.text.get_untracked(), "warm;");
    }
);

scenario!(
    a_value_stays_live_when_the_closure_around_its_component_runs_again,
    |knobs| view! {
        <Toned>
            {move || {
                let number = knobs.number.get();
                view! { <Tile id="a" {..TONE.set(move || format!("{number}{}", knobs.text.get()))}/> }
            }}
        </Toned>
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        assert_eq!(tone(&page, "#a"), "2");
        page.set(page.text, "b").await;
        assert_eq!(tone(&page, "#a"), "2b");
    }
);

scenario!(
    a_branch_with_no_setter_does_not_inherit_its_predecessors,
    |knobs| view! {
        <Toned>
            <Show when=move || knobs.on.get() fallback=|| view! { <Tile id="a"/> }>
                <Tile id="a" {..TONE.set("shown")}/>
            </Show>
        </Toned>
    },
    async |page| {
        for (on, expected) in [(false, "none"), (true, "shown"), (false, "none")] {
            page.set(page.on, on).await;
            assert_eq!(tone(&page, "#a"), expected);
        }
    }
);

scenario!(
    a_fallback_keeps_its_value_to_itself,
    |knobs| view! {
        <Toned>
            <Suspense fallback=|| view! { <Boxed id="wait" {..TONE.set("fallback")}/> }>
                <p id="content"/>{loading(knobs.busy)}
            </Suspense>
        </Toned>
    },
    async |page| {
        for _ in 0..2 {
            page.set(page.busy, true).await;
            assert_eq!(tone(&page, "#wait"), "fallback");
            page.set(page.busy, false).await;
            assert_eq!(tone(&page, "#content"), "none");
        }
    }
);

scenario!(
    a_style_that_is_rewritten_behind_a_fallback_gets_its_marks_back,
    |knobs| {
        let style = move || format!("order:{}", knobs.number.get());
        view! {
            <Canvas>
                <Suspense><Tile id="a" attr:style={style} {..Canvas::left(7)}/>{loading(knobs.busy)}</Suspense>
            </Canvas>
        }
    },
    async |page| {
        page.set(page.busy, true).await;
        page.set(page.number, 2_usize).await;
        page.set(page.busy, false).await;
        page.assert_rect("#a", [7, 0, 4, 4]);
    }
);
