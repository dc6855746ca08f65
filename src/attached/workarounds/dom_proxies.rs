//! Wraps the DOM functions with which Leptos creates and hydrates nodes, until the end of the task.
//!
//! All the wasm modules on a page share one set of proxies, so the order in which they finish does not
//! matter. A timer that calls no wasm takes the proxies away, so a panic does not leave them behind.

use std::cell::RefCell;

use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::js_sys::{Array, Function, Object, Proxy, Reflect, Symbol};

/// A property of the document while the proxies are there: an array of one function for each module.
const LISTENERS: &str = "__leptosAttachedNodeListeners";

type ApplyTrap = dyn Fn(Function, JsValue, Array) -> Result<JsValue, JsValue>;

/// What this module has put on the page. The timer may have removed it since.
struct Installed {
    listeners: Array,
    properties: Vec<Replaced>,
    timer: i32,
}

struct Replaced {
    object: JsValue,
    key: JsValue,
    value: JsValue,
    restore: Function,
}

thread_local! {
    static INSTALLED: RefCell<Option<Installed>> = const { RefCell::new(None) };
    static TRAP: Closure<ApplyTrap> = Closure::new(trap);
}

/// Has `listener` called with each node.
pub fn add_listener(listener: &JsValue) {
    let shared = get(&document(), LISTENERS).map(Array::unchecked_from_js);
    if let Some(listeners) = shared.or_else(install).filter(|all| !all.includes(listener, 0)) {
        listeners.push(listener);
    }
}

/// Removes the proxies before the timer does, unless another module uses them.
pub fn remove_if_unshared() {
    let is_unshared = |installed: &mut Installed| installed.listeners.length() == 1;
    let Some(installed) = INSTALLED.with_borrow_mut(|slot| slot.take_if(is_unshared)) else {
        return;
    };
    window().clear_timeout_with_handle(installed.timer);
    for Replaced { object, key, value, restore } in &installed.properties {
        // If another script has wrapped our proxy meanwhile, its wrapper stays.
        if Reflect::get(object, key).as_ref() == Ok(value) {
            _ = restore.call0(&JsValue::NULL);
        }
    }
}

fn get(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into()).ok().filter(|value| !value.is_undefined())
}

/// Leptos clones a comment for each placeholder. When it hydrates one, it asks `instanceof`.
fn install() -> Option<Array> {
    let (comment, text) = (get(&window(), "Comment")?, get(&window(), "Text")?);
    let methods = [
        (document().into(), "createElement".into()),
        (document().into(), "createElementNS".into()),
        (document().into(), "createTextNode".into()),
        (get(&comment, "prototype")?, "cloneNode".into()),
        (comment, Symbol::has_instance().into()),
        (text, Symbol::has_instance().into()),
    ];
    let (listeners, restores) = (Array::new(), Array::new());
    let handler = TRAP.with(|trap| object_of(&[("apply", trap.as_ref())]));
    let mut properties =
        vec![replace(document().into(), LISTENERS.into(), listeners.clone().into())?];
    for (object, key) in methods {
        if let Ok(method) = Reflect::get(&object, &key) {
            properties.extend(replace(object, key, Proxy::new(&method, &handler).into()));
        }
    }
    for property in &properties {
        restores.push(&property.restore);
    }
    // This is `restores.forEach(call, call)`, which calls each of them.
    let for_each: Function = get(&restores, "forEach")?.unchecked_into();
    let call = get(&for_each, "call")?;
    let restore_all = for_each.bind2(&restores, &call, &call);
    let timer = window().set_timeout_with_callback(restore_all.unchecked_ref()).ok()?;
    INSTALLED.set(Some(Installed { listeners: listeners.clone(), properties, timer }));
    Some(listeners)
}

fn replace(object: JsValue, key: JsValue, value: JsValue) -> Option<Replaced> {
    // This is usually `undefined`, since the method is on a prototype.
    let previous = Object::get_own_property_descriptor(object.unchecked_ref::<Object>(), &key);
    let undo = if previous.is_undefined() { "deleteProperty" } else { "defineProperty" };
    let undo: Function = get(&get(&window(), "Reflect")?, undo)?.unchecked_into();
    let restore = undo.bind3(&JsValue::NULL, &object, &key, &previous).unchecked_into();
    let yes = &JsValue::TRUE;
    let descriptor = object_of(&[("value", &value), ("configurable", yes), ("writable", yes)]);
    let is_replaced =
        Reflect::define_property(object.unchecked_ref::<Object>(), &key, &descriptor) == Ok(true);
    is_replaced.then_some(Replaced { object, key, value, restore })
}

fn trap(method: Function, this: JsValue, arguments: Array) -> Result<JsValue, JsValue> {
    let result = Reflect::apply(&method, &this, &arguments)?;
    let node = match result.as_bool() {
        Some(true) => arguments.get(0),
        Some(false) => return Ok(result),
        None => result.clone(),
    };
    let listeners = INSTALLED.with_borrow(|installed| Some(installed.as_ref()?.listeners.clone()));
    for listener in listeners.iter().flat_map(Array::iter) {
        _ = listener.unchecked_ref::<Function>().call1(&JsValue::NULL, &node);
    }
    Ok(result)
}

pub fn object_of(properties: &[(&str, &JsValue)]) -> Object {
    let object = Object::new();
    for (name, value) in properties {
        _ = Reflect::set(&object, &(*name).into(), value);
    }
    object
}
