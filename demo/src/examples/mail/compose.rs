use leptos::{
    ev::{self, SubmitEvent},
    prelude::*,
};
use leptos_attached::prelude::*;

use super::{super::confirm_dialog::Confirm, TABLET, mailbox::Mailbox};

#[derive(Clone, Copy)]
pub struct Draft {
    is_open: RwSignal<bool>,
    is_edited: RwSignal<bool>,
    to: StoredValue<String>,
    subject: RwSignal<String>,
    body: RwSignal<String>,
}

impl Default for Draft {
    fn default() -> Self {
        let (is_open, is_edited) =
            (RwSignal::new(false), RwSignal::new(false));
        // An effect does not run on a server, which has no window.
        Effect::new(move || {
            let warning =
                window_event_listener(ev::beforeunload, move |event| {
                    if is_open.get() && is_edited.get() {
                        event.prevent_default();
                    }
                });
            on_cleanup(|| warning.remove());
        });
        let (to, subject, body) = Default::default();
        Self { is_open, is_edited, to, subject, body }
    }
}

impl Draft {
    pub fn start(self, to: &str, subject: &str) {
        self.to.set_value(to.into());
        self.subject.set(subject.into());
        self.body.set(String::new());
        self.is_edited.set(false);
        self.is_open.set(true);
    }
}

#[component]
pub fn Compose(
    draft: Draft,
    mailbox: Mailbox,
    confirm: Confirm,
) -> impl IntoView {
    let Draft { is_open, is_edited, to, subject, body } = draft;
    // The browser has checked the fields by now.
    let send = move |event: SubmitEvent| {
        event.prevent_default();
        mailbox.send(&to.get_value(), subject.get(), body.get());
        is_open.set(false);
    };
    let can_close = move |_: CloseReason| {
        if is_edited.get() {
            confirm.before("Delete this draft?".into(), move || {
                is_open.set(false)
            });
        }
        !is_edited.get()
    };
    // An email field's value has no spaces. To write it back at each key
    // would move the caret.
    let first_address = move || is_open.with(|_| to.get_value());
    let side = Responsive::new(Dock::Fill).at_width(TABLET, None);
    view! {
        <Modal open=is_open side can_close close_on_backdrop=false>
            <h2 {..Modal::is_header()}>"New message"</h2>
            <form id="compose" on:submit=send on:input=move |_| is_edited.set(true)>
                <StackPanel gap=6>
                    <label for="compose-to">"To"</label>
                    <input id="compose-to" type="email" multiple required
                        placeholder="ann@example.com, carl@example.com" prop:value=first_address
                        on:input:target=move |it| to.set_value(it.target().value())/>
                    <label for="compose-subject">"Subject"</label>
                    <input id="compose-subject" required bind:value=subject/>
                    <label for="compose-body">"Message"</label>
                    <textarea id="compose-body" rows="7" bind:value=body/>
                </StackPanel>
            </form>
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                "Discard"
            </button>
            <button {..Modal::is_footer()} {..Shortcut::key("Mod+Enter")} form="compose" class="primary">
                "Send"
            </button>
        </Modal>
    }
}
