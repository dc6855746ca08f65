//! The setters for a Grid's children.

use super::tracks::MAX_TRACKS;
use crate::{
    attached::{AttachedProperty, IntoLive, Setter, Values},
    dom::PerAxis,
    page::warn,
};

pub(super) static INDEX: PerAxis<AttachedProperty<usize>> =
    PerAxis { x: AttachedProperty::new("Grid::column"), y: AttachedProperty::new("Grid::row") };
pub(super) static SPAN: PerAxis<AttachedProperty<usize>> = PerAxis {
    x: AttachedProperty::new("Grid::column_span"),
    y: AttachedProperty::new("Grid::row_span"),
};
pub(super) static AREA: AttachedProperty<String> = AttachedProperty::new("Grid::area");
/// Set on a Grid's root: the axes on which it shares the tracks of the Grid around it.
pub(super) static SUBGRID: AttachedProperty<PerAxis<bool>> = AttachedProperty::new("Grid::subgrid");

/// Such a value is clamped rather than refused, because it still says which end of the grid was meant.
pub(super) fn warn_if_out_of_range(values: &Values) {
    for property in [&INDEX.y, &INDEX.x, &SPAN.y, &SPAN.x] {
        if let Some(n) = values.get(property).filter(|n| !(1..=MAX_TRACKS).contains(n)) {
            warn(format_args!(
                "{}({n}) is out of range. Rows, columns and spans count from 1, up to {MAX_TRACKS}.",
                property.name()
            ));
        }
    }
}

/// The setters of [`Grid()`](super::Grid()). Rows and columns count from 1.
#[non_exhaustive]
pub struct Grid {}

impl Grid {
    /// Puts the child in row `n`. With no column, it takes the first free one there.
    #[track_caller]
    pub fn row<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        INDEX.y.set(n)
    }

    /// Puts the child in column `n`. With no row, it takes the first free one there.
    #[track_caller]
    pub fn column<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        INDEX.x.set(n)
    }

    /// [`row`](Self::row) and [`column`](Self::column) at once.
    #[track_caller]
    pub fn cell<RowMarker, ColumnMarker>(
        row: impl IntoLive<usize, RowMarker>,
        column: impl IntoLive<usize, ColumnMarker>,
    ) -> Setter {
        Self::row(row).and(Self::column(column))
    }

    /// Makes the child cover `n` rows.
    #[track_caller]
    pub fn row_span<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        SPAN.y.set(n)
    }

    /// Makes the child cover `n` columns.
    #[track_caller]
    pub fn column_span<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        SPAN.x.set(n)
    }

    /// Makes the child cover one of the Grid's `areas`. Its own row, column or span overrides the area's.
    #[track_caller]
    pub fn area<Marker>(name: impl IntoLive<String, Marker>) -> Setter {
        AREA.set(name)
    }
}
