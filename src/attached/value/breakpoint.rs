//! A breakpoint is a minimum width of the window and a minimum width of the query container.
//!
//! The public API passes a width as one `u32`, so both are packed into one: the window's in the low
//! half, and the container's in the high half. 0 means that it always holds.

use crate::page::warn;

const MAX_WIDTH: u32 = 0xFFFF;

pub fn of_window(width: u32) -> u32 {
    width.min(MAX_WIDTH)
}

pub fn of_container(width: u32) -> u32 {
    width.min(MAX_WIDTH) << 16
}

pub fn window_width(breakpoint: u32) -> u32 {
    breakpoint & MAX_WIDTH
}

pub fn container_width(breakpoint: u32) -> u32 {
    breakpoint >> 16
}

/// Whether `breakpoint` holds when the window and the container have the widths in `current`.
pub fn holds(breakpoint: u32, current: u32) -> bool {
    window_width(breakpoint) <= window_width(current)
        && container_width(breakpoint) <= container_width(current)
}

/// The breakpoint that holds when both do.
pub fn both(one: u32, other: u32) -> u32 {
    window_width(one).max(window_width(other))
        | of_container(container_width(one).max(container_width(other)))
}

/// Warns about two values of one property, if neither breakpoint implies the other.
pub fn warn_if_mixed(one: u32, other: u32) {
    if !holds(one, other) && !holds(other, one) {
        let (window, container) =
            (window_width(both(one, other)), container_width(both(one, other)));
        warn(format_args!(
            "one value has at_width({window}) and another has at_container_width({container}). Where \
             both apply, the second is used. Use one kind of width for each prop or setter."
        ));
    }
}

/// The start of each range of widths that `breakpoints` mark off, in ascending order from 0.
pub fn ranges(breakpoints: &[u32]) -> Vec<u32> {
    let mut starts = vec![0];
    for part in breakpoints.iter().flat_map(|whole| [window_width(*whole), whole & !MAX_WIDTH]) {
        for start in starts.clone().into_iter().map(|start| both(start, part)) {
            if let Err(index) = starts.binary_search(&start) {
                starts.insert(index, start);
            }
        }
    }
    starts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_combine_every_window_width_with_every_container_width() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..500 {
            let mut width = || random.u32(..4) * 100;
            let given = [(); 3].map(|()| of_window(width()) | of_container(width()));
            let mut expected = Vec::new();
            for container in given.map(container_width).into_iter().chain([0]) {
                expected.extend(
                    given
                        .map(window_width)
                        .into_iter()
                        .chain([0])
                        .map(|window| window | of_container(container)),
                );
            }
            expected.sort_unstable();
            expected.dedup();
            assert_eq!(ranges(&given), expected);
        }
    }
}
