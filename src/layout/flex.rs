//! What StackPanel and WrapPanel, the two flex containers, have in common.

use crate::{
    attached::{AttachedProperty, Marks},
    props::Orientation,
};

/// Set on the root of every StackPanel and WrapPanel. A nested panel's own CSS variables shadow the
/// ones that it would inherit, so the outer panel gives it a second copy under other names.
pub(super) static NESTED: AttachedProperty<()> = AttachedProperty::new("nested panel");

/// Sets a CSS variable that is empty in a row and invalid in a column, for the stylesheet to test.
pub(super) fn mark_orientation(name: &'static str, orientation: Orientation, marks: &mut Marks) {
    let is_row = orientation == Orientation::Horizontal;
    marks.style(name, if is_row { "var(--attached-on)" } else { "var(--attached-off)" });
}
