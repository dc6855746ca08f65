//~ an attached property needs a name: write AttachedProperty::new("tone")

use leptos::prelude::*;
use leptos_attached::prelude::*;

pub static NAMELESS: AttachedProperty<RwSignal<u8>> = AttachedProperty::new("");
