//! A child that renders nothing and only hands over a value.

use leptos::{attr::any_attribute::AnyAttribute, error::Error, prelude::*};
use web_sys::Node;

use crate::attached::{
    adapter::{Anchor, Html, Hydration, OwnAttribute, OwnView, Tag},
    server::{notes::notes_in, open_tag::forget_open_tag},
    setter_attribute::Attached,
    value::{AttachedProperty, Live, Setter},
};

impl Setter {
    /// Creates a child that renders nothing, and only adds this value to the list of the
    /// [`Collection`](super::Collection) above it.
    ///
    /// ```
    /// use leptos::prelude::*;
    /// use leptos_attached::prelude::*;
    ///
    /// static WORD: AttachedProperty<String> = AttachedProperty::new("word");
    ///
    /// #[component]
    /// fn Word(text: &'static str) -> impl IntoView {
    ///     WORD.set(text).into_child()
    /// }
    ///
    /// #[component]
    /// fn Sentence(children: Children) -> impl IntoView {
    ///     WORD.collect(children, |words, content| {
    ///         view! { <p>{move || words.get().join(" ")}</p> {content} }
    ///     })
    /// }
    ///
    /// let html = Owner::new().with(|| {
    ///     view! { <Sentence><Word text="Hello"/><Word text="there"/></Sentence> }.to_html()
    /// });
    /// assert!(html.contains("Hello there"));
    /// ```
    pub fn into_child(self) -> AnyView {
        ValueChild(self).into_any()
    }
}

impl<T: Clone + Send + Sync + 'static> AttachedProperty<T> {
    /// Like [`Setter::into_child`], for a value that `future` returns. The value joins the list, in
    /// document order, when it is ready.
    ///
    /// A `Suspense` around the container waits for it, on the server too, and an error goes to the
    /// nearest `ErrorBoundary`. Await a `Resource` in it to load once for server and browser.
    ///
    /// ```
    /// # use leptos::prelude::*;
    /// # use leptos_attached::prelude::*;
    /// static WORD: AttachedProperty<String> = AttachedProperty::new("word");
    ///
    /// #[component]
    /// fn LoadedWord(word: Resource<Result<String, ServerFnError>>) -> impl IntoView {
    ///     move || WORD.child_from_future(async move { word.await })
    /// }
    /// ```
    pub fn child_from_future<E: Into<Error> + Send + 'static>(
        &'static self,
        future: impl Future<Output = Result<T, E>> + Send + 'static,
    ) -> AnyView {
        let child = move |value: T| self.set(Live::fixed(value)).into_child();
        Suspend::new(async move { future.await.map(child) }).into_any()
    }
}

struct ValueChild(Setter);

impl_view!(ValueChild);

impl ValueChild {
    fn at(self, comment: Node) -> Anchor<Attached> {
        let attached = Attached::to_comment(self.0, &comment);
        Anchor(comment, attached)
    }
}

impl OwnView for ValueChild {
    type Nodes = Anchor<Attached>;

    fn build_nodes(self) -> Self::Nodes {
        self.at(Dom::create_placeholder().into())
    }

    fn rebuild_nodes(self, nodes: &mut Self::Nodes) {
        self.0.replace(&mut nodes.1);
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> Self::Nodes {
        self.at(at.comment())
    }

    fn write_html(self, html: &mut Html, _: Vec<AnyAttribute>) {
        let [written, ..] = Tag::scratch(|tag| {
            tag.attributes.push_str("<!");
            self.0.write(tag);
        });
        forget_open_tag();
        // A comment has no attributes: keep only the notes that a collection will take out.
        let notes: String = notes_in(&written).map(|note| &written[note]).collect();
        html.comment(&["<!", &notes, ">"].concat());
    }

    fn read_sources(&mut self) {
        self.0.read_sources();
    }
}
