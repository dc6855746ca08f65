//! The window's width as a signal, for containers that CSS cannot serve.

use std::{
    cell::RefCell,
    rc::{Rc, Weak},
    sync::{Arc, OnceLock},
};

use leptos::prelude::*;
use send_wrapper::SendWrapper;
use wasm_bindgen::prelude::*;
use web_sys::MediaQueryList;

use crate::attached::{microtask, page::SERVER};

/// Whether the window is at least so wide. It listens from when it is first asked.
#[derive(Clone)]
pub struct AtLeast(u32, Arc<OnceLock<Option<SendWrapper<Rc<Query>>>>>);

struct Query {
    width: u32,
    list: MediaQueryList,
    matches: ArcRwSignal<bool>,
    _on_change: Closure<dyn Fn()>,
}

thread_local! {
    static QUERIES: RefCell<Vec<Weak<Query>>> = const { RefCell::new(Vec::new()) };
}

impl AtLeast {
    pub fn new(width: u32) -> Self {
        Self(width, Arc::default())
    }

    /// Tracked like a signal read, and false on the server.
    pub fn get(&self) -> bool {
        let query = || self.1.get_or_init(|| Query::of(self.0).map(SendWrapper::new)).as_ref();
        self.0 == 0 || !SERVER && query().is_some_and(|query| query.matches.get())
    }
}

impl Query {
    fn of(width: u32) -> Option<Rc<Self>> {
        QUERIES.with_borrow_mut(|all| {
            all.retain(|query| query.strong_count() > 0);
            let known = all.iter().filter_map(Weak::upgrade).find(|query| query.width == width);
            known.or_else(|| Self::start(width).inspect(|query| all.push(Rc::downgrade(query))))
        })
    }

    fn start(width: u32) -> Option<Rc<Self>> {
        let list = window().match_media(&format!("(min-width:{width}px)")).ok()??;
        // Hydration must first see what the server saw. The truth still comes before the paint.
        let matches = ArcRwSignal::new(false);
        let (asked, told) = (list.clone(), matches.clone());
        let update = move || told.set(asked.matches());
        microtask::after_effects(Box::new(update.clone()));
        let on_change = Closure::<dyn Fn()>::new(update);
        list.set_onchange(Some(on_change.as_ref().unchecked_ref()));
        Some(Rc::new(Self { width, list, matches, _on_change: on_change }))
    }
}

impl Drop for Query {
    fn drop(&mut self) {
        self.list.set_onchange(None);
    }
}
