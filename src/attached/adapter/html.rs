//! Where the server writes a view: plain text, or a stream in or out of order.

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{ssr::StreamBuilder, view::Position},
};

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
    pub escape: bool,
    pub mark_branches: bool,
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
        let (at, Format { escape, mark_branches, .. }) = (&mut *self.position, self.format);
        match &mut self.sink {
            Sink::Text(text) => view.to_html_with_buf(text, at, escape, mark_branches, spread),
            Sink::Stream(stream) if self.format.is_out_of_order => {
                view.to_html_async_with_buf::<true>(stream, at, escape, mark_branches, spread);
            }
            Sink::Stream(stream) => {
                view.to_html_async_with_buf::<false>(stream, at, escape, mark_branches, spread);
            }
        }
    }
}
