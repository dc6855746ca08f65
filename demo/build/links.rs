//! Where a name or a link in the docs leads on the site.

use crate::{items::Items, slug::slug};

pub struct Links<'a> {
    pub items: &'a Items,
    /// The item that `Self` means. It is empty in a page of `docs/`.
    pub owner: &'a str,
    /// The slug of that page of `docs/`, or else empty.
    pub guide: &'a str,
}

/// Whether a guide shows the file at `path` after its own text.
pub fn is_shown_file(path: &str) -> bool {
    path.starts_with("examples/") && path.ends_with(".rs")
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

impl Links<'_> {
    /// For a path such as `crate::Grid()` or `Self::at_width`.
    pub fn to_item(&self, path: &str) -> Option<String> {
        let path = path.replace(['`', '(', ')'], "").replace("..", "");
        let path = path.replace("Self", self.owner);
        let mut segments = path.rsplit("::");
        let (last, before) = (segments.next()?, segments.next());
        let entries = &self.items.entries;
        match before.and_then(|owner| entries.get_key_value(owner)) {
            Some((owner, entry)) => {
                let mut rows = entry.lists.values().flatten();
                rows.any(|row| row.member() == last)
                    .then(|| format!("#/api/{owner}.{last}"))
            }
            None => entries
                .contains_key(last)
                .then(|| format!("#/api/{last}")),
        }
    }

    /// `None` for a file that the site does not have.
    pub fn to_target(&self, target: &str) -> Option<String> {
        if target.starts_with("https://") {
            return Some(target.to_owned());
        }
        if is_shown_file(target) {
            return Some(format!(
                "#/{}/{}",
                self.guide,
                slug(file_name(target))
            ));
        }
        match target.trim_start_matches("docs/").split_once(".md") {
            Some((page, _)) if page.contains('/') => None,
            Some((page, anchor)) => {
                Some(format!("#/{page}{}", anchor.replace('#', "/")))
            }
            None => self.to_item(target),
        }
    }

    /// A type as HTML, with a link for each of the crate's names in it.
    pub fn in_type(&self, text: &str) -> String {
        let is_separator = |c: char| !c.is_alphanumeric() && c != '_';
        let mut html = String::new();
        for piece in text.split_inclusive(is_separator) {
            let word = piece.trim_end_matches(is_separator);
            html += &match self.to_item(word) {
                Some(link) => format!("<a href=\"{link}\">{word}</a>"),
                None => word.to_owned(),
            };
            html += &piece[word.len()..]
                .replace('&', "&amp;")
                .replace('<', "&lt;");
        }
        html
    }
}
