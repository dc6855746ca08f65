//! How the conformance suite drives each container.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use web_sys::Element;

use crate::support::*;

/// A container, with a setter for the values 1 and 2, and a way to see which one a child shows.
#[derive(Clone, Copy)]
pub struct Subject {
    pub contain: fn(Knobs, Children) -> AnyView,
    /// The container, with every prop of it reading the signal, which gives 1 or 2.
    pub with_props: fn(Signal<usize>, Children) -> AnyView,
    pub set: fn(Signal<usize>) -> Setter,
    pub read: fn(&Element) -> usize,
    /// The element that `attr:` reaches, if it has one.
    pub root: Option<&'static str>,
    /// It starts closed, and `off` opens it.
    pub is_closed: bool,
    /// As documented, a child that is streamed out of order takes its place on hydration.
    pub waits_for_hydration: bool,
}

/// The container, under a `style` and a `class` that follow `text`.
macro_rules! contain {
    (|$knobs:ident| $container:ident $($props:tt)*) => {
        |$knobs, children| {
            let text = $knobs.text;
            view! {
                <$container
                    $($props)*
                    attr:style=move || format!("width:600px;height:500px;order:{}", text.get().len())
                    attr:class=move || format!("mine {}", text.get())
                >
                    {children()}
                </$container>
            }
            .into_any()
        }
    };
}

/// The container, with each of `$prop` a closure that reads `$n`.
macro_rules! with_props {
    (|$n:ident| $container:ident $($prop:ident = $value:expr),* $(; $inside:expr)?) => {
        |read, children| {
            view! {
                <$container $($prop = move || { let $n = read.get(); $value })*>
                    {children()} $({$inside(read)})?
                </$container>
            }
            .into_any()
        }
    };
}

fn splitter(n: Signal<usize>) -> impl IntoView {
    let direction = move || [ResizeDirection::Columns; 2][n.get() - 1];
    view! { <GridSplitter direction label={move || n.get().to_string()} {..Grid::cell(1, 2)}/> }
}

fn either(value: Signal<usize>, one: Setter, two: Setter) -> Setter {
    one.when(move || value.get() == 1).and(two.when(move || value.get() == 2))
}

fn which(shows: [bool; 2]) -> usize {
    shows.iter().position(|is_shown| *is_shown).map_or(0, |at| at + 1)
}

fn hundreds(pixels: f64) -> usize {
    which([100.0, 200.0].map(|expected| (pixels - expected).abs() < 0.1))
}

pub const GRID: Subject = Subject {
    contain: contain!(|knobs| Grid columns="100 100 100"),
    with_props: with_props!(|n| Grid rows = n, columns = n + 2, areas = n.to_string(), gap = n, row_gap = n, column_gap = n; splitter),
    set: |value| Grid::column(move || value.get() + 1),
    read: |child| match Page::style_of(child, "grid-column-start").as_str() {
        // A child that only flows there does not count.
        "auto" => 0,
        _ => hundreds(Page::rect_of(child)[0]),
    },
    root: Some("[data-attached=grid]"),
    is_closed: false,
    waits_for_hydration: false,
};

pub const DOCK_PANEL: Subject = Subject {
    contain: contain!(|knobs| DockPanel last_child_fill=false),
    with_props: with_props!(|n| DockPanel last_child_fill = n == 1, gap = n, row_gap = n, column_gap = n),
    set: |value| DockPanel::dock(move || [Dock::Right, Dock::Bottom][value.get() - 1]),
    read: |child| {
        let [x, y, width, height] = Page::rect_of(child);
        which([x > 300.0 && height > 400.0, y > 250.0 && width > 400.0])
    },
    root: Some("[data-attached=dock-panel]"),
    ..GRID
};

fn alignment(value: Signal<usize>) -> impl Fn() -> Align {
    move || [Align::Center, Align::End][value.get() - 1]
}

