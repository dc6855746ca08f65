use std::sync::Arc;

use fastrand::Rng;
use serde_json::Value;

use super::{
    outline::{Given, Outline, Sideways},
    places::{Marker, Moving, Place, Step},
};
use crate::selectable::{Choice, Keys, Selection};

/// Each row is its level, and then `+` if it is a closed folder or `-` if it is an open one.
fn outline(rows: &str) -> Outline {
    let given = |row: &str| Given {
        level: row[..1].parse().unwrap(),
        is_folder: row.len() > 1,
        is_expanded: row.ends_with('-'),
    };
    Outline::new(&rows.split(' ').map(given).collect::<Vec<_>>())
}

fn moving<'a>(outline: &'a Outline, rows: &[usize]) -> Moving<'a> {
    Moving::new(
        outline,
        &(0..outline.nodes.len()).map(|row| rows.contains(&row)).collect::<Vec<_>>(),
    )
}

#[test]
fn a_level_that_jumps_or_is_0_loses_no_row() {
    let levels = |rows| outline(rows).nodes.iter().map(|node| node.look.level).collect::<Vec<_>>();
    assert_eq!(levels("3- 7- 9 5 0- 1 0- 2"), [1, 2, 3, 2, 1, 1, 1, 2]);
}

#[test]
fn a_drop_goes_by_the_height_in_the_row_and_by_the_indentation() {
    let tree = outline("1- 2 2- 3 1+ 2 1 1");
    let place = |row, down, level| {
        moving(&tree, &[7]).drop_on(row, down, level).map(|(it, _)| (it.parent, it.before))
    };
    assert_eq!(
        [0.29, 0.31, 0.69, 0.71].map(|down| place(4, down, 1)),
        [(None, Some(4)), (Some(4), None), (Some(4), None), (None, Some(6))].map(Some)
    );
    assert_eq!(
        [0.49, 0.51].map(|down| place(1, down, 1)),
        [(Some(0), Some(1)), (Some(0), Some(2))].map(Some)
    );
    assert_eq!(
        [0, 1, 2, 3, 9].map(|level| place(3, 0.9, level)),
        [(None, Some(4)), (None, Some(4)), (Some(0), None), (Some(2), None), (Some(2), None)]
            .map(Some)
    );
    assert_eq!([place(6, 0.9, 1), place(7, 0.1, 1)], [None, None]);
    assert_eq!(
        moving(&tree, &[7]).drop_on(0, 0.9, 1).unwrap().1,
        Marker::Below { row: 3, level: 1 }
    );
    assert_eq!([7, 3].map(|row| moving(&tree, &[row]).drop_at_end().is_some()), [false, true]);
    assert_eq!(
        [3, 1].map(|level| moving(&tree, &[3]).drop_on(3, 0.9, level).is_some()),
        [false, true]
    );
}

#[test]
fn the_keys_move_among_siblings_out_of_a_folder_and_into_the_one_above() {
    let tree = outline("1- 2+ 2 2 2 1");
    let first = |rows: &[usize], step| {
        moving(&tree, rows).toward(rows[0], step).first().map(|it| (it.parent, it.before))
    };
    let steps = [Step::Up, Step::Down, Step::Out, Step::In];
    assert_eq!(
        steps.map(|step| first(&[2, 3], step)),
        [(Some(0), Some(1)), (Some(0), None), (None, Some(5)), (Some(1), None)].map(Some)
    );
    assert_eq!(steps.map(|step| first(&[0, 3], step)), [None, Some((None, None)), None, None]);
    assert_eq!(first(&[3], Step::In), None);
}

#[test]
fn each_offered_move_changes_the_tree_and_puts_no_folder_inside_itself() {
    let mut random = Rng::with_seed(39);
    for _ in 0..5000 {
        let given = |_| Given {
            level: random.usize(..5),
            is_folder: random.bool(),
            is_expanded: random.u8(..4) > 0,
        };
        let tree = Outline::new(&(0..9).map(given).collect::<Vec<_>>());
        let chosen = [(); 3].map(|()| random.usize(..9));
        let rows = moving(&tree, &chosen[..random.usize(1..=3)]);
        let is_inside_one =
            |row: usize| tree.ancestors(row).any(|outer| rows.rows.contains(&outer));
        assert!(!rows.rows.iter().any(|row| is_inside_one(*row)));

        let step = random.choice([Step::Up, Step::Down, Step::Out, Step::In]).unwrap();
        let mut places = rows.toward(chosen[0], step);
        places.retain(|place| rows.is_move(*place));
        let drop = rows.drop_on(tree.shown_as[random.usize(..9)], random.f64(), random.usize(..4));
        places.extend(drop.into_iter().chain(rows.drop_at_end()).map(|(place, _)| place));
        for Place { parent, before } in places {
            assert!(parent.is_none_or(|it| tree.nodes[it].look.is_open.is_some()
                && !rows.rows.contains(&it)
                && !is_inside_one(it)));
            let mut siblings: Vec<_> =
                tree.children(parent).filter(|it| !rows.rows.contains(it)).collect();
            let at = before
                .map_or(siblings.len(), |row| siblings.iter().position(|it| *it == row).unwrap());
            siblings.splice(at..at, rows.rows.clone());
            assert_ne!(siblings, tree.children(parent).collect::<Vec<_>>());
        }
    }
}

