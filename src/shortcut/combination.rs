//! One key with its modifiers, and how it is shown. Nothing here touches the DOM.

use crate::letter_case::only_character;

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

    /// Whether it has a modifier other than Shift.
    pub fn is_command(&self) -> bool {
        self.ctrl || self.alt || self.meta
    }

    /// Whether people hold this key down to have it act again.
    pub fn repeats(&self) -> bool {
        self.key.starts_with("Arrow") || self.key.starts_with("Page")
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
