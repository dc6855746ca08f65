//! Named areas. They are resolved here, so a name never reaches CSS and may be any word.

use std::ops::Range;

use super::tracks::MOST_TRACKS;
use crate::attached::{Live, warn};

/// The prop `areas`. It takes whatever a `Live<String>` does.
#[derive(Default)]
pub struct AreaNames {
    pub(super) text: Live<String>,
    /// Named only when the prop is given, so that other apps link none of it.
    parse: Option<fn(&str) -> Areas>,
}

impl<Text: Into<Live<String>>> From<Text> for AreaNames {
    fn from(text: Text) -> Self {
        Self { text: text.into(), parse: Some(Areas::parse) }
    }
}

impl AreaNames {
    pub(super) fn at_width(&self, width: Option<u32>) -> Areas {
        self.parse
            .zip(self.text.at_width(width))
            .map(|(parse, text)| parse(&text))
            .unwrap_or_default()
    }
}

#[derive(Default, PartialEq)]
pub(super) struct Areas {
    areas: Vec<Area>,
    /// The rows and the columns that the picture has.
    pub extent: [usize; 2],
}

#[derive(PartialEq)]
struct Area {
    name: String,
    /// Its rows and its columns, from 0.
    cover: [Range<usize>; 2],
    cells: usize,
}

impl Areas {
    pub fn parse(text: &str) -> Self {
        let mut parsed = Self::default();
        let rows =
            text.split(['"', '\'', '\n', ',', '/', ';']).filter(|row| !row.trim_ascii().is_empty());
        for (row, names) in rows.take(MOST_TRACKS).enumerate() {
            for (column, name) in names.split_ascii_whitespace().take(MOST_TRACKS).enumerate() {
                parsed.extent = [row + 1, parsed.extent[1].max(column + 1)];
                if name.bytes().any(|byte| byte != b'.') {
                    parsed.add_cell(name, [row, column]);
                }
            }
        }
        for Area { name, cover, cells } in &parsed.areas {
            if *cells != cover[0].len() * cover[1].len() {
                warn(format_args!(
                    "the area {name:?} in {text:?} is not a rectangle, so the one around it is \
                     used. Make its cells fill a rectangle."
                ));
            }
        }
        parsed
    }

    fn add_cell(&mut self, name: &str, cell: [usize; 2]) {
        let Some(area) = self.areas.iter_mut().find(|area| area.name == name) else {
            let cover = cell.map(|at| at..at + 1);
            return self.areas.push(Area { name: name.to_owned(), cover, cells: 1 });
        };
        area.cells += 1;
        for (cover, at) in area.cover.iter_mut().zip(cell) {
            *cover = cover.start.min(at)..cover.end.max(at + 1);
        }
    }

    pub fn find(&self, name: &str) -> Option<&[Range<usize>; 2]> {
        let area = self.areas.iter().find(|area| area.name == name.trim_ascii());
        if area.is_none() {
            warn(format_args!(
                "the Grid has no area {name:?}, so the child takes the next free cell. \
                 Use a name from its `areas`."
            ));
        }
        Some(&area?.cover)
    }
}
