//! Seeded properties of the track parser.

use fastrand::Rng;

use crate::support::*;

const SPELLINGS: [&str; 15] = [
    "Auto",
    "*",
    "2.5*",
    "40",
    "0.5fr",
    "12rem",
    "20%",
    "minmax(100px, 1fr)",
    "min-content",
    "fit-content(30px)",
    "3*(10..200)",
    "Auto(..50)",
    "240(160..):collapsible=48.5:collapsed",
    "*:locked",
    "minmax(1rem, 2rem):locked:collapsible",
];

fn pick(random: &mut Rng, among: &[&'static str]) -> &'static str {
    among[random.usize(..among.len())]
}

#[test]
fn lists_as_people_type_them_agree_and_print_what_parses_back() {
    let mut random = Rng::with_seed(11);
    for _ in 0..2000 {
        let words: Vec<&str> =
            (0..random.usize(1..7)).map(|_| pick(&mut random, &SPELLINGS)).collect();
        let expected: GridTracks = words.iter().map(|word| word.parse().unwrap()).collect();
        let mut typed = String::from(pick(&mut random, &["", " ", "\n"]));
        for word in &words {
            typed += &if random.bool() { word.to_uppercase() } else { word.to_lowercase() };
            typed += pick(&mut random, &[",", ", ", " ", "\t", "\r\n", " , ", "\u{a0}"]);
        }
        assert_eq!(typed.parse().as_ref(), Ok(&expected), "{typed:?}");
        assert_eq!(expected.to_string().parse(), Ok(expected));
    }
}

#[test]
fn any_text_parses_or_points_at_its_bad_token() {
    let pieces = [
        "(",
        ")",
        "..",
        ",",
        " ",
        "*",
        "1",
        "-",
        "e",
        "é",
        ":",
        ":collapsible",
        ":locked",
        "=",
        "fr",
        "px",
        ";",
        "[",
        "repeat(",
        "minmax(",
        "calc(",
        "auto",
        "auto-fill",
        "\"",
        ".",
    ];
    let mut random = Rng::with_seed(12);
    for _ in 0..20_000 {
        let text: String = (0..random.usize(..9)).map(|_| pick(&mut random, &pieces)).collect();
        match text.parse::<GridTracks>() {
            Ok(tracks) => {
                assert!(!tracks.to_string().contains(';'), "{text:?}");
                assert_eq!(tracks.to_string().parse(), Ok(tracks), "{text:?}");
            }
            Err(error) => assert!(text[error.offset()..].starts_with(error.token()), "{text:?}"),
        }
    }
}

#[test]
fn a_decimal_comma_makes_two_tracks() {
    assert_eq!(
        "1,5*".parse(),
        Ok(GridTracks::from([GridTrack::pixels(1.0), GridTrack::star(5.0)]))
    );
}

#[test]
fn stored_tracks_with_bad_arithmetic_still_open_whole() {
    let stored = "200, calc(50% -8px), *(clamp(100, 20%, 300)..)";
    assert_eq!(stored.parse::<GridTracks>().unwrap().to_string(), stored);
}

#[test]
fn every_form_that_version_1_printed_prints_the_same_and_has_no_state() {
    let stored = "Auto, *, 0*, 2.5*(10..), *(..30), *(10rem..400), 40.25, 12rem(1..2), 20%, min-content, \
        minmax(150px, 300px), minmax(auto, 2fr), fit-content(30px), clamp(120px, 20%, 400px), \
        var(--a, 2px), repeat(auto-fill, *(100..), 20)";
    for stored in [stored, "subgrid", ""] {
        let tracks: GridTracks = stored.parse().unwrap();
        assert_eq!(tracks.to_string(), stored);
        assert!(!tracks.iter().any(GridTrack::is_collapsed));
    }
}

#[test]
fn states_print_and_parse_back() {
    let side = GridTrack::pixels(240.0).with_min(160.0).collapsible(0.0);
    let mut tracks =
        GridTracks::from([side.clone(), side.collapsible(48.0), GridTrack::star(1.0).locked()]);
    for n in [0, 2, 4] {
        tracks.toggle(n);
    }
    let text = "240(160..):collapsible, 240(160..):collapsible=48:collapsed, *:locked";
    assert_eq!((tracks.to_string().as_str(), text.parse()), (text, Ok(tracks)));
    for bad in [
        "1:",
        ":locked",
        "1:shut",
        "1:collapsible=",
        "1:collapsible=-1",
        "1:collapsible=1rem",
        "1:locked=1",
    ] {
        assert_eq!(bad.parse::<GridTracks>().unwrap_err().token(), bad);
    }
}

#[test]
fn a_variable_that_a_browser_would_drop_can_be_stored_but_is_no_length() {
    let deep = format!("{}1px{}", "var(--a,".repeat(10_000), ")".repeat(10_000));
    for bad in ["var(--a 2px)", "var(a)", &deep] {
        assert_eq!(bad.parse::<GridTracks>().unwrap().to_string(), bad);
        assert_eq!(leptos_attached::attached::css::Length::parse(bad), None);
    }
}
