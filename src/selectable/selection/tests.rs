use fastrand::Rng;

use super::{Choice::*, *};

const ALL: IsDrawn = &|_| true;

/// Each letter is a key, and a capital is a disabled row.
fn keys(letters: &str) -> Arc<Keys> {
    let mut keys = Keys::default();
    for letter in letters.chars() {
        keys.push(letter.to_ascii_lowercase().into(), letter.is_uppercase());
    }
    Arc::new(keys)
}

fn set(selection: &mut Selection, rows: &str, selected: &str) {
    let selected: Vec<_> = selected.chars().map(String::from).collect();
    selection.update(keys(rows), Arc::default(), &selected);
}

fn state(selection: &Selection) -> String {
    let focus = selection.tab_stop().map_or("", |index| &selection.keys.list[index]);
    format!("{}@{focus}", selection.selected_keys().concat())
}

#[test]
fn the_focus_enters_at_the_first_selected_row_or_else_the_first() {
    for (rows, selected, expected) in
        [("Abc", "", "@b"), ("abcd", "dxc", "cd@c"), ("aB", "b", "b@a"), ("AB", "", "@")]
    {
        let mut selection = Selection::default();
        set(&mut selection, rows, selected);
        assert_eq!(state(&selection), expected);
    }
}

#[test]
fn when_the_focused_row_goes_the_next_takes_the_focus_or_else_the_last() {
    for (rows, expected) in
        [("dcba", "c@c"), ("abe", "@e"), ("xab", "@b"), ("abCd", "c@d"), ("", "@")]
    {
        let mut selection = Selection::default();
        set(&mut selection, "abcde", "");
        selection.choose(2, Only, ALL);
        set(&mut selection, rows, "c");
        assert_eq!(state(&selection), expected, "{rows}");
    }
}

#[test]
fn a_range_replaces_the_last_one_also_after_the_rows_have_changed() {
    let mut selection = Selection::default();
    set(&mut selection, "abcDef", "");
    selection.choose(5, Only, ALL);
    selection.choose(1, Toggle, ALL);
    selection.choose(5, Extend, ALL);
    assert_eq!(state(&selection), "bcef@f");
    set(&mut selection, "xabcDef", "bcef");
    selection.choose(0, Extend, &|index| index != 1);
    assert_eq!(state(&selection), "xbf@x");
}

#[test]
fn whatever_happens_the_focus_is_usable_and_the_selection_is_in_order() {
    let mut random = Rng::with_seed(39);
    let mut selection = Selection::default();
    for _ in 0..20_000 {
        let (before, count) = (selection.selected.clone(), selection.keys.list.len());
        if count == 0 || random.u8(..6) == 0 {
            let rows: String = (0..random.usize(..9))
                .map(|_| char::from(random.choice(*b"abcdefgHIJ").unwrap()))
                .collect();
            let hidden = random.usize(..9)..random.usize(..9);
            let shown_as =
                (0..rows.len()).map(|row| if hidden.contains(&row) { hidden.start } else { row });
            selection.update(keys(&rows), Arc::new(shown_as.collect()), &selection.selected_keys());
        } else if let Some(index) = selection.nearest(random.usize(..count), ALL) {
            match random
                .choice([Some(Only), Some(Toggle), Some(Extend), Some(Include), Some(Focus), None])
                .unwrap()
            {
                Some(choice) => _ = selection.choose(index, choice, ALL),
                None => selection.select_all(ALL),
            }
            let mut added = selection.selected.iter().filter(|index| !before.contains(index));
            assert!(added.all(|index| selection.is_usable(*index, ALL)));
        }
        assert!(selection.selected.is_sorted_by(|one, next| one < next));
        assert_eq!(selection.tab_stop().is_some(), selection.nearest(0, ALL).is_some());
        assert!(selection.tab_stop().is_none_or(|stop| selection.is_usable(stop, ALL)));
    }
}
