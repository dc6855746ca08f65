//! The Selectable component, and all that a Tree shares with it.
//!
//! A Collection finds the [`rows`]. [`selection`] has the rules, and [`list`] keeps its state in step with the app.
//! In the browser, [`pointer`], [`keys`] and [`focus`] turn events into choices.

mod focus;
mod input;
mod keys;
mod list;
mod modifiers;
mod neighbours;
mod pointer;
mod rows;
mod selection;
mod setters;

use std::sync::Arc;

use leptos::prelude::*;

#[cfg(test)]
pub(crate) use self::selection::Selection;
pub use self::setters::Selectable;
use self::setters::{KIND, Kind};
pub(crate) use self::{
    input::{Input, effect_with_state},
    list::{List, ListProps},
    rows::{ITEM, Rows},
    selection::{Choice, Keys},
    setters::{DISABLED, KEY, TEXT},
};
use crate::{
    attached::{Collection, ContainerCss, Item, Live, Marks},
    page::warn,
    props::Binding,
};

pub(crate) static CSS: ContainerCss = ContainerCss::new("selectable", css_file!("selectable.css"));

/// Lets the user select among your own elements, by pointer, finger and key.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let selected = RwSignal::new(Vec::<String>::new());
/// view! {
///     <Selectable selected multiple=true on_open=|key: String| leptos::logging::log!("{key}")>
///         <ul {..Selectable::list()} aria-label="Files">
///             <li {..Selectable::item("notes")}>"notes.txt"</li>
///             <li {..Selectable::item("todo")}>"todo.txt"</li>
///         </ul>
///     </Selectable>
/// };
/// # });
/// ```
///
/// A Selectable has no element of its own, so its one list can be a `<ul>`, a `<table>` or a panel. The arrows follow
/// the layout: among tiles, Left and Right run on to the next line, and Up and Down keep the column.
///
/// | Input | What it does |
/// |---|---|
/// | A click, an arrow, Home, End, Page Up, Page Down, Space | Selects that item alone |
/// | Shift with one of those | Selects the range from the item last chosen, in place of the last such range |
/// | Mod and a click, or Mod+Space | Adds or removes the item |
/// | Mod and an arrow | Moves only the focus |
/// | Mod+A | Adds every item that is not hidden |
/// | A letter | Goes to the next item that starts with what was typed |
/// | Enter, a double-click, a finger's tap | Calls `on_open` |
/// | A right click, or a long press | Selects the item alone, unless it is selected |
///
/// `Mod` is Cmd on Apple's systems, and Ctrl elsewhere. Without `multiple`, Shift and Mod add nothing.
///
/// The list is one tab stop. A control in an item keeps its clicks and keys, and Tab goes only into those of the
/// focused item. When that item goes, the next takes the focus. Put a [`Shortcut`](crate::Shortcut) that is one letter
/// on the list or inside it, since typeahead comes before one that is further out.
///
/// An item can be a [`Sortable::item`](crate::Sortable::item) too. A drag then takes the whole selection, and Alt and an arrow move it.
///
/// # Styling
/// Each item has `data-attached-selectable-item` and `aria-selected`. A disabled one has `aria-disabled`.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-accent` | a blue, by the page's `color-scheme` |
/// | `--attached-selected` | the accent at 18%, behind a selected item |
///
/// # On the server
/// The HTML has the roles and the selection.
#[component]
pub fn Selectable(
    /// The selected keys, in the order shown. A key that no item has stays until the user next changes the selection.
    #[prop(optional, into)]
    selected: Binding<Vec<String>>,
    /// Whether more than one item may be selected.
    #[prop(optional, into)]
    multiple: Live<bool>,
    /// Called with an item's key on Enter, on a double-click, and on a finger's tap.
    #[prop(optional, into)]
    on_open: Option<Callback<String>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let mut collection = Collection::new(&[&KEY, &TEXT, &DISABLED, &KIND]);
    let (selected, follow_selected) = selected.bind();
    let (rows, none_hidden) =
        (Rows::follow(collection.items().into()), Arc::<Vec<usize>>::default());
    let list = List::new(ListProps {
        rows: rows.clone(),
        shown_as: Box::new(move || none_hidden.clone()),
        selected,
        multiple,
        open: Box::new(move |index| open(on_open, &rows.read(), index)),
        mark_again: Box::new(collection.mark_again()),
    });
    let for_marks = list.clone();
    let follow_list =
        effect_with_state(move |input| Input::follow(input, &list, element_around(&list.rows())));
    // With no element, the effects live on comments.
    let children: Children = Box::new(move || {
        let own = (follow_selected.into_child(), follow_list.into_child(), CSS.view());
        (own, children.map_or_else(|| ().into_any(), |children| children())).into_any()
    });
    collection.marks(move |item, marks| mark(&for_marks, item, marks)).visit(children)
}

/// Returns whether the app takes any interest.
pub(crate) fn open(on_open: Option<Callback<String>>, rows: &Rows, index: usize) -> bool {
    on_open.inspect(|on_open| _ = on_open.try_run(rows.keys.list[index].clone())).is_some()
}

fn element_around(rows: &Rows) -> Option<web_sys::Element> {
    if let Some(list) = &rows.list {
        return list.element();
    }
    let parent = rows.element(0)?.parent_element();
    warn(format_args!(
        "a Selectable has items but no list, so screen readers cannot use it. Spread Selectable::list() on the element around them."
    ));
    parent
}

fn mark(list: &List, item: &Item, marks: &mut Marks) {
    if let Some(kind) = item.get(&KIND) {
        marks.attribute("role", if kind == Kind::Table { "grid" } else { "listbox" });
        if list.is_multiple() {
            marks.attribute("aria-multiselectable", "true");
        }
    } else {
        let kind = untrack(|| list.rows()).list.as_ref().and_then(|list| list.get(&KIND));
        list.mark(item, if kind == Some(Kind::Table) { "row" } else { "option" }, marks);
    }
}
