//! The view behind walk and collect.

use std::{
    rc::Rc,
    sync::Arc,
    task::{Context, Poll, Waker},
};

use leptos::{
    attr::any_attribute::AnyAttribute,
    prelude::*,
    tachys::{
        hydration::Cursor,
        reactive_graph::OwnedView,
        ssr::StreamBuilder,
        view::{Position, PositionState, any_view::AnyViewState},
    },
};
use web_sys::{Element, Node};

use super::{
    Arrangement, Child, Draw,
    landmarks::{self, Landmarks},
    ledger::Ledger,
    prerender::Prerendered,
    walk::keep_focus,
};
use crate::attached::{
    browser::OpenSite,
    container_css::AfterHead,
    page::{self, lock},
    readers::MarksReader,
    scope::Scope,
};

pub(super) struct Arranged {
    views: Vec<AnyView>,
    container: Container,
}

struct Container {
    arrangement: Arc<dyn Arrangement>,
    draw: Draw,
    ledger: Arc<Ledger>,
    scope: Scope,
    /// The owner of the children.
    owner: Owner,
}

impl Arranged {
    /// With `marks` it reads the properties that those do, and without it reads all.
    pub fn new(
        children: impl FnOnce() -> Vec<AnyView>,
        marks: Option<Arc<MarksReader>>,
        arrangement: Arc<dyn Arrangement>,
        draw: Draw,
    ) -> Self {
        let is_walk = marks.is_none();
        let ledger = Ledger::new(marks);
        let scope = Scope::new(vec![ledger.clone()], is_walk);
        let owner = scope.enter();
        Self {
            views: owner.with(children),
            container: Container { arrangement, draw, ledger, scope, owner },
        }
    }
}

impl Container {
    /// On the server: the container's markup, and the comments that go around it.
    fn draw_html(self, mut prerendered: Vec<Prerendered>) -> (String, AnyView, String) {
        let texts = prerendered.iter_mut().map(|it| std::mem::take(&mut it.html));
        let found = self.ledger.close(texts.collect());
        let children: Vec<Child> = prerendered.iter().map(|_| Child::empty()).collect();
        for (child, prerendered) in children.iter().zip(prerendered) {
            *lock(&child.0.prerendered) = Some(prerendered);
        }
        let summary = untrack(|| self.arrangement.read_html(&children, found));

        let id = page::next_serial();
        for (index, child) in children.iter().enumerate() {
            if let Some(prerendered) = &mut *lock(&child.0.prerendered) {
                landmarks::enclose_child(&mut prerendered.html, id, index);
            }
        }
        // The children's signals must outlive the markup that shows their values.
        let owner = self.owner;
        Owner::on_cleanup(move || drop(owner));
        let (start, end) = landmarks::around_container(id, &summary);
        (start, untrack(|| (self.draw)(children)), end)
    }

    /// In the browser: takes over the children, given with the server's comment after each.
    fn adopt(
        self,
        site: OpenSite,
        states: Vec<(AnyViewState, Option<Node>)>,
        server: Option<(Landmarks, &Cursor, &PositionState)>,
    ) -> ArrangedState {
        let parking = Dom::create_element("div", None);
        let adopt_child = |(state, server_end): (AnyViewState, Option<Node>)| {
            let child = Child::empty();
            let built = child.built();
            built.state.replace(Some(state));
            built.home.replace(Some((site.clone(), parking.clone())));
            match server_end.as_ref().and_then(Node::parent_element) {
                Some(parent) => site.mounted(&parent),
                None => built.park(),
            }
            built.server_end.set(server_end);
            child
        };
        let children: Vec<Child> = states.into_iter().map(adopt_child).collect();

        let is_deep = self.arrangement.is_deep();
        let listed = children.clone();
        let read = move || untrack(|| self.arrangement.read_dom(&listed, &self.scope));
        let summary = read();
        site.on_change(is_deep, Rc::new(move || drop(read())));

        let markup = untrack(|| (self.draw)(children.clone()));
        let (markup, server_end) = match server {
            None => (markup.build(), None),
            Some((marks, cursor, position)) => {
                let state = if marks.summary == summary {
                    cursor.set(marks.start.clone());
                    position.set(Position::NextChild);
                    markup.hydrate::<true>(cursor, position)
                } else {
                    redraw(markup, &children, &marks)
                };
                cursor.set(marks.end.clone());
                position.set(Position::NextChild);
                Dom::remove(&marks.start);
                (state, Some(marks.end))
            }
        };
        ArrangedState { markup, server_end, children, _site: site, _owner: self.owner }
    }
}

/// Replaces markup that the server drew before some value had arrived.
fn redraw(markup: AnyView, children: &[Child], marks: &Landmarks) -> AnyViewState {
    keep_focus();
    for child in children {
        child.built().server_end.take();
        child.built().park();
    }
    while let Some(stale) = (marks.start.next_sibling()).filter(|node| *node != marks.end) {
        Dom::remove(&stale);
    }
    let mut state = markup.build();
    marks.end.insert_before_this(&mut state);
    state
}

