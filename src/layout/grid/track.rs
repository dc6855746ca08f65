//! One row or column of a Grid.

use std::fmt::{self, Display};

use crate::{
    css::{Length, Number},
    page::warn,
};

/// The size of one row or column of a [`Grid()`](super::Grid()).
///
/// | Spelling | Size |
/// |---|---|
/// | `40`, `12rem`, `20%`, `calc(..)` | That length. A bare number is pixels. |
/// | `Auto`, `max-content` | As large as its content, and no larger. |
/// | `*`, `2*`, `2fr` | A share of what the others leave, whatever its content. |
/// | `2*(120..300)`, `Auto(..50)` | Any of those, with a minimum and a maximum. |
/// | `minmax(..)`, `fit-content(..)`, `min-content` | As in CSS. |
///
/// States follow the size and its bounds, as in `240(160..):collapsible:collapsed`.
///
/// | Spelling | State |
/// |---|---|
/// | `:collapsible`, `:collapsible=48` | A splitter can collapse the track, to nothing or to that many pixels. |
/// | `:collapsed` | The track is collapsed. It keeps its size for when it is expanded. |
/// | `:locked` | No splitter changes it. |
///
/// Case does not matter. The text that a track prints parses back to the same track.
///
/// ```
/// use leptos_attached::GridTrack;
///
/// let side: GridTrack = "*".parse()?;
/// assert_eq!(side.with_min(120.0).with_max(300.0).to_string(), "*(120..300)");
/// # Ok::<(), leptos_attached::ParseTrackError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct GridTrack {
    pub(crate) size: Size,
    pub(crate) min: Length,
    pub(crate) max: Option<Number>,
    /// The size in pixels that a splitter can collapse it to.
    pub(crate) collapsible: Option<Number>,
    pub(crate) is_collapsed: bool,
    pub(crate) is_locked: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Size {
    Auto,
    Fixed(Length),
    /// The weight, and a CSS keyword for its least size.
    Star(Number, Option<&'static str>),
    /// Checked CSS that the browser alone can size.
    Css(String),
    /// `repeat(auto-fill, ..)` or `repeat(auto-fit, ..)`.
    Repeat(&'static str, Vec<GridTrack>),
}

fn checked(value: f64, what: &str) -> Option<Number> {
    let number = Number::new(value).filter(|_| value >= 0.0);
    if number.is_none() {
        warn(format_args!(
            "{value} is not a track's {what}, and is ignored. Give a number from 0 to a billion."
        ));
    }
    number
}

impl GridTrack {
    pub(crate) fn of(size: Size) -> Self {
        Self {
            size,
            min: Length::default(),
            max: None,
            collapsible: None,
            is_collapsed: false,
            is_locked: false,
        }
    }

    /// As large as its content.
    pub fn auto() -> Self {
        Self::of(Size::Auto)
    }

    /// A fixed size. A negative number or NaN gives `Auto`.
    pub fn pixels(pixels: f64) -> Self {
        Self::of(checked(pixels, "size").map_or(Size::Auto, |size| Size::Fixed(size.get().into())))
    }

    /// A share of what the other tracks leave. A negative weight or NaN gives `*`.
    pub fn star(weight: f64) -> Self {
        Self::of(Size::Star(checked(weight, "weight").unwrap_or(Number::nearest(1.0)), None))
    }

    /// Sets the minimum size in pixels. It wins over a smaller maximum.
    #[must_use]
    pub fn with_min(mut self, pixels: f64) -> Self {
        if let Some(min) = checked(pixels, "minimum") {
            self.min = min.get().into();
        }
        self
    }

    /// Sets the maximum size in pixels. Infinity removes the maximum.
    #[must_use]
    pub fn with_max(mut self, pixels: f64) -> Self {
        self.max =
            if pixels == f64::INFINITY { None } else { checked(pixels, "maximum").or(self.max) };
        self
    }

    /// Lets a splitter collapse the track to this many pixels. At 0, its content is hidden from view,
    /// from the Tab key and from screen readers, and keeps its state.
    #[must_use]
    pub fn collapsible(mut self, pixels: f64) -> Self {
        self.collapsible = Some(checked(pixels, "collapsed size").unwrap_or_default());
        self
    }

    /// Collapses or expands the track. It keeps its size for when it is expanded. A track that is not
    /// [`collapsible`](Self::collapsible) collapses to nothing.
    #[must_use]
    pub fn collapsed(mut self, is_collapsed: bool) -> Self {
        self.is_collapsed = is_collapsed;
        self
    }

    /// Whether the track is collapsed.
    pub fn is_collapsed(&self) -> bool {
        self.is_collapsed
    }

    /// Keeps splitters from changing the track.
    #[must_use]
    pub fn locked(mut self) -> Self {
        self.is_locked = true;
        self
    }

    pub(crate) fn is_collapsed_to_nothing(&self) -> bool {
        self.is_collapsed && self.collapsible.unwrap_or_default() == Number::default()
    }

    /// What is inside the brackets, if it is just a `var(..)`.
    pub(super) fn variable(&self) -> Option<&str> {
        let text = match &self.size {
            Size::Fixed(length) => length.as_text()?,
            Size::Css(text) => text,
            _ => return None,
        };
        text.strip_prefix("var(")?.strip_suffix(')')
    }

    pub(crate) fn weight(&self) -> Option<f64> {
        match self.size {
            Size::Star(weight, _) => Some(weight.get()),
            _ => None,
        }
    }

    /// The minimum and the maximum in pixels, as far as they are known without a browser.
    pub(crate) fn bounds(&self) -> (f64, f64) {
        let min = self.min.pixels().unwrap_or(0.0);
        (min, self.max.map_or(f64::INFINITY, |max| max.get().max(min)))
    }
}

impl Default for GridTrack {
    /// One star, as in XAML.
    fn default() -> Self {
        Self::star(1.0)
    }
}

fn write_length(length: &Length, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    match length.pixels() {
        Some(pixels) => Number::nearest(pixels).fmt(out),
        None => length.fmt(out),
    }
}

pub(super) fn write_list(tracks: &[GridTrack], out: &mut fmt::Formatter<'_>) -> fmt::Result {
    for (index, track) in tracks.iter().enumerate() {
        write!(out, "{}{track}", if index == 0 { "" } else { ", " })?;
    }
    Ok(())
}

impl Display for GridTrack {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.size {
            Size::Auto => out.write_str("Auto"),
            Size::Fixed(length) => write_length(length, out),
            Size::Star(weight, Some(least)) => write!(out, "minmax({least}, {weight}fr)"),
            Size::Star(weight, None) if weight.get() == 1.0 => out.write_str("*"),
            Size::Star(weight, None) => write!(out, "{weight}*"),
            Size::Css(text) => out.write_str(text),
            Size::Repeat(mode, tracks) => {
                write!(out, "repeat({mode}, ")?;
                write_list(tracks, out)?;
                out.write_str(")")
            }
        }?;
        self.write_bounds(out)?;
        match self.collapsible {
            Some(pixels) if pixels.get() > 0.0 => write!(out, ":collapsible={pixels}")?,
            Some(_) => out.write_str(":collapsible")?,
            None => {}
        }
        out.write_str(if self.is_collapsed { ":collapsed" } else { "" })?;
        out.write_str(if self.is_locked { ":locked" } else { "" })
    }
}

impl GridTrack {
    fn write_bounds(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let has_min = self.min != Length::default();
        if !has_min && self.max.is_none() {
            return Ok(());
        }
        out.write_str("(")?;
        if has_min {
            write_length(&self.min, out)?;
        }
        out.write_str("..")?;
        if let Some(max) = self.max {
            max.fmt(out)?;
        }
        out.write_str(")")
    }
}
