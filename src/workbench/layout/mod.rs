//! The layout as plain data, with its edits. Nothing here touches the DOM.

mod geometry;
mod group;
mod history;
mod sharing;
mod text;
mod tiling;
mod tree;
mod what_if;

use std::{
    borrow::Cow,
    collections::HashSet,
    fmt::{self, Debug, Formatter},
};

use self::tree::whole_weights;
pub(super) use self::{
    geometry::{Length, Rect},
    history::{History, Intent},
    tiling::{Divider, Minimum, ShownMember, Sizing, Tiling, USABLE_PIXELS},
    tree::{Group, MAX_DEPTH, MAX_WEIGHT, Member, Node, axis_of, is_at_start, nearest_weight},
    what_if::rects_if_shown,
};
pub use self::{group::WorkbenchGroup, text::ParseLayoutError};
use crate::{css::Number, dom::Axis, page::warn, props::Dock};

/// Where the panels of a [`Workbench()`](crate::Workbench()) are: a tree of rows and columns, whose
/// leaves are groups of tabs. A panel is named by its key.
///
/// ```
/// use leptos_attached::prelude::*;
///
/// let mut layout = WorkbenchLayout::row([
///     (1.0, WorkbenchLayout::group(["files", "search"])),
///     (3.0, WorkbenchLayout::group(["main.rs"])),
/// ]);
/// layout.split("search", "main.rs", Dock::Bottom);
/// assert_eq!(layout.groups()[2].panels(), ["search"]);
/// assert_eq!(layout.groups()[2].bounds(), [0.25, 0.5, 0.75, 0.5]);
///
/// let text = layout.to_string();
/// assert_eq!(text, r#"workbench 1 row(1 ["files"] 3 column(1 ["main.rs"] 1 ["search"]))"#);
/// assert_eq!(text.parse(), Ok(layout));
/// ```
///
/// A member can have a size in pixels, and a panel can be hidden without losing its state:
///
/// ```
/// use leptos_attached::prelude::*;
///
/// let mut layout = WorkbenchLayout::row([
///     (1.0, WorkbenchLayout::group(["schema"]).with_size(260.0)),
///     (3.0, WorkbenchLayout::group(["query"])),
/// ]);
/// layout.hide("schema");
/// assert!(layout.is_hidden("schema"));
/// layout.select("schema");
/// assert!(!layout.is_hidden("schema"));
/// ```
///
/// An edit that moves a panel also selects it, ends maximizing, and adds the panel if it is new. An edit
/// with an unknown target does nothing, and warns. A group with no panels is removed, and its row or
/// column shares out its room.
///
/// The text is a stored format, which every later version reads. `docs/stored-formats.md` describes it.
#[derive(Clone, Default)]
pub struct WorkbenchLayout {
    pub(super) root: Node,
    /// From `with_size`, for when this becomes a member of a row or column.
    pixels: Option<Number>,
    pub(super) hidden: HashSet<String>,
    /// The panels that were used last, the latest first. Only a layout from stored text has any.
    pub(super) in_use: Vec<String>,
    /// Whether the text must say where the center is, because the panels do not show that.
    pub(super) prints_center: bool,
    pub(super) history: History,
}

impl PartialEq for WorkbenchLayout {
    fn eq(&self, other: &Self) -> bool {
        (self.pixels, &self.hidden, &self.in_use) == (other.pixels, &other.hidden, &other.in_use)
            && self.printed_root() == other.printed_root()
    }
}

impl Debug for WorkbenchLayout {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        write!(formatter, "WorkbenchLayout({self})")
    }
}

impl WorkbenchLayout {
    /// One group of tabs, with the first selected. A group with no panels takes no room, and says where
    /// the center is while there is no document.
    pub fn group(panels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let panels: Vec<String> = panels.into_iter().map(Into::into).collect();
        let root = if panels.is_empty() { Node::center(panels) } else { Node::of_panels(panels) };
        Self::without_repeats(root)
    }

