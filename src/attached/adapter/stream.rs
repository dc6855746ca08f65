//! The parts of a stream that come later.

use std::{collections::VecDeque, mem, pin::Pin, sync::Arc};

use leptos::{
    attr::any_attribute::AnyAttribute,
    error::ErrorHook,
    prelude::*,
    reactive::computed::suspense::SuspenseContext,
    tachys::{
        ssr::{StreamBuilder, StreamChunk},
        view::Position,
    },
};

use super::{
    html::{Html, Sink},
    view::now,
};

type Chunks = VecDeque<StreamChunk>;

impl Html<'_> {
    /// Writes `view` under `owner`, and so too what a `Suspend` in it sends later. Leptos writes
    /// that under no owner, unless there is a `Suspense` above.
    pub fn view_under(&mut self, owner: &Owner, view: AnyView, spread: Vec<AnyAttribute>) {
        let stream = match &mut self.sink {
            Sink::Stream(stream) if with_context(|_: &SuspenseContext| ()).is_none() => stream,
            _ => return owner.with(|| self.view(view, spread)),
        };
        let mut side = StreamBuilder::new(stream.clone_id());
        swap_text(stream, &mut side);
        let (position, format) = (&mut *self.position, self.format);
        owner.with(|| Html { sink: Sink::Stream(&mut side), position, format }.view(view, spread));
        while stream.clone_id() < side.clone_id() {
            stream.next_id();
        }

        let mut last_text = String::new();
        side.with_buf(|text| last_text = mem::take(text));
        // An `ErrorBoundary` waits for out-of-order chunks to see their errors, but not wrapped ones.
        let must_wait = with_context(|_: &Arc<dyn ErrorHook>| ()).is_some();
        for chunk in side.take_chunks() {
            match under(owner, chunk) {
                StreamChunk::Sync(text) => stream.push_sync(&text),
                StreamChunk::Async { chunks } => stream.push_async(chunks),
                StreamChunk::OutOfOrder { mut chunks } => queue(stream, async move {
                    if must_wait {
                        chunks = Box::pin(std::future::ready(chunks.await));
                    }
                    [StreamChunk::OutOfOrder { chunks }].into()
                }),
            }
        }
        stream.with_buf(|text| {
            if text.is_empty() { *text = last_text } else { text.push_str(&last_text) }
        });
    }
}

fn swap_text(one: &mut StreamBuilder, other: &mut StreamBuilder) {
    one.with_buf(|one| other.with_buf(|other| mem::swap(one, other)));
}

fn under(owner: &Owner, chunk: StreamChunk) -> StreamChunk {
    owner.with(|| match chunk {
        StreamChunk::Sync(_) => chunk,
        StreamChunk::Async { chunks } => {
            let owner = owner.clone();
            let chunks =
                async move { chunks.await.into_iter().map(|it| under(&owner, it)).collect() };
            StreamChunk::Async { chunks: Box::pin(ScopedFuture::new(chunks)) }
        }
        StreamChunk::OutOfOrder { chunks } => {
            StreamChunk::OutOfOrder { chunks: Box::pin(ScopedFuture::new(chunks)) }
        }
    })
}

/// Queues chunks without flushing the text so far, as Leptos queues its own. Text that is split in
/// two inside an out-of-order chunk would come out reversed.
fn queue(stream: &mut StreamBuilder, chunks: impl Future<Output = Chunks> + Send + 'static) {
    let mut aside = StreamBuilder::default();
    swap_text(stream, &mut aside);
    stream.push_async(chunks);
    swap_text(stream, &mut aside);
}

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

/// Writes each of `views` aside. Once all that must come in order is there, `finish` gets them to
/// place, and is told whether it had to wait. `before_out_of_order` runs before any chunk is
/// written that `finish` will not see.
pub fn prerender(
    html: &mut Html,
    owner: &Owner,
    views: Vec<AnyView>,
    before_out_of_order: impl FnOnce(),
    finish: impl FnOnce(&mut Html, Vec<Prerendered>, bool) + Send + 'static,
) {
    let format = html.format;
    let render = |sink: Sink, view| {
        Html { sink, position: &mut Position::NextChild, format }.view_under(owner, view, vec![]);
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
                    pending.await.into_iter().rev().for_each(|chunk| chunks.push_front(chunk));
                }
                StreamChunk::OutOfOrder { .. } => gathered.later.push_back(chunk),
            }
        }
        all.push(gathered);
    }
    all
}
