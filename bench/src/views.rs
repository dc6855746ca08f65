//! The views that are measured. Every grid has 100 columns of numbered cells. Only the first cell's row can change.

use leptos::prelude::*;
use leptos_attached::prelude::*;

const COLUMNS: usize = 100;
const BY_HAND: &str = "display:grid;grid-template-columns:repeat(100,minmax(0,1fr))";

const SCROLLS: &str = "height:600px;overflow:auto";

static RANK: AttachedProperty<usize> = AttachedProperty::new("rank");

fn place(n: usize) -> (usize, usize) {
    (n / COLUMNS + 1, n % COLUMNS + 1)
}

fn cells<View: IntoView>(count: usize, cell: impl Fn(usize) -> View) -> Vec<View> {
    (1..count).map(cell).collect()
}

pub fn view_of(name: &str, count: usize, row: Signal<usize>) -> AnyView {
    match name {
        "hand-written" => by_hand(count, row),
        "attached" => attached(count, row),
        "attached, two setters" => two_setters(count, row),
        "plain rows" => cells(count + 1, |n| view! { <div>{n}</div> }).into_any(),
        "tooltips and menus" => with_tooltips_and_menus(count),
        "shortcuts" => with_shortcuts(count),
        "Sortable" => sortable(count),
        "Selectable" => selectable(count),
        "Tree" => tree(count),
        "hand-written tree" => tree_by_hand(count),
        "CommandPalette" => palette(count),
        "root swaps" => swapping(row),
        "hand-written, live" => live_by_hand(count, row),
        "attached, live" => live_attached(count, row),
        #[cfg(feature = "thaw")]
        "thaw" => thaw(count),
        "hand-written flex" => {
            let rows = cells(count + 1, |n| view! { <div>{n}</div> });
            view! { <div style="display:flex;flex-direction:column;gap:2px">{rows}</div> }
                .into_any()
        }
        "stack" => {
            let rows = move || cells(count + 1, |n| view! { <div>{n}</div> });
            view! { <StackPanel gap=2>{rows()}</StackPanel> }.into_any()
        }
        "tabs" => {
            let pages = move || {
                cells(count + 1, |n| view! { <div {..Tabs::header(n.to_string())}>{n}</div> })
            };
            view! { <Tabs selected=row>{pages()}</Tabs> }.into_any()
        }
        "changing tabs" => changing_tabs(count, row),
        "collapsed pane" => collapsed_pane(count),
        "Workbench" => workbench(count),
        "opening panels" => opening_panels(count, row),
        "mail" => crate::demo_mail::mail::Example().into_any(),
        "hand-written mail" => crate::mail_by_hand::Mail().into_any(),
        "walk" => walk(count),
        "collect" => collect(count),
        _ => other_container(name, count),
    }
}

fn by_hand(count: usize, row: Signal<usize>) -> AnyView {
    let cell = |n| {
        let (row, column) = place(n);
        view! { <div style:grid-row=row.to_string() style:grid-column=column.to_string()>{n}</div> }
    };
    view! {
        <div style=BY_HAND>
            <div style:grid-row=move || row.get().to_string() style:grid-column="1">0</div>
            {cells(count, cell)}
        </div>
    }
    .into_any()
}

fn attached(count: usize, row: Signal<usize>) -> AnyView {
    let cell = |n| {
        let (row, column) = place(n);
        view! { <div {..Grid::cell(row, column)}>{n}</div> }
    };
    view! { <Grid columns=COLUMNS><div {..Grid::cell(row, 1)}>0</div>{cells(count, cell)}</Grid> }
        .into_any()
}

fn two_setters(count: usize, row: Signal<usize>) -> AnyView {
    let cell = |n| {
        let (row, column) = place(n);
        view! { <div {..Grid::row(row)} {..Grid::column(column)}>{n}</div> }
    };
    view! { <Grid columns=COLUMNS><div {..Grid::cell(row, 1)}>0</div>{cells(count, cell)}</Grid> }
        .into_any()
}

/// An erased component in a Grid, and one as a tab's page. Each swaps its root with `row`.
fn swapping(row: Signal<usize>) -> AnyView {
    let erased = move || {
        view! { <Show when=move || row.get() == 1 fallback=|| view! { <section/> }><div/></Show> }
            .into_any()
    };
    view! {
        <Grid columns=2>{erased().add_any_attr(Grid::cell(row, 2))}</Grid>
        <Tabs>{erased().add_any_attr(Tabs::header("Page"))}</Tabs>
    }
    .into_any()
}

