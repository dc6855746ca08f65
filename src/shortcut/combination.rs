//! One key with its modifiers: how an app writes it, and how it is shown. Nothing here touches the DOM.

use crate::letter_case::lowercase;

/// The names from `KeyboardEvent.key` that can be a shortcut, apart from F1 to F24.
const NAMED_KEYS: &str = "Space Enter Tab Escape Backspace Delete Insert Home End PageUp PageDown \
    ArrowUp ArrowDown ArrowLeft ArrowRight ContextMenu Pause PrintScreen Help Clear Copy Cut Paste \
    Undo Redo Find Print Save BrowserBack BrowserForward MediaPlayPause MediaStop MediaTrackNext \
    MediaTrackPrevious AudioVolumeUp AudioVolumeDown AudioVolumeMute";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum System {
    Apple,
    Other,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Combination {
    pub ctrl: bool,
    pub alt: bool,
    pub meta: bool,
    pub shift: bool,
    /// A character in lower case, or a name such as `Enter`.
    pub key: String,
}

/// The shortcuts in `text`, which has spaces between them. `None` if any part of it is not one.
pub fn parse(text: &str, system: System) -> Option<Vec<Combination>> {
    let (mut rest, mut all) = (text.trim_ascii(), Vec::new());
    while !rest.is_empty() {
        let is_lone_plus = rest.starts_with('+');
        let (combination, after) = parse_one(rest, system)?;
        rest = after.trim_ascii_start();
        // "A+B" and "A + B" join two keys.
        if after.len() == rest.len() && !rest.is_empty()
            || is_lone_plus && !all.is_empty() && !rest.is_empty()
        {
            return None;
        }
        all.push(combination);
    }
    Some(all)
}

/// Also returns the text after it.
fn parse_one(mut rest: &str, system: System) -> Option<(Combination, &str)> {
    let mut combination = Combination::default();
    loop {
        let length = rest.bytes().position(|byte| byte == b'+' || byte.is_ascii_whitespace());
        // A plus sign where a word should begin is the plus key.
        let (word, after) = rest.split_at_checked(length.unwrap_or(rest.len()).max(1))?;
        *match word.to_ascii_lowercase().as_str() {
            "mod" if system == System::Apple => &mut combination.meta,
            "mod" | "ctrl" | "control" => &mut combination.ctrl,
            "meta" | "cmd" | "command" => &mut combination.meta,
            "alt" | "option" => &mut combination.alt,
            "shift" => &mut combination.shift,
            lower => {
                combination.key = key_named(word, lower)?;
                return Some((combination, after));
            }
        } = true;
        rest = after.trim_ascii_start().strip_prefix('+')?.trim_ascii_start();
    }
}

fn key_named(word: &str, lower: &str) -> Option<String> {
    let name = match lower {
        _ if only_character(word).is_some_and(|character| !character.is_control()) => {
            return Some(lowercase(word));
        }
        _ if is_function_key(&word.to_ascii_uppercase()) => return Some(word.to_ascii_uppercase()),
        "plus" => return Some("+".into()),
        "esc" => "Escape",
        "del" => "Delete",
        "return" => "Enter",
        _ => lower,
    };
    let is_meant = |key: &&str| {
        key.eq_ignore_ascii_case(name)
            || key.strip_prefix("Arrow").is_some_and(|way| way.eq_ignore_ascii_case(name))
    };
    NAMED_KEYS.split_ascii_whitespace().find(is_meant).map(str::to_owned)
}

pub fn only_character(key: &str) -> Option<char> {
    key.chars().next().filter(|first| first.len_utf8() == key.len())
}

pub fn is_function_key(key: &str) -> bool {
    matches!(
        key.as_bytes(),
        [b'F', b'1'..=b'9'] | [b'F', b'1', b'0'..=b'9'] | [b'F', b'2', b'0'..=b'4']
    )
}

/// As the key is labelled. `ß` stays, since its upper case is two letters.
fn on_keycap(key: &str) -> String {
    #[cfg(target_arch = "wasm32")]
    let upper: String = web_sys::js_sys::JsString::from(key).to_upper_case().into();
    #[cfg(not(target_arch = "wasm32"))]
    let upper = key.to_uppercase();
    if only_character(&upper).is_some() { upper } else { key.to_owned() }
}

impl Combination {
    /// What a menu and a tooltip show: `⇧⌘Z` or `Ctrl+Shift+Z`.
    pub fn label(&self, system: System) -> String {
        let key = match (self.key.as_str(), system) {
            ("Escape", _) => "Esc",
            ("ArrowUp", _) => "↑",
            ("ArrowDown", _) => "↓",
            ("ArrowLeft", _) => "←",
            ("ArrowRight", _) => "→",
            ("Enter", System::Apple) => "↩",
            ("Backspace", System::Apple) => "⌫",
            ("Delete", System::Apple) => "⌦",
            (key, _) => key,
        };
        match system {
            System::Apple => self.print(["⌃", "⌥", "⇧", "⌘"], key),
            System::Other => self.print(["Ctrl+", "Alt+", "Shift+", "Meta+"], key),
        }
    }

    /// The form that `aria-keyshortcuts` has.
    pub fn aria(&self) -> String {
        self.print(
            ["Control+", "Alt+", "Shift+", "Meta+"],
            if self.key == "+" { "Plus" } else { &self.key },
        )
    }

    fn print(&self, modifiers: [&str; 4], key: &str) -> String {
        let mut text = String::new();
        for (is_held, name) in
            [self.ctrl, self.alt, self.shift, self.meta].into_iter().zip(modifiers)
        {
            if is_held {
                text.push_str(name);
            }
        }
        text + &on_keycap(key)
    }

    /// Whether Cmd on Apple's systems, or else Ctrl, is held with no other modifier but Shift.
    pub fn has_only_mod(&self, system: System) -> bool {
        let is_apple = system == System::Apple;
        (self.meta, self.ctrl, self.alt) == (is_apple, !is_apple, false)
    }

    /// Whether a browser keeps this for its own tabs and windows.
    pub fn is_reserved(&self, system: System) -> bool {
        match self.key.as_str() {
            "n" | "t" | "w" => self.has_only_mod(system),
            "Tab" => self.has_only_mod(System::Other),
            _ => false,
        }
    }
}
