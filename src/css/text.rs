//! Checking and quoting text for a CSS declaration.

/// Whether `text` stays one value when it is written after `name:` in a style.
///
/// Returns `false` for text that could end the declaration or run into the next one, for blank text,
/// and for text that contains `url(`.
///
/// ```
/// use leptos_attached::attached::css::is_single_value;
///
/// assert!(is_single_value("rgb(0 0 0 / 50%)"));
/// assert!(!is_single_value("red;position:fixed"));
/// ```
pub fn is_single_value(text: &str) -> bool {
    let bytes = text.as_bytes();
    // Nearly all values are this plain, and this runs for each child.
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'/' | b'-' | b'.');
    if !bytes.is_empty() && bytes.iter().all(is_plain) {
        return true;
    }
    let mut closers = Vec::new();
    for (at, &byte) in bytes.iter().enumerate() {
        let in_string = matches!(closers.last(), Some(b'"' | b'\''));
        match byte {
            b'\\' | 0 => return false,
            b'\n' | b'\r' | b'\x0C' if in_string => return false,
            _ if closers.last() == Some(&byte) => _ = closers.pop(),
            _ if in_string => {}
            b'"' | b'\'' => closers.push(byte),
            // An unquoted URL ends by rules of its own.
            b'(' if bytes[at.saturating_sub(3)..at].eq_ignore_ascii_case(b"url") => return false,
            b'(' => closers.push(b')'),
            b'[' => closers.push(b']'),
            b'*' if at > 0 && bytes[at - 1] == b'/' => return false,
            b';' | b'!' | b'{' | b'}' | b')' | b']' => return false,
            _ => {}
        }
    }
    closers.is_empty() && !bytes.trim_ascii().is_empty()
}

/// `text` as a CSS string.
pub(crate) fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        if character.is_ascii_control() || matches!(character, '"' | '\\' | ';') {
            let digits = [character as u32 / 16, character as u32 % 16];
            quoted.push('\\');
            quoted.extend(digits.into_iter().filter_map(|digit| char::from_digit(digit, 16)));
            quoted.push(' ');
        } else {
            quoted.push(character);
        }
    }
    quoted + "\""
}

/// `textAlign`, `TextAlign`, `text_align` and `TEXT_ALIGN` all give `text-align`.
pub(crate) fn kebab_case(name: &str) -> String {
    let mut words = String::new();
    let mut previous = '-';
    for character in name.chars() {
        let is_word = character.is_alphanumeric();
        let starts_word = !previous.is_alphanumeric()
            || character.is_ascii_uppercase() && !previous.is_ascii_uppercase();
        if is_word && starts_word && !words.is_empty() {
            words.push('-');
        }
        if is_word {
            words.push(character.to_ascii_lowercase());
        }
        previous = character;
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accepts_ordinary_values() {
        for text in ["red", "#fff", "var(--a, 1px)", "'a;b'", "1 / 2", "[a] 1fr", "\"it's\""] {
            assert!(is_single_value(text), "{text}");
        }
    }

    #[test]
    fn refuses_what_could_leave_the_declaration() {
        let texts = [
            "",
            " ",
            "a;b:c",
            "a}",
            "f(",
            "a)",
            "'a",
            "a\\",
            "a/*",
            "red!important",
            "'a\nb'",
            "URL(a')b;c:d;')",
            "([)]",
        ];
        for text in texts {
            assert!(!is_single_value(text), "{text}");
        }
    }

    #[test]
    fn quoting_leaves_nothing_that_ends_a_string() {
        assert_eq!(quote("a\";\n\\é"), "\"a\\22 \\3b \\0a \\5c é\"");
    }

    #[test]
    fn names_become_kebab_case() {
        for name in
            ["textAlign", "TextAlign", "text_align", "TEXT_ALIGN", "--text-align", "text:align;"]
        {
            assert_eq!(kebab_case(name), "text-align");
        }
    }
}
