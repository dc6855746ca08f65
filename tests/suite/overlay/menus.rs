//! Menus and tooltips, also after hydration. `tests/input` has what needs real keys and pointers.

use crate::support::*;

fn on_page(selector: &str) -> Option<String> {
    document().query_selector(selector).unwrap()?.text_content()
}

scenario!(
    a_menu_gives_its_items_roles_and_closes_on_a_choice,
    |knobs| view! {
        <Menu label="File">
            <ul><li><button id="save" on:click=move |_| knobs.log("save")>"Save"</button></li></ul>
            <Menu label="More"><a href="#more">"More"</a></Menu>
        </Menu>
    },
    async |page| {
        page.click("[aria-haspopup=menu]").await;
        assert_eq!(page.texts(":popover-open[role=menu] [role=menuitem]"), ["Save", "More"]);
        assert!(page.has_focus("#save"));
        page.click("#save").await;
        assert_eq!(page.text.get_untracked(), "save;");
        assert!(page.all(":popover-open").is_empty());
    }
);

scenario!(
    a_context_menu_and_a_tooltip_serve_their_row_and_go_with_it,
    |knobs| {
        knobs.rows(|n| view! {
        <input id=format!("row{n}") {..Tooltip::text(format!("<i>{n}"))} {..ContextMenu::items(move || view! { <button>{n}</button> })}/>
    })
    },
    async |page| {
        let row = page.get("#row2");
        row.focus().unwrap();
        settle().await;
        assert_eq!(on_page("[role=tooltip]:popover-open").as_deref(), Some("<i>2"));
        page.press("ContextMenu").await;
        assert_eq!(on_page(":popover-open > [role=menuitem]").as_deref(), Some("2"));
        assert_eq!(page.all("*").len(), 3);
        page.set(page.list, [1, 3]).await;
        assert_eq!(on_page("[role=menu], [role=tooltip]"), None);
    }
);
