//! The stored text of a layout. `docs/stored-formats.md` describes it.

use std::{
    collections::HashSet,
    error::Error,
    fmt::{self, Display, Formatter, Write},
    str::FromStr,
};

use super::{
    WorkbenchLayout,
    tree::{Group, MAX_DEPTH, MAX_WEIGHT, Node},
};
use crate::dom::Axis;

const MAX_BYTES: usize = 1 << 20;

/// Why some text is not a [`WorkbenchLayout`]. Its message names the cause and the position.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseLayoutError {
    cause: &'static str,
    position: usize,
}

impl Display for ParseLayoutError {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        write!(formatter, "not a workbench layout: {} at byte {}", self.cause, self.position)
    }
}

impl Error for ParseLayoutError {}

impl Display for WorkbenchLayout {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        write!(formatter, "workbench 1 {}", self.root)
    }
}

impl Display for Node {
    fn fmt(&self, formatter: &mut Formatter) -> fmt::Result {
        let space = |index: usize| if index == 0 { "" } else { " " };
        match self {
            Self::Split(axis, members) => {
                formatter.write_str(axis.pick("row(", "column("))?;
                for (index, (weight, member)) in members.iter().enumerate() {
                    write!(formatter, "{}{weight} {member}", space(index))?;
                }
                formatter.write_char(')')
            }
            Self::Group(group) => {
                formatter.write_str(if group.is_maximized { "maximized[" } else { "[" })?;
                for (index, panel) in group.panels.iter().enumerate() {
                    let star = if index == group.selected && index > 0 { "*" } else { "" };
                    write!(formatter, "{}{star}", space(index))?;
                    write_key(formatter, panel)?;
                }
                formatter.write_char(']')
            }
        }
    }
}

fn write_key(formatter: &mut Formatter, key: &str) -> fmt::Result {
    formatter.write_char('"')?;
    for character in key.chars() {
        match character {
            '"' | '\\' => write!(formatter, "\\{character}"),
            '\n' => formatter.write_str("\\n"),
            '\r' => formatter.write_str("\\r"),
            '\0' => formatter.write_str("\\0"),
            _ => formatter.write_char(character),
        }?;
    }
    formatter.write_char('"')
}

impl FromStr for WorkbenchLayout {
    type Err = ParseLayoutError;

    fn from_str(text: &str) -> Result<Self, ParseLayoutError> {
        let mut parser =
            Parser { length: text.len(), rest: text, keys: HashSet::new(), has_maximized: false };
        parser.require(text.len() <= MAX_BYTES, "the text is longer than 1 MiB")?;
        parser.expect("workbench", "expected the word `workbench`")?;
        let version = parser.number();
        parser.require(version == Some(1), "the version is not 1")?;
        let root = parser.node(0)?;
        parser.require(parser.rest.trim_ascii().is_empty(), "expected the end of the text")?;
        Ok(Self::of_root(root))
    }
}

struct Parser<'a> {
    length: usize,
    rest: &'a str,
    keys: HashSet<String>,
    has_maximized: bool,
}

type Parsed<T> = Result<T, ParseLayoutError>;

impl Parser<'_> {
    fn error(&self, cause: &'static str) -> ParseLayoutError {
        ParseLayoutError { cause, position: self.length - self.rest.len() }
    }

    fn require(&self, condition: bool, cause: &'static str) -> Parsed<()> {
        if condition { Ok(()) } else { Err(self.error(cause)) }
    }

    fn accept(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_ascii_start();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str, cause: &'static str) -> Parsed<()> {
        let is_there = self.accept(token);
        self.require(is_there, cause)
    }

    fn number(&mut self) -> Option<u32> {
        self.rest = self.rest.trim_ascii_start();
        let (digits, rest) =
            self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_digit).count());
        digits.parse().ok().inspect(|_| self.rest = rest)
    }

    fn node(&mut self, depth: usize) -> Parsed<Node> {
        let Some(axis) =
            Axis::BOTH.into_iter().find(|axis| self.accept(axis.pick("row(", "column(")))
        else {
            return self.group().map(Node::Group);
        };
        self.require(depth < MAX_DEPTH, "rows and columns nest more than 256 deep")?;
        let mut members = Vec::new();
        while !self.accept(")") {
            let weight = self.number().filter(|weight| (1..=MAX_WEIGHT).contains(weight));
            let weight =
                weight.ok_or(self.error("expected `)` or a weight from 1 to 1000000000"))?;
            members.push((weight, self.node(depth + 1)?));
        }
        Ok(Node::Split(axis, members))
    }

    fn group(&mut self) -> Parsed<Group> {
        let is_maximized = self.accept("maximized");
        self.require(!(is_maximized && self.has_maximized), "a second group is maximized")?;
        self.has_maximized |= is_maximized;
        self.expect("[", "expected `[`, `row(` or `column(`")?;
        let (mut panels, mut selected) = (Vec::new(), None);
        while !self.accept("]") {
            if self.accept("*") {
                self.require(
                    selected.replace(panels.len()).is_none(),
                    "a second panel is selected",
                )?;
            }
            panels.push(self.key()?);
        }
        Ok(Group {
            selected: selected.unwrap_or(0),
            is_maximized: is_maximized && !panels.is_empty(),
            panels,
        })
    }

    fn key(&mut self) -> Parsed<String> {
        self.expect("\"", "expected `]` or a key in quotes")?;
        let (mut characters, mut key) = (self.rest.chars(), String::new());
        loop {
            key.push(match characters.next().ok_or(self.error("a key has no closing quote"))? {
                '"' => break,
                '\\' => match characters.next() {
                    Some('n') => '\n',
                    Some('r') => '\r',
                    Some('0') => '\0',
                    Some(escaped @ ('"' | '\\')) => escaped,
                    _ => return Err(self.error("a key has an unknown escape")),
                },
                other => other,
            });
        }
        let is_new = self.keys.insert(key.clone());
        self.require(is_new, "a key is repeated")?;
        self.rest = characters.as_str();
        Ok(key)
    }
}
