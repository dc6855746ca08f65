//! The comments by which hydration finds a container's children before it knows the markup.
//!
//! The server writes `<!--attached 7 SUMMARY-->`, the container's markup, and `<!--/attached 7-->`.
//! Inside, child 2 lies between `<!--attached 7.2-->` and `<!--/attached 7.2-->`. No value is sent.

use leptos::{
    prelude::*,
    tachys::{
        hydration::Cursor,
        view::{Position, PositionState},
    },
};
use web_sys::Node;

const SHOW_COMMENT: u32 = 0x80;

pub(super) fn around_container(id: usize, summary: &str) -> (String, String) {
    (format!("<!--attached {id} {summary}-->"), format!("<!--/attached {id}-->"))
}

pub(super) fn enclose_child(html: &mut String, id: usize, index: usize) {
    *html = format!("<!--attached {id}.{index}-->{html}<!--/attached {id}.{index}-->");
}

pub(super) struct Landmarks {
    pub start: Node,
    pub end: Node,
    pub summary: String,
    children: Vec<[Option<Node>; 2]>,
}

impl Landmarks {
    pub fn find(cursor: &Cursor, position: &PositionState, child_count: usize) -> Self {
        let start: Node = cursor.next_placeholder(position).into();
        let opening = start.node_value().unwrap_or_default();
        let (name, summary) = opening.rsplit_once(' ').unwrap_or_default();
        let mut found = Self {
            end: start.clone(),
            summary: summary.to_owned(),
            children: vec![[None, None]; child_count],
            start,
        };
        let walker = (found.start.parent_node()).and_then(|parent| {
            (document().create_tree_walker_with_what_to_show(&parent, SHOW_COMMENT)).ok()
        });
        let Some(walker) = walker else { return found };

        walker.set_current_node(&found.start);
        while let Ok(Some(comment)) = walker.next_node() {
            let text = comment.node_value().unwrap_or_default();
            let is_end = text.starts_with('/');
            let Some(rest) = text.trim_start_matches('/').strip_prefix(name) else {
                continue;
            };
            if is_end && rest.is_empty() {
                found.end = comment;
                break;
            }
            let index = rest.strip_prefix('.').and_then(|it| it.parse::<usize>().ok());
            if let Some(pair) = index.and_then(|index| found.children.get_mut(index)) {
                pair[usize::from(is_end)] = Some(comment);
            }
        }
        found
    }

    /// Moves the cursor to a child, and returns the comment after it. `None` if it was left out.
    pub fn seek(
        &mut self,
        index: usize,
        cursor: &Cursor,
        position: &PositionState,
    ) -> Option<Node> {
        let [start, end] = std::mem::take(&mut self.children[index]);
        cursor.set(start?);
        position.set(Position::NextChild);
        end
    }
}