    /// Members side by side, each as wide as its share of the weights. A weight that is not positive
    /// and finite counts as 1.
    pub fn row(members: impl IntoIterator<Item = (f64, Self)>) -> Self {
        Self::of_members(Axis::X, members.into_iter().collect())
    }

    /// Like [`row`](Self::row), from top to bottom.
    pub fn column(members: impl IntoIterator<Item = (f64, Self)>) -> Self {
        Self::of_members(Axis::Y, members.into_iter().collect())
    }

    /// As a member of a row, this is `pixels` wide, and as a member of a column that high. It keeps its
    /// pixels when the Workbench changes size, and the other members share the rest by their weights.
    ///
    /// If every member that shows has a size, the one with the largest weight takes the rest. A size that
    /// is not positive and finite is ignored.
    #[must_use]
    pub fn with_size(mut self, pixels: f64) -> Self {
        self.pixels = checked_size(pixels, "WorkbenchLayout::with_size");
        self
    }

    fn of_members(axis: Axis, given: Vec<(f64, Self)>) -> Self {
        let checked = |(weight, _): &(f64, Self)| {
            if *weight > 0.0 && weight.is_finite() {
                return *weight;
            }
            warn(format_args!(
                "{weight} is not a weight for a WorkbenchLayout, so 1 is used. Give a positive number."
            ));
            1.0
        };
        let weights = whole_weights(given.iter().map(checked).collect());
        let (mut members, mut hidden) = (Vec::new(), HashSet::new());
        for (weight, (_, layout)) in weights.into_iter().zip(given) {
            hidden.extend(layout.hidden);
            members.push(Member { weight, pixels: layout.pixels, node: layout.root });
        }
        Self { hidden, ..Self::without_repeats(Node::Split(axis, members)) }
    }

    fn without_repeats(mut root: Node) -> Self {
        let (mut seen, mut has_maximized) = (HashSet::new(), false);
        for group in root.groups_mut() {
            group.is_maximized &= !has_maximized;
            has_maximized |= group.is_maximized;
            group.retain(&mut |panel| {
                let is_new = seen.insert(panel.to_owned());
                if !is_new {
                    warn(format_args!(
                        "a WorkbenchLayout names {panel:?} twice, so only the first counts. Name it once."
                    ));
                }
                is_new
            });
        }
        Self::of_root(root)
    }

    /// `root` must name each panel once.
    pub(super) fn of_root(root: Node) -> Self {
        Self { root: root.normalized(0), history: History::new(), ..Self::default() }
    }

    pub(super) fn contains(&self, panel: &str) -> bool {
        self.path_to(panel).is_some()
    }

    /// The groups, in the order of the tree. Their bounds tile the whole area.
    pub fn groups(&self) -> Vec<WorkbenchGroup> {
        let (all, mut groups) = (self.root.groups(), Vec::new());
        for tile in self.tiling().tiles {
            let mut group = all[tile.group].clone();
            let shown = group.nearest_to_selected(&|panel| !self.is_hidden(panel));
            group.selected =
                shown.and_then(|panel| group.position(panel)).unwrap_or(group.selected);
            groups.push(WorkbenchGroup { group, rect: tile.rect });
        }
        groups
    }

    fn tiling(&self) -> Tiling {
        Tiling::by_weights(&self.root, &|_, group| !group.panels.is_empty())
    }

    /// Moves `panel` into the group of `target`, so that it ends up at `index`, or else last.
    pub fn join(&mut self, panel: &str, target: &str, index: usize) {
        if let Some(path) = self.find(target) {
            self.join_at(panel, &path, index);
        }
    }

    pub(super) fn join_at(&mut self, panel: &str, path: &[usize], index: usize) {
        self.move_panel(panel, path, &|node| {
            if let Node::Group(group) = node {
                group.selected = index.min(group.panels.len());
                group.panels.insert(group.selected, panel.to_owned());
            }
        });
    }

