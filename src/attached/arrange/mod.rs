//! Rendering the children first, so that the container can draw from what they carry.
//!
//! [`walk_children`] and [`Collection`] are two [`Arrangement`]s for the one view in [`arranged`].

mod arranged;
mod child;
mod collection;
mod item;
mod landmarks;
mod ledger;
mod prerender;
mod slot;
mod walk;

pub use child::Child;
pub use collection::Collection;
pub use item::Item;
pub(super) use ledger::markers_in;
pub use walk::walk_children;

use leptos::prelude::AnyView;

use super::scope::Scope;
use ledger::Entry;

/// How a container reads its finished children.
///
/// Both readings return a summary of what they saw. The browser hydrates the container's markup
/// only if its summary equals the server's, and otherwise draws it afresh.
trait Arrangement: Send + Sync {
    /// Reads each child's HTML, with the values found in it.
    fn read_html(&self, children: &[Child], found: Vec<(String, Vec<Entry>)>) -> String;

    /// Reads the built children. Runs again when they change.
    fn read_dom(&self, children: &[Child], scope: &Scope) -> String;

    /// Whether it looks below the children's roots.
    fn is_deep(&self) -> bool;
}

type Draw = Box<dyn FnOnce(Vec<Child>) -> AnyView + Send>;
