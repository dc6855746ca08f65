//! A breakpoint as a signal, for containers that CSS cannot switch.

use std::{
    rc::Rc,
    sync::{Arc, OnceLock},
};

use leptos::prelude::*;
use send_wrapper::SendWrapper;
use wasm_bindgen::prelude::*;
use web_sys::MediaQueryList;

use crate::{
    attached::{microtask, value::Breakpoint},
    page::{SERVER, warn},
    shared::Shared,
};

/// Whether a breakpoint holds. It starts to listen when it is first read.
#[derive(Clone)]
pub struct BreakpointQuery(Breakpoint, Arc<OnceLock<SendWrapper<Rc<MediaQuery>>>>);

struct MediaQuery {
    list: Option<MediaQueryList>,
    matches: ArcRwSignal<bool>,
    _on_change: Closure<dyn Fn()>,
}

thread_local! {
    static QUERIES: Shared<MediaQuery, u16> = const { Shared::new() };
}

impl BreakpointQuery {
    pub fn new(breakpoint: Breakpoint) -> Self {
        Self(breakpoint, Arc::default())
    }

    /// Tracked like a signal read. It is false on the server.
    pub fn get(&self) -> bool {
        if let width @ 1.. = self.0.container {
            warn(format_args!(
                "at_container_width({width}) never applies here. It works only for the layout of a \
                 Grid, a DockPanel, a StackPanel or a WrapPanel, and for Align. Use at_width."
            ));
            return false;
        }
        let start = || {
            SendWrapper::new(
                QUERIES
                    .with(|queries| queries.get(self.0.window, |_| MediaQuery::new(self.0.window))),
            )
        };
        self.0.window == 0 || !SERVER && self.1.get_or_init(start).matches.get()
    }
}

impl MediaQuery {
    fn new(width: u16) -> Self {
        let list = window().match_media(&format!("(min-width:{width}px)")).ok().flatten();
        // Hydration must first see what the server saw. The real value still comes before the paint.
        let matches = ArcRwSignal::new(false);
        let (source, signal) = (list.clone(), matches.clone());
        let update = move || signal.set(source.as_ref().is_some_and(MediaQueryList::matches));
        microtask::after_effects(Box::new(update.clone()));
        let on_change = Closure::<dyn Fn()>::new(update);
        if let Some(list) = list.as_ref() {
            list.set_onchange(Some(on_change.as_ref().unchecked_ref()));
        }
        Self { list, matches, _on_change: on_change }
    }
}

impl Drop for MediaQuery {
    fn drop(&mut self) {
        if let Some(list) = self.list.as_ref() {
            list.set_onchange(None);
        }
    }
}
