//! Checks the arithmetic of `calc()` and its kin, by CSS Values and Units 4. A browser drops the
//! whole declaration for one bad sum.

use super::{number::Number, units::is_unit};

const DEEPEST: u8 = 32;

#[derive(Clone, Copy, PartialEq)]
enum Type {
    Number,
    Length,
    /// From `var()` or `env()`.
    Unknown,
}

impl Type {
    fn beside(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Unknown, known) | (known, Self::Unknown) => Some(known),
            _ => (self == other).then_some(self),
        }
    }
}

/// Whether the function in `text` gives a length.
pub(super) fn is_length(text: &str) -> bool {
    let mut rest = Rest(text);
    rest.term(DEEPEST).is_some_and(|it| it != Type::Number) && rest.0.is_empty()
}

struct Rest<'a>(&'a str);

impl Rest<'_> {
    /// Says whether there was any.
    fn skip_space(&mut self) -> bool {
        let length = self.0.len();
        self.0 = self.0.trim_ascii_start();
        self.0.len() < length
    }

    fn take(&mut self, symbol: char) -> bool {
        self.0.strip_prefix(symbol).map(|rest| self.0 = rest).is_some()
    }

    fn word(&mut self) -> &str {
        let is_letter = |it: &u8| it.is_ascii_alphanumeric() || b"%-_".contains(it);
        let length = self.0.bytes().take_while(is_letter).count();
        let (word, rest) = self.0.split_at_checked(length).unwrap_or_default();
        self.0 = rest;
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
            sum = sum.beside(product)?;
            // Without space on both sides, a sign belongs to the number.
            if !(has_space && (self.take('+') || self.take('-'))) {
                return Some(sum);
            }
            product = self.skip_space().then(|| self.term(depth))??;
        }
    }

    fn term(&mut self, depth: u8) -> Option<Type> {
        if let Some((_, rest)) = Number::split_from(self.0) {
            self.0 = rest;
            return match self.word() {
                "" => Some(Type::Number),
                unit => is_unit(unit).then_some(Type::Length),
            };
        }
        let (name, depth) = (self.word().to_ascii_lowercase(), depth.checked_sub(1)?);
        self.take('(').then_some(())?;
        self.skip_space();
        let counts = match name.as_str() {
            "var" | "env" => return self.variable(name == "var"),
            "" | "calc" | "abs" => 1..=1,
            "min" | "max" => 1..=u32::MAX,
            "clamp" => 3..=3,
            "round" => {
                self.0 = self.0.strip_prefix("to-zero,").unwrap_or(self.0);
                2..=2
            }
            _ => return None,
        };
        let (mut all, mut count) = (self.sum(depth)?, 1);
        while self.take(',') {
            (all, count) = (all.beside(self.sum(depth)?)?, count + 1);
        }
        (self.take(')') && counts.contains(&count)).then_some(all)
    }

    fn variable(&mut self, is_custom: bool) -> Option<Type> {
        (!is_custom || self.0.starts_with("--")).then_some(())?;
        let mut depth = 1;
        let end = self.0.bytes().position(|byte| {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            depth == 0
        })?;
        self.0 = self.0.get(end + 1..)?;
        Some(Type::Unknown)
    }
}
