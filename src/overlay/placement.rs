use wasm_bindgen::JsCast;
use web_sys::{DomRect, Element, HtmlElement};

use crate::dom;

/// Where a panel or a tooltip goes: first the side of its button, then the edge it lines up with.
///
/// Start and end follow the text direction, so start is on the right in right-to-left text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Placement {
    /// Below, from the button's start edge.
    #[default]
    BottomStart,
    /// Below, centred.
    Bottom,
    /// Below, up to the button's end edge.
    BottomEnd,
    /// Above, from the button's start edge.
    TopStart,
    /// Above, centred.
    Top,
    /// Above, up to the button's end edge.
    TopEnd,
    /// Before the button, from its top.
    StartTop,
    /// Before the button, centred.
    Start,
    /// Before the button, down to its bottom.
    StartBottom,
    /// After the button, from its top.
    EndTop,
    /// After the button, centred.
    End,
    /// After the button, down to its bottom.
    EndBottom,
}

live_prop!(Placement: Placement);

impl Placement {
    /// The side, which the stylesheet reads, then the alignment.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::BottomStart => "bottom-start",
            Self::Bottom => "bottom",
            Self::BottomEnd => "bottom-end",
            Self::TopStart => "top-start",
            Self::Top => "top",
            Self::TopEnd => "top-end",
            Self::StartTop => "start-top",
            Self::Start => "start",
            Self::StartBottom => "start-bottom",
            Self::EndTop => "end-top",
            Self::End => "end",
            Self::EndBottom => "end-bottom",
        }
    }
}

pub const BY_SCRIPT: &str = "data-attached-by-script";
/// The usual offset from the button, and what is kept free at the viewport's edge.
const MARGIN: f64 = 4.0;
/// A panel that is further from its button has lost its anchor.
const FARTHEST: f64 = 48.0;

/// One axis of a box: where it starts and ends in the viewport.
#[derive(Clone, Copy)]
struct Extent(f64, f64);

impl Extent {
    fn both(rect: &DomRect) -> [Self; 2] {
        [Self(rect.left(), rect.right()), Self(rect.top(), rect.bottom())]
    }

    fn size(self) -> f64 {
        self.1 - self.0
    }
}

/// Tells CSS how tall the panel may be. Where anchor positioning is missing or has misplaced the
/// panel, places it too. `name` is that of a [`Placement`].
pub fn place(button: &Element, panel: &Element, name: &str) -> Option<()> {
    let style = panel.unchecked_ref::<HtmlElement>().style();
    let set = |name, pixels: f64| style.set_property(name, &format!("{}px", pixels as i32)).ok();
    let root = panel.owner_document()?.document_element()?;
    let viewport = [root.client_width(), root.client_height()].map(f64::from);
    let anchor = Extent::both(&button.get_bounding_client_rect());

    let is_beside = name.starts_with("start") || name.starts_with("end");
    let (main, cross) = if is_beside { (0, 1) } else { (1, 0) };
    let room = [anchor[main].0, viewport[main] - anchor[main].1];
    let tallest = if is_beside { viewport[1] } else { room[0].max(room[1]) };
    set("--attached-room", tallest.min(viewport[1]) - 2.0 * MARGIN);

    let is_in_view = |extents: [Extent; 2], slack: f64| {
        (extents.iter().zip(viewport)).all(|(it, size)| it.0 >= -slack && it.1 <= size + slack)
    };
    if !panel.has_attribute(BY_SCRIPT) {
        let own = Extent::both(&panel.get_bounding_client_rect());
        let is_anchored = web_sys::css::supports("(anchor-scope: all)") == Ok(true);
        // Firefox sends it to the far edge when its direction is not the page's.
        let is_near = (own.iter().zip(anchor)).all(|(a, b)| (a.0 - b.1).max(b.0 - a.1) <= FARTHEST);
        // WebKit is given no flips, and shifts it over its button instead.
        let is_clear = (own.iter().zip(anchor)).any(|(a, b)| (a.0 - b.1).max(b.0 - a.1) >= 0.0);
        if is_anchored && (is_near && is_clear && is_in_view(own, 1.0) || !is_in_view(anchor, 0.0))
        {
            return Some(());
        }
        panel.set_attribute(BY_SCRIPT, "").ok()?;
    }

    let own = Extent::both(&panel.get_bounding_client_rect());
    let is_mirrored = |axis: usize| axis == 0 && dom::is_rtl(button);
    let size = own[main].size() + MARGIN;
    let wanted =
        usize::from((name.starts_with("bottom") || name.starts_with("end")) != is_mirrored(main));
    let side =
        if room[wanted] >= size || room[wanted] >= room[1 - wanted] { wanted } else { 1 - wanted };
    let along = match name.rsplit_once('-') {
        None => 0.5,
        Some((_, edge)) => {
            f64::from(u8::from(matches!(edge, "end" | "bottom") != is_mirrored(cross)))
        }
    };

    let mut at = [0.0; 2];
    at[main] = [anchor[main].0 - size, anchor[main].1 + MARGIN][side];
    at[cross] = anchor[cross].0 + along * (anchor[cross].size() - own[cross].size());
    for (axis, name) in ["--attached-left", "--attached-top"].into_iter().enumerate() {
        let shifted = at[axis].min(viewport[axis] - own[axis].size()).max(0.0);
        // It leaves the viewport with its button.
        set(
            name,
            shifted.min(anchor[axis].1 + MARGIN).max(anchor[axis].0 - own[axis].size() - MARGIN),
        );
    }
    Some(())
}

pub fn forget(panel: &Element) {
    _ = panel.remove_attribute(BY_SCRIPT);
}