/// The two pure models, joined as the components join them.
struct Model {
    keys: Arc<Keys>,
    levels: Vec<usize>,
    open: Vec<bool>,
    selection: Selection,
}

impl Model {
    fn new(keys: impl Iterator<Item = String>, levels: Vec<usize>, open: &[String]) -> Self {
        let mut all = Keys::default();
        keys.for_each(|key| _ = all.push(key, false));
        let mut model = Self {
            open: all.flags(open),
            keys: Arc::new(all),
            levels,
            selection: Selection::default(),
        };
        model.update();
        model
    }

    fn update(&mut self) -> Outline {
        let given = |(level, is_open): (&usize, &bool)| Given {
            level: *level,
            is_folder: false,
            is_expanded: *is_open,
        };
        let outline =
            Outline::new(&self.levels.iter().zip(&self.open).map(given).collect::<Vec<_>>());
        self.selection.update(
            self.keys.clone(),
            outline.shown_as.clone(),
            &self.selection.selected_keys(),
        );
        outline
    }

    fn step(&mut self, step: &str) {
        let (outline, focus) = (self.update(), self.selection.tab_stop().unwrap());
        let (held, key) = step.split_once('+').unwrap_or(("", step));
        let (is_usable, count) =
            (|row| self.selection.is_usable(row, &|_| true), self.levels.len());
        let (target, with_mod) = match key {
            "a" => return self.selection.select_all(&|_| true),
            "ArrowDown" => ((focus + 1..count).find(|row| is_usable(*row)), Choice::Focus),
            "ArrowUp" => ((0..focus).rfind(|row| is_usable(*row)), Choice::Focus),
            "Home" | "End" => (
                self.selection.nearest(if key == "End" { count } else { 0 }, &|_| true),
                Choice::Focus,
            ),
            "Space" => (Some(focus), Choice::Toggle),
            "ArrowLeft" | "ArrowRight" => {
                match outline.sideways(focus, key == "ArrowRight", &is_usable) {
                    Some(Sideways::GoTo(row)) => (Some(row), Choice::Focus),
                    toggle => {
                        self.open[focus] ^= toggle.is_some();
                        (None, Choice::Focus)
                    }
                }
            }
            row => (self.keys.index_of(row), Choice::Toggle),
        };
        let choice = match held {
            "Shift" => Choice::Extend,
            "Control" => with_mod,
            _ => Choice::Only,
        };
        target.map(|row| self.selection.choose(row, choice, &|_| true));
        self.update();
    }
}

#[test]
fn each_run_from_qt_gives_its_states() {
    let Ok(text) = std::fs::read_to_string("../shared/selection/runs.json") else {
        println!("Skipped: there is no ../shared/selection");
        return assert!(std::env::var_os("CI").is_none(), "there is no ../shared/selection");
    };
    let cases: Value = serde_json::from_str(&text).unwrap();
    for case in [&cases["list"], &cases["tree"]] {
        let rows: Vec<(String, usize)> = serde_json::from_value(case["rows"].clone()).unwrap();
        let open: Vec<String> = serde_json::from_value(case["open"].clone()).unwrap();
        let runs: Vec<Vec<(String, String)>> =
            serde_json::from_value(case["runs"].clone()).unwrap();
        assert!(runs.len() > 50);
        for run in runs {
            let mut model = Model::new(
                rows.iter().map(|it| it.0.clone()),
                rows.iter().map(|it| it.1).collect(),
                &open,
            );
            for (step, expected) in &run {
                model.step(step);
                let open: String = (0..rows.len())
                    .filter(|row| model.open[*row])
                    .map(|row| &*rows[row].0)
                    .collect();
                let (selected, focus) = (
                    model.selection.selected_keys().concat(),
                    &rows[model.selection.focus.unwrap()].0,
                );
                assert_eq!(&format!("{selected}@{focus}/{open}"), expected, "{step} in {run:?}");
            }
        }
    }
}

#[test]
fn the_focus_is_always_on_a_row_in_sight() {
    let mut random = Rng::with_seed(39);
    for _ in 0..300 {
        let mut model = Model::new(
            (0..9).map(|row| row.to_string()),
            (0..9).map(|_| random.usize(..5)).collect(),
            &[],
        );
        for _ in 0..40 {
            let key = random
                .choice(["ArrowDown", "ArrowUp", "ArrowLeft", "ArrowRight", "End", "Home", "Space"])
                .unwrap();
            model.step(&[random.choice(["", "Shift+", "Control+"]).unwrap(), key].concat());
            // As when the app, or a click on an arrow, opens or closes any folder.
            model.open[random.usize(..9)] ^= random.bool();
            let outline = model.update();
            assert!(
                outline
                    .ancestors(model.selection.tab_stop().unwrap())
                    .all(|folder| model.open[folder])
            );
        }
    }
}
