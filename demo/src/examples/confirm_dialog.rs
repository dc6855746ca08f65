use futures::channel::oneshot;
use leptos::{prelude::*, reactive::wrappers::write::SignalSetter};
use leptos_attached::prelude::*;

struct Question {
    text: String,
    reply: oneshot::Sender<bool>,
}

/// The question that is waiting for an answer, if any.
#[derive(Clone, Copy, Default)]
pub struct Confirm(RwSignal<Option<Question>>);

impl Confirm {
    pub async fn ask(self, text: String) -> bool {
        let (reply, answer) = oneshot::channel();
        self.0.set(Some(Question { text, reply }));
        answer.await.unwrap_or(false)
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
    view! {
        <Modal open=(is_open, dismiss)>
            <h2 {..Modal::is_header()}>{text}</h2>
            "This cannot be undone."
            <button
                {..Modal::is_footer()}
                {..Modal::initial_focus()}
                on:click=move |_| confirm.answer(false)
            >
                "Cancel"
            </button>
            <button
                {..Modal::is_footer()}
                class="primary"
                on:click=move |_| confirm.answer(true)
            >
                "Delete"
            </button>
        </Modal>
    }
}
