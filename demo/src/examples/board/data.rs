//! The board's state. Nothing here is about layout.

use leptos_attached::prelude::*;
use serde::{Deserialize, Serialize};

pub const LABELS: [&str; 4] = ["Feature", "Bug", "Design", "Docs"];

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub id: u32,
    pub title: String,
    pub label: String,
    pub notes: String,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Column {
    pub name: String,
    pub cards: Vec<Card>,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Board {
    pub columns: Vec<Column>,
    /// The labels, in the order of their tiles.
    pub tiles: Vec<String>,
}

impl Board {
    pub fn column_names(&self) -> Vec<String> {
        self.columns.iter().map(|column| column.name.clone()).collect()
    }

    pub fn ids_in(&self, name: &str) -> Vec<u32> {
        let columns = self.columns.iter().filter(|it| it.name == name);
        columns.flat_map(|it| &it.cards).map(|card| card.id).collect()
    }

    pub fn cards(&self) -> impl Iterator<Item = &Card> {
        self.columns.iter().flat_map(|column| &column.cards)
    }

    pub fn card(&self, id: u32) -> Card {
        let card = self.cards().find(|card| card.id == id);
        card.cloned().unwrap_or_default()
    }

    /// The name of the card's column, and the card's index in it.
    pub fn place_of(&self, id: u32) -> Option<(String, usize)> {
        self.columns.iter().find_map(|Column { name, cards }| {
            let index = cards.iter().position(|card| card.id == id)?;
            Some((name.clone(), index))
        })
    }

    pub fn edit(&mut self, id: u32, change: impl FnOnce(&mut Card)) {
        let mut cards =
            self.columns.iter_mut().flat_map(|column| &mut column.cards);
        if let Some(card) = cards.find(|card| card.id == id) {
            change(card);
        }
    }

    pub fn add(&mut self, column: &str, title: String) {
        let id = self.cards().map(|card| card.id).max().unwrap_or(0) + 1;
        let label = LABELS[0].into();
        self.insert(
            Card { id, title, label, ..Card::default() },
            column,
            0,
        );
    }

    pub fn remove(&mut self, id: u32) {
        for column in &mut self.columns {
            column.cards.retain(|card| card.id != id);
        }
    }

    pub fn move_card(&mut self, id: u32, column: &str, index: usize) {
        let card = self.card(id);
        self.remove(id);
        self.insert(card, column, index);
    }

    /// A card's key is its id, and a column's is its name.
    pub fn apply(&mut self, moved: &SortableMove) {
        match moved.item.parse() {
            Ok(id) => self.move_card(id, &moved.to_list, moved.to_index),
            Err(_) => moved.apply_to(&mut self.columns),
        }
    }

    fn insert(&mut self, card: Card, name: &str, index: usize) {
        let column = self.columns.iter_mut().find(|it| it.name == name);
        if let Some(Column { cards, .. }) = column {
            cards.insert(index.min(cards.len()), card);
        }
    }
}
