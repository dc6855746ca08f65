//! A rectangle of the Workbench as CSS. It uses no variables, which every descendant would inherit.

use super::layout::{Length, Rect};
use crate::{
    css::Number,
    dom::{Axis, PerAxis},
};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Area {
    pub rect: Rect,
    /// In a smaller Workbench than this, the pixels in `rect` shrink in proportion. It is 0 once the
    /// Workbench has been measured, because they then fit.
    pub room_for_pixels: PerAxis<f64>,
}

impl Area {
    pub const WHOLE: Self = Self { rect: Rect::WHOLE, room_for_pixels: PerAxis { x: 0.0, y: 0.0 } };

    pub fn start(self, axis: Axis) -> String {
        self.css(self.rect.start[axis], axis)
    }

    pub fn size(self, axis: Axis) -> String {
        self.css(self.rect.size[axis], axis)
    }

    /// An element that has a width obeys `left` or `right`, by the direction of the Workbench.
    /// `inset-inline-start` would go by the element's own direction.
    pub fn styles(self) -> [(&'static str, String); 5] {
        [
            ("left", self.start(Axis::X)),
            ("right", self.start(Axis::X)),
            ("top", self.start(Axis::Y)),
            ("width", self.size(Axis::X)),
            ("height", self.size(Axis::Y)),
        ]
    }

    fn css(self, length: Length, axis: Axis) -> String {
        let percent = |fraction: f64| Number::nearest(fraction * 100.0);
        let (share, pixels) = (percent(length.fraction), Number::nearest(length.pixels.abs()));
        let (sign, room) =
            (if length.pixels < 0.0 { '-' } else { '+' }, self.room_for_pixels[axis]);
        if pixels.get() == 0.0 {
            format!("{share}%")
        } else if room == 0.0 {
            format!("calc({share}% {sign} {pixels}px)")
        } else {
            format!("calc({share}% {sign} min({pixels}px, {}%))", percent(pixels.get() / room))
        }
    }
}
