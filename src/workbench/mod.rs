//! The Workbench. Data flows one way:
//!
//! 1. [`panels`] lists the children, and [`placement`] adds the new ones to the [`layout`].
//! 2. [`screen`] turns that layout into groups with rectangles. [`state`] holds these steps.
//! 3. [`groups`] renders tabs and separators, and [`panel_marks`] positions the children.
//! 4. [`input`] and [`menu`] turn what the user does into edits of the layout.

mod labels;
mod layout;
mod setters;

mod panels;
mod placement;
mod screen;
mod state;

mod commands;
mod docking;
mod drop_zones;
mod elements;
mod focus_order;
mod input;
mod menu;
mod resizing;

mod compact_css;
mod groups;
mod panel_marks;
mod storage;

use leptos::prelude::*;

use self::{input::Input, state::State};
pub use self::{
    labels::WorkbenchLabel,
    layout::{ParseLayoutError, WorkbenchGroup, WorkbenchLayout},
    setters::Workbench,
};
use crate::{
    attached::{ContainerCss, Live, Marks, SERVER},
    dom::{self, Lifetime, OnElement, with_element},
    layout::splitter::handle,
    props::{Binding, Cached},
    tabs::tab_list,
};

static CSS: ContainerCss = ContainerCss::new("workbench", css_file!("workbench.css"));

impl From<WorkbenchLayout> for Binding<WorkbenchLayout> {
    fn from(layout: WorkbenchLayout) -> Self {
        Self::from(move || layout.clone())
    }
}

/// Panels in groups of tabs, which the user can drag, split, resize and maximize.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <Workbench label="Editor" storage_key="editor" compact_below=600>
///         <nav {..Workbench::panel("Files")} {..Workbench::dock(Dock::Left)}/>
///         <div {..Workbench::panel("main.rs")}/>
///         <div {..Workbench::panel("Terminal")} {..Workbench::dock(Dock::Bottom)}/>
///     </Workbench>
/// };
/// # });
/// ```
///
/// A panel is positioned by CSS and is never moved in the DOM, so it keeps its text, its scroll position
/// and its iframes. The Workbench fills its parent's height, and is `20rem` high if that has none.
///
/// # Where a panel goes
/// Panels with the same [`Workbench::dock`] side share a quarter of the whole along that edge, and the
/// others share the center. A panel that appears later goes to its side, or to the center group that was
/// used last, and is selected.
///
/// A panel that the layout names but that is not there takes no room and keeps its place. The last 256 of
/// those are remembered. One that arrives before the user has pressed anything, as from a `Suspense`,
/// leaves the selection as the layout has it.
///
/// With no panels, the other children show as an empty state. Beside panels they show below, with a warning.
///
/// # Input
/// | To | Pointer | Keyboard |
/// |---|---|---|
/// | reorder | drag a tab along its row | Shift and an arrow |
/// | join a group | drag to its row or its middle | the tab's menu |
/// | split a group | drag to its outer quarter | the tab's menu |
/// | dock along an edge | drag to the outer 16 px | the tab's menu |
/// | maximize or restore | double-click a tab | the tab's menu |
/// | resize | drag a splitter, or double-click to reset it | arrows, Home and End |
/// | go to the next group | | F6 |
///
/// A right click, a long press or Shift+F10 opens the tab's menu. Escape cancels a drag. In a row that
/// scrolls, a finger rests on a tab before it drags.
///
/// # Styling
/// The root is a `<div data-attached="workbench">`, with `data-compact` while it is compact. Each
/// group has a `[data-attached-part="list"]` as in [`Tabs()`](crate::Tabs()), with `data-maximized` while
/// it is. A panel has `data-attached-panel="shown"` or `"hidden"`. Splitters look like a
/// [`GridSplitter()`](crate::GridSplitter()), and `[data-attached-part="preview"]` shows where a tab will land.
/// `[data-attached-part="status"]` is the hidden text for screen readers.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-tab-height` | `2.25rem` |
/// | `--attached-accent`, `--attached-border`, `--attached-hover` | as in Tabs |
///
/// # On the server
/// The HTML has every group, tab and panel in place. On a screen that is too narrow, CSS makes it look
/// compact before hydration. `storage_key` applies on hydration, since the server cannot read the browser's
/// storage.
#[component]
pub fn Workbench(
    /// Where the panels are. Pass a signal to read it or to control it.
    #[prop(optional, into)]
    layout: Binding<WorkbenchLayout>,
    /// Keeps the layout in `localStorage` under this key. Damaged text there is ignored.
    #[prop(optional, into)]
    storage_key: Option<Live<String>>,
    /// When the Workbench is narrower than this many pixels, all panels are one group of tabs. The
    /// layout is kept for when there is room again.
    #[prop(optional, into)]
    compact_below: Live<u32>,
    /// The Workbench's name for screen readers.
    #[prop(optional, into)]
    label: Option<Live<String>>,
    /// Returns the text for each label in the menus and the announcements. The default is English.
    #[prop(optional, into)]
    translate: Option<Callback<WorkbenchLabel, String>>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (collection, lifetime) = (setters::collection(), Lifetime::new());
    let (layout, follow_layout) = layout.bind();
    let state = State::new(collection.items_fn(), layout, translate);
    let collection = lifetime.with(|| {
        state.clone().follow_layout();
        storage_key.into_iter().for_each(|key| storage::connect(key, state.clone()));
        panel_marks::mark_panels(collection, state.clone())
    });

    let [for_flags, for_input] = [(); 2].map(|()| state.clone());
    let flags = Cached::new(move |_| {
        let screen = for_flags.screen();
        (screen.is_compact, screen.panels.list.len())
    });
    let marks = Marks::on_element(move |marks| {
        if let Some(label) = label.as_ref().and_then(Live::given) {
            marks.attribute("aria-label", label);
        }
    });
    let marks = marks.and(lifetime.clone().attribute());
    let for_server = compact_below.clone();
    let connect = OnElement::new(move |root| {
        for_input.root.set(&root);
        compact_css::remove_from(&root);
        let input = Input::new(root.clone(), for_input.clone());
        let (flags, compact_below) = (flags.clone(), compact_below.clone());
        let follow_flags = move || {
            let (is_compact, _panel_count) = flags.get();
            dom::set_flag(&root, "data-compact", is_compact);
            input.observe_size(compact_below.get());
        };
        lifetime.with(|| dom::effect(Box::new(follow_flags)));
    });
    let content = collection.collect(children, move |content| {
        let panels = dom::pair(content.into_any(), groups::separators(state.clone()));
        let markup = dom::pair(groups::tab_lists(state.clone()), panels);
        if SERVER && let Some(css) = compact_css::view(&state, for_server.get()) {
            return dom::pair(markup, css);
        }
        markup
    });
    view! {
        <div
            data-attached="workbench"
            role="group"
            use:with_element={connect}
            {..(follow_layout, marks)}
        >
            {[&tab_list::CSS, &handle::CSS, &CSS].map(ContainerCss::view)}
            {content}
            <div data-attached-part="preview" hidden/>
            <div data-attached-part="status" role="status"/>
        </div>
    }
}
