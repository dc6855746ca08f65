//! Records the DOM nodes that Leptos creates or hydrates, for `empty_root.rs`.
//!
//! Leptos has no hook for this, so the DOM functions that it calls are wrapped in proxies. They are
//! wrapped only while a [`Recording`] exists, and put back in the microtask after the last one ends.
//!
//! Delete this file together with `empty_root.rs`.

use std::cell::{Cell, RefCell};

use leptos::prelude::{WeakOwner, document, window};
use wasm_bindgen::prelude::*;
use web_sys::{
    Node,
    js_sys::{Array, Function, Object, Proxy, Reflect, Symbol},
};

use crate::attached::{microtask, page::weak_owner};

/// A node, and the owner under which Leptos created or hydrated it.
pub struct Record {
    pub node: Node,
    pub owner: Option<WeakOwner>,
}

thread_local! {
    /// A view is built synchronously, so records are kept only until the next microtask.
    static RECORDS: RefCell<Vec<Record>> = const { RefCell::new(Vec::new()) };
    static RECORDS_EVER: Cell<u64> = const { Cell::new(0) };
    static RECORDINGS: Cell<usize> = const { Cell::new(0) };
    static IS_CLEANUP_QUEUED: Cell<bool> = const { Cell::new(false) };
    static WRAPPED: Vec<WrappedMethod> = methods_to_wrap().unwrap_or_default();
}

/// Nodes are recorded for as long as one of these exists.
pub struct Recording {
    records_before: u64,
}

impl Recording {
    pub fn start() -> Self {
        if RECORDINGS.replace(RECORDINGS.get() + 1) == 0 {
            WRAPPED.with(|methods| methods.iter().for_each(WrappedMethod::install));
        }
        Self { records_before: RECORDS_EVER.get() }
    }

    /// Calls `read` with the nodes since this recording started, oldest first.
    pub fn with_records<T>(&self, read: impl FnOnce(&[Record]) -> T) -> T {
        let count = (RECORDS_EVER.get() - self.records_before) as usize;
        RECORDS.with_borrow(|records| read(&records[records.len().saturating_sub(count)..]))
    }
}

impl Drop for Recording {
    fn drop(&mut self) {
        RECORDINGS.set(RECORDINGS.get() - 1);
        queue_cleanup();
    }
}

fn record(node: JsValue) {
    if RECORDINGS.get() > 0 {
        let record = Record { node: node.unchecked_into(), owner: weak_owner() };
        RECORDS.with_borrow_mut(|records| records.push(record));
        RECORDS_EVER.set(RECORDS_EVER.get() + 1);
        queue_cleanup();
    }
}

fn queue_cleanup() {
    if !IS_CLEANUP_QUEUED.replace(true) {
        microtask::batch(Box::new(|| {
            IS_CLEANUP_QUEUED.set(false);
            RECORDS.take();
            if RECORDINGS.get() == 0 {
                WRAPPED.with(|methods| methods.iter().for_each(WrappedMethod::uninstall));
            }
        }));
    }
}

/// Leptos clones a comment for each placeholder. When it hydrates one, it asks `instanceof`.
fn methods_to_wrap() -> Option<Vec<WrappedMethod>> {
    let get = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).ok();
    let (comment, text) = (get(&window(), "Comment")?, get(&window(), "Text")?);
    let methods = [
        (document().into(), "createElement".into()),
        (document().into(), "createElementNS".into()),
        (document().into(), "createTextNode".into()),
        (get(&comment, "prototype")?, "cloneNode".into()),
        (comment, Symbol::has_instance().into()),
        (text, Symbol::has_instance().into()),
    ];
    Some(methods.into_iter().map(|(object, key)| WrappedMethod::new(object, key)).collect())
}

type ApplyTrap = dyn Fn(Function, JsValue, Array) -> Result<JsValue, JsValue>;

struct WrappedMethod {
    object: Object,
    key: JsValue,
    trap: Closure<ApplyTrap>,
    installed: RefCell<Option<Installed>>,
}

struct Installed {
    proxy: JsValue,
    /// The object's own property descriptor before, which is usually `undefined`.
    previous: JsValue,
}

impl WrappedMethod {
    fn new(object: JsValue, key: JsValue) -> Self {
        let trap =
            Closure::<ApplyTrap>::new(|method: Function, this: JsValue, arguments: Array| {
                let result = Reflect::apply(&method, &this, &arguments)?;
                match result.as_bool() {
                    Some(true) => record(arguments.get(0)),
                    Some(false) => {}
                    None => record(result.clone()),
                }
                Ok(result)
            });
        Self { object: object.unchecked_into(), key, trap, installed: RefCell::default() }
    }

    fn install(&self) {
        let mut installed = self.installed.borrow_mut();
        let (None, Ok(method)) = (&*installed, Reflect::get(&self.object, &self.key)) else {
            return;
        };
        let proxy =
            JsValue::from(Proxy::new(&method, &object_of(&[("apply", self.trap.as_ref())])));
        let previous = Object::get_own_property_descriptor(&self.object, &self.key);
        let yes = &JsValue::TRUE;
        let descriptor = object_of(&[("value", &proxy), ("configurable", yes), ("writable", yes)]);
        if Reflect::define_property(&self.object, &self.key, &descriptor) == Ok(true) {
            *installed = Some(Installed { proxy, previous });
        }
    }

    /// If another script has wrapped our proxy meanwhile, the proxy stays, and records nothing.
    fn uninstall(&self) {
        let current = Reflect::get(&self.object, &self.key).unwrap_or_default();
        if let Some(installed) = self.installed.borrow_mut().take_if(|ours| ours.proxy == current) {
            _ = if installed.previous.is_undefined() {
                Reflect::delete_property(&self.object, &self.key)
            } else {
                Reflect::define_property(
                    &self.object,
                    &self.key,
                    installed.previous.unchecked_ref(),
                )
            };
        }
    }
}

fn object_of(properties: &[(&str, &JsValue)]) -> Object {
    let object = Object::new();
    for (name, value) in properties {
        _ = Reflect::set(&object, &(*name).into(), value);
    }
    object
}
