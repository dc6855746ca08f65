//! The latest edits of a layout, which are no part of its equality or its text.
//!
//! Comparing two layouts does not tell a Workbench what the app meant. `layout.write().select("log")`
//! changes nothing if "log" is selected in its group, and must still bring it into sight on a phone.

use std::sync::{
    Arc,
    atomic::{AtomicU32, Ordering::Relaxed},
};

use super::WorkbenchLayout;

/// An app that makes more edits than this at once has in effect given a new layout.
const MAX_EDITS: usize = 64;

#[derive(Clone, Default)]
pub struct History {
    /// New for each layout that is built or edited. A clone has the same one.
    revision: u32,
    edits: Vec<Edit>,
    /// What the app gave to the Workbench that wrote this layout. A signal can outlive its Workbench,
    /// and the next one must not take the user's layout for the app's.
    pub first: Option<Arc<WorkbenchLayout>>,
}

#[derive(Clone)]
struct Edit {
    revision_before: u32,
    intent: Option<Intent>,
}

/// What an edit has asked for that the layout itself does not show. Each has the key of a panel.
#[derive(Clone)]
pub enum Intent {
    Show(String),
    Focus(String),
    /// With whether the layout took the panel to be in sight. Only the Workbench can be sure.
    Toggle(String, bool),
}

fn next_revision() -> u32 {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    NEXT.fetch_add(1, Relaxed)
}

impl History {
    pub fn new() -> Self {
        Self { revision: next_revision(), ..Self::default() }
    }

    pub fn add(&mut self, intent: Option<Intent>) {
        if self.edits.len() == MAX_EDITS {
            self.edits.remove(0);
        }
        let revision_before = std::mem::replace(&mut self.revision, next_revision());
        self.edits.push(Edit { revision_before, intent });
    }

    /// The earliest comes first.
    pub fn intents(&self) -> Vec<Intent> {
        intents_of(&self.edits)
    }

    /// The same for the edits that made this layout from `earlier`. `None` if it was not made from that.
    pub fn intents_since(&self, earlier: &Self) -> Option<Vec<Intent>> {
        let first = self.edits.iter().position(|edit| edit.revision_before == earlier.revision)?;
        Some(intents_of(&self.edits[first..]))
    }

    pub fn has_same_last_edit(&self, other: &Self) -> bool {
        let last = |history: &Self| history.edits.last().map(|edit| edit.revision_before);
        last(self) == last(other)
    }
}

fn intents_of(edits: &[Edit]) -> Vec<Intent> {
    edits.iter().filter_map(|edit| edit.intent.clone()).collect()
}
