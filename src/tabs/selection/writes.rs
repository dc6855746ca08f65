//! What Tabs writes to `selected` and `selected_key`, so that both describe the selected page.

/// A page as the props describe it.
#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub index: usize,
    /// Its `Tabs::key`, or empty.
    pub name: String,
}

pub struct State {
    /// The value of `selected`.
    pub index_prop: usize,
    /// The value of `selected_key`, if Tabs has that prop.
    pub name_prop: Option<String>,
    /// The index that an empty `selected_key` stands for.
    pub first_index: usize,
    pub selected: Page,
}

pub enum Event {
    /// The app, or a click, has written `selected`.
    IndexWritten,
    /// The same for `selected_key`. With that prop, the start counts as this too.
    NameWritten,
    /// Pages have come, gone, moved or been renamed. `told` is the selected page as it was before.
    PagesChanged { told: Page },
}

#[derive(Debug, PartialEq)]
pub struct Writes {
    pub index: Option<usize>,
    pub name: Option<String>,
}

/// A value that the app has been told is not written again, since the app may have refused it.
pub fn writes(state: &State, event: &Event) -> Writes {
    let Page { index, name } = &state.selected;
    let is_new_index = !matches!(event, Event::PagesChanged { told } if told.index == *index);
    let needs_name = match (state.name_prop.as_deref(), event) {
        (None, _) => false,
        (Some(prop), _) if prop == name => false,
        // An app that keeps the name in its URL wants none there while the first page shows.
        (Some(""), Event::NameWritten) => false,
        (Some(""), Event::PagesChanged { .. }) => is_new_index && *index != state.first_index,
        (Some(_), Event::PagesChanged { told }) => told.name != *name,
        (Some(_), Event::IndexWritten | Event::NameWritten) => true,
    };
    Writes {
        index: (is_new_index && state.index_prop != *index).then_some(*index),
        name: needs_name.then(|| name.clone()),
    }
}

#[cfg(test)]
mod tests {
    use super::{Event::*, *};

    fn page(index: usize, name: &str) -> Page {
        Page { index, name: name.to_owned() }
    }

    #[test]
    fn each_event_writes_what_the_app_does_not_know() {
        let was = |index, name| PagesChanged { told: page(index, name) };
        // The case, the two props, the selected page, the event, and the two writes.
        let table = [
            (
                "an index names a page",
                (1, Some("a")),
                page(1, "b"),
                IndexWritten,
                (None, Some("b")),
            ),
            (
                "an index fills an empty name",
                (0, Some("")),
                page(0, "a"),
                IndexWritten,
                (None, Some("a")),
            ),
            ("there is no name prop", (1, None), page(1, "b"), IndexWritten, (None, None)),
            (
                "the page asked for is disabled",
                (1, None),
                page(2, "c"),
                IndexWritten,
                (Some(2), None),
            ),
            ("a name gives an index", (0, Some("b")), page(1, "b"), NameWritten, (Some(1), None)),
            (
                "the named page is disabled",
                (0, Some("b")),
                page(2, "c"),
                NameWritten,
                (Some(2), Some("c")),
            ),
            (
                "an empty name stays empty",
                (2, Some("")),
                page(0, "a"),
                NameWritten,
                (Some(0), None),
            ),
            (
                "a page is inserted before",
                (1, Some("b")),
                page(2, "b"),
                was(1, "b"),
                (Some(2), None),
            ),
            ("the page goes", (1, Some("b")), page(1, "c"), was(1, "b"), (None, Some("c"))),
            (
                "the first page moves",
                (0, Some("")),
                page(1, "a"),
                was(0, "a"),
                (Some(1), Some("a")),
            ),
            ("the first page goes", (0, Some("")), page(0, "b"), was(0, "a"), (None, None)),
            ("a page becomes the first", (1, Some("")), page(0, "b"), was(1, "b"), (Some(0), None)),
            ("the app refused both", (0, Some("a")), page(1, "b"), was(1, "b"), (None, None)),
        ];
        for (case, (index_prop, name_prop), selected, event, (index, name)) in table {
            let state = State {
                index_prop,
                name_prop: name_prop.map(String::from),
                first_index: 0,
                selected,
            };
            assert_eq!(
                writes(&state, &event),
                Writes { index, name: name.map(String::from) },
                "{case}"
            );
        }
    }
}
