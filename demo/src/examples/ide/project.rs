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
    /// The names of the open files, with spaces between them.
    open_files: RwSignal<String>,
    /// What the terminal has printed.
    pub output: RwSignal<String>,
    /// The line that its editor should go to, until it has.
    pub wanted_line: RwSignal<Option<Line>>,
    // The Workbench reads and writes these three.
    pub layout: RwSignal<WorkbenchLayout>,
    pub active: RwSignal<String>,
    pub active_file: RwSignal<String>,
}

const FIRST_FILES: &str = "main.rs tide.rs";

impl Project {
    pub fn load() -> Self {
        let project = Self {
            files: FILES.map(|(name, text)| File {
                name,
                text: stored(name, text),
            }),
            open_files: stored("open", FIRST_FILES),
            output: stored("terminal", ""),
            wanted_line: RwSignal::default(),
            layout: RwSignal::default(),
            active: RwSignal::default(),
            active_file: RwSignal::default(),
        };
        if project.output.read_untracked().is_empty() {
            untrack(|| project.run("ls"));
        }
        project
    }

    pub fn file(self, name: &str) -> Option<File> {
        self.files.into_iter().find(|file| file.name == name)
    }

    pub fn is_open(self, name: &str) -> bool {
        self.open_files.read().split(' ').any(|open| open == name)
    }

    pub fn open(self, name: &str) {
        if !self.is_open(name) {
            self.open_files.write().push_str(&format!(" {name}"));
        }
        self.show(name);
    }

    pub fn go_to(self, line: Line) {
        self.open(line.file.name);
        self.wanted_line.set(Some(line));
    }

    /// Brings a panel into sight, also if it is hidden or covered.
    pub fn show(self, key: &str) {
        self.active.set(key.into());
    }

    pub fn close(self, name: &str) {
        let all = self.open_files.get();
        let rest: Vec<_> =
            all.split(' ').filter(|open| *open != name).collect();
        self.open_files.set(rest.join(" "));
    }

    /// An empty layout leaves the panels to their setters.
    pub fn reset_layout(self) {
        self.open_files.set(FIRST_FILES.into());
        self.layout.set(WorkbenchLayout::default());
    }

    pub fn revert_files(self) {
        for (file, (_, text)) in self.files.iter().zip(FILES) {
            file.text.set(text.into());
        }
    }

    /// Runs a command in the terminal.
    pub fn run(self, line: &str) {
        let (command, name) = line.split_once(' ').unwrap_or((line, ""));
        let reply = match (command, self.file(name)) {
            ("ls", _) => self.files.map(|file| file.name).join("  "),
            ("clear", _) => return self.output.set(String::new()),
            ("cat", Some(file)) => file.text.get(),
            ("wc", Some(file)) => {
                format!("{} lines", file.text.read().lines().count())
            }
            ("open", Some(file)) => {
                self.open(file.name);
                format!("Opened {name}")
            }
            _ => "Try ls, clear, cat FILE, wc FILE or open FILE.".into(),
        };
        self.output.write().push_str(&format!("$ {line}\n{reply}\n"));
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
