//! `walk_children`, which gives a container its direct children as a list.

use std::sync::Arc;

use leptos::prelude::*;

use super::{
    arranged::{Arranged, Arrangement, keep_focus},
    child::Child,
};
use crate::{
    attached::{
        browser::carrier::Carrier,
        container::Container,
        server::{notes::Note, start_tag::start_of_tag},
        value::Values,
    },
    page::{SERVER, lock},
};

/// Gives a container its direct children as a list, to wrap, filter, sort or split.
///
/// Each child is rendered first, so [`AttachedProperty::from`](crate::attached::AttachedProperty::from) can
/// read what its root element carries. `arrange` runs again when a value that it read changes, or
/// arrives late from a `Suspense`. The children keep their state, focus and typed text.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_attached::prelude::*;
///
/// static RANK: AttachedProperty<u32> = AttachedProperty::new("rank");
///
/// #[component]
/// fn Ranked(children: ChildrenFragment) -> impl IntoView {
///     walk_children(children, |mut children: Vec<Child>| {
///         children.sort_by_key(|child| RANK.from(child));
///         let items = children.into_iter().map(|child| view! { <li>{child}</li> });
///         view! { <ol>{items.collect_view()}</ol> }
///     })
/// }
///
/// let html = Owner::new().with(|| {
///     view! { <Ranked><p {..RANK.set(2)}>"Silver"</p><p {..RANK.set(1)}>"Gold"</p></Ranked> }.to_html()
/// });
/// assert!(html.find("Gold") < html.find("Silver"));
/// ```
///
/// # Limits of `ChildrenFragment`
/// These limits come from Leptos. [`visit`](crate::attached::AttachedProperty::visit) and
/// [`collect`](crate::attached::AttachedProperty::collect) have none of them.
/// - A `For` is one child, however many rows it has.
/// - A lone component child needs `.into_any()`: `{view! { <Card/> }.into_any()}`.
/// - Unless components are erased, `view!` packs more than 16 siblings into groups of 16, and each
///   group is one child. Pass a `Vec` of views instead.
///
/// # On the server
/// With in-order streaming, `walk_children` waits for each `Suspense` among the children. With out-of-order
/// streaming, `arrange` runs with the values that are ready, and again on hydration. A `Suspense` around the container
/// waits for what the children read, but not for what `arrange` reads.
pub fn walk_children<Markup: IntoView + 'static>(
    children: ChildrenFragment,
    mut arrange: impl FnMut(Vec<Child>) -> Markup + Send + 'static,
) -> AnyView {
    let draw = Box::new(|children: Vec<Child>| {
        let markup = move || {
            keep_focus();
            arrange(children.clone())
        };
        markup.into_any()
    });
    let views = || children().nodes.into_iter().collect();
    Arranged::new(views, None, Arc::new(Walk), draw).into_any()
}

struct Walk;

impl Arrangement for Walk {
    fn read_html(&self, children: &[Child], found: Vec<(String, Vec<Note>)>) -> String {
        if !SERVER {
            return String::new();
        }
        let read = |(child, (html, notes)): (&Child, (String, Vec<Note>))| {
            let root = (notes.into_iter())
                .find(|note| !html[start_of_tag(&html[..note.at])..].starts_with("<!"))
                .filter(|note| Some(start_of_tag(&html[..note.at])) == first_element(&html));
            let summary = match &root {
                Some(root) if root.is_fallback => '?',
                Some(_) => '1',
                None => '0',
            };
            (child.0.roots).set(root.into_iter().map(|root| root.values).collect());
            if let Some(prerendered) = &mut *lock(&child.0.prerendered) {
                prerendered.html = html;
            }
            summary
        };
        children.iter().zip(found).map(read).collect()
    }

    fn read_dom(&self, children: &[Child], container: &Container) -> String {
        let read = |child: &Child| {
            let elements = child.built().elements();
            let carriers = elements.iter().filter_map(|element| Carrier::find(element));
            let mut roots: Vec<Values> =
                carriers.map(|carrier| carrier.values_for(container)).collect();
            roots.retain(|values| !values.is_empty());
            let summary = ['0', '1', '+'][roots.len().min(2)];
            let is_same = child.0.roots.with_untracked(|old| {
                old.len() == roots.len()
                    && old.iter().zip(&roots).all(|(old, new)| old.is_same(new))
            });
            if !is_same {
                child.0.roots.set(roots);
            }
            summary
        };
        children.iter().map(read).collect()
    }
}

/// Where the first start tag is, not counting a container's inline stylesheet or an island's wrapper.
fn first_element(html: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + html[from..].find('<')?;
        let skip_to = match &html[at..] {
            tag if tag.starts_with("<style id=\"attached-css-") => "</style>",
            tag if tag.starts_with("<!") || tag.starts_with("<leptos-") => ">",
            _ => return Some(at),
        };
        from = at + html[at..].find(skip_to)? + 1;
    }
}
