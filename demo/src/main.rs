mod examples;
mod front;
mod gallery;
mod pages;
mod reference;
mod shell;
mod source;
mod start;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(shell::Shell);
}
