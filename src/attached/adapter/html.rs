//! Where the server writes a view: plain text, or a stream in or out of order.

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{ssr::StreamBuilder, view::Position},
};

use crate::attached::leptos_version::{RenderFlags, to_stream, to_text};

pub struct Html<'a> {
    pub sink: Sink<'a>,
    pub position: &'a mut Position,
    pub format: Format,
}

pub enum Sink<'a> {
    Text(&'a mut String),
    Stream(&'a mut StreamBuilder),
}

#[derive(Clone, Copy)]
pub struct Format {
    pub is_out_of_order: bool,
    pub flags: RenderFlags,
}

impl Html<'_> {
    pub fn text(&mut self, write: impl FnOnce(&mut String)) {
        match &mut self.sink {
            Sink::Text(text) => write(text),
            Sink::Stream(stream) => stream.with_buf(write),
        }
    }

    /// Writes text that ends in a comment.
    pub fn comment(&mut self, comment: &str) {
        self.text(|text| text.push_str(comment));
        *self.position = Position::NextChild;
    }

    /// Writes `view`, with `spread` on its root elements.
    pub fn view(&mut self, view: impl RenderHtml, spread: Vec<AnyAttribute>) {
        let (position, flags) = (&mut *self.position, self.format.flags);
        match &mut self.sink {
            Sink::Text(text) => to_text(view, text, position, flags, spread),
            Sink::Stream(stream) if self.format.is_out_of_order => {
                to_stream::<true>(view, stream, position, flags, spread);
            }
            Sink::Stream(stream) => to_stream::<false>(view, stream, position, flags, spread),
        }
    }
}
