//! Values of live attributes. Leptos compiles an effect again for each type, so these share one.

pub fn either(is_on: bool, on: &str, off: &str) -> Option<String> {
    Some(if is_on { on } else { off }.to_owned())
}

/// For an attribute that is there or not, such as `disabled`.
pub fn flag(is_on: bool) -> Option<String> {
    is_on.then(String::new)
}
