//! What the setters of one start tag have given, and the marks that follow from that.

use crate::{
    attached::{
        adapter::Tag,
        container::Container,
        marks::{BY_WIDTH, Marks, OWN_MARKS},
        value::{Breakpoint, Setter, SetterOrigin, Values},
    },
    page::{is_in_island, lock, warn},
};

#[derive(Default)]
pub struct TagValues {
    values: Values,
    /// The containers that read any of them.
    containers: Vec<Container>,
}

impl TagValues {
    pub fn is_empty(&self) -> bool {
        self.containers.is_empty() && self.values.own_marks.is_empty()
    }

    pub fn clear(&mut self) {
        self.values.entries.clear();
        self.values.own_marks.clear();
        self.containers.clear();
    }

    /// Returns whether the setter has any effect.
    pub fn add(&mut self, setter: &Setter, innermost: Option<&Container>) -> bool {
        let mut is_read = false;
        for setting in setter.settings() {
            if setting.property == OWN_MARKS {
                let own = setting.current();
                if let Some(own) =
                    own.filter(|own| own.get().is_some_and(|marks: &Marks| !marks.is_empty()))
                {
                    is_read = true;
                    self.values.put_own_marks(setting.breakpoint, own);
                }
            } else if let Some(innermost) = innermost
                && let Some(value) = setting.current()
            {
                innermost.add_value(setting, value, &mut self.values, &mut |container| {
                    is_read = true;
                    if cfg!(debug_assertions)
                        && setting.read.is_some()
                        && setting.breakpoint == Breakpoint::ALWAYS
                    {
                        warn_if_outside_island(container, setter);
                    }
                    if !self.containers.iter().any(|known| known.id() == container.id()) {
                        self.containers.push(container.clone());
                    }
                });
            }
        }
        is_read
    }

    /// Adds the element's marks to `marks`. The CSS rules that they need go before the tag, which begins at `start`.
    pub fn describe(&mut self, marks: &mut Marks, tag: &mut Tag, start: &mut usize) {
        marks.add_own(&self.values);
        for container in &self.containers {
            container.describe(&mut self.values, marks);
        }
        for width in &marks.widths {
            let by_width = *lock(&BY_WIDTH);
            if let Some(by_width) = by_width {
                (by_width.write_rule)(*width, tag, start);
            }
        }
    }
}

fn warn_if_outside_island(container: &Container, setter: &Setter) {
    if let Some(SetterOrigin { name, .. }) = setter.origin
        && is_in_island()
        && !container.is_in_island()
    {
        warn(format_args!(
            "`{name}` stays as the server wrote it, because its container is outside the \
             island. Move the container into the island, or give a plain value."
        ));
    }
}
