mod examples;
mod front;
mod pages;
mod shell;
mod source;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(shell::Shell);
}
