//! Follows what Leptos does with a setter that it holds: erasing it, copying it, and dropping it unused.

use std::sync::{Arc, Mutex, OnceLock, Weak};

use web_sys::Element;

use super::{
    ACTIVE_HOOKS, HOOKS,
    empty_root::{self, Rescue},
};
use crate::{
    attached::{
        adapter::may_drop_spread_attributes, browser::attachment::Extension, value::Setter,
    },
    page::lock,
};

type RescueSlot = Mutex<Option<Rescue>>;

#[derive(Default)]
pub struct Copies {
    is_copy: bool,
    rescue: OnceLock<Arc<RescueSlot>>,
    /// A copy takes over the rescue of its original, and can give it back.
    taken: RescueSlot,
    original: Weak<RescueSlot>,
}

impl Clone for Copies {
    fn clone(&self) -> Self {
        ACTIVE_HOOKS.set(Some(&HOOKS));
        let mut copy = Self::default();
        copy.is_copy = true;
        if let Some(rescue) = self.rescue.get() {
            copy.taken = Mutex::new(lock(rescue).take());
            copy.original = Arc::downgrade(rescue);
        }
        copy
    }
}

impl Copies {
    /// Called in the browser when Leptos turns `setter` into an `AnyAttribute`, as it does to spread it.
    pub fn on_erased(&self, setter: &Setter) {
        if may_drop_spread_attributes() {
            ACTIVE_HOOKS.set(Some(&HOOKS));
            let rescue = empty_root::rescue(setter.clone(), self.is_copy);
            *lock(self.rescue.get_or_init(Arc::default)) = Some(rescue);
        }
    }

    /// Leptos counts a component's `<Meta/>` among its roots, although that goes to `<head>`. Such a copy
    /// is as good as unused.
    pub fn passes_over(&self, element: &Element) -> bool {
        let is_for_head = self.is_copy && empty_root::is_for_head(element);
        if is_for_head {
            self.take_rescue();
            if let (Some(original), Some(rescue)) =
                (self.original.upgrade(), lock(&self.taken).take())
            {
                *lock(&original) = Some(rescue);
            }
        }
        is_for_head
    }

    /// Call this when the setter has reached an element. Returns the state for its attachment, if it is spread.
    pub fn into_extension(self) -> Option<Box<dyn Extension>> {
        self.take_rescue();
        ACTIVE_HOOKS.get().filter(|_| self.is_copy).map(|hooks| (hooks.new_spread)())
    }

    fn take_rescue(&self) -> Option<Rescue> {
        lock(self.rescue.get()?).take()
    }
}

impl Drop for Copies {
    fn drop(&mut self) {
        if let Some(rescue) = self.take_rescue() {
            rescue();
        }
    }
}
