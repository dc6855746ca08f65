use super::*;

fn ide() -> App {
    App::of([tool("files", Dock::Left), document("a"), document("b"), tool("log", Dock::Bottom)])
}

#[test]
fn selecting_a_panel_that_is_selected_already_puts_it_in_use() {
    let mut app = ide();
    app.resize(390.0, 700.0);
    assert_eq!(app.in_use(), ["a", "a"]);
    for _ in 0..2 {
        app.edit(|layout| layout.select("log"));
        assert_eq!(app.in_use(), ["log", "a"]);
        assert_eq!(app.reloaded().in_use(), ["log", "a"]);
        app.model.select("a");
        assert_eq!(app.in_use(), ["a", "a"]);
    }
}

#[test]
fn maximizing_neither_covers_an_opened_panel_nor_outlives_its_own() {
    let mut app = App::of([document("a"), tool("files", Dock::Left), tool("log", Dock::Bottom)]);
    app.close("a");
    assert!(app.command("log", Command::Maximize));
    app.open(document("a"));
    assert_eq!(app.model.in_sight(), ["files", "a", "log"]);

    assert!(app.command("a", Command::Maximize));
    app.close("a");
    app.open(document("b"));
    assert_eq!(app.model.in_sight(), ["files", "b", "log"]);
}

#[test]
fn a_panel_that_reopens_with_a_new_layout_is_as_that_layout_has_it() {
    for first in [ide().model.layout, WorkbenchLayout::default()] {
        let mut app = ide();
        app.split("b", "a", Dock::Right);
        app.close("b");
        app.model.replace_layout(first);
        app.open(document("b"));
        assert_eq!(app.seen(), ide().seen());
    }
}

#[test]
fn a_request_waits_for_its_panel_and_outlasts_others_that_open_with_it() {
    let mut app = ide();
    app.model.request("log");
    app.open(document("c"));
    assert_eq!(app.in_use(), ["log", "c"]);

    let mut app = App::new(
        WorkbenchLayout::group(["a", "late", "b"]),
        vec![document("a"), document("b")],
        false,
    );
    app.edit(|layout| layout.select("late"));
    assert_eq!(app.tabs(), ["*a b"]);
    app.open(document("late"));
    assert_eq!(app.tabs(), ["a *late b"]);
}

#[test]
fn a_new_document_does_not_bring_a_closed_split_back() {
    let mut app = ide();
    app.split("b", "a", Dock::Right);
    app.close("b");
    app.open(document("c"));
    assert_eq!(app.tabs(), ["*files", "a *c", "*log"]);
}

#[test]
fn a_document_that_replaces_another_takes_its_group() {
    let mut app = ide();
    app.split("b", "a", Dock::Right);
    app.add(document("c"));
    app.close("b");
    assert_eq!(app.tabs(), ["*files", "*a", "*c", "*log"]);
}

#[test]
fn the_first_document_leaves_the_tools_where_the_user_put_them() {
    let mut app = App::of([tool("files", Dock::Left), tool("log", Dock::Bottom)]);
    app.command("files", Command::Dock(Dock::Right));
    for mut app in [app.reloaded(), app] {
        app.open(document("a"));
        assert_eq!([app.bounds("a"), app.bounds("files")], [[0, 0, 750, 450], [750, 0, 250, 600]]);
    }
}

#[test]
fn a_center_is_found_in_a_layout_that_has_only_tools() {
    let layout = r#"workbench 1 row(1 ["files"] 3 ["log"])"#.parse().unwrap();
    let mut app =
        App::new(layout, vec![tool("files", Dock::Left), tool("log", Dock::Bottom)], false);
    app.open(document("a"));
    assert_eq!([app.bounds("a"), app.bounds("log")], [[250, 0, 750, 450], [250, 450, 750, 150]]);
}

#[test]
fn tools_with_fresh_keys_share_one_place() {
    let mut app = App::of([document("a"), document("b")]);
    app.split("b", "a", Dock::Right);
    for number in 0..600 {
        app.open(tool(&number.to_string(), Dock::Bottom));
        assert_eq!(app.bounds(&number.to_string()), [0, 450, 1000, 150]);
        app.close(&number.to_string());
        if number % 100 == 0 {
            app = app.reloaded();
        }
    }
    app.open(document("c"));
    assert_eq!(app.tabs(), ["*a", "b *c"]);
    assert_eq!(app.model.layout.root.depth(), 2);
}

