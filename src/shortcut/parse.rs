//! Reads shortcuts as people write them, and as we print them. Nothing here touches the DOM.

use std::fmt::{self, Display, Formatter};

use super::combination::{Combination, System, is_function_key};
use crate::letter_case::{lowercase, only_character};

/// The names from `KeyboardEvent.key` that can be a shortcut, apart from F1 to F24. Other spellings follow a `|`.
const NAMED_KEYS: &str = "Space|Spacebar|␣ Enter|Return|↩|↵|⏎ Tab|⇥ Escape|Esc|⎋ Backspace|Bksp|⌫ Delete|Del|⌦ \
    Insert|Ins Home|↖ End|↘ PageUp|PgUp|⇞ PageDown|PgDn|PgDown|⇟ ArrowUp|Up|↑ ArrowDown|Down|↓ \
    ArrowLeft|Left|← ArrowRight|Right|→ +|Plus -|Minus ,|Comma .|Period /|Slash \\|Backslash \
    ContextMenu Pause PrintScreen Help Clear Copy Cut Paste Undo Redo Find Print Save BrowserBack \
    BrowserForward MediaPlayPause MediaStop MediaTrackNext MediaTrackPrevious AudioVolumeUp \
    AudioVolumeDown AudioVolumeMute";
/// The modifiers as a Mac shows them. They need no `+`.
const SYMBOLS: [char; 4] = ['⌃', '⌥', '⇧', '⌘'];

/// Why some text is not a shortcut.
#[derive(Debug, PartialEq)]
pub enum Mistake<'a> {
    UnknownName(&'a str),
    NoKey,
    NoPlusAfter(&'a str),
    TwoKeys,
}

impl Display for Mistake<'_> {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        match self {
            Self::UnknownName(word) => write!(
                formatter,
                "{word:?} is no key or modifier. Use a character, or a name such as \"PageDown\" or \"Mod\"."
            ),
            Self::NoKey => formatter.write_str("It has no key. Put one after the modifiers."),
            Self::NoPlusAfter(word) => write!(formatter, "Put a + after {word:?}."),
            Self::TwoKeys => formatter.write_str(
                "It goes on after its key. Put the modifiers first, and spaces between shortcuts.",
            ),
        }
    }
}

/// The shortcuts in `text`, which has spaces between them.
pub fn parse(text: &str, system: System) -> Result<Vec<Combination>, Mistake<'_>> {
    let (mut rest, mut all) = (text.trim(), Vec::new());
    while !rest.is_empty() {
        let is_lone_plus = rest.starts_with('+');
        let (combination, after) = parse_one(rest, system)?;
        rest = after.trim_start();
        // "A+B" and "A + B" join two keys.
        if !rest.is_empty() && (after.len() == rest.len() || is_lone_plus && !all.is_empty()) {
            return Err(Mistake::TwoKeys);
        }
        all.push(combination);
    }
    Ok(all)
}

/// Also returns the text after it.
fn parse_one(mut rest: &str, system: System) -> Result<(Combination, &str), Mistake<'_>> {
    let mut combination = Combination::default();
    loop {
        let (word, after) = split_word(rest).ok_or(Mistake::NoKey)?;
        let Some(is_held) = modifier(&mut combination, word, system) else {
            combination.key = key_named(word).ok_or_else(|| match word.split_once('-') {
                Some((first, _)) if modifier(&mut combination, first, system).is_some() => {
                    Mistake::NoPlusAfter(first)
                }
                _ => Mistake::UnknownName(word),
            })?;
            return Ok((combination, after));
        };
        *is_held = true;
        let is_symbol = word.starts_with(SYMBOLS);
        rest = match after.trim_start().strip_prefix('+') {
            // In "⌘+" and "⌘+ ⌘-", the plus is the key.
            Some("") if is_symbol => after,
            Some(_) if is_symbol && after.starts_with("+ ") => after,
            Some(next) => next,
            None if is_symbol || after.is_empty() => after,
            None => return Err(Mistake::NoPlusAfter(word)),
        }
        .trim_start();
    }
}

/// A modifier's symbol is a word by itself, and so is a plus sign where a word should begin.
fn split_word(text: &str) -> Option<(&str, &str)> {
    let first = text.chars().next()?;
    let ends_word = |it: char| it == '+' || it.is_whitespace() || SYMBOLS.contains(&it);
    text.split_at_checked(text.find(ends_word).unwrap_or(text.len()).max(first.len_utf8()))
}

fn modifier<'a>(held: &'a mut Combination, word: &str, system: System) -> Option<&'a mut bool> {
    Some(match word.to_ascii_lowercase().as_str() {
        "mod" | "cmdorctrl" | "ctrlorcmd" | "commandorcontrol" => match system {
            System::Apple => &mut held.meta,
            System::Other => &mut held.ctrl,
        },
        "ctrl" | "control" | "⌃" => &mut held.ctrl,
        "meta" | "cmd" | "command" | "super" | "win" | "⌘" => &mut held.meta,
        "alt" | "option" | "opt" | "⌥" => &mut held.alt,
        "shift" | "⇧" => &mut held.shift,
        _ => return None,
    })
}

fn key_named(word: &str) -> Option<String> {
    // Text that is copied from a page may have this after an arrow, to say how it is drawn.
    let word = word.trim_end_matches(['\u{fe0e}', '\u{fe0f}']);
    let is_meant = |names: &&str| names.split('|').any(|name| name.eq_ignore_ascii_case(word));
    if let Some(names) = NAMED_KEYS.split_ascii_whitespace().find(is_meant) {
        names.split('|').next().map(str::to_owned)
    } else if only_character(word).is_some_and(|character| !character.is_control()) {
        Some(lowercase(word))
    } else {
        Some(word.to_ascii_uppercase()).filter(|name| is_function_key(name))
    }
}
