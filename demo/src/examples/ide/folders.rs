//! The names and places of the project's files. Nothing here is drawn.

use leptos_attached::TreeMove;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Entry {
    /// It stays the same when the entry is renamed or moved.
    pub id: String,
    pub name: String,
    pub parent: Option<String>,
    pub is_folder: bool,
}

/// The entries of each folder are in the order shown.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Folders(pub Vec<Entry>);

impl Folders {
    /// Each entry with its level, after its folder.
    pub fn rows(&self) -> Vec<(Entry, usize)> {
        self.rows_in(None, 1)
    }

    fn rows_in(
        &self,
        parent: Option<&String>,
        level: usize,
    ) -> Vec<(Entry, usize)> {
        let mut rows = Vec::new();
        for entry in
            self.0.iter().filter(|it| it.parent.as_ref() == parent)
        {
            rows.push((entry.clone(), level));
            rows.extend(self.rows_in(Some(&entry.id), level + 1));
        }
        rows
    }

    pub fn find(&self, id: &str) -> Option<&Entry> {
        self.0.iter().find(|entry| entry.id == id)
    }

    /// Whether `id` is one of `ids`, or is inside one of them.
    pub fn is_within(&self, id: &String, ids: &[String]) -> bool {
        let parent = self.find(id).and_then(|it| it.parent.as_ref());
        ids.contains(id)
            || parent.is_some_and(|it| self.is_within(it, ids))
    }

    pub fn rename(&mut self, id: &str, name: &str) {
        let entry = self.0.iter_mut().find(|entry| entry.id == id);
        if let Some(entry) = entry.filter(|_| !name.trim().is_empty()) {
            entry.name = name.trim().into();
        }
    }

    pub fn delete(&mut self, ids: &[String]) {
        let before = self.clone();
        self.0.retain(|entry| !before.is_within(&entry.id, ids));
    }

    pub fn apply(
        &mut self,
        TreeMove { items, parent, before, .. }: &TreeMove,
    ) {
        let found = items.iter().filter_map(|id| self.find(id).cloned());
        let moved: Vec<_> = found
            .map(|it| Entry { parent: parent.clone(), ..it })
            .collect();
        self.0.retain(|entry| !items.contains(&entry.id));
        let at =
            self.0.iter().position(|it| Some(&it.id) == before.as_ref());
        let at = at.unwrap_or(self.0.len());
        self.0.splice(at..at, moved);
    }
}
