//! The demo's build finds the definition of each exported name, for its reference.

#![cfg(not(target_arch = "wasm32"))]

#[rustfmt::skip]
#[path = "../demo/build/modules.rs"]
mod modules;

use modules::{Homes, Modules};

fn homes(path: &str) -> Homes {
    Homes::from([path.split("::").map(String::from).collect()])
}

#[test]
fn a_private_type_of_the_same_name_is_no_clash_and_a_second_export_is() {
    let mut modules = Modules::default();
    modules.read("src".as_ref(), &[]).unwrap();
    let mut add = |module: &str, text: &str| {
        let items = syn::parse_file(text).unwrap().items;
        modules.0.get_mut(homes(module).first().unwrap()).unwrap().extend(items);
        modules.exports().map(|exports| exports["TreeMove"].clone())
    };
    assert_eq!(add("tabs", "pub struct TreeMove;"), Ok(homes("tree::change")));
    let clash = add("attached", "pub use super::tabs::TreeMove;");
    assert_eq!(clash, Err("Two exports are named `TreeMove`".into()));
}