pub(super) struct ArrangedState {
    markup: AnyViewState,
    server_end: Option<Node>,
    children: Vec<Child>,
    _site: OpenSite,
    _owner: Owner,
}

impl Drop for ArrangedState {
    fn drop(&mut self) {
        // A handle that a user kept must not keep the child alive.
        for child in &self.children {
            child.built().home.take();
            drop(child.built().state.take());
        }
    }
}

impl Render for Arranged {
    type State = ArrangedState;

    fn build(self) -> ArrangedState {
        let Self { views, container } = self;
        let site = container.scope.site().open();
        let build = |view: AnyView| (view.build(), None);
        let states = (container.owner).with(|| views.into_iter().map(build).collect());
        container.adopt(site, states, None)
    }

    fn rebuild(self, state: &mut ArrangedState) {
        let mut old = std::mem::replace(state, self.build());
        old.insert_before_this(state);
        old.unmount();
    }
}

impl Mountable for ArrangedState {
    fn unmount(&mut self) {
        self.markup.unmount();
        self.server_end.iter().for_each(Dom::remove);
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.markup.mount(parent, marker);
        self.server_end.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.markup.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        self.markup.elements()
    }
}

impl_add_any_attr!(Arranged);

impl RenderHtml for Arranged {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        (self.container.owner).with(|| self.views.iter_mut().for_each(AnyView::dry_resolve));
    }

    async fn resolve(self) -> Self {
        let Self { views, container } = self;
        let views = (container.owner).with(|| ScopedFuture::new(views.resolve()));
        Self { views: views.await, container }
    }

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        spread: Vec<AnyAttribute>,
    ) {
        let Self { views, container } = self;
        let render = |view: AnyView| {
            let mut child = Prerendered::default();
            let after_comment = &mut Position::NextChild;
            view.to_html_with_buf(&mut child.html, after_comment, escape, mark_branches, vec![]);
            child
        };
        let prerendered = (container.owner).with(|| views.into_iter().map(render).collect());
        let (start, markup, end) = container.draw_html(prerendered);
        html.push_str(&start);
        *position = Position::NextChild;
        markup.to_html_with_buf(html, position, escape, mark_branches, spread);
        html.push_str(&end);
        *position = Position::NextChild;
    }

    fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
        self,
        stream: &mut StreamBuilder,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        spread: Vec<AnyAttribute>,
    ) {
        let Self { views, container } = self;
        *position = Position::NextChild;
        stream.next_id();
        let mut side = StreamBuilder::new(stream.child_id());
        let render = |view: AnyView| {
            view.to_html_async_with_buf::<OUT_OF_ORDER>(
                &mut side,
                &mut Position::NextChild,
                escape,
                mark_branches,
                Vec::new(),
            );
            side.take_chunks()
        };
        let shares: Vec<_> = (container.owner).with(|| views.into_iter().map(render).collect());
        let mut gathering = Box::pin(async {
            let mut prerendered = Vec::with_capacity(shares.len());
            for share in shares {
                prerendered.push(Prerendered::gather(share).await);
            }
            prerendered
        });

        let write = move |prerendered, stream: &mut StreamBuilder, owner: Owner| {
            let (start, markup, end) = owner.with(|| container.draw_html(prerendered));
            stream.push_sync(&start);
            OwnedView::new_with_owner(markup, owner).to_html_async_with_buf::<OUT_OF_ORDER>(
                stream,
                &mut Position::NextChild,
                escape,
                mark_branches,
                spread,
            );
            stream.push_sync(&end);
        };
        let owner = Owner::new();
        match (gathering.as_mut()).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(prerendered) => write(prerendered, stream, owner),
            Poll::Pending => stream.push_async(ScopedFuture::new(async move {
                owner.with(|| provide_context(AfterHead));
                write(gathering.await, &mut side, owner);
                side.finish().take_chunks()
            })),
        }
    }

    fn hydrate<const FROM_SERVER: bool>(
        self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> ArrangedState {
        let Self { views, container } = self;
        let site = container.scope.site().open();
        let mut marks = Landmarks::find(cursor, position, views.len());
        let hydrate = |(index, view): (usize, AnyView)| match marks.seek(index, cursor, position) {
            None => (view.build(), None),
            end => (view.hydrate::<true>(cursor, position), end),
        };
        let states =
            (container.owner).with(|| views.into_iter().enumerate().map(hydrate).collect());
        container.adopt(site, states, Some((marks, cursor, position)))
    }

    async fn hydrate_async(self, cursor: &Cursor, position: &PositionState) -> ArrangedState {
        let Self { views, container } = self;
        let site = container.scope.site().open();
        let mut marks = Landmarks::find(cursor, position, views.len());
        let hydrating = async {
            let mut states = Vec::new();
            for (index, view) in views.into_iter().enumerate() {
                states.push(match marks.seek(index, cursor, position) {
                    None => (view.build(), None),
                    end => (view.hydrate_async(cursor, position).await, end),
                });
            }
            states
        };
        let states = container.owner.with(|| ScopedFuture::new(hydrating)).await;
        container.adopt(site, states, Some((marks, cursor, position)))
    }

    fn into_owned(self) -> Self {
        self
    }
}
