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
/// The setters mean the same in a Grid, a DockPanel, a StackPanel, a WrapPanel and Layers. Along the
/// line of a stack or a wrap a child's room is its own size, so there they move nothing, as in XAML.
///
/// # In a panel of your own
/// An aligned child has `data-attached-align`, and `start`, `center`, `end` or `stretch` in
/// `--attached-horizontal` or `--attached-vertical`. Its own values beat the resets here, which keep
/// those of an aligned panel from its children.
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
    /// Over all the room, as a child with no alignment is.
    Stretch,
}

live_prop!(Align: Align);

impl Align {
    /// Aligns the child along a line of text.
    #[track_caller]
    pub fn horizontal<Marker>(align: impl IntoLive<Self, Marker>) -> Setter {
        Self::set("--attached-horizontal", align.into_live())
    }

    /// Aligns the child from top to bottom.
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
