//! HTML comments that let hydration find a container's children before it knows the markup around them.
//!
//! The server writes `<!--attached 7 SUMMARY-->`, the container's markup, and `<!--/attached 7-->`.
//! Inside, child 2 lies between `<!--attached 7.2-->` and `<!--/attached 7.2-->`. No value is sent.

use leptos::prelude::document;
use web_sys::Node;

const SHOW_COMMENT: u32 = 0x80;
/// Ends the summary of a container that could not list all its children.
const UNLISTED: &str = "!";

pub fn around_container(id: usize, summary: &str, has_unlisted: bool) -> (String, String) {
    let flag = if has_unlisted { UNLISTED } else { "" };
    (format!("<!--attached {id} {summary}{flag}-->"), format!("<!--/attached {id}-->"))
}

pub fn enclose_child(html: &mut String, id: usize, index: usize) {
    *html = format!("<!--attached {id}.{index}-->{html}<!--/attached {id}.{index}-->");
}

pub struct Comments {
    pub start: Node,
    pub end: Node,
    pub summary: String,
    pub has_unlisted: bool,
    /// The comments before and after each child.
    pub children: Vec<[Option<Node>; 2]>,
}

impl Comments {
    pub fn find(start: Node, child_count: usize) -> Self {
        let opening = start.node_value().unwrap_or_default();
        let (name, summary) = opening.rsplit_once(' ').unwrap_or_default();
        let mut found = Self {
            end: start.clone(),
            summary: summary.trim_end_matches(UNLISTED).to_owned(),
            has_unlisted: summary.ends_with(UNLISTED),
            children: vec![[None, None]; child_count],
            start,
        };
        for comment in comments_after(&found.start) {
            let text = comment.node_value().unwrap_or_default();
            let is_end = text.starts_with('/');
            let Some(rest) = text.trim_start_matches('/').strip_prefix(name) else {
                continue;
            };
            if is_end && rest.is_empty() {
                found.end = comment;
                break;
            }
            let index = rest.strip_prefix('.').and_then(|index| index.parse::<usize>().ok());
            if let Some(pair) = index.and_then(|index| found.children.get_mut(index)) {
                pair[usize::from(is_end)] = Some(comment);
            }
        }
        found
    }

    /// All the comments between the container's own two.
    pub fn inside(&self) -> impl Iterator<Item = Node> {
        comments_after(&self.start).take_while(|comment| *comment != self.end)
    }
}

/// The comments that follow `start` within its parent, at any depth.
fn comments_after(start: &Node) -> impl Iterator<Item = Node> + use<> {
    let walker = start.parent_node().and_then(|parent| {
        document().create_tree_walker_with_what_to_show(&parent, SHOW_COMMENT).ok()
    });
    if let Some(walker) = &walker {
        walker.set_current_node(start);
    }
    std::iter::from_fn(move || walker.as_ref()?.next_node().ok()?)
}
