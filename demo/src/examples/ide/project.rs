//! The IDE's state. The Workbench stores the layout, and this the rest.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::samples::FILES;

/// Text that is kept in `localStorage`.
fn stored(name: &str, first: &str) -> RwSignal<String> {
    let storage = || window().local_storage().ok().flatten();
    let key = format!("ide/{name}");
    let saved = storage().and_then(|store| store.get_item(&key).ok()?);
    let text = RwSignal::new(saved.unwrap_or(first.into()));
    Effect::new(move || {
        _ = storage().map(|store| store.set_item(&key, &text.get()));
    });
    text
}

#[derive(Clone, Copy, PartialEq)]
pub struct File {
    pub name: &'static str,
    pub text: RwSignal<String>,
}

/// A line of a file, counted from 1.
#[derive(Clone, PartialEq)]
pub struct Line {
    pub file: File,
    pub number: usize,
    pub text: String,
}

#[derive(Clone, Copy)]
pub struct Project {
    pub files: [File; FILES.len()],
    pub layout: RwSignal<WorkbenchLayout>,
    /// The keys of the open panels, with spaces between them.
    open_panels: RwSignal<String>,
    /// The file that was opened or edited last.
    pub last_used: RwSignal<&'static str>,
}

const FIRST_PANELS: &str = "Files Search main.rs tide.rs Terminal Tasks";

fn first_layout() -> WorkbenchLayout {
    let editors = WorkbenchLayout::group(["main.rs", "tide.rs"]);
    let below = WorkbenchLayout::group(["Terminal", "Tasks"]);
    WorkbenchLayout::row([
        (1.0, WorkbenchLayout::group(["Files", "Search"])),
        (3.0, WorkbenchLayout::column([(7.0, editors), (3.0, below)])),
    ])
}

impl Project {
    pub fn load() -> Self {
        Self {
            files: FILES.map(|(name, text)| File {
                name,
                text: stored(name, text),
            }),
            layout: RwSignal::new(first_layout()),
            open_panels: stored("open", FIRST_PANELS),
            last_used: RwSignal::new(""),
        }
    }

    pub fn is_open(self, key: &str) -> bool {
        self.open_panels.read().split(' ').any(|open| open == key)
    }

    /// A panel that appears is selected by the Workbench itself.
    pub fn open(self, key: &'static str) {
        if self.is_open(key) {
            self.layout.write().select(key);
        } else {
            self.open_panels.write().push_str(&format!(" {key}"));
        }
        self.last_used.set(key);
    }

    pub fn close(self, key: &str) {
        let all = self.open_panels.get();
        let rest: Vec<_> =
            all.split(' ').filter(|open| *open != key).collect();
        self.open_panels.set(rest.join(" "));
    }

    pub fn reset_layout(self) {
        self.open_panels.set(FIRST_PANELS.into());
        self.layout.set(first_layout());
    }

    pub fn revert_files(self) {
        for (file, (_, text)) in self.files.iter().zip(FILES) {
            file.text.set(text.into());
        }
    }

    /// The visible file that was used last.
    pub fn current_file(self) -> Option<File> {
        // The layout also remembers the panels that are closed.
        let mut layout = self.layout.get();
        for group in layout.groups() {
            let closed =
                group.panels().iter().filter(|key| !self.is_open(key));
            closed.for_each(|key| layout.remove(key));
        }
        let groups = layout.groups();
        let is_visible = |file: &File| {
            groups.iter().any(|group| group.selected() == file.name)
        };
        let visible = self.files.into_iter().filter(is_visible);
        visible.min_by_key(|file| file.name != self.last_used.get())
    }

    pub fn lines_with(self, wanted: &str) -> Vec<Line> {
        let mut found = Vec::new();
        for file in self.files {
            for (number, text) in (1..).zip(file.text.read().lines()) {
                if !wanted.is_empty() && text.contains(wanted) {
                    found.push(Line {
                        file,
                        number,
                        text: text.trim().into(),
                    });
                }
            }
        }
        found
    }
}
