//! The prop `label`, which names an element for screen readers.

use crate::attached::{Live, Marks, Setter};

pub fn aria_label(label: Option<Live<String>>) -> Setter {
    Marks::on_element(move |marks| {
        if let Some(label) = label.as_ref().and_then(Live::given) {
            marks.attribute("aria-label", label);
        }
    })
}
