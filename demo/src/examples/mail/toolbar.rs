use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::{
    super::icons::{self, Icon},
    App, DESKTOP, TABLET,
};

#[component]
pub fn Toolbar(app: App) -> impl IntoView {
    let mailbox = app.mailbox;
    let count = Memo::new(move |_| mailbox.chosen().len());
    let is_disabled = move || count.get() == 0;
    // A button that became `disabled` would drop the focus.
    let is_unavailable = move || is_disabled().to_string();
    let archive_label = move || mailbox.archive_label();
    let archive = move |_| mailbox.toggle_archived();
    let delete = move |_| app.delete();
    let mark_unread = move |_| mailbox.set_unread(true);
    view! {
        <StackPanel orientation=Orientation::Horizontal gap=4 attr:class="toolbar">
            <IconButton
                {..Visibility::below_width(DESKTOP)}
                name="Folders"
                icon=icons::LINES
                on:click=move |_| app.is_drawer_open.set(true)
            />
            <h2 {..StackPanel::grow(1.0)} {..Align::vertical(Align::Center)}>
                {move || format!("{:?}", mailbox.folder.get())}
            </h2>
            <button
                {..Visibility::from_width(TABLET).when(mailbox.is_reading)}
                {..Shortcut::key("Alt+C")}
                {..Tooltip::text("Write a message")}
                class="primary"
                on:click=move |_| app.draft.start("", "")
            >
                <Icon path=icons::PENCIL/> " Compose"
            </button>
            <IconButton
                {..Visibility::from_width(TABLET).when(move || !mailbox.is_reading.get())}
                {..Shortcut::key("Alt+R")}
                name="Reply"
                icon=icons::REPLY
                attr:aria-disabled=move || (count.get() != 1).to_string()
                on:click=move |_| app.reply()
            />
            <IconButton
                {..Visibility::from_width(TABLET)}
                {..Shortcut::key("Alt+A")}
                name=archive_label
                icon=icons::ARCHIVE
                attr:aria-disabled=is_unavailable
                on:click=archive
            />
            <IconButton
                {..Visibility::from_width(TABLET)}
                {..Shortcut::key("Delete Mod+Backspace")}
                name="Delete"
                icon=icons::TRASH
                attr:aria-disabled=is_unavailable
                on:click=delete
            />
            <Menu
                label=view! { <Icon path=icons::MORE/> }
                aria_label="More"
                chevron=false
                placement=Placement::BottomEnd
            >
                <Show when=move || !is_disabled()>
                    <button {..Visibility::below_width(TABLET)} on:click=archive>
                        <Icon path=icons::ARCHIVE/> {archive_label}
                    </button>
                    <button {..Visibility::below_width(TABLET)} on:click=delete>
                        <Icon path=icons::TRASH/> "Delete"
                    </button>
                </Show>
                <button {..Shortcut::key("Mod+Shift+U")} disabled=is_disabled on:click=mark_unread>
                    <Icon path=icons::LETTER/> "Mark as unread"
                </button>
                <button on:click=move |_| mailbox.mark_all_read()>
                    <Icon path=icons::INBOX/> "Mark all as read"
                </button>
                <button on:click=move |_| mailbox.select_all()>
                    <Icon path=icons::LINES/> "Select all"
                </button>
            </Menu>
        </StackPanel>
    }
}

#[component]
fn IconButton(
    #[prop(into)] name: Signal<&'static str>,
    icon: &'static str,
) -> impl IntoView {
    let name = move || name.get();
    view! {
        <button {..Tooltip::text(name)} class="plain" aria-label=name>
            <Icon path=icon/>
        </button>
    }
}
