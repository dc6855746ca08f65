//! The mail client's state. Nothing here is about layout.

use leptos::prelude::*;

use super::samples;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Folder {
    Inbox,
    Sent,
    Archive,
}

#[derive(Clone, PartialEq)]
pub struct Message {
    pub id: String,
    pub folder: Folder,
    /// Where it goes back to from the archive.
    pub home: Folder,
    pub name: String,
    pub address: String,
    pub subject: String,
    pub body: String,
    pub time: &'static str,
    pub is_unread: bool,
}

#[derive(Clone, Copy)]
pub struct Mailbox {
    messages: RwSignal<Vec<Message>>,
    pub folder: RwSignal<Folder>,
    pub query: RwSignal<String>,
    pub selected: RwSignal<Vec<String>>,
    /// Whether a phone shows the message in place of the list.
    pub is_reading: RwSignal<bool>,
}

impl Default for Mailbox {
    fn default() -> Self {
        Self {
            messages: RwSignal::new(samples::messages()),
            folder: RwSignal::new(Folder::Inbox),
            query: RwSignal::default(),
            selected: RwSignal::new(vec!["0".into()]),
            is_reading: RwSignal::new(false),
        }
    }
}

impl Mailbox {
    pub fn listed(self) -> Vec<Message> {
        let query = self.query.get().to_lowercase();
        let mut messages = self.messages.get();
        messages.retain(|message| {
            let texts = [&message.name, &message.subject, &message.body];
            message.folder == self.folder.get()
                && texts
                    .iter()
                    .any(|text| text.to_lowercase().contains(&query))
        });
        messages
    }

    /// The selected messages, without those that a search has hidden.
    pub fn chosen(self) -> Vec<Message> {
        let mut messages = self.listed();
        messages.retain(|it| self.selected.read().contains(&it.id));
        messages
    }

    pub fn is_unread(self, id: &str) -> bool {
        self.messages.read().iter().any(|it| it.id == id && it.is_unread)
    }

    pub fn unread_count(self, folder: Folder) -> usize {
        let messages = self.messages.read();
        let unread = messages.iter().filter(|message| message.is_unread);
        unread.filter(|message| message.folder == folder).count()
    }

    pub fn show_folder(self, folder: Folder) {
        self.folder.set(folder);
        self.deselect();
    }

    /// A message that is selected alone shows, and so it is read.
    pub fn select(self, ids: Vec<String>) {
        let is_alone = ids.len() == 1;
        self.selected.set(ids);
        if is_alone {
            self.set_unread(false);
        }
    }

    pub fn select_all(self) {
        self.select(self.listed().into_iter().map(|it| it.id).collect());
    }

    pub fn set_unread(self, is_unread: bool) {
        self.change(self.chosen(), |message| {
            message.is_unread = is_unread
        });
    }

    pub fn mark_all_read(self) {
        self.change(self.listed(), |message| message.is_unread = false);
    }

    pub fn toggle_archived(self) {
        self.change(self.chosen(), |message| {
            message.folder = match message.folder {
                Folder::Archive => message.home,
                _ => Folder::Archive,
            }
        });
        self.deselect();
    }

    /// What `toggle_archived` does in the folder that shows.
    pub fn archive_label(self) -> &'static str {
        match self.folder.get() {
            Folder::Archive => "Unarchive",
            _ => "Archive",
        }
    }

    pub fn delete(self) {
        let chosen = untrack(|| self.chosen());
        self.messages.write().retain(|message| !chosen.contains(message));
        self.deselect();
    }

    /// `to` has commas between its addresses.
    pub fn send(self, to: &str, subject: String, body: String) {
        let names = to.split(',').filter_map(|it| it.split('@').next());
        let mut messages = self.messages.write();
        let ids = messages.iter().filter_map(|it| it.id.parse().ok());
        let message = Message {
            id: ids.max().map_or(0, |id: usize| id + 1).to_string(),
            folder: Folder::Sent,
            home: Folder::Sent,
            name: names.collect::<Vec<_>>().join(", "),
            address: to.replace(',', ", "),
            subject,
            body,
            time: "Now",
            is_unread: false,
        };
        messages.insert(0, message);
    }

    fn change(
        self,
        which: Vec<Message>,
        change: impl FnMut(&mut Message),
    ) {
        let mut messages = self.messages.write();
        messages
            .iter_mut()
            .filter(|it| which.contains(it))
            .for_each(change);
    }

    fn deselect(self) {
        self.selected.set(Vec::new());
        self.is_reading.set(false);
    }
}
