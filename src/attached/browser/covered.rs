//! The element's own styles and `data-*` attributes that marks have written over. They come back when the mark goes.

use leptos::prelude::Dom;
use web_sys::{CssStyleDeclaration, Element};

use crate::attached::{
    js,
    marks::{Mark, MarkKind},
    precedence::{Winner, own_flag, winner},
};

/// Each mark, with what the element had of its own: the attribute's value, or all of its style.
#[derive(Default)]
pub struct Covered(Vec<(Mark, Option<String>)>);

/// Whether `mark` beats a style or an attribute that an app may write. No app writes one of the crate's own names.
pub fn can_cover(mark: &Mark) -> bool {
    winner(mark.kind, &mark.name) == Winner::Mark
        && !mark.name.starts_with("data-attached")
        && !mark.name.starts_with("--attached")
}

/// The value that the element has now under the name of `mark`.
pub fn current_value(element: &Element, mark: &Mark) -> Option<String> {
    match mark.kind {
        MarkKind::Style => js::style_of(element).get_property_value(&mark.name).ok(),
        _ => element.get_attribute(&mark.name),
    }
}

/// What `mark` would cover if it were written now.
pub fn own_text(element: &Element, mark: &Mark) -> Option<String> {
    match mark.kind {
        MarkKind::Style => Some(js::style_of(element).css_text()),
        _ => element.get_attribute(&mark.name),
    }
}

/// What `mark` has covered in the server's HTML. Call this before any style is written, since the browser then drops
/// the earlier of two declarations of one property.
pub fn own_text_on_server(element: &Element, mark: &Mark) -> Option<String> {
    if mark.kind != MarkKind::Style {
        return element.get_attribute(&own_flag(&mark.name));
    }
    let text = element.get_attribute("style")?;
    let mut declarations: Vec<&str> = text.split(';').collect();
    let is_ours =
        |text: &&str| text.strip_prefix(&*mark.name).is_some_and(|rest| rest.starts_with(':'));
    declarations.remove(declarations.iter().rposition(is_ours)?);
    Some(declarations.join(";"))
}

impl Covered {
    pub fn remember(&mut self, mark: &Mark, own: Option<String>) {
        self.take(mark);
        self.0.push((mark.clone(), own));
    }

    pub fn has(&self, mark: &Mark) -> bool {
        self.0.iter().any(|(other, _)| other.has_same_name(mark))
    }

    pub fn take(&mut self, mark: &Mark) -> Option<String> {
        let index = self.0.iter().position(|(other, _)| other.has_same_name(mark))?;
        self.0.swap_remove(index).1
    }
}

pub fn parse_style(text: &str) -> CssStyleDeclaration {
    let parsed = js::style_of(&Dom::create_element("div", None));
    parsed.set_css_text(text);
    parsed
}

/// Removes the style `name`, and puts back what the declarations in `own` gave it. For a shorthand such as `margin`,
/// that may be only `margin-top`.
pub fn remove_style(element: &Element, name: &str, own: &str) {
    let style = js::style_of(element);
    let value = |style: &CssStyleDeclaration, name: &str| {
        style.get_property_value(name).unwrap_or_default()
    };
    let mut candidates = Vec::new();
    if !own.is_empty() {
        let own = parse_style(own);
        for name in (0..own.length()).map(|index| own.item(index)) {
            if !value(&style, &name).is_empty() {
                candidates.push((value(&own, &name), own.get_property_priority(&name), name));
            }
        }
    }
    _ = style.remove_property(name);
    for (own, priority, name) in candidates {
        if value(&style, &name).is_empty() {
            _ = style.set_property_with_priority(&name, &own, &priority);
        }
    }
}
