//! The demo's mail client without the crate, as far as HTML and CSS go. Its panes cannot be resized,
//! its list and its menus have no arrow keys or typeahead, and its tooltips are `title` attributes.
#![allow(clippy::duplicate_mod, reason = "each client is also built alone")]

#[rustfmt::skip]
#[allow(dead_code, reason = "some icons are the IDE's")]
#[path = "../../demo/src/examples/icons.rs"]
mod icons;
#[rustfmt::skip]
#[path = "../../demo/src/examples/mail/mailbox.rs"]
mod mailbox;
#[rustfmt::skip]
#[path = "../../demo/src/examples/mail/samples.rs"]
mod samples;

use icons::Icon;
use leptos::{
    ev::{MouseEvent, SubmitEvent},
    html::{Dialog, Div},
    prelude::*,
};
use mailbox::{Folder, Mailbox, Message};

const LAYOUT: &str = "
.mail { display: grid; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr); height: 100% }
.toolbar { display: flex; grid-column: 1 / -1; gap: 4px; & h2 { flex: 1 } }
.folders, .list, .messages, .reader, .mail form, :popover-open { display: flex; flex-direction: column; min-height: 0 }
.folders > button { display: grid; grid-template-columns: auto 1fr auto; gap: 10px }
.messages > button { display: grid; grid-template-columns: minmax(0, 1fr) auto; & > :nth-child(n + 3) { grid-column: span 2 } }
.sender { display: grid; grid-template-columns: 40px 1fr auto; & > :first-child { grid-row: span 2 } }
.drawer { height: 100%; max-height: none; margin: 0 }
@media (width < 700px) { .wide, .reading .list, .mail:not(.reading) .reader { display: none } }
@media (width >= 700px) { .narrow { display: none } .mail { grid-template-columns: 300px minmax(0, 1fr) } }
@media (width < 1100px) { .mail > .folders { display: none } }
@media (width >= 1100px) { .opener { display: none } .mail { grid-template-columns: 190px 320px minmax(0, 1fr) } }";

#[derive(Clone, Copy, Default)]
struct App {
    mailbox: Mailbox,
    drawer: NodeRef<Dialog>,
    compose: NodeRef<Dialog>,
    confirm: NodeRef<Dialog>,
    menu: NodeRef<Div>,
    point: RwSignal<(i32, i32)>,
    to: RwSignal<String>,
    subject: RwSignal<String>,
}

fn show(dialog: NodeRef<Dialog>) {
    dialog.get().inspect(|dialog| _ = dialog.show_modal());
}

fn close(dialog: NodeRef<Dialog>) {
    dialog.get().inspect(|dialog| dialog.close());
}

impl App {
    fn start_draft(self, to: &str, subject: &str) {
        self.to.set(to.into());
        self.subject.set(subject.into());
        show(self.compose);
    }
}

#[component]
pub fn Mail() -> impl IntoView {
    let app = App::default();
    let App { mailbox, point, menu, .. } = app;
    let message = Memo::new(move |_| mailbox.chosen().pop());
    let delete = move |_| {
        mailbox.delete();
        close(app.confirm);
    };
    view! {
        <style inner_html=LAYOUT/>
        <div class="mail" class:reading=mailbox.is_reading>
            <Toolbar app/>
            <Folders app/>
            <div class="list">
                <input type="search" aria-label="Search the folder" bind:value=mailbox.query/>
                <div class="messages">
                    <For each=move || mailbox.listed() key=|row| row.id.clone() let:message><Row app message/></For>
                    <Show when=move || mailbox.listed().is_empty()><p>"No messages"</p></Show>
                </div>
            </div>
            <div class="reader" tabindex="0">
                <button class="narrow" on:click=move |_| mailbox.is_reading.set(false)><Icon path=icons::BACK/> " Back"</button>
                {move || match message.get() {
                    Some(message) => view! { <Letter app message/> }.into_any(),
                    None => view! { <p>"Select a message"</p> }.into_any(),
                }}
            </div>
            <div
                popover="auto"
                node_ref=menu
                style:inset=move || format!("{}px auto auto {}px", point.get().1, point.get().0)
                on:click=move |_| _ = menu.get().map(|menu| menu.hide_popover())
            >
                <button on:click=move |_| mailbox.set_unread(true)><Icon path=icons::LETTER/> "Mark as unread"</button>
                <button on:click=move |_| mailbox.toggle_archived()><Icon path=icons::ARCHIVE/> {move || mailbox.archive_label()}</button>
                <button on:click=move |_| show(app.confirm)><Icon path=icons::TRASH/> "Delete"</button>
            </div>
            <dialog class="drawer" node_ref=app.drawer on:click=move |_| close(app.drawer)><h2>"Folders"</h2><Folders app/></dialog>
            <Compose app/>
            <dialog node_ref=app.confirm>
                <h2>"Delete " {move || message.get().map(|message| message.subject)} "?"</h2>
                "This cannot be undone."
                <button on:click=move |_| close(app.confirm)>"Cancel"</button>
                <button on:click=delete>"Delete"</button>
            </dialog>
        </div>
    }
}

