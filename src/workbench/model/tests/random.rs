//! Seeded runs of all kinds of event, with the rules that hold after any of them.

use fastrand::Rng;

use super::*;
use crate::{
    dom::Axis,
    workbench::{
        layout::{Tiling, rects_if_shown},
        screen::Screen,
    },
};

const SIDES: [Dock; 4] = [Dock::Left, Dock::Right, Dock::Top, Dock::Bottom];
const NAMES: u8 = 12;

/// The same name is always the same kind of panel.
fn panel_named(number: u8) -> Panel {
    let name = format!("p{number}");
    match number {
        0 => sized(tool(&name, Dock::Left), 220.0),
        1 => Panel { min_size: PerAxis { x: 0.0, y: 120.0 }, ..tool(&name, Dock::Bottom) },
        2..=5 => tool(&name, SIDES[usize::from(number - 2)]),
        6 => Panel { min_size: PerAxis { x: 300.0, y: 100.0 }, ..document(&name) },
        _ => document(&name),
    }
}

fn random_command(app: &App, random: &mut Rng) -> Command {
    let (target, side) = (random.choice(&app.children).unwrap().key, random.choice(SIDES).unwrap());
    match random.u8(..9) {
        0 => Command::Dock(side),
        1..=3 => Command::Split(target, side),
        4 => Command::Join(target),
        5 => Command::MoveBeside { target, is_after: random.bool() },
        6 => Command::JoinCenter,
        7 => Command::Maximize,
        _ => Command::Restore,
    }
}

/// Returns the panel that must be in use afterwards.
fn random_event(app: &mut App, random: &mut Rng) -> Option<String> {
    let panel = panel_named(random.u8(..NAMES));
    let name = panel.name.clone();
    if !app.model.panels.has(&name) {
        app.model.note_input();
        app.open(panel);
        return Some(name);
    }
    let other = random.choice(&app.children).unwrap().name.clone();
    match random.u8(..19) {
        0..=2 => app.close(&name),
        3..=6 => return app.command(&name, random_command(app, random)).then_some(name),
        7 => app.edit(|layout| layout.hide(&name)),
        8 => {
            app.edit(|layout| layout.select(&name));
            return Some(name);
        }
        9 => {
            app.model.request(&name);
            app.model.settle();
            return Some(name);
        }
        10 => {
            app.edit(|layout| layout.split(&name, &other, random.choice(SIDES).unwrap()));
            return Some(name);
        }
        11 => app.model.use_panel(&name),
        12 => app
            .resize(random.choice([390.0, 700.0, 1000.0, 1900.0])?, random.choice([300.0, 900.0])?),
        13 => {
            let divider = random.choice(app.model.tiling().dividers)?;
            app.model.move_divider(&divider, random.f64() * 600.0 - 300.0);
        }
        14 => app.edit(|layout| layout.remove(&name)),
        15 => {
            app.edit(|layout| layout.focus(&name));
            assert_eq!(app.model.panel_to_focus(), Some(app.key(&name)));
            return Some(name);
        }
        16 | 17 => {
            let was_seen = app.model.can_be_seen(&name);
            app.edit(|layout| layout.toggle(&name));
            let group = app.model.layout.root.groups()[app.model.group_index(&name)?];
            let mut present = group.panels.iter().filter(|it| app.model.panels.has(it));
            assert!(present.all(|it| app.model.layout.is_hidden(it) == was_seen));
            assert_eq!(app.model.panel_to_focus() == Some(app.key(&name)), !was_seen);
            return (!was_seen).then_some(name);
        }
        _ => *app = app.reloaded(),
    }
    None
}

fn check_no_panel_is_lost(app: &App) {
    let tabs = app.tabs().join(" ");
    for child in &app.children {
        let count = tabs.split([' ', '*']).filter(|tab| *tab == child.name).count();
        assert_eq!(count, usize::from(!app.model.layout.is_hidden(&child.name)), "{}", child.name);
    }
    assert_eq!(app.model.active().is_some(), tabs.contains('*'));
    assert!(app.model.active().is_none_or(|name| app.model.in_sight().contains(&name)));
    let empty_groups = app.tabs().iter().filter(|tabs| tabs.is_empty()).count();
    assert!(empty_groups <= usize::from(app.has_placeholder));
}