#[test]
fn closed_splits_never_crowd_out_the_users_groups() {
    let mut app = App::of([document("a"), document("b")]);
    app.split("b", "a", Dock::Right);
    for number in 0..300 {
        let name = number.to_string();
        app.open(document(&name));
        assert!(app.split(&name, "b", Dock::Bottom));
        app.close(&name);
        assert_eq!(app.tabs(), ["*a", "*b"]);
    }
}

#[test]
fn the_placeholder_keeps_the_center_and_takes_a_drop() {
    let children =
        vec![sized(tool("files", Dock::Left), 260.0), tool("log", Dock::Right), document("a")];
    let mut app = App::new(WorkbenchLayout::default(), children, true);
    assert_eq!(app.bounds("a"), [260, 0, 490, 600]);
    assert!(app.command("a", Command::Join(app.key("log"))));
    assert_eq!(app.tabs(), ["*files", "", "log *a"]);
    assert_eq!(app.reloaded().seen(), app.seen());
    assert!(app.command("a", Command::JoinCenter));
    assert_eq!(app.bounds("a"), [260, 0, 490, 600]);
}

#[test]
fn pixels_stay_and_minimums_hold_when_the_workbench_changes_size() {
    let wide = Panel { min_size: PerAxis { x: 500.0, y: 0.0 }, ..document("a") };
    let mut app = App::of([sized(tool("files", Dock::Left), 260.0), wide]);
    for (width, expected) in [(1400.0, 260), (700.0, 200), (1000.0, 260)] {
        app.resize(width, 600.0);
        assert_eq!(app.bounds("files")[2], expected);
    }
    app.model.move_divider(&app.divider(0), 400.0);
    app.resize(1400.0, 600.0);
    assert_eq!(app.bounds("files")[2], 500);
}

#[test]
fn a_split_needs_room_for_both_halves() {
    let mut app = App::of(["a", "b", "c", "d", "e"].map(document));
    let results = ["b", "c", "d", "e"].map(|name| app.split(name, "a", Dock::Bottom));
    assert_eq!(results, [true, true, true, false]);
    assert_eq!(app.bounds("a")[3], 75);
}

#[test]
fn undoing_a_drag_keeps_what_the_app_did_meanwhile() {
    let mut app = App::of([tool("files", Dock::Left), document("a")]);
    let before = app.model.layout.clone();
    app.model.move_divider(&app.divider(0), 123.0);
    app.open(tool("log", Dock::Bottom));
    app.model.undo_drag(&app.divider(0), &before);
    assert_eq!([app.bounds("files"), app.bounds("log")], [[0, 0, 250, 450], [0, 450, 1000, 150]]);
}

#[test]
fn a_layout_that_uses_nothing_new_is_stored_as_version_1() {
    let mut app = ide();
    app.model.select("b");
    let text = r#"workbench 1 row(1 ["files"] 3 column(3 ["a" *"b"] 1 ["log"]))"#;
    assert_eq!(app.model.stored_layout().to_string(), text);
}

#[test]
fn a_size_belongs_to_its_axis() {
    for (side, expected) in [(Dock::Right, [750, 0, 250, 600]), (Dock::Top, [0, 0, 1000, 170])] {
        let mut app = App::of([document("a"), sized(tool("log", Dock::Bottom), 170.0)]);
        app.command("log", Command::Dock(side));
        assert_eq!(app.bounds("log"), expected);
    }
}

#[test]
fn a_loaded_layout_keeps_256_absent_panels_and_a_text_at_the_limit_loads() {
    let groups: String = (0..80_000).map(|number| format!(r#"1[-"{number}"]"#)).collect();
    let layout = format!(r#"workbench 2 row(1["a"]{groups})"#).parse().unwrap();
    let app = App::new(layout, vec![document("a"), tool("log", Dock::Bottom)], false);
    assert_eq!(app.tabs(), ["*a", "*log"]);
    assert_eq!(app.model.layout.groups().len(), 258);
}

#[test]
fn on_a_phone_toggle_goes_by_what_shows_there() {
    let mut app = ide();
    app.resize(390.0, 700.0);
    app.edit(|layout| layout.toggle("log"));
    assert_eq!(
        (app.in_use(), app.model.panel_to_focus()),
        (["log", "a"].map(String::from), Some(4))
    );
    app.edit(|layout| layout.toggle("log"));
    assert_eq!((app.in_use(), app.model.is_shown("log")), (["a", "a"].map(String::from), false));
}
