//! Finds the usual mistakes in a CSS length, since a browser drops the whole declaration for one of them: a bare number
//! among lengths, a `+` or `-` with no spaces, and a misspelt `var()`. What is inside any other function is not checked.

use super::{
    number::Number,
    units::{is_listed, is_unit},
};

/// Functions that are nested deeper than this are refused.
pub(crate) const MAX_DEPTH: u8 = 32;
/// These are worked out.
const CHECKED_FUNCTIONS: &str = "calc -webkit-calc min max clamp";
/// These can give a length too, as can an app's own `--function()`.
const OTHER_FUNCTIONS: &str =
    "var env round mod rem abs hypot attr if random anchor-size calc-size";
const KEYWORDS: &str = "none pi e infinity -infinity nan";

/// How many lengths are multiplied in a value: 0 for a number, and 1 for a length. `None` if only the browser knows.
type Power = Option<i32>;

/// The outer `None` means that the two cannot be added.
fn added(one: Power, other: Power) -> Option<Power> {
    (one.is_none() || other.is_none() || one == other).then_some(one.or(other))
}

/// Whether `text` is a call of a function that can give a length, whatever its arguments.
pub(super) fn is_function(text: &str) -> bool {
    let mut parser = Parser { rest: text, is_in_math: false };
    let name = parser.word();
    (is_listed(name, CHECKED_FUNCTIONS)
        || is_listed(name, OTHER_FUNCTIONS)
        || name.starts_with("--"))
        && parser.take('(')
        && text.ends_with(')')
}

/// Whether `text` is a valid length.
pub(super) fn is_length(text: &str) -> bool {
    let mut parser = Parser { rest: text, is_in_math: false };
    parser.term(MAX_DEPTH).is_some_and(|power| power.is_none_or(|power| power == 1))
        && parser.rest.is_empty()
}

struct Parser<'a> {
    rest: &'a str,
    /// Whether the parser has entered `calc()` or a similar function.
    is_in_math: bool,
}

impl Parser<'_> {
    /// Returns whether there was any.
    fn skip_space(&mut self) -> bool {
        let length = self.rest.len();
        self.rest = self.rest.trim_ascii_start();
        self.rest.len() < length
    }

    fn take(&mut self, symbol: char) -> bool {
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    fn word(&mut self) -> &str {
        let is_letter =
            |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || b"%-_".contains(byte);
        let length = self.rest.bytes().take_while(is_letter).count();
        let (word, rest) = self.rest.split_at_checked(length).unwrap_or_default();
        self.rest = rest;
        word
    }

    fn sum(&mut self, depth: u8) -> Option<Power> {
        self.skip_space();
        let (mut sum, mut product) = (None, self.term(depth)?);
        loop {
            let has_space = self.skip_space();
            let divides = self.take('/');
            if divides || self.take('*') {
                self.skip_space();
                let factor = self.term(depth)?.map(|power| if divides { -power } else { power });
                product = product.zip(factor).map(|(one, other)| one.saturating_add(other));
                continue;
            }
            sum = added(sum, product)?;
            // Without space on both sides, a sign belongs to the number.
            if !(has_space && (self.take('+') || self.take('-'))) {
                return Some(sum);
            }
            product = self.skip_space().then(|| self.term(depth))??;
        }
    }

    fn term(&mut self, depth: u8) -> Option<Power> {
        if let Some((_, rest)) = Number::split_from(self.rest) {
            self.rest = rest;
            return match self.word() {
                "" => Some(Some(0)),
                unit => is_unit(unit).then_some(Some(1)),
            };
        }
        let (name, depth) = (self.word().to_ascii_lowercase(), depth.checked_sub(1)?);
        if !self.take('(') {
            return (self.is_in_math && is_listed(&name, KEYWORDS)).then_some(None);
        }
        self.skip_space();
        let counts = match name.as_str() {
            "var" | "env" => return self.variable(name == "var", depth),
            "min" | "max" => 1..=u32::MAX,
            "clamp" => 3..=3,
            name if name.is_empty() || is_listed(name, CHECKED_FUNCTIONS) => 1..=1,
            // In `var(--side, minmax(..))`, the fallback is a track.
            "minmax" | "fit-content" | "repeat" => return None,
            _ => return self.skip_arguments().map(|()| None),
        };
        self.is_in_math = true;
        let (mut all, mut count) = (self.sum(depth)?, 1);
        while self.take(',') {
            (all, count) = (added(all, self.sum(depth)?)?, count + 1);
        }
        (self.take(')') && counts.contains(&count)).then_some(all)
    }

    fn skip_arguments(&mut self) -> Option<()> {
        let mut open = 1;
        let end = self.rest.bytes().position(|byte| {
            open += i32::from(byte == b'(') - i32::from(byte == b')');
            open == 0
        })?;
        self.rest = self.rest.get(end + 1..)?;
        Some(())
    }

    /// The rest of `var(` or `env(`. If there is a fallback, the variable must have the same type.
    fn variable(&mut self, is_custom: bool, depth: u8) -> Option<Power> {
        let name = self.word();
        if name.is_empty() || is_custom && (!name.starts_with("--") || name == "--") {
            return None;
        }
        // Some of the environment's variables take indexes.
        let is_index = |character: char| {
            character.is_ascii_whitespace() || !is_custom && character.is_ascii_digit()
        };
        self.rest = self.rest.trim_start_matches(is_index);
        let mut fallback = None;
        if self.take(',') {
            self.skip_space();
            // 0 is a length as well as a number.
            if !(self.rest.starts_with(')') || self.rest.starts_with("0)") && self.take('0')) {
                fallback = if self.is_in_math { self.sum(depth)? } else { self.term(depth)? };
                self.skip_space();
            }
        }
        self.take(')').then_some(fallback)
    }
}
