//! The prop `storage_key`, which keeps a Grid's resized tracks in `localStorage`.

use std::{
    rc::Rc,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;

use super::{
    GridTracks,
    current_tracks::CurrentTracks,
    resizing::{PropNews, ResizedAxis, Resizing},
    stored_text,
};
use crate::{
    attached::Live,
    dom::{self, Axis, PerAxis, Root, storage},
    page::lock,
    shared::Shared,
};

type TrackProps = PerAxis<Live<GridTracks>>;

/// The type of the prop `storage_key`. It takes whatever a `Live<String>` does.
pub struct StorageKey {
    key: Live<String>,
    /// Set only when the prop is given, so that other apps link none of this file.
    connect: fn(Live<String>, CurrentTracks, TrackProps, &Root),
}

impl<Text: Into<Live<String>>> From<Text> for StorageKey {
    fn from(key: Text) -> Self {
        Self { key: key.into(), connect }
    }
}

impl StorageKey {
    pub(super) fn connect(self, tracks: CurrentTracks, props: TrackProps, root: &Root) {
        (self.connect)(self.key, tracks, props, root);
    }
}

thread_local! {
    /// Tells the Grids that have one key when any of them has saved.
    static SAVES: Shared<ArcTrigger, String> = const { Shared::new() };
}

struct Entry {
    key: String,
    _saves: Rc<ArcTrigger>,
    /// The text that the tracks were last in step with, also if saving has failed.
    text: Arc<Mutex<Option<String>>>,
}

/// Loads in an effect, so that hydration first sees what the server rendered.
fn connect(key: Live<String>, tracks: CurrentTracks, props: TrackProps, root: &Root) {
    let resizing = Resizing::new(tracks);
    root.with(|| {
        for axis in Axis::BOTH.into_iter().filter(|axis| props[*axis].is_plain_signal()) {
            reset_on_equal_write(props[axis].clone(), axis, resizing.clone());
        }
        let mut entry = None;
        dom::effect(Box::new(move || entry = Some(follow(key.get(), entry.take(), &resizing))));
    });
}

/// After a reload the app's signal has its first tracks, and the Grid shows the stored ones. Writing the
/// first tracks then changes no value, and must still bring them back.
fn reset_on_equal_write(prop: Live<GridTracks>, axis: Axis, resizing: Resizing) {
    let mut before = None;
    dom::effect(Box::new(move || {
        let now = prop.get();
        if before.replace(now.clone()) == Some(now) {
            resizing.with_axes(|all| {
                for resized in all.axes.iter_mut().filter(|resized| resized.axis == axis) {
                    resized.current = resized.prop.clone();
                }
            });
            resizing.0.notify();
            resizing.commit();
        }
    }));
}

/// Runs again when the key or the tracks change, and when a Grid with this key saves.
fn follow(key: String, before: Option<Entry>, resizing: &Resizing) -> Entry {
    let saves = SAVES.with(|saves| saves.get(key.clone(), |_| ArcTrigger::new()));
    saves.track();
    resizing.0.track_props();
    let text = storage::load(&key);
    let is_other_text =
        before.is_some_and(|before| before.key != key || *lock(&before.text) != text);
    let known = Arc::new(Mutex::new(text.clone()));
    for breakpoint in resizing.0.layouts().breakpoints() {
        untrack(|| resizing.0.get(breakpoint));
    }
    let (mut must_draw, mut must_save) = (false, false);
    resizing.with_axes(|all| {
        for resized in &mut all.axes {
            let stored = || stored_text::read(text.as_deref()?, resized);
            let tracks = match resized.news {
                Some(PropNews::OtherSizes) => None,
                Some(PropNews::OtherTracks) => stored(),
                None if is_other_text => stored().or_else(|| Some(resized.original.clone())),
                None => None,
            };
            must_save |= resized.news.take() == Some(PropNews::OtherSizes);
            if let Some(tracks) = tracks.filter(|tracks| *tracks != resized.current) {
                (resized.current, must_draw) = (tracks, true);
            }
        }
        let (key, saves, known) = (key.clone(), ArcTrigger::clone(&saves), known.clone());
        all.on_commit = Some(Arc::new(move |axes: &[ResizedAxis]| {
            let old = storage::load(&key).unwrap_or_default();
            storage::save(&key, stored_text::write(&old, axes).as_deref());
            *lock(&known) = storage::load(&key);
            saves.notify();
        }));
    });
    if must_draw {
        resizing.0.notify();
    }
    if must_save {
        resizing.commit();
    }
    Entry { text: known, key, _saves: saves }
}