fn orientation(n: usize) -> Orientation {
    [Orientation::Horizontal, Orientation::Vertical][n - 1]
}

/// In a panel that is 600 wide.
fn read_alignment(child: &Element) -> usize {
    let [x, _, width, _] = Page::rect_of(child);
    which([x + width / 2.0 - 300.0, x + width - 600.0].map(|off| off.abs() < 0.6 && width < 500.0))
}

pub const STACK_PANEL: Subject = Subject {
    contain: contain!(|knobs| StackPanel),
    with_props: with_props!(|n| StackPanel orientation = orientation(n), gap = n),
    set: |value| {
        StackPanel::grow(move || value.get() as f64).and(Align::horizontal(alignment(value)))
    },
    read: |child| {
        let weight = Page::style_of(child, "flex-grow");
        Some(read_alignment(child)).filter(|number| weight == format!("{number}000")).unwrap_or(0)
    },
    root: Some("[data-attached=stack-panel]"),
    ..GRID
};

pub const WRAP_PANEL: Subject = Subject {
    contain: contain!(|knobs| WrapPanel item_height=8),
    with_props: with_props!(|n| WrapPanel orientation = orientation(n), gap = n, row_gap = n, column_gap = n,
        item_width = n, item_height = n, items_alignment = [Align::Center, Align::End][n - 1]),
    set: |value| Align::vertical(alignment(value)),
    read: |child| {
        let align = Page::style_of(child, "align-self");
        which(["center", "end"].map(|expected| expected == align && Page::rect_of(child)[3] == 8.0))
    },
    root: Some("[data-attached=wrap-panel]"),
    ..GRID
};

pub const LAYERS: Subject = Subject {
    contain: contain!(|knobs| Layers),
    with_props: |_, children| view! { <Layers>{children()}</Layers> }.into_any(),
    set: |value| Align::horizontal(alignment(value)),
    read: read_alignment,
    root: Some("[data-attached=layers]"),
    ..GRID
};

/// A Grid whose props and setters depend on the width, which is between 300 and 5000.
pub const BY_WIDTH: Subject = Subject {
    contain: contain!(|knobs| Grid columns=Responsive::new("*").at_width(300, "100 100 100").at_width(5000, "9")),
    with_props: |n, children| {
        let columns = Responsive::new(move || n.get()).at_width(300, move || n.get() + 2);
        view! { <Grid columns>{children()}</Grid> }.into_any()
    },
    set: |value| (GRID.set)(value).at_width(400).and(Grid::column(1)),
    ..GRID
};

pub const HIGHLIGHTER: Subject = Subject {
    contain: |_, children| view! { <Highlighter>{children()}</Highlighter> }.into_any(),
    with_props: |_, children| view! { <Highlighter>{children()}</Highlighter> }.into_any(),
    set: |value| Highlighter::highlight(move || ["red", "blue"][value.get() - 1]),
    read: |child| {
        let outline = Page::style_of(child, "outline");
        which(
            ["rgb(255, 0, 0) solid 4px", "rgb(0, 0, 255) solid 4px"]
                .map(|expected| expected == outline),
        )
    },
    root: None,
    ..GRID
};

/// Each child is a list, since the cases give several children one value, and items must differ.
pub const SORTABLE: Subject = Subject {
    contain: |_, children| {
        view! { <Sortable on_move=|_: SortableMove| ()>{children()}</Sortable> }.into_any()
    },
    with_props: |n, children| {
        let is_disabled = move || n.get() == 2;
        view! { <Sortable on_move=|_: SortableMove| () disabled=is_disabled>{children()}</Sortable> }
            .into_any()
    },
    set: |value| Sortable::list(move || value.get().to_string()),
    read: |child| {
        let mark = child.get_attribute("data-attached-sortable-list").unwrap_or_default();
        which([" 1", " 2"].map(|key| mark.ends_with(key)))
    },
    ..HIGHLIGHTER
};

