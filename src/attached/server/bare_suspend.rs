//! Writes our views under the right owner when a `Suspend` with no `Suspense` above it resolves.
//!
//! **What Leptos does.** On the server it writes that output under whichever owner the thread has at
//! the moment. That is the root of this request, of another request, or none.
//!
//! **What we do.** A container wraps the chunks that its children send later in its own owner. And
//! each of our views remembers its request, and returns to it if the thread is in another.
//!
//! **Not reported.** See `Suspend::to_html_async_with_buf` in tachys.
//!
//! **Delete** this file when that function wraps its futures in `ScopedFuture`.

use std::{mem, sync::Arc};

use leptos::{
    attr::any_attribute::AnyAttribute,
    error::ErrorHook,
    prelude::*,
    reactive::computed::suspense::SuspenseContext,
    tachys::ssr::{StreamBuilder, StreamChunk},
};

use crate::{
    attached::adapter::{Html, Sink, queue, swap_text},
    page::{SERVER, root_of},
};

/// On the server: the request that a view was created for.
#[derive(Clone)]
pub struct Request([Option<Owner>; SERVER as usize]);

impl Request {
    pub fn current() -> Self {
        Self(std::array::from_fn(|_| Owner::current()))
    }

    /// Runs `write` under the current owner if that is of this request, and otherwise under the
    /// owner that the view was created under.
    pub fn enter<T>(&self, write: impl FnOnce() -> T) -> T {
        match self.0.first() {
            Some(Some(owner)) if root_of(Some(owner.clone())) != root_of(Owner::current()) => {
                owner.with(write)
            }
            _ => write(),
        }
    }
}

impl Html<'_> {
    /// Writes `view` under `owner`, including what a `Suspend` in it sends later.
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

fn under(owner: &Owner, chunk: StreamChunk) -> StreamChunk {
    owner.with(|| match chunk {
        StreamChunk::Sync(_) => chunk,
        StreamChunk::Async { chunks } => {
            let owner = owner.clone();
            let chunks =
                async move { chunks.await.into_iter().map(|chunk| under(&owner, chunk)).collect() };
            StreamChunk::Async { chunks: Box::pin(ScopedFuture::new(chunks)) }
        }
        StreamChunk::OutOfOrder { chunks } => {
            StreamChunk::OutOfOrder { chunks: Box::pin(ScopedFuture::new(chunks)) }
        }
    })
}
