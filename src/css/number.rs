//! A number that is safe to write into CSS.

use std::fmt::{self, Display};

const SCALE: f64 = 1e6;
const LIMIT: f64 = 1e9;

/// A number that is valid in CSS. It is between minus and plus one billion, and has up to six decimals.
///
/// The text that it prints parses back to an equal number. It does not use `f64`'s own parser and
/// printer, which add a lot of wasm.
///
/// ```
/// use leptos_attached::attached::css::Number;
///
/// assert_eq!(Number::new(1.0 / 3.0).unwrap().to_string(), "0.333333");
/// assert_eq!(Number::new(f64::NAN), None);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number {
    millionths: i64,
}

impl Number {
    /// Returns `None` for NaN, for infinity, and for a number that is out of range.
    pub fn new(value: f64) -> Option<Self> {
        (value.abs() <= LIMIT).then(|| Self::nearest(value))
    }

    /// The nearest number in range, and 0 for NaN.
    pub fn nearest(value: f64) -> Self {
        let scaled = value.clamp(-LIMIT, LIMIT) * SCALE;
        Self { millionths: (scaled + 0.5_f64.copysign(scaled)) as i64 }
    }

    /// The number as a float.
    pub fn get(self) -> f64 {
        self.millionths as f64 / SCALE
    }

    /// Reads the number that `text` starts with, and returns the rest: `"1.5rem"` gives 1.5 and
    /// `"rem"`.
    pub fn split_from(text: &str) -> Option<(Self, &str)> {
        let bytes = text.as_bytes();
        let digit =
            |at: usize| bytes.get(at).filter(|byte| byte.is_ascii_digit()).map(|byte| byte - b'0');
        let signed = |at: usize| usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
        let read_digits = |at: &mut usize, value: &mut f64| {
            let start = *at;
            while let Some(digit) = digit(*at) {
                *value = *value * 10.0 + f64::from(digit);
                *at += 1;
            }
            (*at - start) as f64
        };

        let (mut at, mut value, mut exponent) = (signed(0), 0.0, 0.0);
        read_digits(&mut at, &mut value);
        if bytes.get(at) == Some(&b'.') && digit(at + 1).is_some() {
            at += 1;
            exponent -= read_digits(&mut at, &mut value);
        }
        if at == signed(0) {
            return None;
        }
        if matches!(bytes.get(at), Some(b'e' | b'E')) && digit(at + 1 + signed(at + 1)).is_some() {
            let (sign, mut power) = (if bytes[at + 1] == b'-' { -1.0 } else { 1.0 }, 0.0);
            at += 1 + signed(at + 1);
            read_digits(&mut at, &mut power);
            exponent += sign * power;
        }
        let power = (0..exponent.abs().min(400.0) as u32).fold(1.0, |power, _| power * 10.0);
        value = if exponent < 0.0 { value / power } else { value * power };
        let sign = if bytes[0] == b'-' { -1.0 } else { 1.0 };
        Some((Self::new(sign * value)?, text.get(at..)?))
    }
}

impl Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.millionths.unsigned_abs();
        let sign = if self.millionths < 0 { "-" } else { "" };
        write!(formatter, "{sign}{}", (size / 1_000_000) as usize)?;
        let (mut fraction, mut digits) = ((size % 1_000_000) as usize, 6);
        if fraction == 0 {
            return Ok(());
        }
        while fraction % 10 == 0 {
            (fraction, digits) = (fraction / 10, digits - 1);
        }
        write!(formatter, ".{fraction:0digits$}")
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, formatter)
    }
}

/// This runs for every child, and `write!` costs several times as much.
pub fn push_digits(text: &mut String, number: usize) {
    if number >= 10 {
        push_digits(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_parser_and_prints_what_parses_back() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let value = (random.f64() - 0.5) * 10_f64.powi(random.i32(-3..10));
            for text in [format!("{value:.4}"), format!("{value:.2e}")] {
                let expected = Number::new(text.parse().unwrap()).unwrap();
                assert_eq!(Number::split_from(&text), Some((expected, "")), "{text}");
            }
            let number = Number::new(value).unwrap();
            assert_eq!(Number::split_from(&number.to_string()), Some((number, "")));
        }
    }

    #[test]
    fn leaves_the_unit() {
        for (text, rest) in [("2em", "em"), ("2e1ex", "ex"), (".5*", "*"), ("1..2", "..2")] {
            assert_eq!(Number::split_from(text).unwrap().1, rest);
        }
    }

    #[test]
    fn refuses_what_is_no_number_in_range() {
        for text in ["", "-", ".", "e3", "NaN", "inf", "1e10", "1e999999999999999999999"] {
            assert_eq!(Number::split_from(text), None, "{text}");
        }
    }
}
