//! Ids, warnings and other state for each page. A page is one request on the server, and one mounted
//! app in the browser.

use std::{
    collections::HashSet,
    fmt,
    sync::{
        Arc, Mutex, MutexGuard, PoisonError,
        atomic::{AtomicUsize, Ordering},
    },
};

use leptos::prelude::*;
use web_sys::js_sys::Reflect;

/// False where HTML is never written, so that server code stays out of the wasm.
pub const SERVER: bool = cfg!(any(feature = "ssr", not(target_arch = "wasm32")));

/// False in an app that only renders in the browser, which then links no code for the server's HTML.
pub const HYDRATES: bool = !cfg!(feature = "csr") || cfg!(feature = "hydrate");

pub const ID_PREFIX: &str = "attached-";

#[derive(Default)]
struct Page {
    done: Mutex<HashSet<String>>,
    serial: AtomicUsize,
}

impl Page {
    fn current() -> Option<Arc<Self>> {
        use_context().or_else(|| {
            let root = root_of(Owner::current())?;
            let page = Arc::<Self>::default();
            root.with(|| provide_context(page.clone()));
            Some(page)
        })
    }
}

pub fn root_of(owner: Option<Owner>) -> Option<Owner> {
    std::iter::successors(owner, Owner::parent).last()
}

/// Locks `mutex`, even if a thread has panicked while holding it.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The current owner, without keeping it alive.
pub fn weak_owner() -> Option<WeakOwner> {
    Owner::current().map(|owner| owner.downgrade())
}

/// Runs `job` under `owner`, or under the current one if that is gone.
pub fn run_under(owner: Option<&WeakOwner>, job: &mut dyn FnMut()) {
    match owner.and_then(WeakOwner::upgrade) {
        Some(owner) => owner.with(job),
        None => job(),
    }
}

/// Whether `inner` is `outer` or one of its descendants. It is not if either is gone.
pub fn is_at_or_below(inner: Option<&WeakOwner>, outer: Option<&WeakOwner>) -> bool {
    let outer = outer.and_then(WeakOwner::upgrade);
    std::iter::successors(inner.and_then(WeakOwner::upgrade), Owner::parent)
        .any(|owner| Some(owner) == outer)
}

/// The current owner and its ancestors, up to the first that is `outer` or is above it. Holding them keeps alive
/// the signals that were created in between.
pub fn owners_inside(outer: &Owner) -> Vec<Owner> {
    let mut chain: Vec<Owner> = std::iter::successors(Owner::current(), Owner::parent)
        .take_while(|owner| owner != outer)
        .collect();
    // A view that was created outside `outer` has only some of its ancestors.
    if chain.last().is_some_and(|top| top.parent().is_none()) {
        let shared: Vec<Owner> = std::iter::successors(outer.parent(), Owner::parent).collect();
        chain.retain(|owner| !shared.contains(owner));
    }
    chain
}

/// On the server: whether this is an island's own code, which will run in the browser too.
pub fn is_in_island() -> bool {
    use_context::<leptos::reactive::owner::IsHydrating>().is_some_and(|is_hydrating| is_hydrating.0)
}

pub fn is_done(task: &str) -> bool {
    Page::current().is_some_and(|page| lock(&page.done).contains(task))
}

/// True the first time that this page asks about `task`.
pub fn first_time(task: &str) -> bool {
    Page::current().is_none_or(|page| lock(&page.done).insert(task.to_owned()))
}

/// Counts from 0 for each request, so that the same page gives the same HTML.
pub fn next_serial() -> usize {
    static PROCESS: AtomicUsize = AtomicUsize::new(0);
    let page = SERVER.then(Page::current).flatten();
    let counter = page.as_ref().map_or(&PROCESS, |page| &page.serial);
    counter.fetch_add(1, Ordering::Relaxed)
}

/// An HTML id that is unique on the page.
///
/// Use it in plain attributes such as `id=` and `aria-controls=`. Hydration leaves those as the
/// server wrote them, so the page keeps the server's ids, and later ones never collide with them.
///
/// ```
/// use leptos_attached::attached::unique_id;
///
/// assert_ne!(unique_id(), unique_id());
/// ```
pub fn unique_id() -> String {
    if SERVER {
        format!("{ID_PREFIX}s{}", next_serial())
    } else {
        format!("{ID_PREFIX}c{}-{}", MODULE_NUMBER.with(|number| *number), next_serial())
    }
}

thread_local! {
    /// Tells this wasm module from others on the page, each of which counts its ids from 0.
    static MODULE_NUMBER: usize = {
        let key = "__leptosAttachedModules".into();
        let earlier = Reflect::get(&document(), &key).ok().and_then(|count| count.as_f64());
        let number = earlier.unwrap_or(0.0);
        _ = Reflect::set(&document(), &key, &(number + 1.0).into());
        number as usize
    };
}

/// Prints a warning, once for each page and in debug builds only. Name the value, and say how to fix it.
///
/// ```
/// let stars = 9;
/// leptos_attached::attached::warn(format_args!("{stars} stars are too many. Use 0 to 5."));
/// ```
#[inline(always)]
pub fn warn(message: fmt::Arguments<'_>) {
    if cfg!(debug_assertions) {
        let message = format!("leptos-attached: {message}");
        if first_time(&message) {
            leptos::logging::warn!("{message}");
        }
    }
}
