//! Tells whether Leptos's islands router is in use.
//!
//! On a navigation, that router walks the old and the new document in step. So outside islands, a page must
//! have the same nodes as any other, except between the comments that mark a branch.

use leptos::tachys::view::{Position, PositionState, close_branch_marker};

use crate::page::HYDRATES;

/// Our features do not include Leptos's `islands-router`. This function of Leptos acts only if that is on.
pub fn is_in_use() -> bool {
    if !HYDRATES {
        return false;
    }
    let position = PositionState::new(Position::NextChildAfterText);
    close_branch_marker(&position);
    position.get() == Position::NextChild
}