    /// Halves the group of `target`, and moves `panel` into the half at `side`. `Dock::Fill` joins.
    pub fn split(&mut self, panel: &str, target: &str, side: Dock) {
        if side == Dock::Fill {
            self.join(panel, target, usize::MAX);
        } else if let Some(path) = self.find(target) {
            self.move_panel(panel, &path, &|node| node.add_beside(alone(panel, None), side, 1));
        }
    }

    /// Moves `panel` into a new group along an outer edge, with a quarter of the whole. `Dock::Fill`
    /// joins the largest group.
    pub fn dock(&mut self, panel: &str, side: Dock) {
        match self.tiling().largest(&|_| side == Dock::Fill) {
            Some(largest) => {
                let target = self.root.groups()[largest].panels[0].clone();
                self.join(panel, &target, usize::MAX);
            }
            None => self.dock_with_size(panel, side, None),
        }
    }

    pub(super) fn dock_with_size(&mut self, panel: &str, side: Dock, pixels: Option<Number>) {
        self.move_panel(panel, &[], &|root| root.add_beside(alone(panel, pixels), side, 3));
    }

    /// Brings `panel` into sight: it is selected in its group, is no longer hidden, and is the panel in
    /// use. If another group is maximized, that ends.
    pub fn select(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            self.bring_into_sight(panel);
            self.history.add(Some(Intent::Show(panel.to_owned())));
        }
    }

    /// Like [`select`](Self::select), and the keyboard's focus goes into the panel: to where it last was there, or
    /// else to the first field or control, or else to the panel itself.
    pub fn focus(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            self.bring_into_sight(panel);
            self.history.add(Some(Intent::Focus(panel.to_owned())));
        }
    }

    /// If `panel` is in sight, [hides](Self::hide) its whole group. Otherwise shows that group, and then acts as
    /// [`focus`](Self::focus). This is what the key of a tool does in an editor.
    ///
    /// ```
    /// # use leptos_attached::prelude::*;
    /// let mut layout = WorkbenchLayout::group(["files", "search"]);
    /// layout.toggle("files");
    /// assert!(layout.is_hidden("files") && layout.is_hidden("search"));
    /// layout.toggle("search");
    /// assert_eq!((layout.groups()[0].selected(), layout.is_hidden("files")), ("search", false));
    /// ```
    pub fn toggle(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            let is_in_sight = self.root.groups().iter().all(|group| match group.position(panel) {
                Some(_) => group.nearest_to_selected(&|it| !self.is_hidden(it)) == Some(panel),
                None => !group.is_maximized,
            });
            self.set_group_hidden(panel, is_in_sight);
            self.history.add(Some(Intent::Toggle(panel.to_owned(), is_in_sight)));
        }
    }

    fn bring_into_sight(&mut self, panel: &str) {
        for group in self.root.groups_mut() {
            match group.position(panel) {
                Some(index) => group.selected = index,
                None => group.is_maximized = false,
            }
        }
        self.set_hidden(panel, false);
    }

    pub(super) fn set_group_hidden(&mut self, panel: &str, is_hidden: bool) {
        let group = self.root.groups_mut().into_iter().find(|it| it.position(panel).is_some());
        let Some(group) = group else { return };
        group.is_maximized &= !is_hidden;
        for other in group.panels.clone() {
            self.set_hidden(&other, is_hidden);
        }
        if !is_hidden {
            self.bring_into_sight(panel);
        }
    }

    /// Takes away the tab and the room of `panel`. It stays mounted and keeps its place, and
    /// [`select`](Self::select) shows it again.
    pub fn hide(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            self.set_hidden(panel, true);
            for group in self.root.groups_mut() {
                group.is_maximized &= group.has_panel(&|other| !self.hidden.contains(other));
            }
            self.history.add(None);
        }
    }

    /// Whether `panel` has been [hidden](Self::hide).
    pub fn is_hidden(&self, panel: &str) -> bool {
        self.hidden.contains(panel)
    }

    pub(super) fn set_hidden(&mut self, panel: &str, is_hidden: bool) {
        if is_hidden {
            self.hidden.insert(panel.to_owned());
        } else {
            self.hidden.remove(panel);
        }
    }

    /// Selects `panel`, and has its group cover the others. Their bounds are kept.
    pub fn maximize(&mut self, panel: &str) {
        self.select(panel);
        for group in self.root.groups_mut() {
            group.is_maximized |= group.position(panel).is_some();
        }
    }

    /// Undoes [`maximize`](Self::maximize).
    pub fn restore(&mut self) {
        for group in self.root.groups_mut() {
            group.is_maximized = false;
        }
        self.history.add(None);
    }

    /// Forgets where `panel` is. If it is still a child of the Workbench, it is placed as a new one.
    pub fn remove(&mut self, panel: &str) {
        if self.find(panel).is_some() {
            self.retain(&mut |other| other != panel);
            self.history.add(None);
        }
    }

    pub(super) fn retain(&mut self, keep: &mut dyn FnMut(&str) -> bool) {
        let mut removed = Vec::new();
        for group in self.root.groups_mut() {
            group.retain(&mut |panel| {
                let is_kept = keep(panel);
                removed.extend((!is_kept).then(|| panel.to_owned()));
                is_kept
            });
        }
        for panel in &removed {
            self.set_hidden(panel, false);
        }
        self.normalize();
    }

    pub(super) fn normalize(&mut self) {
        self.root = std::mem::take(&mut self.root).normalized(0);
    }

    /// Whether version 1 of the text can say all that matters.
    fn fits_version_1(&self) -> bool {
        let has_sizes = self.pixels.is_some() || self.root.has_pixels();
        let has_center = || self.root.path_to(&|group| group.is_center).is_some();
        !has_sizes
            && self.hidden.is_empty()
            && self.in_use.is_empty()
            && !(self.prints_center && has_center())
    }

    /// The tree as the text has it. Version 1 does not know of the center, nor of a group with no panels.
    fn printed_root(&self) -> Cow<'_, Node> {
        if !self.fits_version_1() || self.root.path_to(&|group| group.panels.is_empty()).is_none() {
            return Cow::Borrowed(&self.root);
        }
        let mut root = self.root.clone();
        for group in root.groups_mut() {
            group.is_center = false;
        }
        Cow::Owned(root.normalized(0))
    }

    pub(super) fn path_to(&self, panel: &str) -> Option<Vec<usize>> {
        self.root.path_to(&|group| group.position(panel).is_some())
    }

    fn find(&self, panel: &str) -> Option<Vec<usize>> {
        let path = self.path_to(panel);
        if path.is_none() {
            warn(format_args!(
                "the WorkbenchLayout has no panel {panel:?}, so the edit does nothing. Name one of \
                 the panels in its groups()."
            ));
        }
        path
    }

    /// The group that `panel` leaves stays until the end, so that `path` stays valid.
    fn move_panel(&mut self, panel: &str, path: &[usize], insert: &dyn Fn(&mut Node)) {
        for group in self.root.groups_mut() {
            group.retain(&mut |other| other != panel);
            group.is_maximized = false;
        }
        if let Some(node) = self.root.at(path) {
            insert(node);
        }
        self.normalize();
        self.set_hidden(panel, false);
        self.history.add(Some(Intent::Show(panel.to_owned())));
    }
}

/// A new group for `panel`, with a weight of 1.
fn alone(panel: &str, pixels: Option<Number>) -> Member {
    Member { weight: 1, pixels, node: Node::of_panels(vec![panel.to_owned()]) }
}

/// `None`, with a warning that names `function`, unless `pixels` can be the size of a group.
pub(super) fn checked_size(pixels: f64, function: &str) -> Option<Number> {
    let size = Number::new(pixels).filter(|size| size.get() > 0.0);
    if size.is_none() {
        warn(format_args!(
            "{pixels} is not a size for {function}, so it is ignored. Give a positive number of pixels."
        ));
    }
    size
}