#[component]
fn Toolbar(app: App) -> impl IntoView {
    let mailbox = app.mailbox;
    let is_disabled = move || mailbox.chosen().is_empty();
    let archive = move |_| mailbox.toggle_archived();
    let delete = move |_| show(app.confirm);
    view! {
        <div class="toolbar">
            <button class="opener" title="Folders" on:click=move |_| show(app.drawer)><Icon path=icons::LINES/></button>
            <h2>{move || format!("{:?}", mailbox.folder.get())}</h2>
            <button on:click=move |_| app.start_draft("", "")><Icon path=icons::PENCIL/> " Compose"</button>
            <button class="wide" title="Archive" disabled=is_disabled on:click=archive><Icon path=icons::ARCHIVE/></button>
            <button class="wide" title="Delete" disabled=is_disabled on:click=delete><Icon path=icons::TRASH/></button>
            <button popovertarget="more" title="More"><Icon path=icons::MORE/></button>
            <div id="more" popover="auto">
                <button class="narrow" on:click=archive><Icon path=icons::ARCHIVE/> "Archive"</button>
                <button class="narrow" on:click=delete><Icon path=icons::TRASH/> "Delete"</button>
                <button disabled=is_disabled on:click=move |_| mailbox.set_unread(true)>
                    <Icon path=icons::LETTER/> "Mark as unread"
                </button>
                <button on:click=move |_| mailbox.mark_all_read()><Icon path=icons::INBOX/> "Mark all as read"</button>
                <button on:click=move |_| mailbox.select_all()><Icon path=icons::LINES/> "Select all"</button>
            </div>
        </div>
    }
}

#[component]
fn Folders(app: App) -> impl IntoView {
    let mailbox = app.mailbox;
    let button = move |(folder, icon): (Folder, &'static str)| {
        view! {
            <button aria-current=move || (mailbox.folder.get() == folder).to_string() on:click=move |_| mailbox.show_folder(folder)>
                <Icon path=icon/>
                <span>{format!("{folder:?}")}</span>
                <b>{move || Some(mailbox.unread_count(folder)).filter(|count| *count > 0)}</b>
            </button>
        }
    };
    let all = [
        (Folder::Inbox, icons::INBOX),
        (Folder::Sent, icons::SEND),
        (Folder::Archive, icons::ARCHIVE),
    ];
    view! { <div class="folders">{all.map(button)}</div> }
}

#[component]
fn Row(app: App, message: Message) -> impl IntoView {
    let (mailbox, id) = (app.mailbox, StoredValue::new(message.id));
    let open = move |_| {
        mailbox.select(vec![id.get_value()]);
        mailbox.is_reading.set(true);
    };
    let open_menu = move |event: MouseEvent| {
        event.prevent_default();
        mailbox.select(vec![id.get_value()]);
        app.point.set((event.x(), event.y()));
        app.menu.get().inspect(|menu| _ = menu.show_popover());
    };
    view! {
        <button
            class:unread=move || mailbox.is_unread(&id.get_value())
            aria-current=move || mailbox.selected.read().contains(&id.get_value()).to_string()
            on:click=open
            on:contextmenu=open_menu
        >
            <b>{message.name}</b> <small>{message.time}</small>
            <span>{message.subject}</span> <small>{message.body}</small>
        </button>
    }
}

#[component]
fn Letter(app: App, message: Message) -> impl IntoView {
    let Message { name, address, subject, body, time, .. } = message;
    let (initial, to, about) = (name.chars().next(), address.clone(), format!("Re: {subject}"));
    view! {
        <h3>{subject}</h3>
        <div class="sender"><b>{initial}</b> <b>{name}</b> <small>{time}</small> <small>{address}</small></div>
        <p>{body}</p>
        <button on:click=move |_| app.start_draft(&to, &about)><Icon path=icons::REPLY/> " Reply"</button>
    }
}

#[component]
fn Compose(app: App) -> impl IntoView {
    let body = RwSignal::new(String::new());
    let send = move |event: SubmitEvent| {
        event.prevent_default();
        app.mailbox.send(&app.to.get(), app.subject.get(), body.get());
        close(app.compose);
    };
    view! {
        <dialog node_ref=app.compose>
            <h2>"New message"</h2>
            <form on:submit=send>
                <label>"To" <input type="email" multiple required bind:value=app.to/></label>
                <label>"Subject" <input required bind:value=app.subject/></label>
                <label>"Message" <textarea rows="7" bind:value=body/></label>
                <button type="button" on:click=move |_| close(app.compose)>"Discard"</button>
                <button>"Send"</button>
            </form>
        </dialog>
    }
}
