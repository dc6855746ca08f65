use super::tracks::MOST_TRACKS;
use crate::attached::{AttachedProperty, IntoLive, Setter, Values, warn};

pub(super) static INDEXES: [AttachedProperty<usize>; 2] =
    [AttachedProperty::new("Grid::row"), AttachedProperty::new("Grid::column")];
pub(super) static SPANS: [AttachedProperty<usize>; 2] =
    [AttachedProperty::new("Grid::row_span"), AttachedProperty::new("Grid::column_span")];
pub(super) static AREA: AttachedProperty<String> = AttachedProperty::new("Grid::area");
/// Carried by a Grid's root: a bit for each axis whose tracks it shares with the Grid around it.
pub(super) static SUBGRID: AttachedProperty<usize> = AttachedProperty::new("Grid::subgrid");

/// These are not validity checks, because such a value still says which end of the grid was meant.
pub(super) fn warn_of_absurd(values: &Values) {
    for property in INDEXES.iter().chain(&SPANS) {
        if let Some(n) = values.get(property).filter(|n| !(1..=MOST_TRACKS).contains(n)) {
            warn(format_args!(
                "{}({n}) is out of range. Rows, columns and spans count from 1, up to {MOST_TRACKS}.",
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
        INDEXES[0].set(n)
    }

    /// Puts the child in column `n`. With no row, it takes the first free one there.
    #[track_caller]
    pub fn column<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        INDEXES[1].set(n)
    }

    /// [`row`](Self::row) and [`column`](Self::column) at once.
    #[track_caller]
    pub fn cell<RowMarker, ColumnMarker>(
        row: impl IntoLive<usize, RowMarker>,
        column: impl IntoLive<usize, ColumnMarker>,
    ) -> Setter {
        Self::row(row).and(Self::column(column))
    }

    /// Has the child cover `n` rows.
    #[track_caller]
    pub fn row_span<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        SPANS[0].set(n)
    }

    /// Has the child cover `n` columns.
    #[track_caller]
    pub fn column_span<Marker>(n: impl IntoLive<usize, Marker>) -> Setter {
        SPANS[1].set(n)
    }

    /// Has the child cover one of the Grid's `areas`. Its own row, column or span beats the area's.
    #[track_caller]
    pub fn area<Marker>(name: impl IntoLive<String, Marker>) -> Setter {
        AREA.set(name)
    }
}
