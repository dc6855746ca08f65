mod address;
mod compose;
mod mailbox;
mod panes;
mod samples;
mod toolbar;

use leptos::{prelude::*, task::spawn_local};
use leptos_attached::prelude::*;

pub use self::mailbox::Mailbox;
use self::{
    compose::{Compose, Draft},
    panes::{Folders, MessageList, Reader},
    toolbar::Toolbar,
};
use super::confirm_dialog::{Confirm, ConfirmDialog};

/// From this width, the list and the message are side by side.
const TABLET: u32 = 700;
/// From this width, the folders are a pane and not a drawer.
const DESKTOP: u32 = 1100;

#[derive(Clone, Copy)]
struct App {
    mailbox: Mailbox,
    draft: Draft,
    confirm: Confirm,
    is_drawer_open: RwSignal<bool>,
}

impl App {
    fn delete(self, id: usize) {
        let Some(message) = self.mailbox.find(id) else { return };
        spawn_local(async move {
            let question = format!("Delete “{}”?", message.subject);
            if self.confirm.ask(question).await {
                self.mailbox.delete(id);
            }
        });
    }
}

#[component]
pub fn Example() -> impl IntoView {
    // A mailbox that is provided above the router outlasts this page.
    let app = App {
        mailbox: use_context().unwrap_or_default(),
        draft: Draft::default(),
        confirm: Confirm::default(),
        is_drawer_open: RwSignal::new(false),
    };
    let is_reading = app.mailbox.is_reading;
    let columns = Responsive::new("*")
        .at_width(TABLET, "300(220..), 1, *(260..)")
        .at_width(DESKTOP, "190(150..320), 1, 320(220..), 1, *(260..)");
    let not_on_phone = || Visibility::from_width(TABLET);
    view! {
        <DockPanel attr:class="mail" style:height="100%">
            <Toolbar {..DockPanel::top()} app/>
            <Grid rows="*" columns storage_key="mail">
                <Folders {..Visibility::from_width(DESKTOP)} app/>
                <GridSplitter
                    {..Visibility::from_width(DESKTOP)}
                    label="Width of the folders"
                />
                <MessageList {..not_on_phone().when(is_reading)} app/>
                <GridSplitter {..not_on_phone()} label="Width of the list"/>
                <Reader {..not_on_phone().when(move || !is_reading.get())} app/>
            </Grid>
            <Modal open=app.is_drawer_open side=Dock::Left>
                <h2 {..Modal::is_header()}>"Folders"</h2>
                <Folders app/>
            </Modal>
            <Compose draft=app.draft mailbox=app.mailbox confirm=app.confirm/>
            <ConfirmDialog confirm=app.confirm/>
        </DockPanel>
    }
}
