//! Nothing that an app gave a container outlives it.

use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

use crate::support::*;

/// Counts the values of its type that exist.
struct Witness(&'static AtomicUsize);

impl Drop for Witness {
    fn drop(&mut self) {
        self.0.fetch_sub(1, Relaxed);
    }
}

/// A view with setters, one of which holds a witness.
fn with_setters(count: &'static AtomicUsize) -> AnyView {
    count.fetch_add(1, Relaxed);
    let witness = Arc::new(Witness(count));
    let text = move || witness.0.load(Relaxed).to_string();
    view! {
        <b {..Tooltip::text(text.clone())} {..Grid::row(1)} on:click=|_| ()>"Title"</b>
        <Menu label="More"><button {..Menu::keep_open()} {..Tooltip::text(text)}/></Menu>
    }
    .into_any()
}

macro_rules! is_freed {
    ($name:ident, |$view:ident| $container:expr) => {
        mod $name {
            use super::*;

            static COUNT: AtomicUsize = AtomicUsize::new(0);
            scenario!(
                is_freed,
                |knobs| {
                    let $view = || with_setters(&COUNT);
                    view! { <Grid>{move || knobs.off.get().then(|| $container)}</Grid> }
                },
                async |page| {
                    for _ in 0..2 {
                        page.set(page.off, true).await;
                        assert_ne!(COUNT.load(Relaxed), 0);
                        page.set(page.off, false).await;
                        assert_eq!(COUNT.load(Relaxed), 0);
                    }
                }
            );
        }
    };
}

is_freed!(a_tabs_header, |content| view! { <Tabs><p {..Tabs::header(content())}/></Tabs> });
is_freed!(a_panels_title, |content| {
    view! { <Workbench><p {..Workbench::panel("a")} {..Workbench::title(content())}/></Workbench> }
});
is_freed!(a_panels_actions, |content| {
    view! { <Workbench><p {..Workbench::panel("a")} {..Workbench::actions(content)}/></Workbench> }
});
is_freed!(a_selectables_item, |content| {
    view! { <Selectable><ul {..Selectable::list()}><li {..Selectable::item(1)}>{content()}</li></ul></Selectable> }
});
is_freed!(a_trees_row, |content| {
    view! { <Tree renaming="1" on_move=|_: TreeMove| ()><p {..Tree::item(1)}>{content()}</p></Tree> }
});
is_freed!(
    a_palettes_command,
    |content| view! { <CommandPalette open=true>{content()}</CommandPalette> }
);
