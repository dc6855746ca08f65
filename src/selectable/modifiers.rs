//! What Shift and Mod make of a click or a key.

use super::selection::Choice;
use crate::dom;

#[derive(Clone, Copy)]
pub struct Modifiers {
    pub shift: bool,
    pub ctrl: bool,
    pub meta: bool,
}

impl Modifiers {
    /// Cmd on Apple's systems, and Ctrl elsewhere.
    pub fn has_mod(self) -> bool {
        if dom::is_apple() { self.meta } else { self.ctrl }
    }

    /// The one of those two that is not `Mod`.
    pub fn has_other(self) -> bool {
        if dom::is_apple() { self.ctrl } else { self.meta }
    }

    pub fn choice(self, is_multiple: bool, with_mod: Choice) -> Choice {
        match is_multiple {
            true if self.shift => Choice::Extend,
            true if self.has_mod() => with_mod,
            _ => Choice::Only,
        }
    }
}
