//! One table of who wins between a mark and the element's own attribute. It runs for each way of marking,
//! client-side and hydrated, and on the server's HTML before hydration.

use leptos::web_sys::Element;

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

/// Each element has all the same attributes of its own, in another form. In the last two they come after
/// the setter, where on the server only a `Collection` sees them.
fn cases(knobs: Knobs, setter: fn() -> Setter) -> impl IntoView {
    let style = move || format!("width:{}px;height:7px", knobs.number.get());
    let width = move || format!("{}px", knobs.number.get());
    let state = move || format!("own {}", knobs.number.get());
    view! {
        <p title=TITLE style="width:9px;height:7px" class="own" data-state="own" lang="de" {..setter()}/>
        <p title=TITLE style=style class="own" data-state=state lang="de" {..setter()}/>
        <p title=TITLE style:width=width style:height="7px" class:own=true data-state="own" lang="de" {..setter()}/>
        <p {..setter()} title=TITLE style:width="9px" style:height="7px" class:own=true data-state="own" lang="de"/>
        <Inner setter=setter() attr:title=TITLE attr:style="width:9px;height:7px" attr:class="own" attr:data-state="own" attr:lang="de"/>
    }
}

fn all_ways(knobs: Knobs) -> impl IntoView {
    let children = move |setter: fn() -> Setter| -> Children {
        Box::new(move || cases(knobs, setter).into_any())
    };
    view! {
        {Visitor::new().marks(&[&MARKED], |_, marks| describe(marks)).visit(children(|| MARKED.set(())))}
        {Collection::new(&[&MARKED]).marks(|_, marks| describe(marks)).collect(children(|| MARKED.set(())), |content| content)}
        {Visitor::new().visit(children(|| Marks::on_element(describe)))}
    }
}

fn assert_winners(root: &Element, mode: Mode) {
    let all = root.query_selector_all("p").unwrap();
    assert_eq!(all.length(), 15);
    for index in (0..15).filter(|index| mode == Mode::Client || index % 5 < 3 || index / 5 == 1) {
        let element: leptos::web_sys::HtmlElement =
            wasm_bindgen::JsCast::unchecked_into(all.item(index).unwrap());
        let style = |name| element.style().get_property_value(name).unwrap();
        let attribute = |name| element.get_attribute(name).unwrap_or_default();
        let has_class = |name| element.class_list().contains(name);
        let html = element.outer_html();
        assert_eq!(["width", "height"].map(style), ["30px", "7px"], "case {index}: {html}");
        assert_eq!(["own", "marked"].map(has_class), [true; 2], "case {index}: {html}");
        assert_eq!(
            ["data-state", "lang", "dir", "title"].map(attribute),
            ["mark", "de", "ltr", TITLE],
            "case {index}: {html}"
        );
    }
}

scenario!(the_same_one_wins_everywhere, |knobs| all_ways(knobs), async |page| {
    if page.mode != Mode::Client {
        // Hydration corrects some of the cases that the server cannot see.
        page.allow_redraw();
        let name = concat!(module_path!(), "::the_same_one_wins_everywhere");
        let served = document().create_element("div").unwrap();
        served.set_inner_html(&fetch(&server::saved_at(name, page.mode)).await.unwrap());
        assert_winners(&served, page.mode);
    }
    for number in [2_usize, 3] {
        assert_winners(&page.host, page.mode);
        page.set(page.number, number).await;
    }
});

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
        let width = |at: Option<u32>, marks: &mut Marks| {
            _ = marks.style("width", format!("{}px", at.unwrap_or(1)))
        };
        let child: Children = Box::new(|| view! { <p id="child" {..MARKED.set(())}/> }.into_any());
        view! {
            <p id="own" {..Marks::on_element_by_width(vec![123, 9000], width)}/>
            {Visitor::new().by_width(vec![124]).marks(&[&MARKED], move |values, marks| width(values.width(), marks)).visit(child)}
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
