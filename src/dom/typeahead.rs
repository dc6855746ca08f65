//! Finding an item of a menu or a list by the first letters of its name.

use crate::letter_case::lowercase;

/// Letters that are typed closer together than this make one word.
const WORD_MILLISECONDS: f64 = 500.0;

/// The name of the item at an index. `None` for one that is passed over.
type NameOf<'a> = &'a dyn Fn(usize) -> Option<String>;

#[derive(Default)]
pub struct Typeahead {
    word: String,
    typed_at: f64,
}

impl Typeahead {
    /// The letters typed so far, unless the user has paused since.
    pub fn word_at(&mut self, time: f64) -> &str {
        if time - self.typed_at > WORD_MILLISECONDS {
            self.word.clear();
        }
        &self.word
    }

    /// Whether a space would be part of the word, because the name of one of `count` items goes on with one.
    pub fn takes_space(&mut self, time: f64, count: usize, name_of: NameOf) -> bool {
        let longer = [self.word_at(time), " "].concat();
        longer != " " && (0..count).any(|index| has_prefix(name_of(index), &longer))
    }

    /// Adds `letter` to the word, and returns the first item from `focused` on that matches it.
    pub fn find(
        &mut self,
        letter: &str,
        time: f64,
        focused: Option<usize>,
        count: usize,
        name_of: NameOf,
    ) -> Option<usize> {
        let letter = lowercase(letter);
        if self.word_at(time) == letter {
            self.word.clear();
        }
        // A single letter, also repeated, moves on. A longer word may still mean the same item.
        let start = focused.map_or(0, |index| index + usize::from(self.word.is_empty()));
        self.word.push_str(&letter);
        self.typed_at = time;
        (start..start + count)
            .map(|index| index % count)
            .find(|index| has_prefix(name_of(*index), &self.word))
    }
}

fn has_prefix(name: Option<String>, word: &str) -> bool {
    name.is_some_and(|name| lowercase(name.trim_ascii()).starts_with(word))
}