/// The setter is copied to many children, and each needs a key of its own.
fn new_key() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    NEXT.fetch_add(1, Relaxed).to_string()
}

pub const SELECTABLE: Subject = Subject {
    contain: |_, children| {
        view! { <Selectable><div {..Selectable::list()}>{children()}</div></Selectable> }.into_any()
    },
    with_props: |n, children| {
        let (selected, multiple) = (move || vec![n.get().to_string()], move || n.get() == 2);
        view! { <Selectable selected multiple><div {..Selectable::list()}>{children()}</div></Selectable> }.into_any()
    },
    set: |value| {
        Selectable::item(new_key).and(Selectable::disabled().when(move || value.get() == 2))
    },
    read: |child| {
        let (is_option, is_disabled) = (
            child.matches("[role=option][aria-selected]").unwrap(),
            child.has_attribute("aria-disabled"),
        );
        which([is_option && !is_disabled, is_option && is_disabled])
    },
    ..HIGHLIGHTER
};

pub const TREE: Subject = Subject {
    contain: contain!(|knobs| Tree),
    with_props: with_props!(|n| Tree label = n.to_string(), selected = vec![n.to_string()], expanded = vec![n.to_string()], multiple = n == 2),
    set: |value| Tree::item(new_key).and(Tree::folder().when(move || value.get() == 2)),
    read: |child| {
        let is_row = child.matches("[role=treeitem][aria-posinset]").unwrap()
            && Page::style_of(child, "position") == "relative";
        which(
            [false, true]
                .map(|is_folder| is_row && child.has_attribute("aria-expanded") == is_folder),
        )
    },
    root: Some("[data-attached=tree]"),
    ..GRID
};

pub const COMMAND: Subject = Subject {
    contain: |_, children| view! { <div>{children()}<CommandPalette open=false/></div> }.into_any(),
    with_props: |n, children| {
        view! { {children()} <CommandPalette open=move || n.get() == 0 label=move || n.get().to_string()/> }.into_any()
    },
    set: |value| CommandPalette::command(move || value.get().to_string()),
    read: |child| {
        child.get_attribute("data-attached-command").map_or(0, |name| name.parse().unwrap())
    },
    ..TOOLTIP
};

pub const CANVAS: Subject = Subject {
    contain: contain!(|knobs| Canvas),
    with_props: |_, children| view! { <Canvas>{children()}</Canvas> }.into_any(),
    set: |value| Canvas::left(move || value.get() as f64 * 100.0),
    read: |child| hundreds(Page::rect_of(child)[0]),
    root: Some("[data-attached=canvas]"),
    ..GRID
};

pub const VIEWBOX3D: Subject = Subject {
    contain: contain!(|knobs| Viewbox3D perspective=500),
    with_props: with_props!(|n| Viewbox3D perspective = n, rotate_x = n as f64, rotate_y = n as f64),
    set: |value| Viewbox3D::coordinates(move || value.get() as f64 * 100.0, 0.0, 0.0),
    read: |child| {
        let [x, _, width, _] = Page::rect_of(child);
        hundreds(x + width / 2.0 - 300.0)
    },
    root: Some("[data-attached=viewbox3d]"),
    ..GRID
};

pub const OPEN_MODAL: Subject = Subject {
    contain: contain!(|knobs| Modal open=RwSignal::new(true) label="Subject"),
    with_props: with_props!(|n| Modal open = n > 0, label = n.to_string(), close_on_escape = n == 1, close_on_backdrop = n == 1),
    set: |value| either(value, Modal::is_header(), Modal::is_footer()),
    read: |child| {
        let shadow = child.parent_element().unwrap().shadow_root().unwrap();
        let body = Page::rect_of(&shadow.query_selector("[part=body]").unwrap().unwrap());
        let [_, y, _, height] = Page::rect_of(child);
        which([height > 0.0 && y < body[1], y > body[1] + body[3]])
    },
    root: Some("dialog"),
    waits_for_hydration: true,
    ..GRID
};

