use serde_json::Value;

use super::{
    combination::{Combination, System, System::*},
    parse::{Mistake, parse},
    press::{Press, is_for_text},
};

fn one(text: &str, system: System) -> Combination {
    let [only] = parse(text, system).unwrap().try_into().unwrap();
    only
}

/// `held` is such as "Ctrl+Shift". Windows reports Ctrl and Alt along with AltGr.
fn press(held: &str, key: &str, code: &str) -> Press {
    let has = |name| held.split('+').any(|modifier| modifier == name);
    let (ctrl, alt) = (has("Ctrl") || has("AltGr"), has("Alt") || has("AltGr"));
    let held = Combination { ctrl, alt, meta: has("Meta"), shift: has("Shift"), key: key.into() };
    Press { held, code: code.into(), has_alt_graph: has("AltGr") }
}

#[test]
fn each_press_on_six_keyboards_matches_what_it_should() {
    let Ok(text) = std::fs::read_to_string("../shared/shortcuts/presses.json") else {
        println!("Skipped: there is no ../shared/shortcuts");
        return assert!(std::env::var_os("CI").is_none(), "there is no ../shared/shortcuts");
    };
    let cases: Value = serde_json::from_str(&text).unwrap();
    let texts = |list: &Value| -> Vec<String> { serde_json::from_value(list.clone()).unwrap() };
    let presses = cases["presses"].as_array().unwrap();
    assert!(presses.len() > 200);
    for case in presses {
        let [held, key, code] = ["held", "key", "code"].map(|name| case[name].as_str().unwrap());
        let meanings = press(held, key, code).meanings(Other);
        let mut matching = texts(&cases["shortcuts"]);
        matching.retain(|text| meanings.contains(&one(text, Other)));
        assert_eq!(matching, texts(&case["runs"]), "{case}");
    }
}

#[test]
fn the_character_comes_before_the_position_and_option_still_works() {
    let cases = [
        (Other, press("Ctrl+Shift", "/", "Digit7"), "Mod+Shift+/ Mod+/ Mod+Shift+7"),
        (Other, press("Ctrl", "ד", "KeyS"), "Mod+ד Mod+S"),
        (Other, press("Ctrl", "ö", "Semicolon"), "Mod+Ö"),
        (Other, press("Ctrl+Shift", "}", "BracketRight"), "Mod+Shift+} Mod+} Mod+Shift+]"),
        (Other, press("Shift", "?", "Slash"), "Shift+? ? Shift+/"),
        (Other, press("Ctrl+Shift", "V", "Period"), "Mod+Shift+V"),
        (Other, press("Shift", " ", "Space"), "Shift+Space"),
        (Apple, press("Alt", "†", "KeyT"), "Alt+† Alt+T"),
        (Apple, press("Alt", "ß", "KeyS"), "Alt+ß Alt+S"),
        (Apple, press("Meta", "z", "KeyY"), "Mod+Z"),
    ];
    for (system, press, expected) in cases {
        assert_eq!(Ok(press.meanings(system)), parse(expected, system), "{expected}");
    }
    assert!(press("Alt", "Dead", "KeyE").meanings(Apple).contains(&one("Alt+E", Apple)));
}

#[test]
fn text_is_read_as_people_type_it() {
    for (text, other, apple) in [
        ("mod + shift + z", "Ctrl+Shift+Z", "⇧⌘Z"),
        ("Mod++", "Ctrl++", "⌘+"),
        ("Control + +", "Ctrl++", "⌃+"),
        ("cmd+Option+up", "Alt+Meta+↑", "⌥⌘↑"),
        ("ESC", "Esc", "Esc"),
        ("Shift+Del", "Shift+Delete", "⇧⌦"),
        ("f12", "F12", "F12"),
        ("+", "+", "+"),
        ("Alt+←", "Alt+←", "⌥←"),
        ("Mod+⌫", "Ctrl+Backspace", "⌘⌫"),
        ("⌘ K", "Meta+K", "⌘K"),
        ("⌘\u{a0}+\u{a0}⇧ + ↩\u{fe0e}", "Shift+Meta+Enter", "⇧⌘↩"),
        ("CmdOrCtrl+Shift+P", "Ctrl+Shift+P", "⇧⌘P"),
        ("Ctrl+PgDn", "Ctrl+PageDown", "⌃PageDown"),
    ] {
        assert_eq!([Other, Apple].map(|system| one(text, system).label(system)), [other, apple]);
    }
    assert_eq!(parse("⌘+ ⌘-", Apple), parse("Mod++ Mod+-", Apple));
}

#[test]
fn a_mistake_is_named() {
    for (text, mistake) in [
        ("Mod", Mistake::NoKey),
        ("Mod+", Mistake::NoKey),
        ("⇧⌘", Mistake::NoKey),
        ("Ctrl S", Mistake::NoPlusAfter("Ctrl")),
        ("Ctrl-S", Mistake::NoPlusAfter("Ctrl")),
        ("A+B", Mistake::TwoKeys),
        ("A + B", Mistake::TwoKeys),
        ("S+Ctrl", Mistake::TwoKeys),
        ("K⌘", Mistake::TwoKeys),
        ("Mod+Foo", Mistake::UnknownName("Foo")),
        ("F25", Mistake::UnknownName("F25")),
        ("Hyper+A", Mistake::UnknownName("Hyper")),
        ("Mod+S,Mod+T", Mistake::UnknownName("S,Mod")),
    ] {
        assert_eq!(parse(text, Other), Err(mistake), "{text}");
    }
}

#[test]
fn a_field_keeps_its_own_keys() {
    let keeps = |texts, system| {
        parse(texts, system).unwrap().iter().map(|it| is_for_text(it, system)).collect::<Vec<_>>()
    };
    for system in [Other, Apple] {
        assert_eq!(
            keeps("J Alt+S Enter Mod+A Mod+C Mod+Shift+Z Mod+Left Mod+Backspace", system),
            [true; 8]
        );
        assert_eq!(keeps("Esc F2 Mod+S Mod+Enter Mod+Shift+A Mod+Alt+C Mod+K", system), [false; 7]);
    }
    assert_eq!(keeps("Ctrl+E", Apple), [true]);
}

#[test]
fn any_text_either_fails_or_prints_as_the_same_shortcuts() {
    let pieces = [
        "Mod",
        "shift",
        "Alt",
        "cmd",
        "+",
        "+",
        "+",
        " ",
        "s",
        "É",
        "ß",
        "?",
        "F2",
        "esc",
        "Space",
        "\0",
        "😀",
        "⌘",
        "⌥",
        "Left",
        "up",
        "Enter",
        "Del",
        "Backspace",
        "PgUp",
        "-",
        "\u{a0}",
    ];
    let (mut random, mut valid) = (fastrand::Rng::with_seed(28), 0);
    for _ in 0..20_000 {
        let text: String =
            (0..random.usize(1..7)).map(|_| random.choice(pieces).unwrap()).collect();
        for combination in parse(&text, Other).unwrap_or_default() {
            valid += 1;
            assert_eq!(one(&combination.aria(), Apple), combination, "{text:?}");
            for system in [Other, Apple] {
                assert_eq!(one(&combination.label(system), system), combination, "{text:?}");
            }
            let key = if combination.key == "Space" { " ".into() } else { combination.key.clone() };
            let typed = Press {
                held: Combination { key, ..combination.clone() },
                code: String::new(),
                has_alt_graph: false,
            };
            assert_eq!(typed.meanings(Other)[0], combination, "{text:?}");
        }
    }
    assert!(valid > 2000);
}
