//! The Workbench. Data flows one way:
//!
//! 1. [`children`] lists the panels, and [`props`] gives them and the app's signals to the [`model`].
//! 2. [`screen`] turns the model into groups with rectangles. [`state`] holds these steps.
//! 3. [`groups`] and [`separators`] render those, and [`panel_marks`] positions the children.
//! 4. [`input`], [`menu`], [`usage`] and [`measuring`] turn what happens in the browser into the model's events.

mod labels;
mod layout;
mod model;
mod setters;

mod area;
mod children;
mod props;
mod screen;
mod state;

mod commands;
mod docking;
mod drop_zones;
mod elements;
mod focus_keeper;
mod focus_order;
mod iframes;
mod input;
mod measuring;
mod menu;
mod resizing;
mod scroll_positions;
mod usage;

mod compact_css;
mod groups;
mod panel_marks;
mod separators;
mod storage;

use std::sync::Arc;

use leptos::prelude::*;
use web_sys::Element;

use self::{
    elements::Elements, focus_keeper::FocusKeeper, iframes::Iframes, input::Input,
    measuring::Measurer, props::Props, state::State, usage::Usage,
};
pub use self::{
    labels::WorkbenchLabel,
    layout::{ParseLayoutError, WorkbenchGroup, WorkbenchLayout},
    model::WorkbenchEdit,
    setters::Workbench,
};
use crate::{
    attached::{ContainerCss, Live},
    dom::{self, Root},
    layout::splitter::handle,
    page::SERVER,
    props::{Binding, Cached, aria_label},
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
/// let active = RwSignal::new(String::new());
/// let run = move |_| active.set("Output".into());
/// view! {
///     <Workbench label="Editor" active storage_key="editor" compact_below=600>
///         <nav {..Workbench::panel("Files")} {..Workbench::dock(Dock::Left)} {..Workbench::size(260.0)}/>
///         <div
///             {..Workbench::panel("main.rs")}
///             {..Workbench::actions(move || view! { <button on:click=run>"Run"</button> })}
///         />
///         <div {..Workbench::panel("Output")} {..Workbench::dock(Dock::Bottom)}/>
///         <p {..Workbench::placeholder()}>"Open a file"</p>
///     </Workbench>
/// };
/// # });
/// ```
///
/// A panel is positioned by CSS and is never moved in the DOM, so it keeps its text, its scroll position
/// and its iframes. The Workbench fills its parent, and is `20rem` high if that has no height. Each panel
/// scrolls in the room that it has. It fills that room, so give it a padding: a margin is ignored.
///
/// # Where a panel goes
/// Panels with the same [`Workbench::dock`] side share a group along that edge, which has their
/// [`size`](Workbench::size) or else a quarter of the whole. The others are *documents*, and share the
/// *center*. A panel that opens later goes to its side, or to the center group that was used last, and comes
/// into sight. When it closes, the panel that it opened in front of is selected again, or else its neighbour.
///
/// A panel that the layout names but that is not there takes no room and keeps its place. The last 256 of
/// those are remembered. One that arrives before the user has pressed anything, as from a `Suspense`,
/// leaves the selection as the layout has it. So does one that opens along with a new layout.
///
/// A center with no document takes no room, unless there is a [`placeholder`](Workbench::placeholder). With
/// no panels and no placeholder, the other children show as an empty state. Otherwise they show below the
/// panels, with a warning.
///
/// # The panel in use
/// A panel is used when the user presses something in it or in its actions, moves the focus there, or
/// chooses its tab. A shortcut does not count. It is also used when it opens, and when the app selects it. `active` is
/// the panel in sight that was used last. Only its tab has the accent, and a compact Workbench shows that panel.
/// If `active` starts with a key, that
/// wins over what `storage_key` has kept.
///
/// | To | Write |
/// |---|---|
/// | show a panel, wherever it is | `active.set(key)` or `layout.write().select(key)` |
/// | show a panel and move the keyboard's focus into it | `layout.write().focus(key)` |
/// | give a tool a key that shows and hides it | `layout.write().toggle(key)` |
/// | hide a panel and keep its state | `layout.write().hide(key)` |
/// | know which document a Save command is for | `active_document` |
/// | pause work that nobody can see | [`Workbench::on_visible`] |
/// | keep panels where they are | `can_edit` |
///
/// # On a phone
/// Below the width `compact_below`, one panel shows at a time. The documents' tabs are in the row at the top, with
/// the actions of the panel in use. The docked panels share a bar along the bottom, so that each is one tap away.
/// With only one kind of panel there is one row. Tabs cannot be dragged, and a tab's menu has only Close and your own
/// items.
///
/// # Input
/// | To | Pointer | Keyboard |
/// |---|---|---|
/// | reorder | drag a tab along its row | Shift and an arrow |
/// | join a group | drag to its row or its middle | the tab's menu |
/// | split a group | drag to its outer quarter | the tab's menu |
/// | dock along an edge | drag to the outer 16 px | the tab's menu |
/// | maximize | double-click a tab | the tab's menu |
/// | restore | the same, or the Restore button | the same |
/// | resize | drag a splitter, or double-click to reset it | arrows, Home and End |
/// | go to the next group | | F6 |
///
/// A right click, a long press or Shift+F10 opens the tab's menu. Escape cancels a drag. In a row that
/// scrolls, a finger rests on a tab before it drags.
///
/// # Styling
/// The root is a `<div data-attached="workbench">`, with `data-compact` while it is compact. A panel has
/// `data-attached-panel="shown"` or `"hidden"`, and a placeholder has `data-attached-placeholder` with the
/// same values. Splitters look like a [`GridSplitter()`](crate::GridSplitter()).
///
/// | Part | Is |
/// |---|---|
/// | `[data-attached-part="groups"]` | The area that the groups share, behind the panels |
/// | `[data-attached-part="bar"]` | The top of a group, around its tabs and its actions. The bottom bar of a compact Workbench has `data-bottom`. |
/// | `[data-attached-part="list"]` | A row of tabs as in [`Tabs()`](crate::Tabs()). It has `data-active` while it shows the panel in use, and `data-maximized`. |
/// | `[data-attached-part="actions"]` | The box around the selected panel's actions and the Restore button |
/// | `[data-attached-part="restore"]` | That button |
/// | `[data-attached-part="preview"]` | Where a tab will land |
/// | `[data-attached-part="status"]` | The hidden text for screen readers |
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-tab-height` | `2.25rem`, and at least `44px` on a touch screen |
/// | `--attached-accent`, `--attached-border`, `--attached-hover` | as in Tabs |
///
/// # On the server
/// The HTML has every group, tab, action and panel in place, with sizes in pixels too. On a screen that is
/// too narrow, CSS makes it look compact before hydration. `min_size` and `storage_key` apply on hydration,
/// since the server knows neither the width nor the browser's storage. For a returning user's first paint,
/// keep `layout` and `active` in cookies, as `docs/saved-layout.md` shows.
///
/// # Limits
/// - Two windows with one `storage_key` overwrite each other. The last change is what a reload opens.
/// - Panels are positioned elements. A `position: fixed` child of one needs a `z-index`, any positive one,
///   to show over the panels that come later in the DOM. A popover or a dialog needs nothing.
/// - Keys that are pressed in an iframe do not reach the page, so F6 does not leave one. Tab does.
/// - WebKit with scrollbars that take room, as on Linux, can misplace a panel that gains one if the Workbench
///   has padding and is in a flex container. Put the padding on an element around the Workbench.
/// - Panels do not float, and do not move between windows.
#[component]
pub fn Workbench(
    /// Where the panels are. Pass a signal to read it or to control it.
    #[prop(optional, into)]
    layout: Binding<WorkbenchLayout>,
    /// The key of the panel in use, or empty if there is none. Write a key to bring that panel into sight.
    #[prop(optional, into)]
    active: Binding<String>,
    /// Like `active`, among the panels with no `dock` side.
    #[prop(optional, into)]
    active_document: Binding<String>,
    /// Asked before the user may move or maximize a panel. What it refuses shows no preview, and is
    /// disabled in the menu. The app's own edits are not asked about.
    #[prop(optional, into)]
    can_edit: Option<Callback<WorkbenchEdit, bool>>,
    /// Keeps the layout and the panel in use in `localStorage` under this key. Damaged text there is ignored.
    #[prop(optional, into)]
    storage_key: Option<Live<String>>,
    /// When the Workbench is narrower than this many pixels, one panel shows at a time. The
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
    let (collection, mut root) = (setters::collection(), Root::new());
    let props = Props::bind(&mut root, layout, active, active_document);
    let state = State::new(root.element(), collection.items().into(), props, can_edit, translate);
    let collection = root.with(|| {
        // Storage loads first, so that the app does not hear of an active panel that it replaces.
        if let Some(key) = storage_key {
            storage::connect(key, state.model.clone());
        }
        state.inform_app();
        panel_marks::mark_panels(collection, state.clone())
    });

    root.add(aria_label(label));
    let (for_browser, for_server) = (state.clone(), compact_below.clone());
    root.on_element(move |element| connect(element, for_browser.clone(), compact_below.clone()));
    let content = collection.collect(children, move |content| {
        let markup = (groups::render(state.clone()), content, separators::render(state.clone()));
        if SERVER && let Some(css) = compact_css::view(&state, for_server.get()) {
            return (markup, css).into_any();
        }
        markup.into_any()
    });
    view! {
        <div data-attached="workbench" role="group" {..root}>
            {[&tab_list::CSS, &handle::CSS, &CSS].map(ContainerCss::view)}
            {content}
            <div data-attached-part="preview" hidden/>
            <div data-attached-part="status" role="status"/>
        </div>
    }
}

/// Starts all that runs in the browser only. It lasts as long as the current owner.
fn connect(root: Element, state: Arc<State>, compact_below: Live<u32>) {
    compact_css::remove_from(&root);
    let elements = Elements { root: root.clone() };
    let input = Input::new(elements.clone(), state.clone());
    let usage = Usage::new(elements.clone(), state.clone());
    let keeper = FocusKeeper::new(elements.clone(), state.clone());
    let for_iframes = keeper.clone();
    let for_requests = keeper.clone();
    let on_iframe = move |path: Vec<Element>| {
        for_iframes.note_focus(path.clone());
        usage.note_input();
        usage.note_use(path);
    };
    let iframes = Iframes::new(elements.clone(), state.clone(), Box::new(on_iframe));
    let measurer = Measurer::new(elements, state.clone());
    let for_reports = measurer.clone();
    let outline = Cached::new(move |_| {
        let screen = state.screen();
        (screen.is_compact, screen.panels.list.len(), screen.groups_with_tabs().count())
    });
    dom::effect(Box::new(move || {
        let (is_compact, _panel_count, _bar_count) = outline.get();
        dom::set_flag(&root, "data-compact", is_compact);
        measurer.observe(compact_below.get());
    }));
    dom::effect(Box::new(move || for_reports.report_visibility()));
    dom::effect(Box::new(move || {
        let _listening = (&input, &iframes);
        keeper.follow_screen();
    }));
    dom::effect(Box::new(move || for_requests.follow_requests()));
}
