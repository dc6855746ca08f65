use leptos::prelude::*;

pub const ARCHIVE: &str = "M3 4h18v4H3zM5 8v12h14V8M10 12h4";
pub const BACK: &str = "M19 12H5M11 6l-6 6 6 6";
pub const BRANCH: &str = "M7 3v18M17 4v3c0 5-10 4-10 9";
pub const CODE: &str = "M8 7l-5 5 5 5M16 7l5 5-5 5";
pub const FILE: &str = "M6 3h8l5 5v13H6zM14 3v5h5";
pub const FOLDER: &str = "M3 5h7l2 3h9v11H3z";
pub const GRIP: &str =
    "M9 6v.5M9 12v.5M9 18v.5M15 6v.5M15 12v.5M15 18v.5";
pub const INBOX: &str = "M3 13l3-8h12l3 8v6H3zM3 13h5l1 3h6l1-3h5";
pub const LETTER: &str = "M3 5h18v14H3zM3 6l9 7 9-7";
pub const LINES: &str = "M4 6h16M4 12h16M4 18h16";
pub const MORE: &str =
    "M11.5 5h1v1h-1zM11.5 11.5h1v1h-1zM11.5 18h1v1h-1z";
pub const PENCIL: &str = "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4";
pub const REPLY: &str = "M9 6l-6 6 6 6M3 12h11a7 7 0 0 1 7 7";
pub const SEARCH: &str = "M15 15a6.4 6.4 0 1 0-.1.1L21 21";
pub const SEND: &str = "M21 3L3 10l7 4 4 7zM21 3L10 14";
pub const TERMINAL: &str = "M4 7l5 5-5 5M12 18h8";
pub const TRASH: &str = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";
pub const WARNING: &str = "M12 4l9 16H3zM12 10v4M12 17v.1";

#[component]
pub fn Icon(path: &'static str) -> impl IntoView {
    view! {
        <svg
            width="18" height="18" viewBox="0 0 24 24" aria-hidden="true"
            fill="none" stroke="currentColor" stroke-width="1.8"
            stroke-linecap="round" stroke-linejoin="round"
        >
            <path d=path/>
        </svg>
    }
}
