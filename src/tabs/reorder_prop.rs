//! The prop `on_reorder`, which links the code for dragging only into an app that gives it.
//!
//! Usually a prop's type does that in its `From`. But a `Callback` prop takes both `|from, to|` and
//! `|(from, to)|`, and no `From` can. So the component declares `_on_reorder`, and the two things that
//! `view!` expands to are written by hand: a method of the builder, and a field for `nostrip:`.

use std::ops::{Deref, DerefMut};

use leptos::prelude::*;

use super::{
    TabsProps, TabsPropsBuilder,
    reorder::{OnReorder, Report},
};

// The builder has one type for each prop, in order: `()` until it is given, and then `(Value,)`.
impl<A, B, C, E, F, G, H, I> TabsPropsBuilder<(A, B, C, (), E, F, G, H, I)> {
    #[allow(clippy::type_complexity, missing_docs)]
    pub fn on_reorder<Marker>(
        self,
        report: impl IntoReactiveValue<Report, Marker>,
    ) -> TabsPropsBuilder<(A, B, C, (OnReorder,), E, F, G, H, I)> {
        let mut prop = OnReorder::default();
        prop.link().on_reorder = Some(report.into_reactive_value());
        self._on_reorder(prop)
    }
}

impl Deref for TabsProps {
    type Target = OnReorder;

    fn deref(&self) -> &OnReorder {
        &self._on_reorder
    }
}

// `nostrip:on_reorder=value` assigns to `props.on_reorder`.
impl DerefMut for TabsProps {
    fn deref_mut(&mut self) -> &mut OnReorder {
        self._on_reorder.link()
    }
}
