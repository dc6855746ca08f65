use leptos::{ev::SubmitEvent, prelude::*};
use leptos_attached::prelude::*;

fn is_colleague(address: &str) -> bool {
    let (name, domain) = address.split_once('@').unwrap_or_default();
    let is_allowed = |c: char| c.is_alphanumeric() || "+-_'".contains(c);
    let is_word =
        |word: &str| !word.is_empty() && word.chars().all(is_allowed);
    name.split('.').all(is_word)
        && domain.eq_ignore_ascii_case("example.com")
}

#[component]
pub fn Example() -> impl IntoView {
    let open = RwSignal::new(false);
    let email = RwSignal::new(String::new());
    let error = RwSignal::new("");
    let status = RwSignal::new(String::new());

    // The handler decides whether the Modal closes. So the submit button
    // has no `close_on_click()`, which would close it after any submit.
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if is_colleague(email.get().trim()) {
            status.set(format!("Invited {}", email.get().trim()));
            open.set(false);
        } else {
            error.set("Use an address such as team@example.com.");
        }
    };
    let reset = move |_| {
        email.set(String::new());
        error.set("");
    };
    view! {
        <button on:click=move |_| open.set(true)>"Invite someone"</button>
        <output>{status}</output>
        <Modal open on_close=reset>
            <h2 {..Modal::is_header()}>"Invite someone"</h2>
            <form id="invite" on:submit=submit>
                <label>"Email" <input bind:value=email/></label>
                <p class="error" role="alert">{error}</p>
            </form>
            <button {..Modal::is_footer()} {..Modal::close_on_click()}>
                "Cancel"
            </button>
            <button {..Modal::is_footer()} form="invite" class="primary">
                "Send"
            </button>
        </Modal>
    }
}
