//! Helpers for Leptos's `StreamBuilder`.

use std::{collections::VecDeque, mem};

use leptos::tachys::ssr::{StreamBuilder, StreamChunk};

type Chunks = VecDeque<StreamChunk>;

pub fn swap_text(one: &mut StreamBuilder, other: &mut StreamBuilder) {
    one.with_buf(|one| other.with_buf(|other| mem::swap(one, other)));
}

/// Queues chunks without flushing the text so far, as Leptos queues its own. Text that is split in
/// two inside an out-of-order chunk would come out reversed.
pub fn queue(stream: &mut StreamBuilder, chunks: impl Future<Output = Chunks> + Send + 'static) {
    let mut aside = StreamBuilder::default();
    swap_text(stream, &mut aside);
    stream.push_async(chunks);
    swap_text(stream, &mut aside);
}
