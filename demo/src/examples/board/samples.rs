//! Made-up tasks for an app that shows the tides.

use super::data::{Board, Column, LABELS};

/// The column, the label and the title.
const CARDS: &[(&str, &str, &str)] = &[
    ("Ideas", "Feature", "Show the phase of the moon"),
    ("Ideas", "Design", "A widget for the home screen"),
    ("Ideas", "Feature", "Warn of spring tides a day ahead"),
    ("Ideas", "Docs", "Explain chart datum"),
    ("To do", "Bug", "Times are an hour off after the clocks change"),
    ("To do", "Feature", "Work offline for a week"),
    ("To do", "Design", "Larger figures, to read in sunlight"),
    ("Doing", "Feature", "Search for a harbor by name"),
    ("Doing", "Bug", "The curve is cut off at midnight"),
    ("Done", "Docs", "List where the data comes from"),
];

pub fn board() -> Board {
    let column = |name: &str| Column { name: name.into(), cards: vec![] };
    let mut board = Board {
        columns: ["Ideas", "To do", "Doing", "Done"].map(column).into(),
        tiles: LABELS.map(String::from).into(),
    };
    for (id, &(column, label, title)) in (1..).zip(CARDS.iter().rev()) {
        board.add(column, title.into());
        board.edit(id, |card| card.label = label.into());
    }
    board
}
