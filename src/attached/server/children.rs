//! Writes a container's children, and what they send later, as that container's.

use std::{
    future::poll_fn,
    mem,
    pin::Pin,
    sync::{Arc, Mutex},
};

use leptos::{
    attr::any_attribute::AnyAttribute,
    error::ErrorHook,
    prelude::*,
    tachys::ssr::{StreamBuilder, StreamChunk},
};

use super::unfinished_tags::{UnfinishedTags, collecting};
use crate::{
    attached::{
        adapter::{Html, Sink, queue, swap_text},
        container::Container,
    },
    page::lock,
};

/// What the chunks that are still to come need of their container.
#[derive(Clone)]
struct Later {
    container: Container,
    owner: Owner,
    tags: Arc<Mutex<Option<Box<UnfinishedTags>>>>,
    is_out_of_order: bool,
}

impl Html<'_> {
    /// `owner` is the one that has `container` in context.
    pub fn children(
        &mut self,
        container: &Container,
        owner: &Owner,
        view: AnyView,
        spread: Vec<AnyAttribute>,
    ) {
        let (position, format) = (&mut *self.position, self.format);
        let mut tags = Some(UnfinishedTags::new(owner));
        let write = |sink: Sink| {
            let write = || owner.with(|| Html { sink, position, format }.view(view, spread));
            collecting(&mut tags, || Container::while_rendering(Some(container), write));
        };
        let stream = match &mut self.sink {
            Sink::Stream(stream) => stream,
            Sink::Text(text) => {
                let from = text.len();
                write(Sink::Text(text));
                return finish(&mut tags, text, from);
            }
        };

        // The children go to a stream of their own, from which their chunks can be taken.
        let (mut side, mut from, mut last_text) =
            (StreamBuilder::new(stream.clone_id()), 0, String::new());
        stream.with_buf(|text| from = text.len());
        swap_text(stream, &mut side);
        write(Sink::Stream(&mut side));
        while stream.clone_id() < side.clone_id() {
            stream.next_id();
        }
        side.with_buf(|text| last_text = mem::take(text));
        let mut chunks = side.take_chunks();
        // The first text begins with what was written before the children.
        for chunk in &mut chunks {
            if let StreamChunk::Sync(text) = chunk {
                finish(&mut tags, text, mem::take(&mut from));
            }
        }
        finish(&mut tags, &mut last_text, from);

        let (container, tags) = (container.clone(), Arc::new(Mutex::new(tags)));
        let later = Later {
            container,
            owner: owner.clone(),
            tags,
            is_out_of_order: format.is_out_of_order,
        };
        for chunk in chunks {
            match later.wrap(chunk) {
                StreamChunk::Sync(text) => stream.push_sync(&text),
                StreamChunk::Async { chunks } => stream.push_async(chunks),
                StreamChunk::OutOfOrder { mut chunks } => {
                    // An `ErrorBoundary` waits for out-of-order chunks to see their errors, but not wrapped ones.
                    let must_wait = with_context(|_: &Arc<dyn ErrorHook>| ()).is_some();
                    queue(stream, async move {
                        if must_wait {
                            chunks = Box::pin(std::future::ready(chunks.await));
                        }
                        [StreamChunk::OutOfOrder { chunks }].into()
                    });
                }
            }
        }
        stream.with_buf(|text| {
            if text.is_empty() { *text = last_text } else { text.push_str(&last_text) }
        });
    }
}

fn finish(tags: &mut Option<Box<UnfinishedTags>>, text: &mut String, from: usize) {
    if let Some(tags) = tags {
        tags.finish(text, from);
    }
}

impl Later {
    fn wrap(&self, chunk: StreamChunk) -> StreamChunk {
        match chunk {
            StreamChunk::Sync(_) => chunk,
            StreamChunk::OutOfOrder { chunks } => {
                StreamChunk::OutOfOrder { chunks: Box::pin(self.as_child(chunks)) }
            }
            StreamChunk::Async { chunks } => {
                let (this, pending) = (self.clone(), self.as_child(chunks));
                let chunks = async move {
                    let mut chunks = pending.await;
                    for chunk in &mut chunks {
                        if let StreamChunk::Sync(text) = chunk {
                            finish(&mut lock(&this.tags), text, 0);
                        }
                    }
                    chunks.into_iter().map(|chunk| this.wrap(chunk)).collect()
                };
                StreamChunk::Async { chunks: Box::pin(chunks) }
            }
        }
    }

    fn as_child<T>(
        &self,
        future: Pin<Box<dyn Future<Output = T> + Send>>,
    ) -> impl Future<Output = T> + Send + use<T> {
        let mut future = Box::pin(self.owner.with(|| ScopedFuture::new(future)));
        // Leptos lets nobody change the text of an out-of-order chunk, so its setters are written at once.
        let tags = if self.is_out_of_order { Arc::default() } else { self.tags.clone() };
        let container = self.container.clone();
        poll_fn(move |context| {
            let poll = || collecting(&mut lock(&tags), || future.as_mut().poll(context));
            Container::while_rendering(Some(&container), poll)
        })
    }
}
