//! The mail client's state. Nothing here is about layout.

use leptos::prelude::*;

use super::{address::Recipient, samples};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Folder {
    Inbox,
    Sent,
    Archive,
}

#[derive(Clone, PartialEq)]
pub struct Message {
    pub id: usize,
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
    pub selected: RwSignal<Option<usize>>,
    /// Whether a phone shows the message in place of the list.
    pub is_reading: RwSignal<bool>,
}

impl Default for Mailbox {
    fn default() -> Self {
        Self {
            messages: RwSignal::new(samples::messages()),
            folder: RwSignal::new(Folder::Inbox),
            query: RwSignal::default(),
            selected: RwSignal::new(Some(0)),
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

    pub fn find(self, id: usize) -> Option<Message> {
        self.messages.get().into_iter().find(|message| message.id == id)
    }

    pub fn unread_count(self, folder: Folder) -> usize {
        let messages = self.messages.read();
        let unread = messages.iter().filter(|message| message.is_unread);
        unread.filter(|message| message.folder == folder).count()
    }

    pub fn show_folder(self, folder: Folder) {
        self.folder.set(folder);
        self.selected.set(None);
        self.is_reading.set(false);
    }

    pub fn open(self, id: usize) {
        self.change(id, |message| message.is_unread = false);
        self.selected.set(Some(id));
        self.is_reading.set(true);
    }

    pub fn mark_unread(self, id: usize) {
        self.change(id, |message| message.is_unread = true);
    }

    pub fn mark_all_read(self) {
        for message in self.listed() {
            self.change(message.id, |message| message.is_unread = false);
        }
    }

    pub fn toggle_archived(self, id: usize) {
        self.deselect(id);
        self.change(id, |message| {
            message.folder = match message.folder {
                Folder::Archive => message.home,
                _ => Folder::Archive,
            }
        });
    }

    /// What `toggle_archived` does in the folder that shows.
    pub fn archive_label(self) -> &'static str {
        match self.folder.get() {
            Folder::Archive => "Unarchive",
            _ => "Archive",
        }
    }

    pub fn delete(self, id: usize) {
        self.deselect(id);
        self.messages.write().retain(|message| message.id != id);
    }

    pub fn send(self, to: Recipient, subject: String, body: String) {
        let mut messages = self.messages.write();
        let last_id = messages.iter().map(|message| message.id).max();
        let message = Message {
            id: last_id.map_or(0, |id| id + 1),
            folder: Folder::Sent,
            home: Folder::Sent,
            name: to.name,
            address: to.address,
            subject,
            body,
            time: "Now",
            is_unread: false,
        };
        messages.insert(0, message);
    }

    fn change(self, id: usize, change: impl FnMut(&mut Message)) {
        let mut messages = self.messages.write();
        messages
            .iter_mut()
            .filter(|message| message.id == id)
            .for_each(change);
    }

    fn deselect(self, id: usize) {
        if self.selected.get_untracked() == Some(id) {
            self.selected.set(None);
            self.is_reading.set(false);
        }
    }
}
