//! Tracks from text, in XAML's spelling and CSS's.

use std::{
    error::Error,
    fmt::{self, Display},
    str::FromStr,
};

use super::{
    track::{GridTrack, Size},
    tracks::{GridTracks, MAX_TRACKS, SUBGRID},
};
use crate::{
    css::{Length, MAX_DEPTH, Number},
    page::warn,
};

const KEYWORDS: [&str; 3] = ["auto", "min-content", "max-content"];

/// The first bad track in some text.
///
/// ```
/// let error = "Auto, 2x, *".parse::<leptos_attached::GridTracks>().unwrap_err();
/// assert_eq!((error.token(), error.offset()), ("2x", 6));
/// assert!(error.to_string().starts_with(r#""2x" (track 2, at byte 6) is not a track."#));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseTrackError {
    token: String,
    offset: usize,
    ordinal: usize,
    is_past_limit: bool,
}

impl ParseTrackError {
    /// The text that could not be read.
    pub fn token(&self) -> &str {
        &self.token
    }

    /// Where it starts, in bytes from 0.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

impl Display for ParseTrackError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { token, offset, ordinal, .. } = self;
        write!(out, "{token:?} (track {ordinal}, at byte {offset}) ")?;
        if self.is_past_limit {
            write!(out, "is past the limit of {MAX_TRACKS} tracks. Use fewer.")
        } else {
            out.write_str("is not a track. Write Auto, *, 2*, 40, or CSS such as 12rem or 1fr.")
        }
    }
}

impl Error for ParseTrackError {}

impl FromStr for GridTrack {
    type Err = ParseTrackError;

    fn from_str(text: &str) -> Result<Self, ParseTrackError> {
        let token = text.trim();
        with_states(token, true).ok_or_else(|| ParseTrackError {
            token: token.to_owned(),
            offset: text.len() - text.trim_start().len(),
            ordinal: 1,
            is_past_limit: false,
        })
    }
}

impl FromStr for GridTracks {
    type Err = ParseTrackError;

    fn from_str(text: &str) -> Result<Self, ParseTrackError> {
        let (tracks, error) = list(text);
        error.map_or(Ok(Self(tracks)), Err)
    }
}

impl From<&str> for GridTracks {
    fn from(text: &str) -> Self {
        let (tracks, error) = list(text);
        if cfg!(debug_assertions)
            && let Some(error) = error
        {
            warn(format_args!("in the tracks {text:?}, {error}"));
        }
        Self(tracks)
    }
}

impl From<String> for GridTracks {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

/// The tracks, with `Auto` for each bad one so that the rest keep their numbers, and the first error.
fn list(text: &str) -> (Vec<GridTrack>, Option<ParseTrackError>) {
    if let Some(word) = keyword(text.trim_ascii(), &[SUBGRID]) {
        return (vec![GridTrack::of(Size::Css(word.into()))], None);
    }
    let (mut tracks, mut error) = (Vec::new(), None);
    for (offset, token) in tokens(text) {
        let ordinal = tracks.len() + 1;
        let read = match with_states(token, true) {
            Some(track) => Some((1, vec![track])),
            None => counted_repeat(token),
        };
        let is_bad = read.is_none();
        // A CSS line name takes no room, so it leaves no track behind.
        let fallback = || (usize::from(!token.starts_with('[')), vec![GridTrack::auto()]);
        let (count, group) = read.unwrap_or_else(fallback);
        let (wanted, room) = (count.saturating_mul(group.len()), MAX_TRACKS - tracks.len());
        for track in group.iter().cycle().take(wanted.min(room)) {
            tracks.push(track.clone());
        }
        if error.is_none() && (is_bad || wanted > room) {
            let (token, is_past_limit) = (token.to_owned(), !is_bad);
            error = Some(ParseTrackError { token, offset, ordinal, is_past_limit });
        }
    }
    (tracks, error)
}

/// Splits at commas and white space outside brackets, and gives each piece with its offset.
pub(super) fn tokens(text: &str) -> Vec<(usize, &str)> {
    let (mut tokens, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for (at, character) in text.char_indices() {
        match character {
            '(' | '[' => depth += 1,
            ')' | ']' => depth = depth.saturating_sub(1),
            _ if depth == 0 && (character == ',' || character.is_whitespace()) => {
                tokens.push((start, text.get(start..at).unwrap_or_default()));
                start = at + character.len_utf8();
            }
            _ => {}
        }
    }
    tokens.push((start, text.get(start..).unwrap_or_default()));
    tokens.retain(|(_, token)| !token.is_empty());
    tokens
}

/// The arguments, if `token` is `name(..)`.
pub(crate) fn arguments<'a>(token: &'a str, name: &str) -> Option<Vec<&'a str>> {
    let (head, rest) = token.split_at_checked(name.len())?;
    let inside = rest.strip_prefix('(')?.strip_suffix(')')?;
    (head.eq_ignore_ascii_case(name))
        .then(|| tokens(inside).iter().map(|(_, argument)| *argument).collect())
}

