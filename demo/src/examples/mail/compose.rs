use leptos::{
    ev::SubmitEvent, html::Input, prelude::*, task::spawn_local,
};
use leptos_attached::prelude::*;

use super::{
    super::confirm_dialog::Confirm, TABLET, address, mailbox::Mailbox,
};

#[derive(Clone, Copy, Default)]
struct Field {
    text: RwSignal<String>,
    error: RwSignal<&'static str>,
    input: NodeRef<Input>,
}

impl Field {
    fn reset(self, text: &str) {
        self.text.set(text.into());
        self.error.set("");
    }

    /// The focus also scrolls the field into view.
    fn refuse(self, error: &'static str) {
        self.error.set(error);
        if let Some(input) = self.input.get() {
            _ = input.focus();
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Draft {
    is_open: RwSignal<bool>,
    is_edited: RwSignal<bool>,
    to: Field,
    subject: Field,
    body: RwSignal<String>,
}

impl Draft {
    pub fn start(self, to: &str, subject: &str) {
        self.to.reset(to);
        self.subject.reset(subject);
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
    let send = move |event: SubmitEvent| {
        event.prevent_default();
        let Some(recipient) = address::parse(&to.text.get()) else {
            return to
                .refuse("Enter an address such as team@example.com.");
        };
        if subject.text.read().trim().is_empty() {
            return subject.refuse("Enter a subject.");
        }
        mailbox.send(recipient, subject.text.get(), body.get());
        is_open.set(false);
    };
    let can_close = move |_: CloseReason| {
        if is_edited.get() {
            spawn_local(async move {
                if confirm.ask("Delete this draft?".into()).await {
                    is_open.set(false);
                }
            });
        }
        !is_edited.get()
    };
    let side = Responsive::new(Dock::Fill).at_width(TABLET, None);
    view! {
        <Modal open=is_open side can_close close_on_backdrop=false>
            <h2 {..Modal::is_header()}>"New message"</h2>
            <form id="compose" on:submit=send on:input=move |_| is_edited.set(true)>
                <StackPanel gap=6>
                    <Line label="To" mode="email" field=to/>
                    <Line label="Subject" mode="text" field=subject/>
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

#[component]
fn Line(
    label: &'static str,
    mode: &'static str,
    field: Field,
) -> impl IntoView {
    let Field { text, error, input } = field;
    let id = move |part: &str| format!("compose-{label}-{part}");
    view! {
        <label for=id("input")>{label}</label>
        <input id=id("input") node_ref=input inputmode=mode bind:value=text
            aria-invalid=move || (!error.get().is_empty()).to_string()
            aria-describedby=id("error") on:input=move |_| error.set("")/>
        <p id=id("error") role="alert">{error}</p>
    }
}
