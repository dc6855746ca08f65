//! The plain app, and each of biji-ui's components that `--cfg 'part="Name"'` names.

mod app;

use biji_ui::components::*;
use leptos::prelude::*;

fn main() {
    app::start(|open| {
        _ = open;
        let parts = view! { <div><p>"One"</p><p>"Two"</p></div> };
        #[cfg(any(clippy, part = "Tabs"))]
        let parts = (
            parts,
            view! {
                <tabs::Root>
                    <tabs::List><tabs::Trigger value="one">"One"</tabs::Trigger></tabs::List>
                    <tabs::Content value="one"><p/></tabs::Content>
                </tabs::Root>
            },
        );
        #[cfg(any(clippy, part = "Dialog"))]
        let parts = (
            parts,
            view! {
                <dialog::Root>
                    <dialog::Trigger>"One"</dialog::Trigger>
                    <dialog::Overlay/>
                    <dialog::Content><p/></dialog::Content>
                </dialog::Root>
            },
        );
        #[cfg(any(clippy, part = "Menu"))]
        let parts = (
            parts,
            view! {
                <menu::Menu>
                    <menu::Trigger>"One"</menu::Trigger>
                    <menu::Content><menu::Item>"One"</menu::Item></menu::Content>
                </menu::Menu>
            },
        );
        #[cfg(any(clippy, part = "Tooltip"))]
        let parts = (
            parts,
            view! {
                <tooltip::Root>
                    <tooltip::Trigger><p/></tooltip::Trigger>
                    <tooltip::Content>"One"</tooltip::Content>
                </tooltip::Root>
            },
        );
        parts
    });
}
