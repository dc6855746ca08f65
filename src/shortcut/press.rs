//! Which shortcuts a press of a key can mean, on any keyboard. Nothing here touches the DOM.

use super::combination::{Combination, System, is_function_key};
use crate::letter_case::{lowercase, only_character};

/// The `code` of each symbol key of a US keyboard, and what it types there.
const US_SYMBOLS: [(&str, &str); 11] = [
    ("Backquote", "`"),
    ("Minus", "-"),
    ("Equal", "="),
    ("BracketLeft", "["),
    ("BracketRight", "]"),
    ("Backslash", "\\"),
    ("Semicolon", ";"),
    ("Quote", "'"),
    ("Comma", ","),
    ("Period", "."),
    ("Slash", "/"),
];

/// A `keydown`.
pub struct Press {
    /// The modifiers, and the event's `key`.
    pub held: Combination,
    pub code: String,
    pub has_alt_graph: bool,
}

#[derive(PartialEq)]
enum Character {
    LatinLetter,
    OtherLetter,
    SymbolOrDigit,
}

/// Goes by Unicode's blocks, which is close enough for what keyboards type, and needs no tables.
fn kind_of(character: char) -> Character {
    match character {
        '×' | '÷' => Character::SymbolOrDigit,
        'a'..='z' | 'A'..='Z' | 'À'..='\u{2af}' | '\u{1e00}'..='\u{1eff}' => {
            Character::LatinLetter
        }
        '\u{370}'..='\u{1fff}' | '\u{3040}'.. => Character::OtherLetter,
        _ => Character::SymbolOrDigit,
    }
}

impl Press {
    /// The shortcuts that this matches, best first.
    pub fn meanings(&self, system: System) -> Vec<Combination> {
        let mut held = self.held.clone();
        if held.key == " " || held.key == "\u{a0}" {
            held.key = "Space".into();
        }
        let kind = only_character(&held.key).map(kind_of);
        // On a Mac, some browsers report Option as AltGr.
        let is_alt_graph = self.has_alt_graph && kind.is_some() && system != System::Apple;
        if is_alt_graph {
            (held.ctrl, held.alt) = (false, false);
        }
        let is_changed_by_option = system == System::Apple
            && held.alt
            && (held.key == "Dead"
                || only_character(&held.key).is_some_and(|it| !it.is_ascii_alphanumeric()));
        // `Shift+]` arrives as `}`. Where that key has one of the letters A to Z, it is that letter's.
        let is_shifted_symbol = held.shift
            && !self.code.starts_with("Key")
            && (held.key == "Dead"
                || only_character(&held.key).is_some_and(|it| !it.is_ascii_alphabetic()));
        let counts_position = kind == Some(Character::OtherLetter)
            || is_changed_by_option
            || is_shifted_symbol
            || self.code.starts_with("Digit");
        if kind.is_some() {
            held.key = lowercase(&held.key);
        }

        let mut meanings = vec![held.clone()];
        if held.shift && kind == Some(Character::SymbolOrDigit) {
            meanings.push(Combination { shift: false, ..held.clone() });
        }
        if let Some(key) = self
            .key_on_us_keyboard()
            .filter(|key| counts_position && !is_alt_graph && *key != held.key)
        {
            meanings.push(Combination { key, ..held });
        }
        meanings
    }

    fn key_on_us_keyboard(&self) -> Option<String> {
        let symbol = || US_SYMBOLS.iter().find(|(code, _)| *code == self.code).map(|(_, key)| *key);
        let key = self.code.strip_prefix("Key").or(self.code.strip_prefix("Digit")).or_else(symbol);
        key.map(str::to_ascii_lowercase)
    }
}

/// Whether a text field needs this for typing, editing or moving its caret.
pub fn is_for_text(combination: &Combination, system: System) -> bool {
    let Combination { ctrl, alt, meta, shift, key } = combination;
    let has_only_mod = combination.has_only_mod(system);
    match key.as_str() {
        "Escape" => false,
        key if is_function_key(key) => false,
        _ if !ctrl && !meta => true,
        "ArrowUp" | "ArrowDown" | "ArrowLeft" | "ArrowRight" | "Home" | "End" | "Backspace"
        | "Delete" | "Insert" => !alt,
        "v" | "z" if has_only_mod => true,
        "a" | "c" | "x" | "y" if has_only_mod => !shift,
        // The caret keys of a Mac.
        "a" | "b" | "d" | "e" | "f" | "h" | "k" | "n" | "p" => {
            system == System::Apple && *ctrl && !meta && !alt
        }
        _ => false,
    }
}
