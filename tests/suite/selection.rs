//! The HTML of a Selectable and a Tree, and bad input. `tests/input/selection/` has the clicks and the keys.

use crate::support::*;

fn keys(keys: &[&str]) -> RwSignal<Vec<String>> {
    RwSignal::new(keys.iter().map(|key| key.to_string()).collect())
}

fn rows(rows: &'static [(&'static str, usize)]) -> impl IntoView {
    let row = |&(key, level): &(&'static str, usize)| {
        view! { <div style="height:30px" {..Tree::item(key)} {..Tree::level(level)}><b>{key}</b></div> }
    };
    rows.iter().map(row).collect_view()
}

fn files() -> impl IntoView {
    view! {
        <Tree label="Files" multiple=true selected=keys(&["b \"<", "d"]) expanded=keys(&["a"]) attr:style="--attached-indent:20px">
            {rows(&[("a", 1), ("b \"<", 2), ("c", 2), ("d", 3), ("e", 1)])}
        </Tree>
    }
}

fn table(knobs: Knobs) -> impl IntoView {
    view! {
        <Grid columns="100 300">
            <Selectable selected=keys(&["2"]) {..Grid::column(2)}>
                <table {..Selectable::table()}>
                    <tbody>{knobs.rows(|n| view! { <tr {..Selectable::item(n)} {..Selectable::disabled().when(n == 1)}><td>{n}</td></tr> })}</tbody>
                </table>
            </Selectable>
        </Grid>
    }
}

#[cfg(not(target_arch = "wasm32"))]
#[test]
fn the_servers_html_has_the_roles_the_selection_and_the_closed_folders() {
    let tag_of = |html: &str, text: &str| {
        html[..html.rfind(text).unwrap()].rsplit('<').next().unwrap().to_owned()
    };
    let html = Owner::new().with(|| (files(), table(Knobs::new(false))).to_html());
    for (text, attributes) in [
        ("><b>a", &[r#"role="treeitem""#, r#"aria-expanded="true""#, r#"aria-setsize="2""#][..]),
        ("><b>b", &[r#"aria-selected="true""#, r#"tabindex="0""#, r#"aria-level="2""#]),
        ("><b>c", &[r#"aria-expanded="false""#, r#"aria-posinset="2""#, r#"tabindex="-1""#]),
        ("><b>d", &["data-attached-folded", r#"aria-selected="true""#]),
        ("><tbody", &[r#"role="grid""#, "--attached-cell:"]),
        ("><td>2", &[r#"role="row""#, r#"aria-selected="true""#, r#"tabindex="0""#]),
    ] {
        let tag = tag_of(&html, text);
        assert!(attributes.iter().all(|attribute| tag.contains(attribute)), "{tag}");
    }
}

scenario!(a_tree_indents_its_rows_and_hides_those_of_a_closed_folder, |_| files(), async |page| {
    let corners: Vec<_> = page.all("b").iter().map(|it| Page::rect_of(it)[0]).collect();
    assert_eq!(corners, [20.0, 40.0, 40.0, 0.0, 20.0]);
    page.assert_rect("[role=tree][aria-multiselectable=true]", [0, 0, 800, 120]);
    assert_eq!(page.texts("[aria-selected=true]"), ["b \"<", "d"]);
});

scenario!(
    deep_rows_are_indented_too,
    |_| view! {
        <Tree expanded=keys(&["1", "2", "3", "4", "5", "6", "7"]) attr:style="--attached-indent:10px">
            {rows(&[("1", 1), ("2", 2), ("3", 3), ("4", 4), ("5", 5), ("6", 6), ("7", 7), ("8", 8)])}
        </Tree>
    },
    async |page| {
        let corners: Vec<_> =
            page.all("b").iter().map(|it| Page::rect_of(it)[0] as usize).collect();
        assert_eq!(corners, [10, 20, 30, 40, 50, 60, 70, 80]);
    }
);

scenario!(
    a_selectable_adds_no_element_and_passes_a_setter_to_its_list,
    |knobs| table(knobs),
    async |page| {
        assert_eq!(page.rect("[data-attached=grid] > [role=grid]")[0], 100.0);
        assert_eq!(page.texts("[role=row][tabindex='0'][aria-selected=true]"), ["2"]);
        page.set(page.list, [1, 3]).await;
        assert_eq!(page.texts("[tabindex='0']"), ["3"]);
        assert_eq!(page.texts("[aria-disabled=true]"), ["1"]);
    }
);

scenario!(
    positions_follow_the_rows,
    |knobs| view! { <Tree>{knobs.rows(|n| view! { <p {..Tree::item(n)}>{n}</p> })}</Tree> },
    async |page| {
        page.set(page.list, [3, 4, 1, 2]).await;
        let places =
            (1..=4).flat_map(|at| page.texts(&format!("[aria-posinset='{at}'][aria-setsize='4']")));
        assert_eq!(places.collect::<String>(), "3412");
    }
);

macro_rules! bad_rows {
    ($name:ident, $rows:expr, $levels:expr, $warning:expr) => {
        scenario!(
            $name,
            |_| view! { <Tree expanded=keys(&["a"])>{rows($rows)}</Tree> },
            async |page| {
                let levels = page
                    .all("[role=treeitem]:not([data-attached-folded])")
                    .into_iter()
                    .filter_map(|row| row.get_attribute("aria-level"));
                assert_eq!(levels.collect::<String>(), $levels);
                page.assert_warned(&[$warning]);
            }
        );
    };
}

bad_rows!(
    a_level_that_jumps_warns_once,
    &[("a", 1), ("b", 4), ("c", 4), ("d", 1)],
    "1221",
    "Tree::level(4)"
);
bad_rows!(a_level_of_0_warns_once, &[("a", 0), ("b", 2), ("c", 0)], "121", "Tree::level(0)");
bad_rows!(a_repeated_key_warns_once, &[("twin", 1), ("twin", 1), ("twin", 1)], "111", "\"twin\"");

scenario!(
    items_with_no_list_warn_once_and_can_be_selected,
    |_| view! { <Selectable><p {..Selectable::item(1)}>"One"</p></Selectable> },
    async |page| {
        page.click("p").await;
        assert_eq!(page.texts("[aria-selected=true]"), ["One"]);
        page.assert_warned(&["Selectable::list()"]);
    }
);
