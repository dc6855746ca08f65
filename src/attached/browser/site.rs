use std::{
    cell::{Cell, OnceCell, RefCell},
    ops::Deref,
    rc::{Rc, Weak},
};

use web_sys::{Element, Node};

use super::{
    Carrier, js, observers, upkeep,
    watcher::{Job, Watcher},
};

/// One container in the browser: where its children are, and which of them carry values.
pub(in crate::attached) struct Site {
    members: RefCell<Vec<Weak<Carrier>>>,
    /// The element that the children are mounted in.
    host: RefCell<Option<Element>>,
    in_first_build: Cell<bool>,
    wants_moves: Cell<bool>,
    /// Follows the signals that the container's own functions read.
    watcher: Watcher,
    /// Lists the children anew, for a container that draws from them.
    settle: RefCell<Option<Rc<dyn Fn()>>>,
    unsettled: Cell<bool>,
    server_styles_work: OnceCell<bool>,
}

/// Keeps a [`Site`] observed for as long as its view lives.
pub(in crate::attached) struct OpenSite(Rc<Site>);

thread_local! {
    static OPEN_SITES: Cell<usize> = const { Cell::new(0) };
    /// The open sites that list descendants at any depth.
    static DEEP_SITES: RefCell<Vec<Rc<Site>>> = const { RefCell::new(Vec::new()) };
}

impl Site {
    pub fn new() -> Rc<Self> {
        Rc::new_cyclic(|this: &Weak<Self>| Self {
            members: RefCell::default(),
            host: RefCell::default(),
            in_first_build: Cell::new(false),
            wants_moves: Cell::new(false),
            watcher: Watcher::new(this.clone()),
            settle: RefCell::default(),
            unsettled: Cell::new(false),
            server_styles_work: OnceCell::new(),
        })
    }

    /// Starts the first build, which lasts until [`Self::mounted`].
    pub fn open(self: &Rc<Self>) -> OpenSite {
        self.in_first_build.set(true);
        OPEN_SITES.set(OPEN_SITES.get() + 1);
        OpenSite(self.clone())
    }

    pub(super) fn none_open() -> bool {
        OPEN_SITES.get() == 0
    }

    pub fn host(&self) -> Option<Element> {
        self.host.borrow().clone()
    }

    pub fn mounted(&self, host: &Element) {
        self.host.replace(Some(host.clone()));
        observers::restore_rewritten();
        if self.in_first_build.take() {
            self.run();
        }
        self.watcher.catch_up();
        // One registration covers all the children, and comes after our writes to miss them.
        if !self.members.borrow().is_empty() {
            observers::watch_rewrites_below(host);
        }
        if self.wants_moves.get() {
            observers::watch_moves(host);
        }
    }

    /// Notes a member, and says whether its first write can wait for [`Self::mounted`].
    pub(super) fn join(&self, carrier: &Rc<Carrier>) -> bool {
        let mut members = self.members.borrow_mut();
        let member = Rc::downgrade(carrier);
        if !members.last().is_some_and(|last| last.ptr_eq(&member)) {
            if members.len() == members.capacity() {
                weed(&mut members);
            }
            members.push(member);
        }
        self.in_first_build.get()
    }

    pub fn members(&self) -> Vec<Rc<Carrier>> {
        let members = self.members.borrow();
        members.iter().filter_map(Weak::upgrade).collect()
    }

    pub(super) fn track(&self, read: &mut dyn FnMut()) {
        self.watcher.track(read);
    }

    /// Whether the styles on a hydrated element with fixed values are already what we would write:
    /// the container has read no signal, and no Content-Security-Policy has blocked them.
    pub(super) fn trusts_server(&self, element: &Element) -> bool {
        self.watcher.is_idle()
            && *self.server_styles_work.get_or_init(|| js::style_of(element).length() > 0)
    }

    pub(super) fn watch_moves(&self) {
        if !self.wants_moves.replace(true)
            && let Some(host) = self.host()
        {
            observers::watch_moves(&host);
        }
    }

    /// Has `settle` run after members come, go, move or change. With `deep`, also after anything
    /// moves inside the host, since that may hold members.
    pub fn on_change(self: &Rc<Self>, deep: bool, settle: Rc<dyn Fn()>) {
        self.settle.replace(Some(settle));
        self.watch_moves();
        if deep {
            DEEP_SITES.with_borrow_mut(|sites| sites.push(self.clone()));
        }
    }

    pub(super) fn unsettle(self: &Rc<Self>) {
        if self.settle.borrow().is_some() && !self.unsettled.replace(true) {
            upkeep::settle_later(self.clone());
        }
    }

    pub(super) fn unsettle_around(parent: &Node) {
        DEEP_SITES.with_borrow(|sites| {
            for site in sites {
                if (site.host.borrow().as_ref()).is_some_and(|host| host.contains(Some(parent))) {
                    site.unsettle();
                }
            }
        });
    }

    pub(super) fn settle(&self) {
        self.unsettled.set(false);
        let settle = self.settle.borrow().clone();
        if let Some(settle) = settle {
            settle();
        }
    }
}

/// Drops the dead and the repeated, and leaves as much room again so that weeding stays rare.
fn weed(members: &mut Vec<Weak<Carrier>>) {
    members.retain(|member| member.upgrade().is_some_and(|it| !it.seen.replace(true)));
    for member in members.iter().filter_map(Weak::upgrade) {
        member.seen.set(false);
    }
    members.reserve(members.len());
}

impl Job for Site {
    fn run(&self) {
        for member in self.members() {
            member.refresh();
        }
    }
}

impl Deref for OpenSite {
    type Target = Rc<Site>;

    fn deref(&self) -> &Rc<Site> {
        &self.0
    }
}

impl Drop for OpenSite {
    fn drop(&mut self) {
        OPEN_SITES.set(OPEN_SITES.get() - 1);
        self.host.take();
        if self.settle.take().is_some() {
            DEEP_SITES.with_borrow_mut(|sites| sites.retain(|site| !Rc::ptr_eq(site, self)));
        }
        upkeep::schedule();
    }
}
