//! `WorkbenchLayout` as plain data: its edits and its text.

use std::collections::BTreeSet;

use fastrand::Rng;
use leptos_attached::prelude::*;
use serde_json::Value;

const SIDES: [Dock; 5] = [Dock::Left, Dock::Top, Dock::Right, Dock::Bottom, Dock::Fill];

fn from_json(tree: &Value) -> WorkbenchLayout {
    let members = |list: &Value| -> Vec<_> {
        let member = |pair: &Value| (pair[0].as_f64().unwrap(), from_json(&pair[1]));
        list.as_array().unwrap().iter().map(member).collect()
    };
    match (tree.as_array(), tree.get("row")) {
        (Some(keys), _) => WorkbenchLayout::group(keys.iter().map(|key| key.as_str().unwrap())),
        (_, Some(row)) => WorkbenchLayout::row(members(row)),
        _ => WorkbenchLayout::column(members(&tree["column"])),
    }
}

#[test]
fn agrees_with_the_cases_of_flexlayout() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let read = |folder: &std::path::Path| {
        std::fs::read_to_string(folder.join("../shared/docking/edits.json")).ok()
    };
    let Some(text) = root.ancestors().take(2).find_map(read) else {
        return assert!(std::env::var_os("CI").is_none(), "there is no ../shared/docking");
    };
    let cases: Vec<Value> = serde_json::from_str(&text).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let mut layout = from_json(&case["start"]);
        for step in case["steps"].as_array().unwrap() {
            let word = |index: usize| step["edit"][index].as_str().unwrap();
            let side = |index| {
                *SIDES
                    .iter()
                    .find(|side| format!("{side:?}").eq_ignore_ascii_case(word(index)))
                    .unwrap()
            };
            match word(0) {
                "join" => layout.join(word(1), word(2), step["edit"][3].as_u64().unwrap() as usize),
                "split" => layout.split(word(1), word(2), side(3)),
                "dock" => layout.dock(word(1), side(2)),
                _ => layout.remove(word(1)),
            }
            let (groups, expected) = (layout.groups(), step["groups"].as_array().unwrap());
            assert_eq!(groups.len(), expected.len(), "{step}");
            for (group, expected) in groups.iter().zip(expected) {
                assert_eq!(Value::from(group.panels()), expected["panels"], "{step}");
                for (index, value) in group.bounds().into_iter().enumerate() {
                    assert!(
                        (value - expected["bounds"][index].as_f64().unwrap()).abs() <= 0.001,
                        "{step}"
                    );
                }
            }
        }
    }
}

fn any_layout(random: &mut Rng, depth: usize, keys: &mut Vec<String>) -> WorkbenchLayout {
    if depth == 0 || random.u8(..4) == 0 {
        let first = keys.len();
        for _ in 0..random.usize(..4) {
            let odd: String = (0..random.usize(..4))
                .filter_map(|_| random.choice("\"\\\n\0 ]*(é💾".chars().collect::<Vec<_>>()))
                .collect();
            keys.push(format!("{odd}{}", keys.len()));
        }
        return WorkbenchLayout::group(&keys[first..]);
    }
    let mut member = || {
        let weight = [random.f64() + 0.01, 3.0, 1e300, 1e-300, f64::NAN, -1.0]
            [random.usize(..30).saturating_sub(24)];
        (weight, any_layout(random, depth - 1, keys))
    };
    let members = [member(), member(), member()];
    if random.bool() { WorkbenchLayout::row(members) } else { WorkbenchLayout::column(members) }
}

fn assert_sound(layout: &WorkbenchLayout, keys: &[String]) {
    let groups = layout.groups();
    let panels: Vec<&String> = groups.iter().flat_map(|group| group.panels()).collect();
    assert_eq!(
        (panels.len(), BTreeSet::from_iter(panels)),
        (keys.len(), keys.iter().collect()),
        "{layout}"
    );
    let area: f64 = groups.iter().map(|group| group.bounds()[2] * group.bounds()[3]).sum();
    assert!(keys.is_empty() || (area - 1.0).abs() < 1e-9, "{layout}");
    for (index, group) in groups.iter().enumerate() {
        let own = group.bounds();
        assert!(
            (0..2).all(|axis| own[axis] >= 0.0 && own[axis] + own[axis + 2] <= 1.0 + 1e-9),
            "{layout}"
        );
        for other in groups[..index].iter().map(|other| other.bounds()) {
            let overlap = |axis: usize| {
                (own[axis] + own[axis + 2]).min(other[axis] + other[axis + 2])
                    - own[axis].max(other[axis])
            };
            assert!(overlap(0).min(overlap(1)) < 1e-9, "{layout}");
        }
        assert!(group.panels().iter().any(|panel| panel == group.selected()));
    }
    assert_eq!(layout.to_string().parse().as_ref(), Ok(layout));
}