fn with_tooltips_and_menus(count: usize) -> AnyView {
    let row = |n: usize| {
        let menu = ContextMenu::items(move || view! { <button>{n}</button> });
        view! { <div {..Tooltip::text(n.to_string())} {..menu}>{n}</div> }
    };
    cells(count + 1, row).into_any()
}

fn with_shortcuts(count: usize) -> AnyView {
    cells(count, |n| view! { <div {..Shortcut::scope()} {..Shortcut::key("Mod+D")}>{n}</div> })
        .into_any()
}

fn sortable(count: usize) -> AnyView {
    let rows = move || cells(count + 1, |n| view! { <div {..Sortable::item(n)}>{n}</div> });
    view! { <Sortable on_move=|_: SortableMove| ()><div>{rows()}</div></Sortable> }.into_any()
}

fn selectable(count: usize) -> AnyView {
    let rows = move || cells(count + 1, |n| view! { <li {..Selectable::item(n)}>{n}</li> });
    view! { <Selectable multiple=true><ul style={SCROLLS} {..Selectable::list()}>{rows()}</ul></Selectable> }
        .into_any()
}

/// The first row is a folder that holds all the others.
fn level_of(n: usize) -> usize {
    n.min(2)
}

fn tree(count: usize) -> AnyView {
    let row = |n| view! { <div {..Tree::item(n)} {..Tree::level(level_of(n))}>{n}</div> };
    let expanded = RwSignal::new(vec!["1".to_owned()]);
    view! { <Tree label="Rows" multiple=true expanded on_move=|_: TreeMove| () attr:style=SCROLLS>{cells(count + 1, row)}</Tree> }
        .into_any()
}

/// Has the Tree's roles, indentation and selection, and no keys.
fn tree_by_hand(count: usize) -> AnyView {
    let selected = RwSignal::new(0);
    let row = move |n| {
        let style = format!(
            "display:flex;align-items:center;min-height:1.75em;padding-left:{}em",
            level_of(n) as f64 * 1.25
        );
        view! {
            <div role="treeitem" tabindex="-1" {..custom_attribute("aria-level", level_of(n))} style=style
                aria-selected=move || (selected.get() == n).to_string() on:click=move |_| selected.set(n)>{n}</div>
        }
    };
    view! { <div role="tree" style=SCROLLS>{cells(count + 1, row)}</div> }.into_any()
}

fn palette(count: usize) -> AnyView {
    let command = |n| view! { <button>{format!("Open src/module_{n}/file_{n}.rs")}</button> };
    let open = RwSignal::new(true);
    view! { <CommandPalette open>{cells(count + 1, command)}</CommandPalette> }.into_any()
}

fn live_by_hand(count: usize, first: Signal<usize>) -> AnyView {
    let cell = move |n| {
        let (row, column) = place(n);
        let row = move || (row + first.get() - 1).to_string();
        view! { <div style:grid-row=row style:grid-column=column.to_string()>{n}</div> }
    };
    view! { <div style=BY_HAND>{cell(0)}{cells(count, cell)}</div> }.into_any()
}

fn live_attached(count: usize, first: Signal<usize>) -> AnyView {
    let cell = move |n| {
        let (row, column) = place(n);
        view! { <div {..Grid::cell(move || row + first.get() - 1, column)}>{n}</div> }
    };
    view! { <Grid columns=COLUMNS>{cell(0)}{cells(count, cell)}</Grid> }.into_any()
}

/// thaw cannot name a cell, so its items flow into the same ones.
#[cfg(feature = "thaw")]
fn thaw(count: usize) -> AnyView {
    let cell = |n: usize| view! { <thaw::GridItem>{n}</thaw::GridItem> };
    view! { <thaw::Grid cols=COLUMNS as u16>{cell(0)}{cells(count, cell)}</thaw::Grid> }.into_any()
}

/// With a `row` of 2, 3 or 4, one tab in the middle is added, closed or moved by one place.
fn changing_tabs(count: usize, row: Signal<usize>) -> AnyView {
    let pages = move || {
        let mut pages: Vec<usize> = (0..count).collect();
        match row.get() {
            2 => pages.insert(count / 2, count),
            3 => _ = pages.remove(count / 2),
            4 => pages.swap(count / 2, count / 2 + 1),
            _ => {}
        }
        pages
    };
    view! { <Tabs><For each=pages key=|n| *n let:n><div {..Tabs::header(n.to_string())}>{n}</div></For></Tabs> }
        .into_any()
}

