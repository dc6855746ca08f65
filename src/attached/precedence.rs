//! Who wins when a mark and the element's own attribute have the same name. The browser and the server
//! both ask here, and `tests/suite/attached/precedence.rs` runs one table of cases on each.

use super::marks::MarkKind;

#[derive(Clone, Copy, PartialEq)]
pub enum Winner {
    Mark,
    Own,
}

/// Styles and `data-*` attributes are how a container lays out its children, so an element cannot
/// break that by accident. Any other attribute says what the element is, which its author knows best.
pub fn winner(kind: MarkKind, name: &str) -> Winner {
    match kind {
        MarkKind::Style => Winner::Mark,
        MarkKind::Attribute if name.starts_with("data-") => Winner::Mark,
        _ => Winner::Own,
    }
}

/// The name of a flag in the server's HTML. It tells hydration that the app set the class or attribute
/// `name`, although a mark asks for it too. If the mark wins, the flag's value is the app's.
pub fn own_flag(name: &str) -> String {
    let is_plain = |byte: &u8| byte.is_ascii_lowercase() || byte.is_ascii_digit();
    let mut flag = String::from("data-attached-own-");
    for byte in name.bytes().filter(is_plain) {
        flag.push(char::from(byte));
    }
    flag
}
