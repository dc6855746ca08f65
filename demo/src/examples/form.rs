use leptos::prelude::*;
use leptos_attached::prelude::*;

#[component]
pub fn Example() -> impl IntoView {
    let open = RwSignal::new(false);
    let [email, sent] = [(); 2].map(|()| RwSignal::new(String::new()));
    let can_close = move |reason: CloseReason| {
        use CloseReason::{Escape, Outside};
        email.read().is_empty() || !matches!(reason, Escape | Outside)
    };
    let send = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        sent.set(format!("Invited {}", email.get()));
    };
    let action = Modal::is_footer().and(Modal::close_on_click());
    view! {
        <button on:click=move |_| open.set(true)>"Invite someone"</button>
        <output>{sent}</output>
        <Modal open can_close on_close=move |_| email.write().clear()>
            <h2 {..Modal::is_header()}>"Invite someone"</h2>
            <form id="invite" on:submit=send>
                <label>
                    "Email" <input type="email" required bind:value=email/>
                </label>
            </form>
            <button {..action.clone()}>"Cancel"</button>
            <button form="invite" class="primary" {..action}>"Send"</button>
        </Modal>
    }
}