fn keyword(token: &str, among: &[&'static str]) -> Option<&'static str> {
    among.iter().copied().find(|word| word.eq_ignore_ascii_case(token))
}

fn weight(token: &str) -> Option<Number> {
    let (weight, unit) = match token {
        "*" => (Number::nearest(1.0), token),
        _ => Number::split_from(token)?,
    };
    keyword(unit, &["*", "fr"]).and((weight.get() >= 0.0).then_some(weight))
}

/// A track and the states after it. A colon inside brackets starts no state.
fn with_states(mut token: &str, may_repeat: bool) -> Option<GridTrack> {
    let (mut collapsible, mut is_collapsed, mut is_locked) = (None, false, false);
    while let Some(at) = token.bytes().rposition(|byte| matches!(byte, b':' | b')'))
        && let Some((before, state)) =
            token.split_at_checked(at).filter(|(_, state)| state.starts_with(':'))
    {
        token = before;
        if state.eq_ignore_ascii_case(":collapsed") {
            is_collapsed = true;
        } else if state.eq_ignore_ascii_case(":locked") {
            is_locked = true;
        } else {
            let (name, rest) = state.split_at_checked(":collapsible".len())?;
            keyword(name, &[":collapsible"])?;
            let pixels = if rest.is_empty() { "0" } else { rest.strip_prefix('=')? };
            collapsible = Some(Number::nearest(Length::parse_unchecked(pixels)?.pixels()?));
        }
    }
    let mut track = track(token).or_else(|| may_repeat.then(|| automatic_repeat(token))?)?;
    (track.collapsible, track.is_collapsed, track.is_locked) =
        (collapsible, is_collapsed, is_locked);
    Some(track)
}

fn track(token: &str) -> Option<GridTrack> {
    let Some((size, min, max)) = split_bounds(token) else {
        return unbounded(token);
    };
    let mut track = unbounded(size)?;
    if !min.is_empty() {
        track.min = Length::parse_unchecked(min)?;
    }
    if !max.is_empty() {
        track.max = Some(Number::nearest(Length::parse_unchecked(max)?.pixels()?));
    }
    Some(track)
}

/// `size(min..max)` in its three parts.
fn split_bounds(token: &str) -> Option<(&str, &str, &str)> {
    let dots = token.as_bytes().windows(2).position(|pair| pair == b"..")?;
    let (before, after) = token.split_at_checked(dots)?;
    let mut depth = 0;
    let open = before.bytes().rposition(|byte| {
        depth += i32::from(byte == b')') - i32::from(byte == b'(');
        depth < 0
    })?;
    let (min, max) = (before.get(open + 1..)?, after.get(2..)?.strip_suffix(')')?);
    Some((before.get(..open)?, min.trim_ascii(), max.trim_ascii()))
}

fn unbounded(token: &str) -> Option<GridTrack> {
    let size = if let Some(word) = keyword(token, &KEYWORDS) {
        if word == "min-content" { Size::Css(word.into()) } else { Size::Auto }
    } else if let Some(weight) = weight(token) {
        Size::Star(weight, None)
    } else if let Some([min, max]) = arguments(token, "minmax").as_deref() {
        return minmax(min, max);
    } else if let Some([limit]) = arguments(token, "fit-content").as_deref() {
        Size::Css(format!("fit-content({})", Length::parse_unchecked(limit)?))
    } else if is_variable_with_tracks(token) {
        Size::Css(token.into())
    } else {
        Size::Fixed(Length::parse_unchecked(token)?)
    };
    Some(GridTrack::of(size))
}

/// Whether `token` is a `var()` whose fallback is valid as CSS tracks but not as a length, such as
/// `var(--side, 1fr)`.
fn is_variable_with_tracks(token: &str) -> bool {
    Length::parse_unchecked(token).is_some_and(|length| !length.is_valid())
        && has_track_fallback(token, MAX_DEPTH)
}

fn has_track_fallback(token: &str, depth: u8) -> bool {
    let inside = token.strip_prefix("var(").and_then(|rest| rest.strip_suffix(')'));
    let Some((name, fallback)) =
        inside.and_then(|inside| inside.split_once(',')).filter(|_| depth > 0)
    else {
        return false;
    };
    let is_length = |text: &str| {
        Length::parse(text).is_some()
            && (text == "0" || !text.ends_with(|last: char| last.is_ascii_digit()))
    };
    let is_breadth = |text: &str| is_length(text) || keyword(text, &KEYWORDS).is_some();
    let is_share = |text: &str| weight(text).is_some() && !text.ends_with('*');
    let is_track = |text: &str| match (
        arguments(text, "minmax").as_deref(),
        arguments(text, "fit-content").as_deref(),
    ) {
        (Some([min, max]), _) => {
            text.contains(',') && is_breadth(min) && (is_breadth(max) || is_share(max))
        }
        (_, Some([limit])) => is_length(limit),
        _ => is_breadth(text) || is_share(text) || has_track_fallback(text, depth - 1),
    };
    let tracks = tokens(fallback);
    // CSS separates tracks with spaces only.
    let commas = |text: &str| text.bytes().filter(|byte| *byte == b',').count();
    is_length(&["var(", name, ")"].concat())
        && commas(fallback) == tracks.iter().map(|(_, track)| commas(track)).sum::<usize>()
        && tracks.iter().all(|(_, track)| is_track(track))
}

fn minmax(min: &str, max: &str) -> Option<GridTrack> {
    let breadth = |token| match keyword(token, &KEYWORDS) {
        Some(word) => Some(word.to_owned()),
        None => Some(Length::parse_unchecked(token)?.to_string()),
    };
    let Some(weight) = weight(max) else {
        return Some(GridTrack::of(Size::Css(format!(
            "minmax({}, {})",
            breadth(min)?,
            breadth(max)?
        ))));
    };
    let least = keyword(min, &KEYWORDS);
    let mut track = GridTrack::of(Size::Star(weight, least));
    if least.is_none() {
        track.min = Length::parse_unchecked(min)?;
    }
    Some(track)
}

fn repeat(token: &str) -> Option<(&str, Vec<GridTrack>)> {
    let arguments = arguments(token, "repeat")?;
    let (times, group) = arguments.split_first()?;
    let tracks: Vec<_> =
        group.iter().map(|token| with_states(token, false)).collect::<Option<_>>()?;
    (!tracks.is_empty()).then_some((*times, tracks))
}

fn automatic_repeat(token: &str) -> Option<GridTrack> {
    let (times, tracks) = repeat(token)?;
    Some(GridTrack::of(Size::Repeat(keyword(times, &["auto-fill", "auto-fit"])?, tracks)))
}

fn counted_repeat(token: &str) -> Option<(usize, Vec<GridTrack>)> {
    let (times, tracks) = repeat(token)?;
    let (number, rest) = Number::split_from(times)?;
    let count = number.get() as usize;
    (rest.is_empty() && count > 0 && count as f64 == number.get()).then_some((count, tracks))
}

/// Whether a browser accepts `track`. An invalid one still parses, because an app may have stored it.
pub(super) fn is_drawable(track: &GridTrack) -> bool {
    track.min.is_valid()
        && match &track.size {
            Size::Fixed(length) => length.is_valid(),
            // It may stand for `1fr`, which cannot go inside a function.
            Size::Css(_) if track.variable().is_some() => {
                track.min == Length::default() && track.max.is_none()
            }
            Size::Css(text) => (arguments(text, "minmax")
                .or_else(|| arguments(text, "fit-content")))
            .is_none_or(|all| {
                all.iter()
                    .filter_map(|text| Length::parse_unchecked(text))
                    .all(|length| length.is_valid())
            }),
            Size::Repeat(_, group) => group.iter().all(is_drawable),
            Size::Auto | Size::Star(..) => true,
        }
}
