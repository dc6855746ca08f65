//! The view that `walk_children` and `Collection` return. It renders the children first, and then the
//! container's markup around them.

use std::{rc::Rc, sync::Arc};

use leptos::{attr::any_attribute::AnyAttribute, prelude::*, tachys::view::any_view::AnyViewState};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use super::{
    child::Child,
    comments::{self, Comments},
};
use crate::{
    attached::{
        adapter::{Html, Hydration, Nodes, OwnView},
        browser::moves,
        container::{Container, LiveContainer, Reader},
        marks::Marks,
        microtask,
        server::{
            bare_suspend::Request,
            from_outside::FromOutside,
            notes::{self, Note, Notes},
            open_tag::forget_open_tag,
            prerender::{Prerendered, prerender},
        },
        stylesheet::AfterHead,
        value::{PropertyId, Values},
        workarounds,
    },
    page::{self, SERVER, lock},
};

/// How a container reads its finished children.
///
/// `read_html` and `read_dom` each return a summary of what they found. The browser hydrates the container's markup
/// only if its summary equals the server's, and otherwise builds it again.
pub trait Arrangement: Send + Sync + 'static {
    /// Reads each child's HTML, with the values found in it.
    fn read_html(&self, children: &[Child], found: Vec<(String, Vec<Note>)>) -> String;

    fn before_hydration(&self, _: &Comments) {}

    /// Reads the built children. Runs again when they change.
    fn read_dom(&self, children: &[Child], container: &Container) -> String;

    fn mark(&self, _: &Values, _: &mut Marks) {}
}

pub type Draw = Box<dyn FnOnce(Vec<Child>) -> AnyView + Send>;

pub struct Arranged {
    views: Vec<AnyView>,
    surroundings: Surroundings,
}

/// Everything in an [`Arranged`] except its children.
struct Surroundings {
    arrangement: Arc<dyn Arrangement>,
    draw: Draw,
    is_deep: bool,
    has_markup: bool,
    notes: Option<Notes>,
    container: Container,
    /// The owner of the children.
    owner: Owner,
    request: Request,
}

impl Arranged {
    /// Reads `properties` at any depth. With `None`, reads every property on the children's root elements.
    pub fn new(
        children: impl FnOnce() -> Vec<AnyView>,
        properties: Option<Vec<PropertyId>>,
        arrangement: Arc<dyn Arrangement>,
        draw: Draw,
    ) -> Self {
        let (is_deep, marking) = (properties.is_some(), arrangement.clone());
        let mut reader =
            Reader::new(properties, Box::new(move |values, marks| marking.mark(values, marks)));
        let notes = SERVER.then(|| Notes::take_for(&mut reader));
        let (container, owner) = Container::new(vec![reader], None);
        let views = owner.with(children);
        let request = Request::current();
        Self {
            views,
            surroundings: Surroundings {
                arrangement,
                draw,
                is_deep,
                has_markup: true,
                notes,
                container,
                owner,
                request,
            },
        }
    }

    /// The server writes the children before the markup, so it must know if they are the roots.
    pub fn with_no_markup(mut self) -> Self {
        self.surroundings.has_markup = false;
        self
    }
}

impl Surroundings {
    fn write_html(self, html: &mut Html, mut all: Vec<Prerendered>, spread: Vec<AnyAttribute>) {
        let Some(notes) = self.notes else { return };
        let found =
            notes.cut_from(all.iter_mut().map(|child| std::mem::take(&mut child.html)).collect());
        let children: Vec<Child> = all.iter().map(|_| Child::empty()).collect();
        for (child, prerendered) in children.iter().zip(all) {
            *lock(&child.0.prerendered) = Some(prerendered);
        }
        let summary = untrack(|| self.arrangement.read_html(&children, found));

        let id = page::next_serial();
        for (index, child) in children.iter().enumerate() {
            if let Some(prerendered) = &mut *lock(&child.0.prerendered) {
                comments::enclose_child(&mut prerendered.html, id, index);
            }
        }
        let (start, end) = comments::around_container(id, &summary, notes.has_unlisted());
        html.comment(&start);
        html.view(untrack(|| (self.draw)(children)), spread);
        html.comment(&end);
        // The children's signals must outlive the markup that shows their values.
        let owner = self.owner;
        Owner::on_cleanup(move || drop((notes, owner)));
    }

    /// In the browser: takes over the built children.
    fn arrange(
        self,
        live: LiveContainer,
        children: Vec<Child>,
        server: Option<(Comments, Hydration)>,
    ) -> ArrangedNodes {
        if self.is_deep {
            moves::observe_descendants(&self.container);
        }
        let parking = Dom::create_element("div", None);
        for built in children.iter().map(Child::built) {
            built.home.replace(Some((live.clone(), parking.clone())));
            let parent = built.server_end.borrow().as_ref().and_then(Node::parent_element);
            parent.map_or_else(|| built.park(), |parent| moves::observe(&live, &parent));
        }

        let (listed, for_roots) = (children.clone(), children.clone());
        live.roots.replace(Some(Box::new(move || {
            let mut roots = Vec::new();
            for child in &for_roots {
                roots.append(&mut child.built().elements());
            }
            roots
        })));
        let read = move || untrack(|| self.arrangement.read_dom(&listed, &self.container));
        let summary = read();
        live.built();
        live.on_change.replace(Some(Rc::new(move || {
            // A root that has just been swapped must have its old key before it is listed.
            moves::process_pending();
            read();
        })));

        let markup = untrack(|| (self.draw)(children.clone()));
        let (markup, server_end) = match server {
            None => (markup.build(), None),
            Some((comments, at)) => {
                let state = if comments.summary == summary {
                    at.continue_after(&comments.start);
                    at.view_now(markup)
                } else {
                    redraw(markup, &children, &comments)
                };
                at.continue_after(&comments.end);
                Dom::remove(&comments.start);
                (state, Some(comments.end))
            }
        };
        ArrangedNodes { _live: live, markup, server_end, children, _owner: self.owner }
    }
}

