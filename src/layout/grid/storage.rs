//! The prop `storage_key`, which keeps a Grid's resized tracks in `localStorage`.
//!
//! `docs/stored-formats.md` describes the text.

use std::sync::Arc;

use leptos::prelude::untrack;

use super::{
    GridTracks,
    current_tracks::CurrentTracks,
    limits::are_alike,
    resizing::{ResizedAxis, Resizing},
};
use crate::{
    attached::{Breakpoint, Live, Setter},
    dom::{self, Root, storage},
};

const FIRST_LINE: &str = "grid 1";

/// The type of the prop `storage_key`. It takes whatever a `Live<String>` does.
pub struct StorageKey {
    key: Live<String>,
    /// Set only when the prop is given, so that other apps link none of this file.
    connect: fn(Live<String>, CurrentTracks) -> Setter,
}

impl<Text: Into<Live<String>>> From<Text> for StorageKey {
    fn from(key: Text) -> Self {
        Self { key: key.into(), connect }
    }
}

impl StorageKey {
    /// Returns a setter for the Grid's root.
    pub(super) fn connect(self, tracks: CurrentTracks) -> Setter {
        (self.connect)(self.key, tracks)
    }
}

/// Loads in an effect, so that hydration first sees what the server rendered.
fn connect(key: Live<String>, tracks: CurrentTracks) -> Setter {
    let (root, resizing) = (Root::new(), Resizing::new(tracks));
    let mut is_first_key = true;
    let follow_key = move || {
        let key = key.get();
        untrack(|| {
            load(
                &resizing,
                &storage::load(&key).unwrap_or_default(),
                !std::mem::take(&mut is_first_key),
            )
        });
        let save =
            Arc::new(move |axes: &[ResizedAxis]| storage::save(&key, print(axes).as_deref()));
        resizing.with_axes(|all| all.on_commit = Some(save));
    };
    root.with(|| dom::effect(Box::new(follow_key)));
    root.into_setter()
}

/// What a line starts with. It holds the original tracks, so it no longer matches once they change.
fn prefix(resized: &ResizedAxis) -> String {
    let Breakpoint { window, container } = resized.breakpoint;
    let expanded: GridTracks =
        resized.original.iter().map(|track| track.clone().collapsed(false)).collect();
    format!(
        "{} {window} {container}; {}; ",
        resized.axis.pick("columns", "rows"),
        one_line(&expanded)
    )
}

fn one_line(tracks: &GridTracks) -> String {
    tracks.to_string().replace(['\n', '\r'], " ")
}

/// `None` if nothing has been resized.
fn print(axes: &[ResizedAxis]) -> Option<String> {
    let changed = axes.iter().filter(|resized| resized.current != resized.original);
    let lines: String = changed
        .map(|resized| format!("\n{}{}", prefix(resized), one_line(&resized.current)))
        .collect();
    (!lines.is_empty()).then(|| [FIRST_LINE, &lines].concat())
}

/// With `resets`, an axis that `text` has nothing for goes back to its original tracks.
fn load(resizing: &Resizing, text: &str, resets: bool) {
    let mut lines = text.lines();
    let lines: Vec<&str> =
        if lines.next() == Some(FIRST_LINE) { lines.collect() } else { Vec::new() };
    for breakpoint in resizing.0.layouts().breakpoints() {
        resizing.0.get(breakpoint);
    }
    resizing.with_axes(|all| {
        for resized in &mut all.axes {
            let prefix = prefix(resized);
            let stored = lines
                .iter()
                .find_map(|line| line.strip_prefix(&prefix)?.parse::<GridTracks>().ok());
            let fits = |tracks: &GridTracks| {
                are_alike(tracks, &resized.original) && tracks.iter().all(super::parse::is_drawable)
            };
            if let Some(tracks) =
                stored.filter(fits).or_else(|| resets.then(|| resized.original.clone()))
            {
                resized.current = tracks;
            }
        }
    });
    resizing.0.notify();
}
