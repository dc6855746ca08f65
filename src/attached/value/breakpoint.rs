//! The widths from which a value applies.

use crate::page::warn;

/// A minimum width of the window, of the nearest CSS query container, or of both. The default always holds.
///
/// A container that lays out [by width](crate::attached::Visitor::by_width) gets these from
/// [`Live::widths`](crate::attached::Live::widths), and passes them to
/// [`Live::at_width`](crate::attached::Live::at_width). In their order, the container's width counts first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Breakpoint {
    pub(crate) container: u16,
    pub(crate) window: u16,
}

impl Breakpoint {
    pub(crate) const ALWAYS: Self = Self { container: 0, window: 0 };

    /// The least width of the window in CSS pixels, or 0.
    pub fn window_width(self) -> u32 {
        self.window.into()
    }

    /// The least width of the query container in CSS pixels, or 0.
    pub fn container_width(self) -> u32 {
        self.container.into()
    }

    /// This also stands for the width that the window has now. It puts no CSS on the page.
    pub(crate) fn of_window(width: u32) -> Self {
        Self { container: 0, window: width.try_into().unwrap_or(u16::MAX) }
    }

    pub(crate) fn of_container(width: u32) -> Self {
        Self { container: width.try_into().unwrap_or(u16::MAX), window: 0 }
    }

    /// Its window's width alone, and its container's alone.
    pub(crate) fn parts(self) -> [Self; 2] {
        [Self { container: 0, ..self }, Self { window: 0, ..self }]
    }

    /// Whether it holds when the window and the container have the widths in `current`.
    pub(crate) fn holds_at(self, current: Self) -> bool {
        self.window <= current.window && self.container <= current.container
    }

    /// The breakpoint that holds when both do.
    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            container: self.container.max(other.container),
            window: self.window.max(other.window),
        }
    }

    /// Warns about two values of one property, if neither breakpoint implies the other.
    pub(crate) fn warn_if_mixed(self, other: Self) {
        if !self.holds_at(other) && !other.holds_at(self) {
            let Self { window, container } = self.and(other);
            warn(format_args!(
                "one value has at_width({window}) and another has at_container_width({container}). Where \
                 both apply, the second is used. Use one kind of width for each prop or setter."
            ));
        }
    }

    /// The start of each range of widths that `breakpoints` mark off, in ascending order from `ALWAYS`.
    pub(crate) fn ranges(breakpoints: &[Self]) -> Vec<Self> {
        let mut starts = vec![Self::ALWAYS];
        for part in breakpoints.iter().flat_map(|whole| whole.parts()) {
            for start in starts.clone().into_iter().map(|start| start.and(part)) {
                if let Err(index) = starts.binary_search(&start) {
                    starts.insert(index, start);
                }
            }
        }
        starts
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_combine_every_window_width_with_every_container_width() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..500 {
            let mut width = || random.u16(..4) * 100;
            let given = [(); 3].map(|()| Breakpoint { window: width(), container: width() });
            let mut expected = Vec::new();
            for container in given.map(|it| it.container).into_iter().chain([0]) {
                for window in given.map(|it| it.window).into_iter().chain([0]) {
                    expected.push(Breakpoint { container, window });
                }
            }
            expected.sort_unstable_by_key(|it| (it.container_width(), it.window_width()));
            expected.dedup();
            assert_eq!(Breakpoint::ranges(&given), expected);
        }
    }
}
