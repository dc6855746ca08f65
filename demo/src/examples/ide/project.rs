//! The IDE's state. The Workbench stores the layout, and this the rest.

use leptos::prelude::*;
use leptos_attached::prelude::*;

use super::{
    super::{confirm_dialog::Confirm, stored::stored},
    folders::Folders,
    samples::{self, FILES},
};

#[derive(Clone, Copy, PartialEq)]
pub struct File {
    pub id: &'static str,
    pub name: Memo<String>,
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
    /// With those that have been deleted from `folders`.
    files: [File; FILES.len()],
    pub folders: RwSignal<Folders>,
    open_ids: RwSignal<Vec<String>>,
    /// What the terminal has printed.
    pub output: RwSignal<String>,
    /// The line that its editor should go to, until it has.
    pub wanted_line: RwSignal<Option<Line>>,
    pub confirm: Confirm,
    // The Tree reads and writes these two.
    pub selected: RwSignal<Vec<String>>,
    pub renaming: RwSignal<String>,
    // The Workbench reads and writes these three.
    pub layout: RwSignal<WorkbenchLayout>,
    pub active: RwSignal<String>,
    pub active_file: RwSignal<String>,
}

fn first_open() -> Vec<String> {
    vec!["main.rs".into(), "tide.rs".into()]
}

impl Project {
    pub fn load() -> Self {
        let folders = stored("ide/folders", samples::folders());
        let file = |(_, id, text): (_, &'static str, &str)| File {
            id,
            name: Memo::new(move |_| {
                folders.read().find(id).map_or(id, |it| &it.name).into()
            }),
            text: stored(format!("ide/{id}"), text.into()),
        };
        let project = Self {
            files: FILES.map(file),
            folders,
            open_ids: stored("ide/open", first_open()),
            output: stored("ide/terminal", String::new()),
            wanted_line: RwSignal::default(),
            confirm: Confirm::default(),
            selected: RwSignal::default(),
            renaming: RwSignal::default(),
            layout: RwSignal::default(),
            active: RwSignal::default(),
            active_file: RwSignal::default(),
        };
        if project.output.read_untracked().is_empty() {
            untrack(|| project.run("ls"));
        }
        project
    }

    pub fn files(self) -> impl Iterator<Item = File> {
        self.files.into_iter().filter(move |file| {
            self.folders.read().find(file.id).is_some()
        })
    }

    pub fn is_open(self, id: &str) -> bool {
        self.open_ids.read().iter().any(|open| open == id)
    }

    pub fn open(self, id: &str) {
        if !self.is_open(id) {
            self.open_ids.write().push(id.into());
        }
        self.show(id);
    }

    pub fn go_to(self, line: Line) {
        self.open(line.file.id);
        self.wanted_line.set(Some(line));
    }

    /// Brings a panel into sight, also if it is hidden or covered.
    pub fn show(self, key: &str) {
        self.active.set(key.into());
    }

    pub fn close(self, id: &str) {
        self.open_ids.write().retain(|open| open != id);
    }

    /// An empty layout leaves the panels to their setters.
    pub fn reset_layout(self) {
        self.open_ids.set(first_open());
        self.layout.set(WorkbenchLayout::default());
    }

    pub fn revert_files(self) {
        self.confirm.before("Revert all files?".into(), move || {
            self.folders.set(samples::folders());
            for (file, (_, _, text)) in self.files.iter().zip(FILES) {
                file.text.set(text.into());
            }
        });
    }

    pub fn delete_selected(self) {
        let (ids, folders) = (self.selected.get(), self.folders.get());
        let found = ids.iter().filter_map(|id| folders.find(id));
        let names: Vec<&str> = found.map(|it| it.name.as_str()).collect();
        if !names.is_empty() {
            let question = format!("Delete {}?", names.join(", "));
            self.confirm.before(question, move || {
                self.folders.write().delete(&ids)
            });
        }
    }

    /// Runs a command in the terminal.
    pub fn run(self, line: &str) {
        let (command, name) = line.split_once(' ').unwrap_or((line, ""));
        let file =
            self.files().find(|file| file.name.get() == name.trim());
        let reply = match (command, file) {
            ("ls", _) => {
                self.files().map(|file| file.name.get() + "  ").collect()
            }
            ("clear", _) => return self.output.set(String::new()),
            ("cat", Some(file)) => file.text.get(),
            ("wc", Some(file)) => {
                format!("{} lines", file.text.read().lines().count())
            }
            ("open", Some(file)) => {
                self.open(file.id);
                format!("Opened {name}")
            }
            _ => "Try ls, clear, cat FILE, wc FILE or open FILE.".into(),
        };
        self.output.write().push_str(&format!("$ {line}\n{reply}\n"));
    }

    pub fn lines_with(self, wanted: &str) -> Vec<Line> {
        let (mut found, wanted) = (Vec::new(), wanted.to_lowercase());
        for file in self.files() {
            for (number, text) in (1..).zip(file.text.read().lines()) {
                if !wanted.is_empty()
                    && text.to_lowercase().contains(&wanted)
                {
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
