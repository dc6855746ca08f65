use crate::support::*;

#[component]
fn Card() -> impl IntoView {
    view! { <Highlighter><div id="card"><b {..Highlighter::highlight("red")}>"inner"</b><i/></div></Highlighter> }
}

fn outlined(page: &Page) -> Vec<String> {
    let mut all = page.all("*");
    all.retain(|element| Page::style_of(element, "outline-style") != "none");
    all.iter()
        .map(|element| {
            format!("{} {}", element.tag_name(), Page::style_of(element, "outline-color"))
        })
        .collect()
}

scenario!(
    outlines_at_any_depth_with_no_box_and_no_shift,
    |knobs| view! {
        <Highlighter><div><div><Tile id="a" {..Highlighter::highlight("blue").when(knobs.on)}/></div></div></Highlighter>
    },
    async |page| {
        assert_eq!(page.all("*").len(), 3);
        assert_eq!(outlined(&page), ["DIV rgb(0, 0, 255)"]);
        page.assert_rect("#a", [0, 0, 800, 4]);
        page.set(page.on, false).await;
        assert_eq!(outlined(&page), [""; 0]);
        page.assert_rect("#a", [0, 0, 800, 4]);
    }
);

scenario!(
    a_highlighted_component_with_a_highlighter_inside_gets_one_outline,
    |_| view! { <Highlighter><Card {..Highlighter::highlight(String::from("blue"))}/></Highlighter> },
    async |page| assert_eq!(outlined(&page), ["DIV rgb(0, 0, 255)", "B rgb(255, 0, 0)"])
);

scenario!(
    hydrates_in_the_middle_of_a_paragraph_that_comes_late,
    |knobs| {
        knobs.late(move || view! {
        <p>"Mind " <Highlighter>"this " <b {..Highlighter::highlight("red")}>{knobs.number}</b></Highlighter> " and that"</p>
        <p><Highlighter>"First"</Highlighter>" too"</p>
    })
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        assert_eq!(page.texts("p"), ["Mind this 2 and that", "First too"]);
        assert_eq!(page.style("b", "outline-width"), "4px");
    }
);
