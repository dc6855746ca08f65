//! Decides whether a CSS function is a valid length, by CSS Values and Units 4. A browser drops the
//! whole declaration if it is not.

use super::{
    number::Number,
    units::{is_listed, is_unit},
};

/// Functions that are nested deeper than this are refused.
pub(crate) const MAX_DEPTH: u8 = 32;
const FUNCTIONS: &str = "calc min max clamp round abs var env";

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Number,
    Length,
    /// From `var()` or `env()`.
    Unknown,
}

impl Type {
    fn added_to(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Unknown, known) | (known, Self::Unknown) => Some(known),
            _ => (self == other).then_some(self),
        }
    }
}

/// Whether `text` is a call of a function that can give a length, whatever its arguments.
pub(super) fn is_function(text: &str) -> bool {
    let mut parser = Parser { rest: text, is_in_math: false };
    is_listed(parser.word(), FUNCTIONS) && parser.take('(') && text.ends_with(')')
}

/// Whether `text` is a valid length.
pub(super) fn is_length(text: &str) -> bool {
    let mut parser = Parser { rest: text, is_in_math: false };
    parser.term(MAX_DEPTH).is_some_and(|result| result != Type::Number) && parser.rest.is_empty()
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
        let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || b"%-_".contains(byte);
        let length = self.rest.bytes().take_while(is_letter).count();
        let (word, rest) = self.rest.split_at_checked(length).unwrap_or_default();
        self.rest = rest;
        word
    }

    fn sum(&mut self, depth: u8) -> Option<Type> {
        self.skip_space();
        let (mut sum, mut product) = (Type::Unknown, self.term(depth)?);
        loop {
            let has_space = self.skip_space();
            let divides = self.take('/');
            if divides || self.take('*') {
                self.skip_space();
                product = match (product, self.term(depth)?) {
                    (any, Type::Number) => any,
                    (Type::Length, Type::Length) => return None,
                    (_, Type::Length) if divides => return None,
                    (Type::Length, _) | (_, Type::Length) => Type::Length,
                    _ => Type::Unknown,
                };
                continue;
            }
            sum = sum.added_to(product)?;
            // Without space on both sides, a sign belongs to the number.
            if !(has_space && (self.take('+') || self.take('-'))) {
                return Some(sum);
            }
            product = self.skip_space().then(|| self.term(depth))??;
        }
    }

    fn term(&mut self, depth: u8) -> Option<Type> {
        if let Some((_, rest)) = Number::split_from(self.rest) {
            self.rest = rest;
            return match self.word() {
                "" => Some(Type::Number),
                unit => is_unit(unit).then_some(Type::Length),
            };
        }
        let (name, depth) = (self.word().to_ascii_lowercase(), depth.checked_sub(1)?);
        self.take('(').then_some(())?;
        self.skip_space();
        let counts = match name.as_str() {
            "var" | "env" => return self.variable(name == "var", depth),
            "" | "calc" | "abs" => 1..=1,
            "min" | "max" => 1..=u32::MAX,
            "clamp" => 3..=3,
            "round" => {
                self.rest = self.rest.strip_prefix("to-zero,").unwrap_or(self.rest);
                2..=2
            }
            _ => return None,
        };
        self.is_in_math = true;
        let (mut all, mut count) = (self.sum(depth)?, 1);
        while self.take(',') {
            (all, count) = (all.added_to(self.sum(depth)?)?, count + 1);
        }
        (self.take(')') && counts.contains(&count)).then_some(all)
    }

    /// The rest of `var(` or `env(`. If there is a fallback, the variable must have the same type.
    fn variable(&mut self, is_custom: bool, depth: u8) -> Option<Type> {
        let name = self.word();
        if name.is_empty() || is_custom && (!name.starts_with("--") || name == "--") {
            return None;
        }
        // Some of the environment's variables take indexes.
        let is_index = |character: char| {
            character.is_ascii_whitespace() || !is_custom && character.is_ascii_digit()
        };
        self.rest = self.rest.trim_start_matches(is_index);
        let mut fallback = Type::Unknown;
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
