use leptos::{ev::SubmitEvent, prelude::*};
use leptos_attached::prelude::*;

use super::{TABLET, mailbox::Mailbox};

#[derive(Clone, Copy, Default)]
pub struct Draft {
    is_open: RwSignal<bool>,
    to: RwSignal<String>,
    subject: RwSignal<String>,
    body: RwSignal<String>,
    error: RwSignal<&'static str>,
}

impl Draft {
    pub fn start(self, to: &str, subject: &str) {
        self.to.set(to.into());
        self.subject.set(subject.into());
        self.body.set(String::new());
        self.error.set("");
        self.is_open.set(true);
    }
}

#[component]
pub fn Compose(draft: Draft, mailbox: Mailbox) -> impl IntoView {
    let Draft { is_open, to, subject, body, error } = draft;
    let send = move |event: SubmitEvent| {
        event.prevent_default();
        match mailbox.send(to.get(), subject.get(), body.get()) {
            Ok(()) => is_open.set(false),
            Err(problem) => error.set(problem),
        }
    };
    let side = Responsive::new(Dock::Fill).at_width(TABLET, None);
    view! {
        <Modal open=is_open side close_on_backdrop=false>
            <h2 {..Modal::is_header()}>"New message"</h2>
            <form id="compose" on:submit=send>
                <StackPanel gap=6>
                    <label for="compose-to">"To"</label>
                    <input id="compose-to" inputmode="email" bind:value=to/>
                    <label for="compose-subject">"Subject"</label>
                    <input id="compose-subject" bind:value=subject/>
                    <label for="compose-body">"Message"</label>
                    <textarea id="compose-body" rows="7" bind:value=body/>
                    <p role="alert">{error}</p>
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
