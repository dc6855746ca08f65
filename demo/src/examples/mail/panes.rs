use leptos::{
    html::{Button, Div},
    prelude::*,
};
use leptos_attached::prelude::*;

use super::{
    super::icons::{self, Icon},
    App, TABLET,
    mailbox::{Folder, Message},
};

#[component]
pub fn Folders(app: App) -> impl IntoView {
    view! {
        <StackPanel gap=2 attr:class="folders">
            <FolderButton app folder=Folder::Inbox icon=icons::INBOX/>
            <FolderButton app folder=Folder::Sent icon=icons::SEND/>
            <FolderButton app folder=Folder::Archive icon=icons::ARCHIVE/>
        </StackPanel>
    }
}

#[component]
fn FolderButton(
    app: App,
    folder: Folder,
    icon: &'static str,
) -> impl IntoView {
    let mailbox = app.mailbox;
    let unread =
        move || Some(mailbox.unread_count(folder)).filter(|n| *n > 0);
    view! {
        // Outside the drawer, this setter does nothing.
        <button
            {..Modal::close_on_click()}
            class="plain"
            aria-current=move || (mailbox.folder.get() == folder).to_string()
            on:click=move |_| mailbox.show_folder(folder)
        >
            <Grid columns="Auto, *, Auto" gap=10>
                <Icon {..Align::vertical(Align::Center)} path=icon/>
                <span>{format!("{folder:?}")}</span>
                <b>{unread}</b>
            </Grid>
        </button>
    }
}

#[component]
pub fn MessageList(app: App) -> impl IntoView {
    let mailbox = app.mailbox;
    view! {
        <StackPanel>
            <input {..Shortcut::key("Mod+K")} type="search" aria-label="Search the folder"
                placeholder="Search" bind:value=mailbox.query/>
            <StackPanel {..StackPanel::grow(1.0)} attr:class="messages">
                <For each=move || mailbox.listed() key=|row| row.id let:message>
                    <Row app message/>
                </For>
                <Show when=move || mailbox.listed().is_empty()>
                    <p class="empty">"No messages"</p>
                </Show>
            </StackPanel>
        </StackPanel>
    }
}

#[component]
fn Row(app: App, message: Message) -> impl IntoView {
    let (mailbox, id) = (app.mailbox, message.id);
    let is_selected = move || mailbox.selected.get() == Some(id);
    let menu = ContextMenu::items(move || {
        view! {
            <button on:click=move |_| mailbox.mark_unread(id)>
                <Icon path=icons::LETTER/> "Mark as unread"
            </button>
            <button on:click=move |_| mailbox.toggle_archived(id)>
                <Icon path=icons::ARCHIVE/> {mailbox.archive_label()}
            </button>
            <hr/>
            <button on:click=move |_| app.delete(id)>
                <Icon path=icons::TRASH/> "Delete"
            </button>
        }
    });
    // On a phone, the focus comes back here from the message.
    let row = NodeRef::<Button>::new();
    let on_change = move |is_reading: &bool, _: Option<&bool>, _| {
        if !is_reading && untrack(is_selected) {
            focus_soon(row);
        }
    };
    Effect::watch(move || mailbox.is_reading.get(), on_change, false);
    view! {
        <button
            {..menu}
            node_ref=row
            class:unread=move || mailbox.find(id).is_some_and(|now| now.is_unread)
            aria-current=move || is_selected().to_string()
            on:click=move |_| mailbox.open(id)
        >
            <Grid columns="*, Auto" column_gap=8>
                <b>{message.name}</b>
                <small>{message.time}</small>
                <span {..Grid::column_span(2)}>{message.subject}</span>
                <small {..Grid::column_span(2)}>{message.body}</small>
            </Grid>
        </button>
    }
}

#[component]
pub fn Reader(app: App) -> impl IntoView {
    let mailbox = app.mailbox;
    let message =
        Memo::new(move |_| mailbox.find(mailbox.selected.get()?));
    // A hidden button takes no focus, so this matters only on a phone.
    let back = NodeRef::<Button>::new();
    Effect::new(move || {
        if mailbox.is_reading.get() {
            focus_soon(back);
        }
    });
    let reader = NodeRef::<Div>::new();
    let to_top = move || {
        if let Some(reader) = reader.try_get_untracked().flatten() {
            reader.set_scroll_top(0);
        }
    };
    Effect::new(move || {
        mailbox.selected.track();
        mailbox.is_reading.track();
        request_animation_frame(to_top);
    });
    view! {
        <StackPanel gap=16 {..} class="reader" tabindex="0" node_ref=reader>
            <button
                {..Visibility::below_width(TABLET)}
                {..Align::horizontal(Align::Start)}
                node_ref=back
                on:click=move |_| mailbox.is_reading.set(false)
            >
                <Icon path=icons::BACK/> " Back"
            </button>
            {move || match message.get() {
                Some(message) => view! { <Letter app message/> }.into_any(),
                None => view! { <p class="empty">"Select a message"</p> }.into_any(),
            }}
        </StackPanel>
    }
}

#[component]
fn Letter(app: App, message: Message) -> impl IntoView {
    let Message { name, address, subject, body, time, .. } = message;
    let initial = name.chars().next();
    let (to, about) = (address.clone(), format!("Re: {subject}"));
    view! {
        <h3>{subject}</h3>
        <Grid columns="40, *, Auto" column_gap=12>
            <Layers {..Grid::row_span(2)} {..Align::vertical(Align::Start)}
                style:height="40px" attr:class="avatar" attr:aria-hidden="true">
                <b {..Align::center()}>{initial}</b>
            </Layers>
            <b>{name}</b>
            <small>{time}</small>
            <small {..Grid::column_span(2)}>{address}</small>
        </Grid>
        <p>{body}</p>
        <button
            {..Align::horizontal(Align::Start)}
            {..Shortcut::key("Alt+R")}
            on:click=move |_| app.draft.start(&to, &about)
        >
            <Icon path=icons::REPLY/> " Reply"
        </button>
    }
}

fn focus_soon(button: NodeRef<Button>) {
    request_animation_frame(move || {
        if let Some(button) = button.try_get_untracked().flatten() {
            _ = button.focus();
        }
    });
}
