//! What a tab shows: text, or a view.

use std::{
    any::{Any, TypeId},
    sync::{Arc, Mutex, Weak},
};

use leptos::prelude::*;

use crate::{
    attached::{AttachedProperty, Child, Setter},
    page::{SERVER, lock},
};

/// No container reads this. Its value lives exactly as long as the setter is on an element.
static IN_USE: AttachedProperty<Arc<HeaderInUse>> = AttachedProperty::new("Tabs::header");

/// Stops a header's effects the moment that its page is removed. Leptos may keep a copy of the setter
/// for longer, and the tab is removed only a microtask later.
struct HeaderInUse(Owner);

impl Drop for HeaderInUse {
    fn drop(&mut self) {
        self.0.cleanup();
    }
}

/// Text can be in many tabs at once, and a view in only one.
#[derive(Clone, PartialEq)]
pub enum Header {
    Text(String),
    View(Child),
}

impl Header {
    #[track_caller]
    pub fn set<Title: IntoView + 'static>(
        property: &'static AttachedProperty<Self>,
        title: Title,
    ) -> Setter {
        // The compiler works this out, so an app whose headers are all text links no `set_view`.
        if TypeId::of::<Title>() != TypeId::of::<&str>()
            && TypeId::of::<Title>() != TypeId::of::<String>()
        {
            return Self::set_view(property, title.into_any());
        }
        let any: &dyn Any = &title;
        let text = any.downcast_ref().copied().or(any.downcast_ref().map(String::as_str));
        property.set(Self::Text(text.unwrap_or_default().to_owned()))
    }

    #[track_caller]
    fn set_view(property: &'static AttachedProperty<Self>, title: AnyView) -> Setter {
        if SERVER {
            return property.set(Self::View(Child::new(title)));
        }
        let owner = Owner::new();
        let header = Self::View(owner.with(|| Child::new(title)));
        let shared = Mutex::new(Weak::new());
        let in_use = move || {
            let mut shared = lock(&shared);
            let guard = shared.upgrade().unwrap_or_else(|| Arc::new(HeaderInUse(owner.clone())));
            *shared = Arc::downgrade(&guard);
            guard
        };
        property.set(header).and(IN_USE.set(in_use))
    }

    pub fn render(self) -> AnyView {
        match self {
            Self::Text(text) => text.into_any(),
            Self::View(view) => view.into_any(),
        }
    }
}
