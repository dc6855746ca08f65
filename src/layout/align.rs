//! The alignment setters, which work in every panel.

use crate::attached::{IntoLive, Live, Marks, Setter};

/// Where a child sits in the room that its panel gives it. Start and end follow the text direction.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <Layers>
///         <img src="map.png" alt="Map"/>
///         <progress {..Align::center()}/>
///         <button {..Align::horizontal(Align::End)} {..Align::vertical(Align::Start)}>"Close"</button>
///     </Layers>
/// };
/// # });
/// ```
///
/// The setters mean the same in a Grid, a DockPanel, a StackPanel, a WrapPanel and Layers. In a
/// StackPanel or a WrapPanel they work only across the line: in a row, only `Align::vertical` has an effect.
/// To push a child along the line, use `StackPanel::grow` or an `auto` margin.
///
/// # In a panel of your own
/// An aligned child has `data-attached-align`, and `start`, `center`, `end` or `stretch` in
/// `--attached-horizontal` or `--attached-vertical`. Reset both variables as below, so that a child
/// does not inherit the alignment of its panel.
///
/// ```css
/// .my-grid > [data-attached-align] {
///   --attached-horizontal: initial;
///   --attached-vertical: initial;
///   place-self: var(--attached-vertical, auto) var(--attached-horizontal, auto);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Align {
    /// At the top, or where a line of text starts.
    #[default]
    Start,
    /// In the middle.
    Center,
    /// At the bottom, or where a line of text ends.
    End,
    /// Fills the space. A child with no alignment does this too.
    Stretch,
}

live_prop!(Align: Align);

impl Align {
    /// Aligns the child horizontally.
    #[track_caller]
    pub fn horizontal<Marker>(align: impl IntoLive<Self, Marker>) -> Setter {
        Self::set("--attached-horizontal", align.into_live())
    }

    /// Aligns the child vertically.
    #[track_caller]
    pub fn vertical<Marker>(align: impl IntoLive<Self, Marker>) -> Setter {
        Self::set("--attached-vertical", align.into_live())
    }

    /// Centres the child both ways.
    #[track_caller]
    pub fn center() -> Setter {
        Self::horizontal(Self::Center).and(Self::vertical(Self::Center))
    }

    #[track_caller]
    fn set(variable: &'static str, align: Live<Self>) -> Setter {
        Marks::on_element(move |marks| {
            if let Some(align) = align.given() {
                marks.attribute("data-attached-align", "").style(variable, align.keyword());
            }
        })
    }

    pub(super) fn keyword(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Center => "center",
            Self::End => "end",
            Self::Stretch => "stretch",
        }
    }
}
