//! What is the child's stays the child's.

use crate::support::*;

static TONE: AttachedProperty<usize> = AttachedProperty::new("tone");
static OPEN: AttachedProperty<bool> = AttachedProperty::new("open");

fn classes(page: &Page, selector: &str) -> Vec<String> {
    let mut all: Vec<_> =
        page.get(selector).class_name().split_whitespace().map(Into::into).collect();
    all.sort();
    all
}

scenario!(
    a_page_keeps_its_id_and_tabindex_when_it_stops_being_one,
    |knobs| view! {
        <Tabs>
            <p id="own" tabindex="0" {..Tabs::header("a").when(knobs.on)}/>
            <p {..Tabs::header("b").when(knobs.on)} id="after" tabindex="0" role="note"/>
            <p class="bare" {..Tabs::header("c").when(knobs.on)}/>
        </Tabs>
    },
    async |page| {
        let count = |selector| page.get(selector).get_attribute_names().length();
        for _ in 0..2 {
            assert_eq!(page.all("[role=tabpanel][id][tabindex], [role=note]").len(), 3);
            page.set(page.on, false).await;
            assert_eq!(
                page.all("#own[tabindex='0']:not([role]), #after[tabindex='0'][role=note]").len(),
                2
            );
            assert_eq!(count(".bare"), 1);
            page.set(page.on, true).await;
        }
    }
);

scenario!(
    a_tab_follows_its_pages_id,
    |knobs| {
        let id = move || knobs.on.get().then(|| format!("page-{}", knobs.number.get()));
        view! { <Tabs><p id={id} {..Tabs::header("a")}/></Tabs> }
    },
    async |page| {
        for (on, number) in [(true, 1_usize), (true, 2), (false, 2), (true, 3)] {
            page.number.set(number);
            page.set(page.on, on).await;
            let id = page.get("p").id();
            assert!(
                if on { id == format!("page-{number}") } else { id.starts_with("attached-") },
                "{id}"
            );
            assert_eq!(page.attribute("[role=tab]", "aria-controls"), Some(id));
            assert_eq!(page.attribute("p", "aria-labelledby"), Some(page.get("[role=tab]").id()));
        }
    }
);

scenario!(
    a_containers_live_class_and_style_add_to_the_childs,
    |knobs| {
        let own_class = move || format!("own {}", knobs.text.get());
        let child = move || {
            view! { <p class=own_class class:on=knobs.on style="order:7" title="own" {..TONE.set(knobs.number).when(move || !knobs.off.get())}/> }
        };
        TONE.visit(Box::new(move || child().into_any()), |tone| {
            let class = move || (tone.get() < 3).then(|| format!("tone-{}", tone.get()));
            let style =
                move || format!("{}:{}px", ["top", "left", "right"][tone.get() - 1], tone.get());
            view! { <{..} class=class class:guest=true style=style title="guest"/> }
        })
    },
    async |page| {
        let inline = |name| page.get("p").style().get_property_value(name).unwrap();
        page.set(page.number, 2_usize).await;
        assert_eq!(classes(&page, "p"), ["guest", "on", "own", "tone-2"]);
        assert_eq!(["order", "top", "left"].map(inline), ["7", "", "2px"]);
        page.set(page.number, 3_usize).await;
        assert_eq!(classes(&page, "p"), ["guest", "on", "own"]);
        page.on.set(false);
        page.number.set(1);
        page.set(page.text, "new").await;
        assert_eq!(classes(&page, "p"), ["guest", "new", "own", "tone-1"]);
        page.set(page.off, true).await;
        assert_eq!(classes(&page, "p"), ["new", "own"]);
        assert_eq!(page.attribute("p", "style").unwrap(), "order: 7;");
        assert_eq!(page.attribute("p", "title").unwrap(), "own");
    }
);

scenario!(
    live_classes_of_parts_add_to_each_other,
    |knobs| {
        let live =
            move |prefix| view! { <{..} class=move || format!("{prefix}{}", knobs.number.get())/> };
        let parts = Parts::new()
            .with(TabsPart::Tab, view! { <{..} class="fixed"/> })
            .with(TabsPart::Tab, live("a"))
            .with(TabsPart::Tab, live("b"));
        view! { <Tabs parts=parts><p {..Tabs::header("1")}/></Tabs> }
    },
    async |page| {
        page.set(page.number, 2_usize).await;
        assert_eq!(classes(&page, "[role=tab]"), ["a2", "b2", "fixed"]);
    }
);

scenario!(
    a_state_class_leaves_the_childs_own_of_that_name,
    |knobs| {
        let child =
            move || view! { <p class="open" {..OPEN.set(knobs.on)}/> <b {..OPEN.set(knobs.on)}/> };
        Visitor::new().state_class(&OPEN).visit(Box::new(move || child().into_any()) as Children)
    },
    async |page| {
        page.set(page.on, false).await;
        assert_eq!([classes(&page, "p"), classes(&page, "b")], [vec!["open"], vec![]]);
    }
);
