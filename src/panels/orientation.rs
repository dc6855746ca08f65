use crate::attached::{AttachedProperty, Marks};

/// The way that a line of children runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Orientation {
    /// Along a line of text.
    Horizontal,
    /// From top to bottom.
    #[default]
    Vertical,
}

live_prop!(Orientation: Orientation);

/// Carried by the root of each stack and wrap. Its own variables hide those that it inherits, so the
/// panel around it tells it them apart.
pub(super) static NESTED: AttachedProperty<()> = AttachedProperty::new("nested panel");

impl Orientation {
    /// Sets a variable that is empty in a row and invalid in a column, for CSS to switch on.
    pub(super) fn mark(self, name: &'static str, marks: &mut Marks) {
        marks.style(
            name,
            if self == Self::Horizontal { "var(--attached-on)" } else { "var(--attached-off)" },
        );
    }
}
