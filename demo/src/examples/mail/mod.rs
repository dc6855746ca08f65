mod compose;
mod mailbox;
mod panes;
mod samples;
mod toolbar;

use leptos::prelude::*;
use leptos_attached::prelude::*;

use self::{
    compose::Compose,
    panes::{Folders, MessageList, Reader},
    toolbar::Toolbar,
};
pub use self::{compose::Draft, mailbox::Mailbox};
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
    fn delete(self) {
        let question = match &self.mailbox.chosen()[..] {
            [] => return,
            [message] => format!("Delete “{}”?", message.subject),
            several => format!("Delete {} messages?", several.len()),
        };
        self.confirm.before(question, move || self.mailbox.delete());
    }

    fn reply(self) {
        if let [message] = &self.mailbox.chosen()[..] {
            self.draft.start(
                &message.address,
                &format!("Re: {}", message.subject),
            );
        }
    }
}

#[component]
pub fn Example() -> impl IntoView {
    // What is provided above the router outlasts this page.
    let app = App {
        mailbox: use_context().unwrap_or_default(),
        draft: use_context().unwrap_or_default(),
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
