//! Which commands a text matches, and in what order. There is no DOM here.

use crate::letter_case::{decomposed, lowercase};

/// Letters with a stroke or the like, which Unicode does not take apart.
const SPELLINGS: [(char, &str); 9] = [
    ('ß', "ss"),
    ('æ', "ae"),
    ('œ', "oe"),
    ('ø', "o"),
    ('ł', "l"),
    ('đ', "d"),
    ('ı', "i"),
    ('ς', "σ"),
    ('’', "'"),
];

/// `text` in lower case, with no accents, and with one space between its words.
fn folded(text: &str) -> String {
    let mut folded = String::new();
    for character in lowercase(&decomposed(text)).chars() {
        match SPELLINGS.iter().find(|(letter, _)| *letter == character) {
            Some((_, spelling)) => folded.push_str(spelling),
            None if matches!(character, '\u{300}'..='\u{36f}') => {}
            None if !character.is_ascii_whitespace() => folded.push(character),
            None if !folded.is_empty() && !folded.ends_with(' ') => folded.push(' '),
            None => {}
        }
    }
    folded
}

/// "Save as…" is named "Save as".
fn without_ending(name: &str) -> &str {
    name.trim_end_matches(['.', ' '])
}

/// What is searched of one command.
pub struct Terms {
    name: String,
    menus: String,
}

impl Terms {
    pub fn new(name: &str, menus: &str) -> Self {
        Self { name: folded(name), menus: folded(menus) }
    }
}

/// The indexes of the commands that have each word of `text`. An exact name comes first, and the rest keep their order.
pub fn matches<'a>(text: &str, commands: impl Iterator<Item = &'a Terms>) -> Vec<usize> {
    let text = folded(text);
    let words: Vec<_> = text.split_ascii_whitespace().collect();
    let (mut exact, mut others) = (Vec::new(), Vec::new());
    for (index, Terms { name, menus }) in commands.enumerate() {
        if !words.is_empty() && without_ending(name) == without_ending(&text) {
            exact.push(index);
        } else if words.iter().all(|word| name.contains(word) || menus.contains(word)) {
            others.push(index);
        }
    }
    exact.append(&mut others);
    exact
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_match_in_any_order_and_an_exact_name_comes_first() {
        let commands = [
            ("Save all", "File"),
            ("Save…", "File"),
            ("As PDF", "File Export"),
            ("Größe ändern", "Édition"),
            ("Save", ""),
        ]
        .map(|(name, menus)| Terms::new(name, menus));
        for (text, expected) in [
            ("", &[0, 1, 2, 3, 4][..]),
            (" SAVE\u{a0}", &[1, 4, 0]),
            ("save...", &[1, 4]),
            ("pdf  file", &[2]),
            ("ANDERN edition grosse", &[3]),
            ("a\u{308}ndern", &[3]),
            ("save pdf", &[]),
        ] {
            assert_eq!(matches(text, commands.iter()), expected, "{text:?}");
        }
    }

    #[test]
    fn another_word_never_adds_a_match_and_their_order_does_not_matter() {
        let mut random = fastrand::Rng::with_seed(40);
        let mut word = || {
            (0..random.usize(1..4))
                .map(|_| random.choice(['a', 'Á', 'b', 'ß', ' ']).unwrap())
                .collect::<String>()
        };
        for _ in 0..1000 {
            let commands: Vec<_> =
                (0..8).map(|_| Terms::new(&(word() + &word()), &word())).collect();
            let (one, other) = (word(), word());
            let found = |text: String| {
                std::collections::BTreeSet::from_iter(matches(&text, commands.iter()))
            };
            assert_eq!(found(format!("{one} {other}")), found(format!("{other} {one}")));
            assert!(found(format!("{one} {other}")).is_subset(&found(one)));
        }
    }
}
