//! How a setter finds its container: a chain of scopes in Leptos's context.

use std::{
    ops::Deref,
    rc::Rc,
    sync::{Arc, OnceLock},
};

use leptos::prelude::*;
use send_wrapper::SendWrapper;
use web_sys::Element;

use super::{Values, browser::Site, property::PropertyId, server::Tag};

/// What a container makes of some properties.
pub(super) trait Reader: Send + Sync {
    fn reads(&self, property: PropertyId) -> bool;

    fn write_html(&self, values: &Values, tag: &mut Tag);

    /// Starts to look after one element in the browser.
    fn output(self: Arc<Self>) -> Option<Box<dyn Output>>;

    fn applies_to(&self, values: &Values) -> bool {
        values.properties().any(|property| self.reads(property))
    }
}

/// What one reader has put on one element in the browser.
pub(super) trait Output {
    /// `is_served` says, once the values have been read, whether the server wrote the styles for them.
    fn update(&mut self, element: &Element, values: &Values, is_served: &dyn Fn() -> bool);

    /// Puts back what a rewrite of `style` or `class` took away.
    fn restore(&mut self, element: &Element);

    fn clear(&mut self, element: &Element);
}

/// One container, as its descendants see it.
#[derive(Clone)]
pub(super) struct Scope(Arc<ScopeData>);

pub(super) struct ScopeData {
    pub readers: Vec<Arc<dyn Reader>>,
    /// A walk sees every property, and hides none from the containers above.
    is_walk: bool,
    parent: Option<Scope>,
    /// The owner of the container itself, under which its functions run.
    outside: Option<WeakOwner>,
    site: OnceLock<SendWrapper<Rc<Site>>>,
}

impl Scope {
    pub fn new(readers: Vec<Arc<dyn Reader>>, is_walk: bool) -> Self {
        Self(Arc::new(ScopeData {
            readers,
            is_walk,
            parent: Self::current(),
            outside: Owner::current().map(|owner| owner.downgrade()),
            site: OnceLock::new(),
        }))
    }

    pub fn current() -> Option<Self> {
        use_context()
    }

    /// Makes the owner for the container's children.
    pub fn enter(&self) -> Owner {
        let owner = Owner::new();
        owner.with(|| provide_context(self.clone()));
        owner
    }

    pub fn run_outside(&self, job: &mut dyn FnMut()) {
        run_under(self.outside.as_ref(), job);
    }

    /// The browser's side of this scope. Never call it on the server.
    pub fn site(&self) -> &Rc<Site> {
        self.site.get_or_init(|| SendWrapper::new(Site::new()))
    }
}

/// Runs `job` under `owner`, or under the current one if that is gone.
pub(super) fn run_under(owner: Option<&WeakOwner>, job: &mut dyn FnMut()) {
    match owner.and_then(WeakOwner::upgrade) {
        Some(owner) => owner.with(job),
        None => job(),
    }
}

impl Deref for Scope {
    type Target = ScopeData;

    fn deref(&self) -> &ScopeData {
        &self.0
    }
}

impl PartialEq for Scope {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// Who sees one value: the nearest container that names its property, and a walk within that.
#[derive(Clone)]
pub(super) struct Readership {
    container: Option<Scope>,
    walk: Option<Scope>,
}

impl Readership {
    pub fn find(innermost: &Scope, property: PropertyId) -> Option<Self> {
        let mut walk = None;
        let mut next = Some(innermost);
        while let Some(scope) = next {
            if scope.is_walk {
                walk = walk.or(Some(scope));
            } else if scope.readers.iter().any(|reader| reader.reads(property)) {
                break;
            }
            next = scope.parent.as_ref();
        }
        (next.is_some() || walk.is_some())
            .then(|| Self { container: next.cloned(), walk: walk.cloned() })
    }

    pub fn scopes(&self) -> impl Iterator<Item = &Scope> {
        self.container.iter().chain(&self.walk)
    }

    pub fn includes(&self, scope: &Scope) -> bool {
        self.scopes().any(|own| own == scope)
    }

    /// Adds the scopes that `list` lacks.
    pub fn add_to(&self, list: &mut Vec<Scope>) {
        for scope in self.scopes() {
            if !list.contains(scope) {
                list.push(scope.clone());
            }
        }
    }
}
