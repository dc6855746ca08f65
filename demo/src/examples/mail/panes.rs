use leptos::{
    html::{Button, Div, ElementType},
    prelude::*,
    reactive::wrappers::write::SignalSetter,
    wasm_bindgen::JsCast,
    web_sys::HtmlElement,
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
    let select: SignalSetter<Vec<String>> =
        SignalSetter::map(move |ids| mailbox.select(ids));
    let open = move |id: String| {
        mailbox.select(vec![id]);
        mailbox.is_reading.set(true);
    };
    view! {
        <StackPanel>
            <input {..Shortcut::key("Mod+K")} type="search" aria-label="Search the folder"
                placeholder="Search" bind:value=mailbox.query/>
            <Show when=move || mailbox.listed().is_empty()>
                <p class="empty">"No messages"</p>
            </Show>
            <Selectable selected=(mailbox.selected, select) multiple=true on_open=open>
                <StackPanel {..StackPanel::grow(1.0)} {..Selectable::list()}
                    attr:class="messages" attr:aria-label="Messages">
                    <For each=move || mailbox.listed() key=|row| row.id.clone() let:message>
                        <Row app message/>
                    </For>
                </StackPanel>
            </Selectable>
        </StackPanel>
    }
}

#[component]
fn Row(app: App, message: Message) -> impl IntoView {
    let (mailbox, id) = (app.mailbox, StoredValue::new(message.id));
    // A right click selects first, so the menu acts on the selection.
    let menu = ContextMenu::items(move || {
        view! {
            <button on:click=move |_| mailbox.set_unread(true)>
                <Icon path=icons::LETTER/> "Mark as unread"
            </button>
            <button on:click=move |_| mailbox.toggle_archived()>
                <Icon path=icons::ARCHIVE/> {mailbox.archive_label()}
            </button>
            <hr/>
            <button on:click=move |_| app.delete()>
                <Icon path=icons::TRASH/> "Delete"
            </button>
        }
    });
    // On a phone, the focus comes back here from the message.
    let row = NodeRef::<Div>::new();
    let on_change = move |is_reading: &bool, _: Option<&bool>, _| {
        if !is_reading
            && mailbox.selected.get_untracked() == [id.get_value()]
        {
            focus_soon(row);
        }
    };
    Effect::watch(move || mailbox.is_reading.get(), on_change, false);
    view! {
        <div {..Selectable::item(id.get_value())} {..menu} node_ref=row
            class:unread=move || mailbox.is_unread(&id.get_value())>
            <Grid columns="*, Auto" column_gap=8>
                <b>{message.name}</b>
                <small>{message.time}</small>
                <span {..Grid::column_span(2)}>{message.subject}</span>
                <small {..Grid::column_span(2)}>{message.body}</small>
            </Grid>
        </div>
    }
}

#[component]
pub fn Reader(app: App) -> impl IntoView {
    let mailbox = app.mailbox;
    let chosen = Memo::new(move |_| mailbox.chosen());
    let note =
        |text: String| view! { <p class="empty">{text}</p> }.into_any();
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
            {move || match &chosen.get()[..] {
                [] => note("Select a message".into()),
                [message] => view! { <Letter message=message.clone()/> }.into_any(),
                several => note(format!("{} messages are selected", several.len())),
            }}
        </StackPanel>
    }
}

#[component]
fn Letter(message: Message) -> impl IntoView {
    let Message { name, address, subject, body, time, .. } = message;
    let initial = name.chars().next();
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
    }
}

fn focus_soon<E: ElementType<Output: JsCast + Clone> + 'static>(
    node: NodeRef<E>,
) {
    request_animation_frame(move || {
        if let Some(element) = node.try_get_untracked().flatten() {
            _ = element.unchecked_into::<HtmlElement>().focus();
        }
    });
}