fn collapsed_pane(count: usize) -> AnyView {
    view! {
        <Grid columns="200:collapsible:collapsed, 200, 6, *">
            <GridSplitter {..Grid::cell(1, 3)}/>
            {cells(count + 1, |n| view! { <div>{n}</div> })}
        </Grid>
    }
    .into_any()
}

/// Twenty groups in five columns.
fn workbench(count: usize) -> AnyView {
    let group = move |index: usize| {
        let panels = (1..=count).filter(|n| n % 20 == index).map(|n| n.to_string());
        (1.0, WorkbenchLayout::group(panels))
    };
    let column = |first: usize| (1.0, WorkbenchLayout::column((first..first + 4).map(group)));
    let layout = WorkbenchLayout::row([0, 4, 8, 12, 16].map(column));
    let panels =
        move || cells(count + 1, |n| view! { <div {..Workbench::panel(n.to_string())}>{n}</div> });
    view! { <Workbench layout style:height="700px">{panels()}</Workbench> }.into_any()
}

/// Has one panel, and `count` more while `row` is 2.
fn opening_panels(count: usize, row: Signal<usize>) -> AnyView {
    let panels = move || 0..=if row.get() == 2 { count } else { 0 };
    view! { <Workbench><For each=panels key=|n| *n let:n><div {..Workbench::panel(n.to_string())}/></For></Workbench> }
        .into_any()
}

fn ranked(count: usize) -> Vec<AnyView> {
    cells(count + 1, |n| view! { <div {..RANK.set(n)}>{n}</div> }.into_any())
}

fn walk(count: usize) -> AnyView {
    walk_children(Box::new(move || Fragment::new(ranked(count))), |children| {
        let item = |child: Child| view! { <div data-rank=RANK.from(&child)>{child.clone()}</div> };
        view! { <div>{children.into_iter().map(item).collect_view()}</div> }
    })
}

fn collect(count: usize) -> AnyView {
    RANK.collect(Box::new(move || ranked(count).into_any()), |ranks, content| {
        view! { <p>{move || ranks.read().len()}</p> {content} }
    })
}

/// For the search for leaks. The overlays are open.
fn other_container(name: &str, count: usize) -> AnyView {
    let open = RwSignal::new(true);
    let rows = move |setter: fn(usize) -> Setter| {
        cells(count + 1, move |n| view! { <div {..setter(n).when(open)}>{n}</div> })
    };
    match name {
        "DockPanel" => view! { <DockPanel>{rows(|_| DockPanel::top())}</DockPanel> }.into_any(),
        "Highlighter" => {
            view! { <Highlighter>{rows(|_| Highlighter::highlight("red"))}</Highlighter> }.into_any()
        }
        "StackPanel" => view! { <StackPanel>{rows(|_| StackPanel::grow(1.0))}</StackPanel> }.into_any(),
        "WrapPanel" => view! { <WrapPanel>{rows(|_| Align::center().at_width(640))}</WrapPanel> }.into_any(),
        "Layers" => view! { <Layers>{rows(|_| Align::center())}</Layers> }.into_any(),
        "Canvas" => view! { <Canvas>{rows(|n| Canvas::left(n as f64))}</Canvas> }.into_any(),
        "Viewbox3D" => {
            view! { <Viewbox3D>{rows(|_| Viewbox3D::coordinates(1, 2, 3))}</Viewbox3D> }.into_any()
        }
        "Modal" => view! { <Modal open>{rows(|_| Modal::is_footer())}</Modal> }.into_any(),
        "DropdownButton" => view! {
            <DropdownButton open label="">{rows(|_| DropdownButton::close_on_click())}</DropdownButton>
        }
        .into_any(),
        "Menu" => view! { <Menu open label="">{rows(|_| Menu::item())}</Menu> }.into_any(),
        "Tabs" => view! { <Tabs on_reorder=|_: (usize, usize)| ()>{rows(|n| Tabs::header(n).and(Tabs::on_close(|| ())))}</Tabs> }.into_any(),
        "setters in views" => {
            let more = || view! { <Menu label="More" {..Tooltip::text("More")}><button/></Menu> }.into_any();
            view! {
                <Tabs><p {..Tabs::header(more())}/></Tabs>
                <Workbench><p {..Workbench::panel("a")} {..Workbench::title(more())} {..Workbench::actions(more)}/></Workbench>
            }
            .into_any()
        }
        "GridSplitter" => view! { <Grid rows="50" columns=3><p/><GridSplitter/></Grid> }.into_any(),
        _ => panic!("no contender is called {name}"),
    }
}
