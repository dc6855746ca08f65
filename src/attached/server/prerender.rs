//! Renders children to HTML before their container's markup is known, for `walk_children` and
//! `Collection`.

use std::{collections::VecDeque, mem, pin::Pin};

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{
        ssr::{StreamBuilder, StreamChunk},
        view::Position,
    },
};

use crate::attached::{
    adapter::{Html, Sink, now, queue},
    container::Container,
};

type Chunks = VecDeque<StreamChunk>;

/// A view that is written before its place is known.
#[derive(Default)]
pub struct Prerendered {
    pub html: String,
    /// The out-of-order chunks that will replace fallbacks in `html`.
    later: Chunks,
}

pub fn queue_later(html: &mut Html, prerendered: &mut Prerendered) {
    let later = mem::take(&mut prerendered.later);
    if let (Sink::Stream(stream), false) = (&mut html.sink, later.is_empty()) {
        queue(stream, async { later });
    }
}

/// Renders each of `views` to a separate string. When their in-order chunks have resolved, calls `finish`
/// with the strings, and with whether it had to wait. `before_out_of_order` runs before any out-of-order
/// chunk is written.
pub fn prerender(
    html: &mut Html,
    container: &Container,
    owner: &Owner,
    views: Vec<AnyView>,
    spread: Vec<AnyAttribute>,
    before_out_of_order: impl FnOnce(),
    finish: impl FnOnce(&mut Html, Vec<Prerendered>, bool) + Send + 'static,
) {
    let format = html.format;
    let render = |sink: Sink, view| {
        Html { sink, position: &mut Position::NextChild, format }.children(
            container,
            owner,
            view,
            spread.clone(),
        );
    };
    let Sink::Stream(stream) = &mut html.sink else {
        let render = |view| {
            let mut aside = Prerendered::default();
            render(Sink::Text(&mut aside.html), view);
            aside
        };
        return finish(html, views.into_iter().map(render).collect(), false);
    };

    stream.next_id();
    let mut side = StreamBuilder::new(stream.child_id());
    let render = |view| {
        render(Sink::Stream(&mut side), view);
        side.take_chunks()
    };
    let mut gathering = Box::pin(gather(views.into_iter().map(render).collect()));
    if format.is_out_of_order {
        before_out_of_order();
    }
    if let Some(all) = now(Pin::as_mut(&mut gathering)) {
        return finish(html, all, false);
    }
    stream.push_async(ScopedFuture::new(async move {
        let (all, position) = (gathering.await, &mut Position::NextChild);
        finish(&mut Html { sink: Sink::Stream(&mut side), position, format }, all, true);
        side.finish().take_chunks()
    }));
    *html.position = Position::NextChild;
}

async fn gather(shares: Vec<Chunks>) -> Vec<Prerendered> {
    let mut all = Vec::with_capacity(shares.len());
    for mut chunks in shares {
        let mut gathered = Prerendered::default();
        while let Some(chunk) = chunks.pop_front() {
            match chunk {
                StreamChunk::Sync(html) => gathered.html.push_str(&html),
                StreamChunk::Async { chunks: pending } => {
                    for chunk in pending.await.into_iter().rev() {
                        chunks.push_front(chunk);
                    }
                }
                StreamChunk::OutOfOrder { .. } => gathered.later.push_back(chunk),
            }
        }
        all.push(gathered);
    }
    all
}
