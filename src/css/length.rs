//! A CSS length.

use std::fmt::{self, Display};

use super::{is_single_value, math, number::Number, units::is_unit};
use crate::page::warn;

/// A CSS length that is not negative, from a number of pixels or from text such as `"1.5rem"`.
///
/// A bad value becomes 0, with a warning in debug builds. It prints as CSS.
///
/// ```
/// use leptos_attached::attached::css::Length;
///
/// assert_eq!(Length::from(8).to_string(), "8px");
/// assert_eq!(Length::from("calc(1rem + 2px)").to_string(), "calc(1rem + 2px)");
/// assert_eq!(Length::parse("1rem;color:red"), None);
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Length {
    pixels: Number,
    /// Set for a length that only the browser can work out.
    text: Option<Box<str>>,
}

impl Length {
    /// Reads a length. A bare number is pixels.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_unchecked(text).filter(Self::is_valid)
    }

    /// Whether a browser accepts this length. Only [`Self::parse_unchecked`] gives one that it does not.
    pub(crate) fn is_valid(&self) -> bool {
        self.text.as_deref().is_none_or(math::is_length)
    }

    /// Like [`parse`](Self::parse), but keeps a function without checking what is inside it. Tracks
    /// that an app has stored must parse even if they have an invalid `calc()`.
    pub(crate) fn parse_unchecked(text: &str) -> Option<Self> {
        let text = text.trim_ascii();
        let as_text = |text: String| Self { pixels: Number::default(), text: Some(text.into()) };
        match Number::split_from(text) {
            Some((number, _)) if number.get() < 0.0 => None,
            Some((pixels, unit)) if unit.is_empty() || unit.eq_ignore_ascii_case("px") => {
                Some(Self { pixels, text: None })
            }
            Some((_, unit)) => is_unit(unit).then(|| as_text(text.to_ascii_lowercase())),
            None => {
                (math::is_function(text) && is_single_value(text)).then(|| as_text(text.to_owned()))
            }
        }
    }

    pub(crate) fn as_text(&self) -> Option<&str> {
        self.text.as_deref()
    }

    /// The number of pixels, or `None` for any other unit.
    pub fn pixels(&self) -> Option<f64> {
        self.text.is_none().then(|| self.pixels.get())
    }
}

impl Display for Length {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.text {
            Some(text) => formatter.write_str(text),
            None => write!(formatter, "{}px", self.pixels),
        }
    }
}

impl From<f64> for Length {
    fn from(value: f64) -> Self {
        let pixels = Number::new(value).filter(|_| value >= 0.0).unwrap_or_else(|| {
            warn(format_args!("{value} is not a length, so 0 is used. Give 0 or more pixels."));
            Number::default()
        });
        Self { pixels, text: None }
    }
}

impl From<&str> for Length {
    fn from(text: &str) -> Self {
        Self::parse(text).unwrap_or_else(|| {
            warn(format_args!(
                "{text:?} is not a length, so 0 is used. Write one like \"8px\" or \"0.5rem\"."
            ));
            Self::default()
        })
    }
}

impl From<String> for Length {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

macro_rules! length_from_whole_numbers {
    ($($number:ty),*) => {$(
        impl From<$number> for Length {
            fn from(pixels: $number) -> Self {
                (pixels as f64).into()
            }
        }
    )*};
}

length_from_whole_numbers!(i32, u32, usize);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_css_lengths() {
        let texts = [
            "1.5rem",
            "20%",
            "10dvh",
            "3cqmin",
            "var(--Gap)",
            "var(--a, 2px)",
            "var(--a, 0)",
            "calc(var(--count, 2) * var(--a, var(--b, 1px + 2px)))",
            "clamp(1rem, 2vw + 1px, 3rem)",
            "calc((100% - 2*4px)/3)",
            "env(safe-area-inset-top)",
            "round(up, 1.3rem, 1px)",
            "round(DOWN, 50%, var(--step))",
            "mod(100px, 1rem)",
            "hypot(3px, 4px)",
            "calc(1rem * pow(1.25, 2) + sin(30deg) * pi * 1px)",
            "clamp(none, 2vw, 3rem)",
            "calc(100vw / 1px * 0.1px)",
            "var(--größe)",
            "2rcap",
        ];
        for text in texts {
            assert_eq!(Length::parse(text).unwrap().to_string(), text);
        }
        assert_eq!(Length::parse(" 8PX ").unwrap().pixels(), Some(8.0));
    }

    #[test]
    fn refuses_bad_arithmetic() {
        let deep = format!("{}1px{}", "calc(".repeat(5000), ")".repeat(5000));
        let deep_variable = format!("{}1px{}", "var(--a,".repeat(10_000), ")".repeat(10_000));
        let texts = [
            "calc(50% -8px)",
            "calc(50%- 8px)",
            "calc(1px + 2)",
            "calc(1px * 1px)",
            "calc(2 / 1px)",
            "calc(5)",
            "calc(1px, 2px)",
            "calc(var(--a) -8px)",
            "clamp(100, 20%, 300)",
            "clamp(1px, 2px)",
            "max(0, 1px)",
            "min(1px,)",
            "var(a-b)",
            "var(--, 2px)",
            "calc(1px + var(--))",
            "var(--a 2px)",
            "var(--a, red)",
            "var(--a, 2)",
            "var(--a, 1px + 2px)",
            "env(safe-area-inset-top 2px)",
            &deep_variable,
            "calc(1px)(2px)",
            &deep,
        ];
        for text in texts {
            assert_eq!(Length::parse(text), None, "{text}");
        }
    }

    #[test]
    fn refuses_the_rest() {
        for text in
            ["", "-1px", "2x", "1fr", "auto", "calc()", "calc(1px", "calc(wide)", "1é", "rgb(1)"]
        {
            assert_eq!(Length::parse(text), None, "{text}");
        }
    }
}