pub const CLOSED_MODAL: Subject = Subject {
    contain: contain!(|knobs| Modal open=knobs.off label="Subject"),
    is_closed: true,
    waits_for_hydration: false,
    ..OPEN_MODAL
};

pub const OPEN_DROPDOWN: Subject = Subject {
    contain: contain!(|knobs| DropdownButton open=RwSignal::new(true) label="Subject"),
    with_props: with_props!(|n| DropdownButton label = n, open = n > 0, disabled = n == 0, placement = [Placement::Top, Placement::End][n - 1]),
    set: |value| DropdownButton::close_on_click().when(move || value.get() == 1),
    read: |child| {
        let closes = child.has_attribute("data-attached-closes-dropdown");
        which([closes, !closes].map(|is_expected| is_expected && Page::rect_of(child)[3] > 0.0))
    },
    root: Some("[data-attached=dropdown]"),
    ..GRID
};

pub const CLOSED_DROPDOWN: Subject = Subject {
    contain: contain!(|knobs| DropdownButton open=knobs.off label="Subject"),
    is_closed: true,
    ..OPEN_DROPDOWN
};

pub const MENU: Subject = Subject {
    contain: contain!(|knobs| Menu open=RwSignal::new(true) label="Subject"),
    with_props: with_props!(|n| Menu label = n, open = n > 0, disabled = n == 0, placement = [Placement::Top, Placement::End][n - 1]),
    set: |value| Menu::checked(move || value.get() == 1),
    read: |child| {
        let state = child.get_attribute("aria-checked").filter(|_| Page::rect_of(child)[3] > 0.0);
        which(["true", "false"].map(|expected| state.as_deref() == Some(expected)))
    },
    ..OPEN_DROPDOWN
};

/// A setter that needs no container.
pub const TOOLTIP: Subject = Subject {
    contain: |_, children| view! { <div>{children()}</div> }.into_any(),
    with_props: |_, children| children(),
    set: |value| Tooltip::text(move || value.get().to_string()),
    read: |child| {
        child.get_attribute("data-attached-tooltip").map_or(0, |text| text.parse().unwrap())
    },
    root: None,
    ..GRID
};

/// It reads the value by pressing both keys, so the label and the key must agree.
pub const SHORTCUT: Subject = Subject {
    set: |value| Shortcut::scope().and(Shortcut::key(move || format!("F{}", value.get()))),
    read: |child| {
        let label = child.get_attribute("data-attached-shortcut");
        which(["F1", "F2"].map(|key| {
            let script = format!(
                "return !child.dispatchEvent(new KeyboardEvent('keydown', \
                 {{ key: '{key}', bubbles: true, cancelable: true, composed: true }}))"
            );
            let press = web_sys::js_sys::Function::new_with_args("child", &script);
            let is_taken = press.call1(child, child).unwrap().is_truthy();
            assert_eq!(is_taken, label.as_deref() == Some(key));
            is_taken
        }))
    },
    ..TOOLTIP
};

pub const TABS: Subject = Subject {
    contain: contain!(|knobs| Tabs),
    with_props: with_props!(|n| Tabs selected = n / 3, label = n.to_string()),
    set: |value| either(value, Tabs::header("1"), Tabs::header("2")),
    read: |child| {
        let root: Element = wasm_bindgen::JsCast::unchecked_into(child.get_root_node());
        let id = child.get_attribute("aria-labelledby");
        let tab = id.and_then(|id| root.query_selector(&format!("[id='{id}']")).unwrap());
        tab.and_then(|tab| tab.text_content()?.parse().ok()).unwrap_or(0)
    },
    root: Some("[data-attached=tabs]"),
    waits_for_hydration: true,
    ..GRID
};

static TONE: AttachedProperty<usize> = AttachedProperty::new("tone");

