//! Named areas. They are resolved here, so a name never reaches CSS and may be any word.

use std::ops::Range;

use super::tracks::MAX_TRACKS;
use crate::{
    attached::{Breakpoint, Live},
    dom::{Axis, PerAxis},
    page::warn,
};

/// The type of the prop `areas`. It takes whatever a `Live<String>` does.
#[derive(Default)]
pub struct AreaNames {
    pub(super) text: Live<String>,
    /// Set only when the prop is given, so that other apps do not link the parser.
    parse: Option<fn(&str) -> Areas>,
}

impl<Text: Into<Live<String>>> From<Text> for AreaNames {
    fn from(text: Text) -> Self {
        Self { text: text.into(), parse: Some(Areas::parse) }
    }
}

impl AreaNames {
    pub(super) fn at_width(&self, width: Option<Breakpoint>) -> Areas {
        self.parse
            .zip(self.text.at_width(width))
            .map(|(parse, text)| parse(&text))
            .unwrap_or_default()
    }
}

#[derive(Default, PartialEq)]
pub(super) struct Areas {
    /// Sorted by name.
    areas: Vec<Area>,
    /// The number of rows and columns in the text.
    pub extent: PerAxis<usize>,
}

#[derive(PartialEq)]
struct Area {
    name: String,
    /// The rows and columns that it covers, counted from 0.
    tracks: PerAxis<Range<usize>>,
}

impl Areas {
    pub fn parse(text: &str) -> Self {
        let (mut parsed, mut cells) = (Self::default(), Vec::new());
        let rows =
            text.split(['"', '\'', '\n', ',', '/', ';']).filter(|row| !row.trim().is_empty());
        for (y, names) in rows.take(MAX_TRACKS).enumerate() {
            for (x, name) in names.split_whitespace().take(MAX_TRACKS).enumerate() {
                parsed.extent = PerAxis { x: parsed.extent.x.max(x + 1), y: y + 1 };
                if name.bytes().any(|byte| byte != b'.') {
                    cells.push((name, PerAxis { x, y }));
                }
            }
        }
        cells.sort_unstable_by_key(|(name, _)| *name);
        for cells in cells.chunk_by(|one, next| one.0 == next.0) {
            let name = cells[0].0;
            let tracks = PerAxis::from_fn(|axis: Axis| {
                let indexes = cells.iter().map(|(_, cell)| cell[axis]);
                indexes.clone().min().unwrap_or(0)..indexes.max().unwrap_or(0) + 1
            });
            if cells.len() != tracks.x.len() * tracks.y.len() {
                warn(format_args!(
                    "the area {name:?} in {text:?} is not a rectangle, so the one around it is \
                     used. Make its cells fill a rectangle."
                ));
            }
            parsed.areas.push(Area { name: name.to_owned(), tracks });
        }
        parsed
    }

    pub fn find(&self, name: &str) -> Option<&PerAxis<Range<usize>>> {
        let index = self.areas.binary_search_by(|area| area.name.as_str().cmp(name.trim())).ok();
        if index.is_none() {
            warn(format_args!(
                "the Grid has no area {name:?}, so the child takes the next free cell. \
                 Use a name from its `areas`."
            ));
        }
        Some(&self.areas.get(index?)?.tracks)
    }
}
