//! The plain app, and each container that `--cfg 'part="Name"'` names.

mod app;

use leptos::prelude::*;
use leptos_attached::prelude::*;

fn main() {
    app::start(|open| {
        _ = open;
        let parts = view! { <div><p>"One"</p><p>"Two"</p></div> };
        #[cfg(any(clippy, part = "Grid"))]
        let parts = (
            parts,
            view! { <Grid rows="Auto, *" columns="200, *"><p {..Grid::cell(2, 2)}/></Grid> },
        );
        #[cfg(any(clippy, part = "StackPanel"))]
        let parts =
            (parts, view! { <StackPanel gap=8><p {..StackPanel::grow(1.0)}/></StackPanel> });
        #[cfg(any(clippy, part = "WrapPanel"))]
        let parts = (parts, view! { <WrapPanel gap=8><p/></WrapPanel> });
        #[cfg(any(clippy, part = "Layers"))]
        let parts = (parts, view! { <Layers><p {..Align::center()}/></Layers> });
        #[cfg(any(clippy, part = "DockPanel"))]
        let parts = (parts, view! { <DockPanel><p {..DockPanel::top()}/></DockPanel> });
        #[cfg(any(clippy, part = "Canvas"))]
        let parts = (parts, view! { <Canvas><p {..Canvas::left(1.0)}/></Canvas> });
        #[cfg(any(clippy, part = "Viewbox3D"))]
        let parts =
            (parts, view! { <Viewbox3D><p {..Viewbox3D::coordinates(1, 2, 3)}/></Viewbox3D> });
        #[cfg(any(clippy, part = "Highlighter"))]
        let parts =
            (parts, view! { <Highlighter><p {..Highlighter::highlight("blue")}/></Highlighter> });
        #[cfg(any(clippy, part = "Responsive"))]
        let parts = (
            parts,
            view! { <Grid columns=Responsive::new("*").at_width(640, "200, *")><p {..Grid::row(2).at_width(640)}/></Grid> },
        );
        #[cfg(any(clippy, part = "GridSplitter"))]
        let parts = (parts, view! { <Grid columns="200, Auto, *"><p/><GridSplitter/></Grid> });
        #[cfg(any(clippy, part = "Tabs"))]
        let parts = (parts, view! { <Tabs><p {..Tabs::header("One")}/></Tabs> });
        #[cfg(any(clippy, part = "Modal"))]
        let parts = (parts, view! { <Modal open><p {..Modal::is_header()}/></Modal> });
        #[cfg(any(clippy, part = "DropdownButton"))]
        let parts = (
            parts,
            view! { <DropdownButton label="One"><p {..DropdownButton::close_on_click()}/></DropdownButton> },
        );
        #[cfg(any(clippy, part = "Menu"))]
        let parts = (parts, view! { <Menu label="One"><button/></Menu> });
        #[cfg(any(clippy, part = "ContextMenu"))]
        let parts = (parts, view! { <p {..ContextMenu::items(|| view! { <button/> })}/> });
        #[cfg(any(clippy, part = "Shortcut"))]
        let parts = (parts, view! { <button {..Shortcut::key("Mod+S")}/> });
        #[cfg(any(clippy, part = "Tooltip"))]
        let parts = (parts, view! { <p {..Tooltip::text("One")}/> });
        #[cfg(any(clippy, part = "MenuBar"))]
        let parts = (parts, view! { <MenuBar><Menu label="One"><button/></Menu></MenuBar> });
        #[cfg(any(clippy, part = "Visibility"))]
        let parts = (parts, view! { <p {..Visibility::from_width(640)}/> });
        #[cfg(any(clippy, part = "Workbench"))]
        let parts = (parts, view! { <Workbench><p {..Workbench::panel("One")}/></Workbench> });
        #[cfg(any(clippy, part = "Sortable"))]
        let parts = (
            parts,
            view! { <Sortable on_move=|_: SortableMove| ()><p {..Sortable::item("One")}/></Sortable> },
        );
        #[cfg(any(clippy, part = "Selectable"))]
        let parts = (
            parts,
            view! { <Selectable><ul {..Selectable::list()}><li {..Selectable::item("One")}/></ul></Selectable> },
        );
        #[cfg(any(clippy, part = "Tree"))]
        let parts = (parts, view! { <Tree><p {..Tree::item("One")} {..Tree::level(1)}/></Tree> });
        #[cfg(any(clippy, part = "MovingTree"))]
        let parts = (
            parts,
            view! { <Tree on_move=|_: TreeMove| ()><p {..Tree::item("One")} {..Tree::level(1)}/></Tree> },
        );
        #[cfg(any(clippy, part = "CommandPalette"))]
        let parts = (parts, view! { <CommandPalette open/> });
        parts
    });
}
