use futures::channel::oneshot;
use leptos::{
    ev::MouseEvent, html::Button, prelude::*,
    reactive::wrappers::write::SignalSetter, task::spawn_local,
};
use leptos_attached::prelude::*;

struct Question {
    text: String,
    reply: oneshot::Sender<bool>,
}

/// The question that is waiting for an answer, if any.
#[derive(Clone, Copy, Default)]
pub struct Confirm(RwSignal<Option<Question>>);

impl Confirm {
    /// `text` starts with a verb, which is also the label of its button.
    pub async fn ask(self, text: String) -> bool {
        let (reply, answer) = oneshot::channel();
        self.0.set(Some(Question { text, reply }));
        answer.await.unwrap_or(false)
    }

    /// Runs `action` if the answer is yes.
    pub fn before(self, text: String, action: impl FnOnce() + 'static) {
        spawn_local(async move {
            if self.ask(text).await {
                action();
            }
        });
    }

    fn answer(self, is_yes: bool) {
        if let Some(question) = self.0.write().take() {
            _ = question.reply.send(is_yes);
        }
    }
}

#[component]
pub fn ConfirmDialog(confirm: Confirm) -> impl IntoView {
    // The dialog is open while there is a question. With no separate
    // flag, closing it for one question cannot dismiss the next.
    let is_open = Signal::derive(move || confirm.0.read().is_some());
    let dismiss: SignalSetter<bool> =
        SignalSetter::map(move |_| confirm.answer(false));
    let text = move || Some(confirm.0.read().as_ref()?.text.clone());
    let verb = move || Some(text()?.split_once(' ')?.0.to_owned());
    // The second click of a double-click would answer the next question.
    let answer = move |click: MouseEvent, is_yes: bool| {
        if click.detail() < 2 {
            confirm.answer(is_yes);
        }
    };
    // The dialog stays open from one question to the next.
    let cancel = NodeRef::<Button>::new();
    Effect::new(move |_| {
        let is_asking = confirm.0.read().is_some();
        cancel.get_untracked().filter(|_| is_asking)?.focus().ok()
    });
    view! {
        <Modal open=(is_open, dismiss)>
            <h2 {..Modal::is_header()} aria-live="polite">{text}</h2>
            "This cannot be undone."
            <button
                {..Modal::is_footer()}
                {..Modal::initial_focus()}
                node_ref=cancel
                on:click=move |click| answer(click, false)
            >
                "Cancel"
            </button>
            // A press leaves the focus on Cancel.
            <button
                {..Modal::is_footer()}
                class="primary"
                on:mousedown=|press| press.prevent_default()
                on:click=move |click| answer(click, true)
            >
                {verb}
            </button>
        </Modal>
    }
}
