//! Smaller traits than Leptos's `Render` and `RenderHtml`, and the macro that implements those from them.

use std::{
    pin::{Pin, pin},
    task::{Context, Poll, Waker},
};

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{
        hydration::Cursor,
        view::{Position, PositionState, any_view::AnyViewState},
    },
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

use super::html::Html;

/// One of this crate's views. `impl_view!` implements Leptos's view traits for it.
pub trait OwnView: Sized + Send + 'static {
    type Nodes: Nodes;

    fn build_nodes(self) -> Self::Nodes;

    fn rebuild_nodes(self, nodes: &mut Self::Nodes) {
        let mut new = Mounted(self.build_nodes());
        nodes.insert_before(&mut new);
        nodes.remove();
        *nodes = new.0;
    }

    /// Takes over the nodes that [`write_html`](Self::write_html) wrote.
    fn hydrate_nodes(self, at: Hydration<'_>) -> impl Future<Output = Self::Nodes>;

    /// Writes the view, with the attributes in `spread` on its root elements.
    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>);

    fn html_length(&self) -> usize {
        0
    }

    /// Lets an enclosing `Suspense` see the resources that it reads.
    fn read_sources(&mut self) {}

    fn wait_for_sources(self) -> impl Future<Output = Self> + Send {
        async { self }
    }
}

/// A view's DOM nodes, and the state that lives as long as they do.
pub trait Nodes: 'static {
    fn insert(&mut self, parent: &Element, before: Option<&Node>);

    fn remove(&mut self);

    /// Inserts `other` before these nodes. Returns `false` if they are not mounted.
    fn insert_before(&self, other: &mut dyn Mountable) -> bool;

    fn roots(&self) -> Vec<Element>;
}

pub struct Mounted<T>(pub T);

impl<T: Nodes> Mountable for Mounted<T> {
    fn unmount(&mut self) {
        self.0.remove();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.0.insert(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.0.insert_before(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.0.roots()
    }
}

/// A placeholder comment, and a value that is dropped together with it.
pub struct Anchor<T>(pub Node, pub T);

impl<T: 'static> Nodes for Anchor<T> {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.0.mount(parent, before);
    }

    fn remove(&mut self) {
        Dom::remove(&self.0);
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.0.insert_before_this(other)
    }

    fn roots(&self) -> Vec<Element> {
        Vec::new()
    }
}

/// How far hydration has come in the server's HTML.
#[derive(Clone, Copy)]
pub struct Hydration<'a> {
    pub cursor: &'a Cursor,
    pub position: &'a PositionState,
    /// Whether views may wait, as lazy routes do.
    pub is_async: bool,
}

impl Hydration<'_> {
    pub async fn view(self, owner: &Owner, view: AnyView) -> AnyViewState {
        if self.is_async {
            owner.with(|| ScopedFuture::new(view.hydrate_async(self.cursor, self.position))).await
        } else {
            owner.with(|| self.view_now(view))
        }
    }

    pub fn view_now(self, view: AnyView) -> AnyViewState {
        view.hydrate::<true>(self.cursor, self.position)
    }

    pub fn comment(self) -> Node {
        self.cursor.next_placeholder(self.position).into()
    }

    /// The element that the next node is in.
    pub fn parent(self) -> Option<Element> {
        let at = self.cursor.current();
        let is_inside = self.position.get() == Position::FirstChild;
        if is_inside { Some(at) } else { at.parent_node() }.map(JsCast::unchecked_into)
    }

    /// The next node that is not a comment, if it is an element.
    pub fn next_element(self) -> Option<Element> {
        let at = self.cursor.current();
        let is_inside = self.position.get() == Position::FirstChild;
        let next = if is_inside { at.first_child() } else { at.next_sibling() };
        let mut nodes = std::iter::successors(next, Node::next_sibling);
        nodes.find(|node| node.node_type() != Node::COMMENT_NODE)?.dyn_into().ok()
    }

    pub fn continue_after(self, node: &Node) {
        self.cursor.set(node.clone());
        self.position.set(Position::NextChild);
    }

    pub fn finish_now<View: OwnView>(self, view: View) -> View::Nodes {
        now(pin!(view.hydrate_nodes(self))).expect("only asynchronous hydration waits")
    }
}

/// Polls `future` once, and returns its output if it is ready.
pub fn now<F: Future>(future: Pin<&mut F>) -> Option<F::Output> {
    match future.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    }
}

/// For `html_methods!`, which knows the parameters that this version of Leptos has for its flags.
macro_rules! html_methods_with_flags {
    ($write:path, [$($parameters:tt)*] => $flags:expr) => {
        fn to_html_with_buf(
            self,
            text: &mut String,
            position: &mut Position,
            $($parameters)*,
            spread: Vec<AnyAttribute>,
        ) {
            let format = Format { is_out_of_order: false, flags: $flags };
            $write(self, &mut Html { sink: Sink::Text(text), position, format }, spread);
        }

        fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
            self,
            stream: &mut StreamBuilder,
            position: &mut Position,
            $($parameters)*,
            spread: Vec<AnyAttribute>,
        ) {
            let format = Format { is_out_of_order: OUT_OF_ORDER, flags: $flags };
            $write(self, &mut Html { sink: Sink::Stream(stream), position, format }, spread);
        }
    };
}

macro_rules! impl_view {
    ($name:ty) => {
        const _: () = {
            use leptos::{
                attr::{Attribute, any_attribute::AnyAttribute},
                prelude::*,
                tachys::{
                    hydration::Cursor,
                    ssr::StreamBuilder,
                    view::{Position, PositionState},
                },
            };
            use $crate::attached::{
                adapter::{Format, Html, Hydration, Mounted, OwnView, Sink, WithAttributes},
                leptos_version::RenderFlags,
            };

            impl Render for $name {
                type State = Mounted<<Self as OwnView>::Nodes>;

                fn build(self) -> Self::State {
                    Mounted(self.build_nodes())
                }

                fn rebuild(self, state: &mut Self::State) {
                    self.rebuild_nodes(&mut state.0);
                }
            }

            impl AddAnyAttr for $name {
                type Output<Added: Attribute> = AnyView;

                fn add_any_attr<Added: Attribute>(self, added: Added) -> AnyView {
                    WithAttributes::spread(self.into_any(), added)
                }
            }

            impl RenderHtml for $name {
                type AsyncOutput = Self;
                type Owned = Self;
                const MIN_LENGTH: usize = 0;

                fn dry_resolve(&mut self) {
                    self.read_sources();
                }

                fn resolve(self) -> impl Future<Output = Self> + Send {
                    self.wait_for_sources()
                }

                fn html_len(&self) -> usize {
                    self.html_length()
                }

                html_methods!(OwnView::write_html);

                fn hydrate<const FROM_SERVER: bool>(
                    self,
                    cursor: &Cursor,
                    position: &PositionState,
                ) -> Self::State {
                    Mounted(Hydration { cursor, position, is_async: false }.finish_now(self))
                }

                async fn hydrate_async(
                    self,
                    cursor: &Cursor,
                    position: &PositionState,
                ) -> Self::State {
                    Mounted(
                        self.hydrate_nodes(Hydration { cursor, position, is_async: true }).await,
                    )
                }

                fn into_owned(self) -> Self {
                    self
                }
            }
        };
    };
}
