//! A child that renders nothing and only hands over a value.

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute},
    error::Error,
    prelude::*,
    tachys::{
        hydration::Cursor,
        view::{Position, PositionState},
    },
};
use web_sys::{Comment, Element, Node};

use super::{
    AttachedProperty, Setter,
    browser::Application,
    server::{self, Tag},
};

impl Setter {
    /// A child that renders nothing, and hands this value to the [`Collection`](super::Collection)
    /// above it, in document order among the others.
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
    /// As [`Setter::into_child`], with the value that `future` gives. It takes its place in the list
    /// when it is ready.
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
        let child = move |value| Setter::new(self, super::Live::fixed(value)).into_child();
        Suspend::new(async move { future.await.map(child) }).into_any()
    }
}

struct ValueChild(Setter);

struct ValueChildState {
    placeholder: Comment,
    application: Application,
}

impl ValueChild {
    fn at(self, placeholder: Comment) -> ValueChildState {
        ValueChildState { application: Application::new(self.0, &placeholder, false), placeholder }
    }
}

impl Render for ValueChild {
    type State = ValueChildState;

    fn build(self) -> ValueChildState {
        self.at(Dom::create_placeholder())
    }

    fn rebuild(self, state: &mut ValueChildState) {
        state.application.replace(self.0);
    }
}

impl Mountable for ValueChildState {
    fn unmount(&mut self) {
        self.placeholder.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.placeholder.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.placeholder.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        Vec::new()
    }
}

impl_add_any_attr!(ValueChild);

impl RenderHtml for ValueChild {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        self.0.read_sources();
    }

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        _escape: bool,
        _mark_branches: bool,
        _spread: Vec<AnyAttribute>,
    ) {
        let [written, ..] = Tag::scratch(|tag| {
            tag.attributes.push_str("<!");
            (self.0).to_html(tag.attributes, tag.class, tag.style, tag.inner_html);
        });
        server::forget_open_tag();
        // A comment has no attributes: keep only the markers that a collection will take out.
        html.push_str("<!");
        html.extend(super::arrange::markers_in(&written).map(|marker| &written[marker]));
        html.push('>');
        *position = Position::NextChild;
    }

    fn hydrate<const FROM_SERVER: bool>(
        self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> ValueChildState {
        self.at(cursor.next_placeholder(position))
    }

    fn into_owned(self) -> Self {
        self
    }
}
