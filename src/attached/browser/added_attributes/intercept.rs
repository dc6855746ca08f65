//! Gives one element its own `setAttribute` and `removeAttribute`, so that each write can be allowed or dropped.

use wasm_bindgen::prelude::*;
use web_sys::{
    Element,
    js_sys::{Function, Object, Reflect},
};

const METHODS: [&str; 2] = ["setAttribute", "removeAttribute"];

/// A call of one of the two methods. It does nothing unless it is allowed.
pub struct Write<'a> {
    pub name: String,
    /// `None` for a removal.
    pub value: Option<String>,
    call: &'a dyn Fn(),
}

impl Write<'_> {
    pub fn allow(&self) {
        (self.call)();
    }

    pub fn text(&self) -> &str {
        self.value.as_deref().unwrap_or_default()
    }
}

/// The element has the usual methods again when this is dropped.
pub struct Interceptor {
    element: Element,
    _methods: [Closure<dyn Fn(JsValue, JsValue)>; 2],
}

impl Interceptor {
    /// `decide` returns `false` if it no longer can, which allows the write.
    pub fn new(element: &Element, decide: impl Fn(&Write) -> bool + Clone + 'static) -> Self {
        let replace = |method: &'static str| {
            let (target, decide) = (element.clone(), decide.clone());
            let own =
                Closure::<dyn Fn(JsValue, JsValue)>::new(move |name: JsValue, value: JsValue| {
                    let call = || {
                        let usual =
                            Reflect::get(&Object::get_prototype_of(&target), &method.into());
                        _ = usual.and_then(|it| {
                            it.unchecked_ref::<Function>().call2(&target, &name, &value)
                        });
                    };
                    let text =
                        (method == METHODS[0]).then(|| value.as_string().unwrap_or_default());
                    let write = Write {
                        name: name.as_string().unwrap_or_default(),
                        value: text,
                        call: &call,
                    };
                    if !decide(&write) {
                        call();
                    }
                });
            _ = Reflect::set(element, &method.into(), own.as_ref());
            own
        };
        Self { element: element.clone(), _methods: METHODS.map(replace) }
    }
}

impl Drop for Interceptor {
    fn drop(&mut self) {
        for method in METHODS {
            _ = Reflect::delete_property(&self.element, &method.into());
        }
    }
}
