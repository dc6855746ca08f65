//! Tells whether Leptos's islands router is in use.
//!
//! On a navigation, that router walks the old and the new document in step. So outside islands, a page must
//! have the same nodes as any other, except between the comments that mark a branch.

use std::sync::OnceLock;

use leptos::{either::Either, prelude::*};
use web_sys::js_sys::{Array, JsString, Reflect};

use crate::page::SERVER;

/// The router's script sends a header of this name.
const IN_SCRIPT: &str = "Islands-Router";

pub fn is_in_use() -> bool {
    static IS_IN_USE: OnceLock<bool> = OnceLock::new();
    *IS_IN_USE.get_or_init(|| {
        if SERVER { marks_branches() } else { !cfg!(feature = "csr") && has_script() }
    })
}

/// Leptos writes these comments only with its feature `islands-router`.
fn marks_branches() -> bool {
    Either::<(), ()>::Left(()).to_html_branching().contains("<!--bo-")
}

fn has_script() -> bool {
    let Ok(scripts) = document().query_selector_all("script[type=module]") else { return false };
    Array::from(&scripts).iter().any(|script| {
        Reflect::get(&script, &"text".into())
            .is_ok_and(|text| JsString::from(text).includes(IN_SCRIPT, 0))
    })
}
