//! On the server: a child's share of a stream, kept until the container places the child.

use std::{collections::VecDeque, mem};

use leptos::tachys::ssr::{StreamBuilder, StreamChunk};

#[derive(Default)]
pub(super) struct Prerendered {
    pub html: String,
    /// The out-of-order chunks that will replace fallbacks in `html`.
    pub later: VecDeque<StreamChunk>,
}

impl Prerendered {
    /// Waits for all that must come in order.
    pub async fn gather(mut chunks: VecDeque<StreamChunk>) -> Self {
        let mut gathered = Self::default();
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
        gathered
    }
}

/// Queues chunks without flushing the text so far, as Leptos queues its own. Text that is split in
/// two inside an out-of-order chunk would come out reversed.
pub(super) fn queue_later(stream: &mut StreamBuilder, later: VecDeque<StreamChunk>) {
    if !later.is_empty() {
        let mut text = String::new();
        stream.with_buf(|html| text = mem::take(html));
        stream.push_async(async { later });
        stream.with_buf(|html| *html = text);
    }
}
