//! One table of who wins between a mark and the element's own attribute. It runs for each way of marking,
//! client-side and hydrated, and on the server's HTML before hydration.

use leptos::web_sys::Element;
use leptos_attached::attached::Breakpoint;

use crate::support::*;

static MARKED: AttachedProperty<()> = AttachedProperty::new("marked");

const TITLE: &str = r#"my style= class=" data-state="#;

fn describe(marks: &mut Marks) {
    marks.style("width", "30px").class("marked");
    marks.attribute("data-state", "mark").attribute("lang", "en").attribute("dir", "ltr");
}

#[component]
fn Inner(setter: Setter) -> impl IntoView {
    view! { <p {..setter}/> }
}

/// Each element has all the same attributes of its own, in another form. In the last three they come after
/// the setter.
fn cases(knobs: Knobs, setter: fn() -> Setter) -> impl IntoView {
    let style = move || format!("width:{}px;height:7px", knobs.number.get());
    let width = move || format!("{}px", knobs.number.get());
    let state = move || format!("own {}", knobs.number.get());
    let setter = move || setter().when(knobs.on);
    view! {
        <p title=TITLE style="width:9px !important;height:7px" class="own" data-state="own" lang="de" {..setter()}/>
        <p title=TITLE style=style class="own" data-state=state lang="de" {..setter()}/>
        <p title=TITLE style:width=width style:height="7px" class:own=true data-state="own" lang="de" {..setter()}/>
        <p {..setter()} title=TITLE style:width="9px" style:height="7px" class:own=true data-state="own" lang="de"/>
        <p {..setter()} title=TITLE style="width:9px;height:7px" class="own" data-state="own" lang="de"/>
        <Inner setter=setter() attr:title=TITLE attr:style="width:9px;height:7px" attr:class="own" attr:data-state="own" attr:lang="de"/>
    }
}

const CASES: u32 = 6;
const WAYS: u32 = 4;

fn all_ways(knobs: Knobs) -> impl IntoView {
    let children = move |setter: fn() -> Setter| -> Children {
        Box::new(move || cases(knobs, setter).into_any())
    };
    let attributes = |_| view! { <{..} style:width="30px" class="marked" data-state="mark" lang="en" dir="ltr"/> };
    view! {
        {Visitor::new().marks(&[&MARKED], |_, marks| describe(marks)).visit(children(|| MARKED.set(())))}
        {Collection::new(&[&MARKED]).marks(|_, marks| describe(marks)).collect(children(|| MARKED.set(())), |content| content)}
        {Visitor::new().visit(children(|| Marks::on_element(describe)))}
        {MARKED.visit(children(|| MARKED.set(())), attributes)}
    }
}

/// `own_number` is `None` while the setters are on. Otherwise it is the number in the elements' reactive attributes.
fn assert_winners(root: &Element, own_number: Option<usize>) {
    let all = root.query_selector_all("p").unwrap();
    assert_eq!(all.length(), CASES * WAYS);
    for index in 0..CASES * WAYS {
        let element: leptos::web_sys::HtmlElement =
            wasm_bindgen::JsCast::unchecked_into(all.item(index).unwrap());
        let style = |name| element.style().get_property_value(name).unwrap();
        let attribute = |name| element.get_attribute(name).unwrap_or_default();
        let has_class = |name| element.class_list().contains(name);
        let (width, state, dir) = match (own_number, index % CASES) {
            (None, _) => ("30px".to_owned(), "mark".to_owned(), "ltr"),
            (Some(number), 1) => (format!("{number}px"), format!("own {number}"), ""),
            (Some(number), 2) => (format!("{number}px"), "own".to_owned(), ""),
            (Some(_), _) => ("9px".to_owned(), "own".to_owned(), ""),
        };
        let html = element.outer_html();
        assert_eq!(["width", "height"].map(style), [&width, "7px"], "case {index}: {html}");
        assert_eq!(
            ["own", "marked"].map(has_class),
            [true, own_number.is_none()],
            "case {index}: {html}"
        );
        assert_eq!(
            ["data-state", "lang", "dir", "title"].map(attribute),
            [&state, "de", dir, TITLE],
            "case {index}: {html}"
        );
    }
}

