//! On the server: reading and changing the HTML that has been written so far.

use std::ops::Range;

use leptos::{attr::any_attribute::AnyAttribute, prelude::*};

use crate::attached::adapter::{Anchor, Html, Hydration, OwnView};

const VOID_TAGS: &str = "area base br col embed hr img input link meta source track wbr";

/// A view that shows nothing, and passes the HTML before it to `change`. Create it only on the server, and as the last
/// child of its element, so that hydration never reaches it. In a stream, some of that HTML may have been sent.
pub fn edit(change: impl FnOnce(&mut String) + Send + 'static) -> AnyView {
    Edit(Box::new(change)).into_any()
}

struct Edit(Box<dyn FnOnce(&mut String) + Send>);

impl_view!(Edit);

impl OwnView for Edit {
    type Nodes = Anchor<()>;

    fn build_nodes(self) -> Anchor<()> {
        Anchor(Dom::create_placeholder().into(), ())
    }

    async fn hydrate_nodes(self, _: Hydration<'_>) -> Anchor<()> {
        self.build_nodes()
    }

    fn write_html(self, html: &mut Html, _: Vec<AnyAttribute>) {
        html.text(self.0);
    }
}

#[derive(Default)]
pub struct ChildTags {
    /// Each child element's start tag, without its `>`.
    pub tags: Vec<Range<usize>>,
    /// Whether a `Suspense` among them is still to come out of order.
    pub has_fallback: bool,
}

/// The children of the element that is open at the end of `html`. `None` if its start tag has been sent.
pub fn child_tags(html: &str) -> Option<ChildTags> {
    let (mut children, mut depth) = (ChildTags::default(), 0_usize);
    for (at, _) in html.rmatch_indices('<') {
        let name = html[at + 1..].split([' ', '>']).next().unwrap_or_default();
        children.has_fallback |= name.starts_with("!--s-") && depth == 0;
        if name.starts_with('/') {
            depth += 1;
        } else if name.starts_with(char::is_alphabetic) {
            if !VOID_TAGS.split(' ').any(|void| void == name) {
                let Some(outer) = depth.checked_sub(1) else {
                    children.tags.reverse();
                    return Some(children);
                };
                depth = outer;
            }
            if depth == 0 {
                children.tags.push(at..at + html[at..].find('>')?);
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_direct_child_counts() {
        let has_fallback = |html: String| child_tags(&html).unwrap().has_fallback;
        let waiting = "<!--s-1-o--><i></i><!--s-1-c-->";
        assert!(has_fallback(format!("<div><b></b>{waiting}<input><p>text<!></p>")));
        assert!(!has_fallback(format!("<div><p>{waiting}<br></p>")));
        assert!(!has_fallback(format!("{waiting}<div class=\"a\"><hr>")));
        let html = "<main><i></i><div><p id=\"a\"><b><br></b></p>text<hr>";
        let tags: Vec<_> =
            child_tags(html).unwrap().tags.into_iter().map(|tag| &html[tag]).collect();
        assert_eq!(tags, ["<p id=\"a\"", "<hr"]);
    }
}