/// Call this before moving nodes. An element that loses the focus by the move gets it back.
pub fn keep_focus() {
    let focused = || document().active_element().filter(|element| element.tag_name() != "BODY");
    let Some(before) = (!SERVER).then(focused).flatten() else { return };
    microtask::after_effects(Box::new(move || {
        if focused().is_none() {
            _ = before.unchecked_ref::<HtmlElement>().focus();
        }
    }));
}

/// Replaces markup that the server drew before some value had arrived.
fn redraw(markup: AnyView, children: &[Child], comments: &Comments) -> AnyViewState {
    keep_focus();
    for built in children.iter().map(Child::built) {
        built.server_end.take();
        built.park();
    }
    while let Some(stale) = comments.start.next_sibling().filter(|node| *node != comments.end) {
        Dom::remove(&stale);
    }
    let mut state = markup.build();
    comments.end.insert_before_this(&mut state);
    state
}

impl_view!(Arranged);

impl OwnView for Arranged {
    type Nodes = ArrangedNodes;

    fn build_nodes(self) -> ArrangedNodes {
        let Self { views, surroundings } = self;
        let live = surroundings.container.clone().start();
        workarounds::before_build();
        let build = |view: AnyView| Child::of_state(view.build());
        let children =
            live.while_building(&surroundings.owner, || views.into_iter().map(build).collect());
        surroundings.arrange(live, children, None)
    }

    async fn hydrate_nodes(self, at: Hydration<'_>) -> ArrangedNodes {
        let Self { views, surroundings } = self;
        let live = surroundings.container.clone().start();
        let mut comments = Comments::find(at.comment(), views.len());
        if comments.has_unlisted {
            notes::warn_of_unlisted();
        }
        surroundings.arrangement.before_hydration(&comments);
        let mut children = Vec::with_capacity(views.len());
        for (view, around) in views.into_iter().zip(std::mem::take(&mut comments.children)) {
            // The server's markup may have left it out.
            let [Some(start), Some(end)] = around else {
                children.push(Child::of_state(
                    live.while_building(&surroundings.owner, || view.build()),
                ));
                continue;
            };
            at.continue_after(&start);
            let hydration = at.view(&surroundings.owner, view);
            let child = Child::of_state(
                workarounds::hydrate_children(&surroundings.container, hydration).await,
            );
            child.built().served_between(&start, end);
            children.push(child);
        }
        surroundings.arrange(live, children, Some((comments, at)))
    }

    fn write_html(self, html: &mut Html, spread: Vec<AnyAttribute>) {
        let Self { views, surroundings } = self;
        surroundings.request.clone().enter(|| {
            surroundings.container.find_parent();
            let (owner, notes) = (surroundings.owner.clone(), surroundings.notes.clone());
            let close = || {
                if let Some(notes) = &notes {
                    notes.close();
                }
            };
            let container = surroundings.container.clone();
            let for_children = if surroundings.has_markup {
                Vec::new()
            } else {
                FromOutside::wrap(spread.clone())
            };
            prerender(
                html,
                &container,
                &owner,
                views,
                for_children,
                close,
                move |html, all, has_waited| {
                    forget_open_tag();
                    let owner = Owner::new();
                    owner.with(|| {
                        if has_waited {
                            provide_context(AfterHead);
                        }
                        surroundings.write_html(html, all, spread);
                    });
                    Owner::on_cleanup(|| drop(owner));
                },
            );
        });
    }

    fn read_sources(&mut self) {
        self.surroundings.owner.with(|| {
            for view in &mut self.views {
                view.dry_resolve();
            }
        });
    }

    async fn wait_for_sources(self) -> Self {
        let Self { views, surroundings } = self;
        Self {
            views: surroundings.owner.with(|| ScopedFuture::new(views.resolve())).await,
            surroundings,
        }
    }
}

pub struct ArrangedNodes {
    _live: LiveContainer,
    markup: AnyViewState,
    server_end: Option<Node>,
    children: Vec<Child>,
    _owner: Owner,
}

impl Drop for ArrangedNodes {
    fn drop(&mut self) {
        // A handle that a user kept must not keep the child alive.
        for built in self.children.iter().map(Child::built) {
            built.home.take();
            drop(built.state.take());
        }
    }
}

impl Nodes for ArrangedNodes {
    fn insert(&mut self, parent: &Element, before: Option<&Node>) {
        self.markup.mount(parent, before);
        self.server_end.mount(parent, before);
    }

    fn remove(&mut self) {
        self.markup.unmount();
        if let Some(node) = &self.server_end {
            Dom::remove(node);
        }
    }

    fn insert_before(&self, other: &mut dyn Mountable) -> bool {
        self.markup.insert_before_this(other)
    }

    fn roots(&self) -> Vec<Element> {
        self.markup.elements()
    }
}
