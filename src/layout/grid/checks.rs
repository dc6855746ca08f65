//! A debug build's check of tracks that are CSS variables, which only a browser can read.

use leptos::{attr::Attribute, html::Div, prelude::*, tachys::html::node_ref::node_ref};

use super::{parse::tokens, shown::ShownTracks};
use crate::{
    attached::warn,
    dom::{self, Lifetime},
};

/// For the Grid's root.
pub(super) fn check(shown: ShownTracks) -> impl Attribute {
    let (root, lifetime) = (NodeRef::<Div>::new(), Lifetime::new());
    let check = move || {
        let Some(root) = root.get() else { return };
        for tracks in shown.get(dom::window_width()) {
            for track in tracks.iter().filter(|_| tracks.len() > 1) {
                let Some(name) = track.variable().and_then(|it| it.split(',').next()) else {
                    continue;
                };
                let value = dom::computed(&root, name.trim());
                if tokens(&value).len() > 1 || value.starts_with("repeat(") {
                    warn(format_args!(
                        "{track} holds several tracks, \"{value}\", but the Grid counts one. Give \
                         each track a variable, or put all of them in one that stands alone."
                    ));
                }
            }
        }
    };
    lifetime.with(|| dom::effect(Box::new(check)));
    (node_ref(root), lifetime.attribute())
}
