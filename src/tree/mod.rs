//! The Tree component. It is a Selectable's list, with folders.
//!
//! [`outline`] and [`places`] are its rules, with no DOM. [`state`] marks the rows. In the browser, [`input`] opens and
//! closes folders, and [`reveal`], [`rename`] and [`mover`] each add one thing that a row can do.

mod change;
mod dragging;
mod folders;
mod indent;
mod input;
mod mover;
mod outline;
mod places;
mod rename;
mod reveal;
mod setters;
mod state;
#[cfg(test)]
mod tests;

use std::{rc::Rc, sync::Arc};

use leptos::prelude::*;
use web_sys::Element;

pub use self::{
    change::{TreeLabel, TreeMove},
    setters::Tree,
};
use self::{
    folders::Folders,
    input::FolderInput,
    mover::{FollowMoves, OnMove},
    rename::NameField,
    reveal::Revealer,
    setters::{FOLDER, LEVEL},
    state::State,
};
use crate::{
    attached::{Collection, ContainerCss, Live, Marks},
    dom::Root,
    props::{Binding, aria_label},
    selectable::{self, DISABLED, Input, KEY, List, ListProps, Rows, TEXT, effect_with_state},
};

static CSS: ContainerCss = ContainerCss::new("tree", css_file!("tree.css"));
/// The same as in the stylesheet.
const LEVELS_IN_CSS: usize = 6;