fn check_the_compact_rows(app: &App) {
    let mut model = app.model.clone();
    model.is_compact = true;
    let screen = Screen::new(&model, None);
    let shown: Vec<_> = app.children.iter().filter(|it| model.is_shown(&it.name)).collect();
    let has_documents = shown.iter().any(|it| it.side.is_none());
    for child in shown {
        let group = screen.group_of(child.key).unwrap();
        assert_eq!(group.is_bottom_bar, has_documents && child.side.is_some());
        assert!(group.keys.contains(&group.selected.unwrap()));
        assert_eq!(screen.is_in_sight(child.key), model.active() == Some(&child.name));
    }
}

fn check_where_groups_would_be(app: &App) {
    let (model, root) = (&app.model, &app.model.layout.root);
    for (index, rect) in rects_if_shown(root, &|it| model.takes_room(it)).into_iter().enumerate() {
        let tiling = Tiling::by_weights(root, &|other, it| other == index || model.takes_room(it));
        let tile = tiling.tiles.iter().find(|tile| tile.group == index).unwrap();
        let [found, expected] = [rect, tile.rect].map(|it| it.at(model.size.whole));
        for axis in Axis::BOTH {
            assert!((found[axis].start - expected[axis].start).abs() < 1e-6);
            assert!((found[axis].end - expected[axis].end).abs() < 1e-6);
        }
    }
}

fn check_minimums(app: &App) {
    let (tiling, whole) = (app.model.tiling(), app.model.size.whole);
    for axis in
        [Axis::X, Axis::Y].into_iter().filter(|axis| tiling.minimum.required[*axis] <= whole[*axis])
    {
        for tile in &tiling.tiles {
            assert!(tile.rect.size[axis].at(whole[axis]) > tile.minimum.required[axis] - 0.01);
        }
    }
}

fn check_a_reload_shows_the_same(app: &App) {
    let reloaded = app.reloaded();
    assert_eq!((reloaded.seen(), reloaded.in_use()), (app.seen(), app.in_use()), "after a reload");
}

fn check_opening_and_closing_changes_nothing(app: &App, side: Option<Dock>) {
    // Showing a panel ends the maximizing of another group.
    if app.seen().iter().any(|group| group.is_maximized) {
        return;
    }
    let mut visited = app.clone();
    visited.open(Panel { side, ..document("visitor") });
    assert_eq!(visited.model.active(), Some("visitor"));
    visited.close("visitor");
    assert_eq!(
        (visited.seen(), visited.in_use()),
        (app.seen(), app.in_use()),
        "after a visit at {side:?}"
    );
}

fn check_closed_panels_change_nothing(app: &App) {
    let (mut app, mut forgetful) = (app.clone(), app.clone());
    forgetful.edit(|layout| layout.retain(&mut |name| app.model.panels.has(name)));
    let is_mixed = |group: &&crate::workbench::layout::Group| {
        group.has_panel(&|name| app.model.is_tool(name))
            && group.has_panel(&|name| !app.model.is_tool(name))
    };
    // A closed panel is what says whether a group of both kinds belongs to the center.
    if app.model.layout.root.groups().iter().any(is_mixed) {
        return;
    }
    assert_eq!(
        (forgetful.seen(), forgetful.in_use()),
        (app.seen(), app.in_use()),
        "when forgotten"
    );
    if app.model.active_document().is_some() {
        app.open(document("visitor"));
        forgetful.open(document("visitor"));
        assert_eq!(forgetful.seen(), app.seen(), "for a new document");
    }
}

#[test]
fn the_rules_of_intent_hold_after_any_events() {
    for seed in 0..40 {
        let mut random = Rng::with_seed(seed);
        let children = (0..NAMES).filter(|_| random.bool()).map(panel_named).collect();
        let mut app = App::new(WorkbenchLayout::default(), children, random.bool());
        for step in 0..80 {
            println!("seed {seed}, step {step}, from {}", app.model.stored_layout());
            if let Some(shown) = random_event(&mut app, &mut random) {
                assert_eq!(app.model.active(), Some(shown.as_str()));
            }
            println!("to {}, showing {:?}", app.model.stored_layout(), app.tabs());
            check_no_panel_is_lost(&app);
            check_minimums(&app);
            check_the_compact_rows(&app);
            check_where_groups_would_be(&app);
            check_a_reload_shows_the_same(&app);
            check_opening_and_closing_changes_nothing(
                &app,
                random.choice(SIDES).filter(|_| random.bool()),
            );
            check_closed_panels_change_nothing(&app);
        }
    }
}