scenario!(the_same_one_wins_everywhere, |knobs| all_ways(knobs), async |page| {
    if page.mode != Mode::Client {
        let name = concat!(module_path!(), "::the_same_one_wins_everywhere");
        let served = document().create_element("div").unwrap();
        served.set_inner_html(&fetch(&server::saved_at(name, page.mode)).await.unwrap());
        assert_winners(&served, None);
    }
    for number in [2_usize, 3] {
        assert_winners(&page.host, None);
        page.set(page.number, number).await;
    }
});

scenario!(what_a_mark_covered_comes_back, |knobs| all_ways(knobs), async |page| {
    for number in [1_usize, 2, 3] {
        if number > 1 {
            page.set(page.number, number).await;
        }
        page.set(page.on, false).await;
        assert_winners(&page.host, Some(number));
        page.set(page.on, true).await;
        assert_winners(&page.host, None);
    }
});

scenario!(
    a_longhand_comes_back_from_under_a_shorthand,
    |knobs| view! { <p style="margin-top:3px" {..Marks::on_element(|marks| _ = marks.style("margin", "9px")).when(knobs.on)}/> },
    async |page| {
        assert_eq!(page.style("p", "margin-top"), "9px");
        page.set(page.on, false).await;
        assert_eq!([page.style("p", "margin-top"), page.style("p", "margin-left")], ["3px", "0px"]);
    }
);

scenario!(
    an_apps_name_for_a_splitter_or_a_part_wins,
    |_| {
        let parts = Parts::new().with(TabsPart::List, view! { <{..} aria-label="Part"/> });
        view! {
            <Grid columns="100, 6, *"><p/><GridSplitter attr:aria-label="Sidebar"/><p/></Grid>
            <Tabs label="Prop" parts=parts><p {..Tabs::header("a")}/></Tabs>
        }
    },
    async |page| {
        let name = concat!(module_path!(), "::an_apps_name_for_a_splitter_or_a_part_wins");
        let served = document().create_element("div").unwrap();
        served.set_inner_html(&fetch(&server::saved_at(name, Mode::InOrder)).await.unwrap());
        for root in [&served, &*page.host] {
            let label = |role| {
                root.query_selector(role).unwrap().unwrap().get_attribute("aria-label").unwrap()
            };
            assert_eq!(["[role=separator]", "[role=tablist]"].map(label), ["Sidebar", "Part"]);
        }
    }
);

scenario!(
    a_panels_own_size_loses_to_its_place,
    |_| view! {
        <Workbench attr:style="width:400px;height:200px;--attached-tab-height:20px">
            <div id="a" title="my style=" style="height:100%;width:9px" {..Workbench::panel("a")}/>
        </Workbench>
    },
    async |page| page.assert_rect("#a", [0, 20, 400, 180])
);

scenario!(
    widths_count_without_a_responsive_prop,
    |_| {
        let width = |at: Option<Breakpoint>, marks: &mut Marks| {
            _ = marks.style("width", format!("{}px", at.map_or(1, Breakpoint::window_width)))
        };
        let child: Children = Box::new(|| view! { <p id="child" {..MARKED.set(())}/> }.into_any());
        view! {
            <p id="own" {..Marks::on_element_by_width([123, 9000].map(Breakpoint::at_width).to_vec(), width)}/>
            {Visitor::new().by_width(vec![Breakpoint::at_width(124)]).marks(&[&MARKED], move |values, marks| width(values.width(), marks)).visit(child)}
        }
    },
    async |page| assert_eq!([page.rect("#own")[2], page.rect("#child")[2]], [123.0, 124.0])
);

scenario!(
    a_changing_visibility_leaves_no_stylesheets_behind,
    |knobs| view! {
        <p id="live" {..Visibility::from_width(move || knobs.number.get() as u32 * 100)}/>
        <p id="fixed" {..Visibility::from_width(9000_u32)}/>
    },
    async |page| {
        let count = || document().query_selector_all("[id^=attached-css-width]").unwrap().length();
        for number in [2_usize, 90, 3, 91, 4] {
            page.set(page.number, number).await;
            let display = if number < 90 { "block" } else { "none" };
            assert_eq!(
                [page.style("#live", "display"), page.style("#fixed", "display")],
                [display, "none"]
            );
            assert!(count() <= 3);
        }
    }
);