/// Shows your own rows as a tree, with folders, selection, renaming and dragging.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let expanded = RwSignal::new(vec!["src".to_owned()]);
/// view! {
///     <Tree label="Files" expanded on_open=|key: String| leptos::logging::log!("{key}")>
///         <div {..Tree::item("src")}>"src"</div>
///         <div {..Tree::item("main")} {..Tree::level(2)}>"main.rs"</div>
///         <div {..Tree::item("tests")} {..Tree::folder()}>"tests"</div>
///     </Tree>
/// };
/// # });
/// ```
///
/// The rows are flat and in the order shown, so one `For` draws any tree. If rows can move, put the level in that
/// `For`'s key, or give `level` a closure. The Tree indents the rows, draws their arrows, and hides those inside a
/// closed folder. For a large or lazy tree, leave those out.
///
/// It has the clicks and keys of a [`Selectable()`](crate::Selectable()), and these:
///
/// | Input | What it does |
/// |---|---|
/// | Right | Opens a closed folder, or goes to the first row in an open one |
/// | Left | Closes an open folder, or goes to the parent |
/// | A click on the arrow | Opens or closes the folder, and selects nothing |
/// | Enter, a double-click, a finger's tap | Opens or closes a folder. Any other row goes to `on_open`. |
/// | F2 | Renames the row. Enter or leaving the field commits, and Escape cancels. |
/// | A drag | Moves the selection. A finger starts with a long press. |
/// | Alt and Up or Down | Moves the selection among its siblings |
/// | Alt and Left or Right | Moves it out of its folder, or into the folder above |
///
/// Left and Right swap in right-to-left text. When the app selects a row, its folders open and it scrolls into view.
/// The selection that a Tree starts with opens nothing.
///
/// A drop on the middle of a folder goes to its end, and a closed folder opens under a resting pointer. Under the last row
/// of a folder, the pointer's indentation picks the level. The Tree never moves or renames a row: it tells the app, which
/// changes its data. WCAG 2.5.7 asks for a way to move that needs no drag, so give the rows a "Move to" menu too.
///
/// # Styling
/// The root is a `<div data-attached="tree" role="tree">`, which scrolls if it has too little room. A row has the look
/// of a Selectable's item, and `aria-level`. A folder has `aria-expanded`. The indentation and the arrow are the
/// row's `::before`.
///
/// | Selector or variable | What it is |
/// |---|---|
/// | `--attached-indent` | The width of one level. The default is `1.25em`, and more on a touch screen. |
/// | `[data-attached="tree-name"]` | The field for renaming, inside its row |
/// | `[data-dragging]` | A row that is being dragged |
/// | `[data-attached-drop="inside"]` | The folder that it would go into |
///
/// The picture and the line of a drag are those of a [`Sortable()`](crate::Sortable()).
///
/// # On the server
/// The HTML has the roles, the selection, the indentation and the closed folders. See [`Collection`] for rows in a `Suspense`.
#[component]
pub fn Tree(
    /// The Tree's name for screen readers.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// The selected keys, in the order shown. Rows in a closed folder stay selected.
    #[prop(optional, into)]
    selected: Binding<Vec<String>>,
    /// Whether more than one row may be selected.
    #[prop(optional, into)]
    multiple: Live<bool>,
    /// The keys of the open folders.
    #[prop(optional, into)]
    expanded: Binding<Vec<String>>,
    /// Called with the key of a row that is no folder, on Enter, on a double-click, and on a finger's tap.
    #[prop(optional, into)]
    on_open: Option<Callback<String>>,
    /// Lets the user move rows. Called once for each move. Change your data here.
    #[prop(optional, into)]
    on_move: Option<OnMove>,
    /// Return `false` to refuse a place. It then shows no marker and takes no drop, and the keys skip it.
    #[prop(optional, into)]
    can_move: Option<Callback<TreeMove, bool>>,
    /// Lets the user rename a row with F2. Called with its key and the new text, if that has changed.
    #[prop(optional, into)]
    on_rename: Option<Callback<(String, String)>>,
    /// The key of the row that is being renamed, or empty. Write it from a menu's Rename.
    #[prop(optional, into)]
    renaming: Binding<String>,
    /// Returns the text for what screen readers are told. The default is English.
    #[prop(optional, into)]
    translate: Option<Callback<TreeLabel, String>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let mut collection = Collection::new(&[&KEY, &TEXT, &DISABLED, &LEVEL, &FOLDER]);
    let (mut root, rows) = (Root::of(aria_label(label)), Rows::follow(collection.items().into()));
    let folders = Folders::new(rows.clone(), root.bind(expanded));
    let (for_hiding, for_opening) = (folders.clone(), folders.clone());
    let list = List::new(ListProps {
        rows: rows.clone(),
        shown_as: Box::new(move || for_hiding.outline().shown_as.clone()),
        selected: root.bind(selected),
        multiple: multiple.clone(),
        open: Box::new(move |index| {
            for_opening.toggle(index) || selectable::open(on_open, &rows.read(), index)
        }),
        mark_again: Box::new(collection.mark_again()),
    });
    let (renaming, can_be_moved, marked) =
        (root.bind(renaming), on_move.is_some(), Default::default());
    let state = Arc::new(State {
        list,
        folders,
        can_be_moved,
        can_move,
        renaming,
        on_rename,
        translate,
        marked,
    });
    root.add(Marks::on_element(move |marks| {
        if multiple.get() {
            marks.attribute("aria-multiselectable", "true");
        }
    }));
    let (element, tree) = (root.element(), state.clone());
    root.add(effect_with_state(move |before| {
        let connected = before.or_else(|| Some(Connected::new(&tree, &element.get()?, on_move)))?;
        Some(connected.follow(&tree, element.get()))
    }));

    let rows = collection.marks(move |item, marks| state.mark(item, marks)).visit(children);
    view! { <div data-attached="tree" role="tree" {..root}>{selectable::CSS.view()}{CSS.view()}{rows}</div> }
}

/// All that runs in the browser only.
struct Connected {
    _folder_input: Rc<FolderInput>,
    input: Option<Input>,
    revealer: Rc<Revealer>,
    name_field: Option<Rc<NameField>>,
    follow_moves: Option<FollowMoves>,
}

impl Connected {
    fn new(state: &Arc<State>, root: &Element, on_move: Option<OnMove>) -> Self {
        Self {
            _folder_input: FolderInput::new(state.clone(), root),
            input: None,
            revealer: Revealer::new(state.clone(), root),
            name_field: None,
            follow_moves: on_move.map(|on_move| on_move.connect(state.clone(), root)),
        }
    }

    /// Call this in an effect. The rows get their marks first, since a hidden one cannot take the focus.
    fn follow(mut self, state: &Arc<State>, root: Option<Element>) -> Self {
        state.flush();
        self.revealer.follow();
        self.input = Input::follow(self.input, &state.list, root);
        self.name_field = NameField::follow(self.name_field, state);
        self.follow_moves.iter().for_each(|follow| follow());
        self
    }
}
