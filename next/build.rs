//! Tells `src/attached/leptos_version.rs` which Leptos it is compiled against.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-cfg=leptos_0_9");
}
