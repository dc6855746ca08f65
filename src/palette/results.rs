//! The rows that the palette shows for what has been typed, and which is the current one.

use std::rc::Rc;

use super::{commands::Command, matching::matches};

/// So many rows are drawn at first, and as many more whenever the user comes to their end.
const ROWS_AT_A_TIME: usize = 25;

#[derive(Default)]
pub struct Results {
    /// The page's commands, and then those of the palette's children.
    commands: Vec<Rc<Command>>,
    count_on_page: usize,
    text: String,
    /// Indexes into `commands`.
    matches: Vec<usize>,
    drawn: usize,
    /// An index into `matches`. `None` once that command has gone, so that Enter runs no other in its place.
    pub current: Option<usize>,
}

impl Results {
    pub fn new(on_page: Vec<Command>, children: Vec<Command>) -> Self {
        let count_on_page = on_page.len();
        let mut results = Self {
            commands: on_page.into_iter().chain(children).map(Rc::new).collect(),
            count_on_page,
            ..Self::default()
        };
        results.search(String::new());
        results
    }

    pub fn search(&mut self, text: String) {
        self.matches = matches(&text, self.commands.iter().map(|command| &command.terms));
        self.drawn = self.matches.len().min(ROWS_AT_A_TIME);
        (self.text, self.current) = (text, (self.drawn > 0).then_some(0));
    }

    /// The current row stays with its command.
    pub fn replace_children(&mut self, children: Vec<Command>) {
        let (current, drawn, was_empty) =
            (self.current_command(), self.drawn, self.matches.is_empty());
        self.commands.truncate(self.count_on_page);
        self.commands.extend(children.into_iter().map(Rc::new));
        let text = std::mem::take(&mut self.text);
        self.search(text);
        self.drawn = self.drawn.max(drawn).min(self.matches.len());
        if !was_empty {
            let position = self
                .rows()
                .position(|(_, it)| current.as_ref().is_some_and(|old| old.element == it.element));
            self.current = position;
        }
    }

    /// Each drawn command, after a number that no other command has.
    pub fn rows(&self) -> impl Iterator<Item = (usize, &Rc<Command>)> {
        self.matches.iter().take(self.drawn).map(|index| (*index, &self.commands[*index]))
    }

    pub fn current_command(&self) -> Option<Rc<Command>> {
        Some(self.rows().nth(self.current?)?.1.clone())
    }

    /// Returns whether there were more.
    pub fn draw_more(&mut self) -> bool {
        let before = self.drawn;
        self.drawn = self.matches.len().min(before + ROWS_AT_A_TIME);
        self.drawn > before
    }

    /// A step past an end goes round to the other, and a longer move stops there.
    pub fn move_by(&mut self, rows: isize) {
        let target = self.current.map_or(0, |current| current as isize + rows);
        if target >= self.drawn as isize {
            self.draw_more();
        }
        let count = self.drawn as isize;
        self.current = (count > 0).then(|| match rows.abs() {
            1 => target.rem_euclid(count) as usize,
            _ => target.clamp(0, count - 1) as usize,
        });
    }
}