#[test]
fn no_edit_loses_a_panel_or_leaves_a_hole() {
    let mut random = Rng::with_seed(19);
    for _ in 0..150 {
        let mut keys = Vec::new();
        let mut layout = any_layout(&mut random, 3, &mut keys);
        for _ in 0..20 {
            assert_sound(&layout, &keys);
            let [Some(panel), Some(target)] = [(); 2].map(|()| random.choice(&keys).cloned())
            else {
                break;
            };
            let side = SIDES[random.usize(..5)];
            match random.u8(..7) {
                0 => layout.join(&panel, &target, random.usize(..5)),
                1 | 2 => layout.split(&panel, &target, side),
                3 => layout.dock(&panel, side),
                4 => layout.maximize(&panel),
                5 => layout.select(&panel),
                _ => {
                    layout.remove(&panel);
                    keys.retain(|key| *key != panel);
                }
            }
        }
    }
}

#[test]
fn closing_a_split_gives_back_the_layout_and_an_unknown_target_changes_nothing() {
    let (mut random, mut keys) = (Rng::with_seed(3), Vec::new());
    let before =
        WorkbenchLayout::row([(); 3].map(|()| (1.0, any_layout(&mut random, 3, &mut keys))));
    assert!(keys.len() > 5);
    for (target, side) in keys.iter().zip(SIDES[..4].iter().cycle()) {
        let mut layout = before.clone();
        layout.split("new", target, *side);
        assert_ne!(layout, before);
        layout.remove("new");
        layout.join(target, "unknown", 0);
        layout.split(target, "unknown", *side);
        layout.maximize("unknown");
        assert_eq!(layout, before);
    }
}

#[test]
fn edits_never_nest_deeper_than_the_text_allows() {
    let keys: Vec<String> = (0..300).map(|number| number.to_string()).collect();
    let mut layout = WorkbenchLayout::default();
    keys.iter().for_each(|key| layout.dock(key, Dock::Left));
    assert_sound(&layout, &keys);
}

#[test]
fn version_1_text_opens() {
    let text = r#"workbench 1 row(1 ["a" *"b\"\\\n"] 3 column(1 maximized["c"] 1 ["d"]))"#;
    let layout: WorkbenchLayout = text.parse().unwrap();
    let groups = layout.groups();
    assert_eq!((groups[0].selected(), groups[1].is_maximized()), ("b\"\\\n", true));
    assert_eq!((groups[2].bounds(), layout.to_string().as_str()), ([0.25, 0.5, 0.75, 0.5], text));
    for end in 0..text.len() {
        assert!(text[..end].parse::<WorkbenchLayout>().is_err(), "{}", &text[..end]);
    }
}

#[test]
fn version_2_text_opens() {
    let text = r#"workbench 2 row(1 260.5px ["a" *-"b"] 3 column(1 center maximized["c"] 1 ["d"])) active "d" "c""#;
    let layout: WorkbenchLayout = text.parse().unwrap();
    let groups = layout.groups();
    assert_eq!(
        (groups[0].selected(), layout.is_hidden("b"), groups[1].is_maximized()),
        ("a", true, true)
    );
    assert_eq!((groups[2].bounds(), layout.to_string().as_str()), ([0.25, 0.5, 0.75, 0.5], text));

    let mut random = Rng::with_seed(25);
    for _ in 0..3000 {
        let mut damaged = text.to_owned();
        let at = random.usize(..text.len());
        let patch = random.choice(["", " ", "-", "*", "0", "1e999", "px", "\"", "[]", "center[]"]);
        damaged.replace_range(at..(at + random.usize(..4)).min(text.len()), patch.unwrap());
        if let Ok(layout) = damaged.parse::<WorkbenchLayout>() {
            assert_eq!(layout.to_string().parse(), Ok(layout), "{damaged}");
        }
    }
}

#[test]
fn only_what_is_new_makes_the_text_version_2() {
    let of = |side: WorkbenchLayout| {
        WorkbenchLayout::row([(1.0, side), (3.0, WorkbenchLayout::group(["b"]))])
    };
    let mut layout = of(WorkbenchLayout::group(["a"]));
    layout.hide("a");
    assert_eq!(layout.to_string(), r#"workbench 2 row(1 [-"a"] 3 ["b"])"#);
    layout.select("a");
    assert_eq!(layout.to_string(), r#"workbench 1 row(1 ["a"] 3 ["b"])"#);

    let sized = of(WorkbenchLayout::group(["a"]).with_size(260.0));
    assert_eq!(sized.to_string(), r#"workbench 2 row(1 260px ["a"] 3 ["b"])"#);
    assert_eq!(sized.groups()[0].bounds(), [0.0, 0.0, 0.25, 1.0]);
    for pixels in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_eq!(of(WorkbenchLayout::group(["a"]).with_size(pixels)), layout);
    }
}

#[test]
fn damaged_text_names_its_cause() {
    let (deep, long) = (format!("workbench 1 {}", "row(1 ".repeat(10_000)), " ".repeat(2 << 20));
    for (text, cause) in [
        ("{}", "the word `workbench` at byte 0"),
        ("workbench 3 []", "version"),
        (r#"workbench 1 row(0 ["a"])"#, "weight"),
        (r#"workbench 1 ["a" "a"]"#, "repeated"),
        (r#"workbench 1 ["a\x"]"#, "escape"),
        ("workbench 1 [] []", "end of the text"),
        (&deep, "256 deep"),
        (&long, "1 MiB"),
    ] {
        let message = text.parse::<WorkbenchLayout>().unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}