/// A user's own container, whose attribute is a plain Leptos style.
pub const VISIT: Subject = Subject {
    contain: |_, children| {
        TONE.visit(children, |tone| {
            view! { <{..} style:margin-left=move || format!("{}00px", tone.get())/> }
        })
    },
    with_props: |n, children| {
        TONE.visit(
            children,
            move |_| view! { <{..} title=move || n.get() class=move || n.get().to_string()/> },
        )
    },
    set: |value| TONE.set(value),
    read: |child| hundreds(Page::rect_of(child)[0]),
    root: None,
    ..GRID
};

static HEADING: AttachedProperty<Child> = AttachedProperty::new("heading");

/// A user's own collection, whose values are views.
pub const COLLECT: Subject = Subject {
    contain: |_, children| headings(children),
    with_props: |_, children| headings(children),
    set: |value| HEADING.set(Child::new(move || value.get())),
    read: |_| 0,
    root: None,
    ..TABS
};

fn headings(children: Children) -> AnyView {
    HEADING.collect(children, |all, content| view! { <nav>{move || all.get()}</nav>{content} })
}

/// Tabs whose headers are views, which cannot be shared among pages.
pub const VIEW_TABS: Subject =
    Subject { set: |value| Tabs::header(view! { <b>{move || value.get()}</b> }), ..TABS };

pub const WORKBENCH: Subject = Subject {
    contain: contain!(|knobs| Workbench),
    with_props: with_props!(|n| Workbench label = n.to_string(), compact_below = n as u32, layout = WorkbenchLayout::group([n.to_string()])),
    set: |value| {
        Workbench::panel(new_key).and(either(value, Workbench::title("1"), Workbench::title("2")))
    },
    root: Some("[data-attached=workbench]"),
    ..TABS
};

pub const MENU_BAR: Subject = Subject {
    contain: contain!(|knobs| MenuBar label="Subject"),
    with_props: with_props!(|n| MenuBar label = n.to_string()),
    root: Some("[data-attached=menu-bar]"),
    ..TOOLTIP
};

pub const DRAWER: Subject = Subject {
    contain: contain!(|knobs| Modal open=RwSignal::new(true) label="Subject" side=Dock::Fill),
    with_props: with_props!(|n| Modal open = n > 0, side = Some([Dock::Left, Dock::Top][n - 1])),
    ..OPEN_MODAL
};

/// The children are shown at both widths, so that they can keep the focus.
pub const VISIBILITY: Subject = Subject {
    set: |value| Visibility::from_width(move || value.get() as u32 * 100),
    read: |child| {
        let width = child.get_attribute("data-attached-hidden-below").unwrap_or_default();
        // The stylesheet must reach the child, so a sibling with the opposite rule is hidden.
        let opposite = document().create_element("i").unwrap();
        opposite.set_attribute("data-attached-hidden-from", &width).unwrap();
        child.after_with_node_1(&opposite).unwrap();
        let is_hidden = Page::style_of(&opposite, "display") == "none";
        opposite.remove();
        which(["100", "200"].map(|expected| is_hidden && width == expected))
    },
    ..TOOLTIP
};

/// A Grid in a query container that is 700 wide.
pub const BY_CONTAINER_WIDTH: Subject = Subject {
    contain: |knobs, children| {
        let grid: fn(Knobs, Children) -> AnyView = contain!(|knobs| Grid
            columns=Responsive::new("*").at_container_width(600, "100 100 100").at_container_width(710, "9"));
        view! { <div style="container-type:inline-size;width:700px">{grid(knobs, children)}</div> }
            .into_any()
    },
    set: |value| (GRID.set)(value).at_container_width(650).and(Grid::column(1)),
    with_props: |n, children| {
        let columns = Responsive::new(move || n.get()).at_container_width(300, move || n.get() + 2);
        view! { <div style="container-type:inline-size"><Grid columns>{children()}</Grid></div> }
            .into_any()
    },
    ..GRID
};
