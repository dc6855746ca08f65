//! The Sortable component.
//!
//! Its setters become attributes, and [`lists`] reads the order from the DOM when it is needed. [`sorter`]
//! listens, and [`dragging`] or [`keys`] finds the new place with `dom/flow/`. The app then changes its data, and
//! [`arrival`] sees the item come. [`following`] sees the moves that the app makes by itself.

mod arrival;
mod change;
mod checks;
mod dragging;
mod following;
mod grip;
mod keys;
mod lists;
mod options;
mod request;
mod setters;
mod slide;
mod sorter;
mod welcome;

use std::sync::Arc;

use leptos::prelude::*;

pub use self::{
    change::{SortableLabel, SortableMove},
    setters::Sortable,
};
use self::{
    options::Options,
    setters::{HANDLE, ITEM, LIST},
    sorter::Member,
};
use crate::{
    attached::{ContainerCss, Live, Visitor},
    page::{SERVER, unique_id, weak_owner},
};

static CSS: ContainerCss = ContainerCss::new("sortable", css_file!("sortable.css"));

/// Lets the user move items within a list and between lists, by pointer, finger and key.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let steps = RwSignal::new(vec!["Wash", "Dry", "Rinse"]);
/// view! {
///     <Sortable on_move=move |moved: SortableMove| moved.apply_to(&mut steps.write())>
///         <ul>
///             <For each=move || steps.get() key=|step| *step let:step>
///                 <li {..Sortable::item(step)}>{step}</li>
///             </For>
///         </ul>
///     </Sortable>
/// };
/// # });
/// ```
///
/// A Sortable has no element of its own, so a list can be a `<ul>`, a `<tbody>` or a panel. It finds from the
/// layout whether that is a column, a row or wrapped lines. It never moves an element: it reports one move, and
/// the app changes its data. The app may do that late, or not at all. Until it has, or for two seconds, a further move waits, so
/// that its indexes are right. Use `can_move` to refuse at once.
///
/// An item moves only among lists that are nested equally deep. So one Sortable serves a board whose columns
/// are items of an outer list, and lists of cards too. A list that is hidden, inert or behind a Modal takes no item.
///
/// | Input | What it does |
/// |---|---|
/// | A mouse or a pen | Drags after 5 px. A press on a field or a control inside the item is left to that. |
/// | A finger | Drags a handle at once, and any other item after a long press, so that a swipe still scrolls |
/// | Near an edge | Scrolls the list, what is around it, or the window |
/// | Escape, or a drop more than 32 px from every list | Cancels the drag |
/// | Shift and an arrow | Moves the focused item along its list, to the next line, or to the list on that side |
///
/// If the items are those of a [`Selectable()`](crate::Selectable()) too, a drag takes the whole selection, and the key is Alt and an arrow.
///
/// The item or its handle is a tab stop, and keeps the focus as it moves. Screen readers are told the keys, and
/// after a move the item's name, position and list. Give each list an `aria-label`, and an item with much text too.
///
/// WCAG 2.5.7 asks for a way to move that needs no drag. Give each item a "Move to" menu. When the app
/// moves the item that has the focus, or whose menu or drawer was just used, the focus follows and the move is
/// announced. When the app deletes it, a neighbour gets the focus.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// # let (id, move_to) = (7, |_id: u32, _list: &str| ());
/// view! {
///     <li {..Sortable::item(id)}>
///         "Buy milk"
///         <Menu label="Move to">
///             <button on:click=move |_| move_to(id, "todo")>"To do"</button>
///             <button on:click=move |_| move_to(id, "done")>"Done"</button>
///         </Menu>
///     </li>
/// };
/// # });
/// ```
///
/// # Limits
/// - It is not for virtual lists or dropped files. For folders, use a [`Tree()`](crate::Tree()).
/// - Lists that trade items must be in the same document or shadow root.
/// - The picture that follows the pointer shows an iframe or a video as an empty box.
///
/// # Styling
/// | Selector | What it is |
/// |---|---|
/// | `[data-attached-draggable]` | An item or a handle that can be dragged now. Its text cannot be selected. |
/// | `[data-dragging]` | The item during its drag. It is faded. |
/// | `[data-attached="drag-picture"]` | Holds the copy of the item that follows the pointer |
/// | `[data-attached="drag-count"]` | In that, the number of items if several move |
/// | `[data-attached="drop-line"]` | The line where the item would land. Its color is the item's `--attached-accent`. |
///
/// An empty list is at least `2.5rem` high and wide, so that there is room to drop on it.
///
/// # On the server
/// The HTML has the items as you wrote them. They can be moved once the page is hydrated.
#[component]
pub fn Sortable(
    /// Called once for each move: on the drop if the place has changed, and for each key. Change your data here.
    #[prop(into)]
    on_move: Callback<SortableMove>,
    /// Return `false` to refuse a place. It then shows no line and takes no drop, and the keys skip it.
    #[prop(optional, into)]
    can_move: Option<Callback<SortableMove, bool>>,
    /// If `true`, nothing can be moved.
    #[prop(optional, into)]
    disabled: Live<bool>,
    /// Returns the text for what screen readers are told. The default is English.
    #[prop(optional, into)]
    translate: Option<Callback<SortableLabel, String>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let id = if SERVER { String::new() } else { unique_id() };
    let options =
        Arc::new(Options { id, on_move, can_move, disabled, translate, owner: weak_owner() });
    let members = Visitor::new().marks(&[&ITEM, &LIST, &HANDLE], move |values, marks| {
        for (property, attribute) in
            [(&ITEM, options::ITEM), (&LIST, options::LIST), (&HANDLE, options::HANDLE)]
        {
            if let Some(key) = values.get(property) {
                marks.attribute(attribute, options.attribute_value(&key));
            }
        }
        if !SERVER {
            // A grip's attributes follow these.
            options.is_disabled();
            options.text(SortableLabel::Keys);
            options.text(SortableLabel::KeysWithSelection);
            options.text(SortableLabel::Handle);
            let options = options.clone();
            marks.hold(move |element| Member::new(&options, element));
        }
    });
    members.css(&CSS).visit(children)
}
