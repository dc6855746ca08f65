//! Tracks as the value of `grid-template-rows` or `grid-template-columns`.

use super::{GridTrack, capped_stars, track::Size};
use crate::css::{Length, Number};

pub(super) fn template(tracks: &[GridTrack], gap: &Length) -> String {
    let mut tracks = tracks.to_vec();
    for track in tracks.iter_mut().filter(|track| track.is_collapsed) {
        *track = GridTrack::of(Size::Fixed(track.collapsible.unwrap_or_default().get().into()));
    }
    let tracks = &*tracks;
    let repeats = tracks.iter().position(|track| matches!(track.size, Size::Repeat(..)));
    let mut sizes = sizes(tracks, repeats.is_some());
    match repeats {
        None => capped_stars::apply(tracks, gap, &mut sizes),
        Some(first) => {
            // CSS allows one automatic repeat, so later ones count once.
            if let (Size::Repeat(mode, _), Some(size)) = (&tracks[first].size, sizes.get_mut(first))
            {
                *size = format!("repeat({mode},{size})");
            }
        }
    }
    list(&sizes)
}

fn list(sizes: &[String]) -> String {
    let mut text = String::new();
    for run in sizes.chunk_by(String::eq) {
        text.push_str(if text.is_empty() { "" } else { " " });
        match run {
            [size] => text.push_str(size),
            _ => text.push_str(&format!("repeat({},{})", run.len(), run[0])),
        }
    }
    text
}

/// Beside an automatic repeat, CSS wants a length at one end of every track: `needs_length`.
fn sizes(tracks: &[GridTrack], needs_length: bool) -> Vec<String> {
    // Weights that add up to less than 1 would leave space unused, and a minimum can take any of
    // the stars out of the sum.
    let weights = tracks.iter().filter_map(GridTrack::weight);
    let unit = weights.filter(|weight| *weight > 0.0).fold(1.0, f64::min);

    // A star with a maximum is calculated from the other sizes, which must then be lengths.
    let is_capped = tracks.iter().any(|track| track.weight().is_some() && track.max.is_some());

    let size = |track: &GridTrack| {
        let min = &track.min;
        let has_min = needs_length || *min != Length::default();
        match (&track.size, track.max) {
            (Size::Repeat(_, group), _) => list(&sizes(group, true)),
            (Size::Fixed(length), Some(max)) => format!("clamp({min},{length},{max}px)"),
            (Size::Fixed(length), None) if has_min => format!("max({min},{length})"),
            (Size::Fixed(length), None) => {
                match track.variable().filter(|inside| !inside.bytes().any(|byte| byte == b',')) {
                    // A variable that is not set would take all the tracks with it.
                    Some(name) if !is_capped => format!("var({name},max-content)"),
                    _ => length.to_string(),
                }
            }
            (Size::Star(weight, _), _) if weight.get() == 0.0 => min.to_string(),
            (Size::Star(weight, least), _) => {
                let weight = Number::nearest(weight.get() / unit);
                match least.filter(|_| !has_min) {
                    Some(least) => format!("minmax({least},{weight}fr)"),
                    None => format!("minmax({min},{weight}fr)"),
                }
            }
            // Beside an automatic repeat, a fallback such as `1fr` is invalid.
            (Size::Css(_), _) if needs_length && track.variable().is_some() => {
                "minmax(0px,max-content)".into()
            }
            (Size::Css(text), None) if !has_min || needs_length && has_length(text) => text.clone(),
            (_, _) if has_min => format!("minmax({min},max-content)"),
            (_, Some(max)) => format!("fit-content({max}px)"),
            (_, None) => "max-content".to_owned(),
        }
    };
    tracks.iter().map(size).collect()
}

fn has_length(css: &str) -> bool {
    css.starts_with("minmax") && css.bytes().any(|byte| byte.is_ascii_digit())
}
