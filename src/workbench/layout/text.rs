//! The stored text of a layout. `docs/stored-formats.md` describes it.

use std::{
    collections::HashSet,
    error::Error,
    fmt::{self, Display, Formatter, Write},
    str::FromStr,
};

use super::{
    WorkbenchLayout,
    tree::{Group, MAX_DEPTH, MAX_WEIGHT, Member, Node},
};
use crate::{css::Number, dom::Axis};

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
        let version = if self.fits_version_1() { 1 } else { 2 };
        write!(formatter, "workbench {version} ")?;
        write_pixels(formatter, self.pixels)?;
        Printer { layout: self, version }.node(formatter, &self.printed_root())?;
        for (index, panel) in self.in_use.iter().enumerate() {
            formatter.write_str(if index == 0 { " active " } else { " " })?;
            write_key(formatter, panel)?;
        }
        Ok(())
    }
}

struct Printer<'a> {
    layout: &'a WorkbenchLayout,
    version: u32,
}

impl Printer<'_> {
    fn node(&self, formatter: &mut Formatter, node: &Node) -> fmt::Result {
        let (axis, members) = match node {
            Node::Group(group) => return self.group(formatter, group),
            Node::Split(axis, members) => (axis, members),
        };
        formatter.write_str(axis.pick("row(", "column("))?;
        for (index, member) in members.iter().enumerate() {
            write!(formatter, "{}{} ", text_if(index > 0, " "), member.weight)?;
            write_pixels(formatter, member.pixels)?;
            self.node(formatter, &member.node)?;
        }
        formatter.write_char(')')
    }

    fn group(&self, formatter: &mut Formatter, group: &Group) -> fmt::Result {
        formatter.write_str(text_if(group.is_center && self.version > 1, "center"))?;
        formatter
            .write_str(text_if(group.is_center && self.version > 1 && group.is_maximized, " "))?;
        formatter.write_str(if group.is_maximized { "maximized[" } else { "[" })?;
        for (index, panel) in group.panels.iter().enumerate() {
            formatter.write_str(text_if(index > 0, " "))?;
            formatter.write_str(text_if(index > 0 && index == group.selected, "*"))?;
            formatter.write_str(text_if(self.layout.is_hidden(panel), "-"))?;
            write_key(formatter, panel)?;
        }
        formatter.write_char(']')
    }
}

fn text_if(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

fn write_pixels(formatter: &mut Formatter, pixels: Option<Number>) -> fmt::Result {
    pixels.map_or(Ok(()), |pixels| write!(formatter, "{pixels}px "))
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
        let mut parser = Parser { length: text.len(), rest: text, ..Parser::default() };
        parser.require(text.len() <= MAX_BYTES, "the text is longer than 1 MiB")?;
        parser.expect("workbench", "expected the word `workbench`")?;
        parser.version = parser.number().unwrap_or(0);
        parser.require(matches!(parser.version, 1 | 2), "the version is not 1 or 2")?;
        let pixels = parser.pixels()?;
        let mut layout = Self { pixels, prints_center: true, ..Self::of_root(parser.node(0)?) };
        layout.in_use = parser.panels_in_use()?;
        parser.require(parser.is_at_end(), "expected the end of the text")?;
        Ok(Self { hidden: parser.hidden, ..layout })
    }
}

#[derive(Default)]
struct Parser<'a> {
    length: usize,
    rest: &'a str,
    version: u32,
    keys: HashSet<String>,
    hidden: HashSet<String>,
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

    /// Like [`accept`](Self::accept), for a token that version 1 does not have.
    fn accept_since_version_2(&mut self, token: &str) -> bool {
        self.version >= 2 && self.accept(token)
    }

    fn is_at_end(&self) -> bool {
        self.rest.trim_ascii_start().is_empty()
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

    fn pixels(&mut self) -> Parsed<Option<Number>> {
        self.rest = self.rest.trim_ascii_start();
        let number = Number::split_from(self.rest).filter(|_| self.version >= 2);
        let Some((pixels, rest)) = number else { return Ok(None) };
        self.require(pixels.get() > 0.0, "a size is not positive")?;
        self.rest = rest;
        self.expect("px", "expected `px`")?;
        Ok(Some(pixels))
    }

    fn panels_in_use(&mut self) -> Parsed<Vec<String>> {
        let mut panels = Vec::new();
        if self.accept_since_version_2("active") {
            while panels.is_empty() || !self.is_at_end() {
                let key = self.key()?;
                let is_first_use = self.keys.remove(&key);
                self.require(is_first_use, "an active key is repeated, or is in no group")?;
                panels.push(key);
            }
        }
        Ok(panels)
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
            members.push(Member { weight, pixels: self.pixels()?, node: self.node(depth + 1)? });
        }
        Ok(Node::Split(axis, members))
    }

    fn group(&mut self) -> Parsed<Group> {
        let is_center = self.accept_since_version_2("center");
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
            let (is_hidden, key) = (self.accept_since_version_2("-"), self.key()?);
            let is_new = self.keys.insert(key.clone());
            self.require(is_new, "a key is repeated")?;
            self.hidden.extend(is_hidden.then(|| key.clone()));
            panels.push(key);
        }
        Ok(Group {
            selected: selected.unwrap_or(0),
            is_maximized: is_maximized && !panels.is_empty(),
            is_center,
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
        self.rest = characters.as_str();
        Ok(key)
    }
}
