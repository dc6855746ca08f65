//! The shortcuts that are on the page, and which of them a press is for.

use std::{
    any::Any,
    cell::RefCell,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::reactive::owner::WeakOwner;
use web_sys::{Element, Node};

use super::{
    combination::Combination,
    focused, system,
    target::{self, State},
};
use crate::{
    dom::{
        self,
        reach::{self, Reach},
    },
    page::{run_under, warn, weak_owner},
    shared::push_pruned,
};

/// A press has at most this many meanings.
const MEANINGS: usize = 3;
/// A disabled element only keeps a key from the browser, so any other comes first.
const RANK_OF_DISABLED: usize = usize::MAX;
/// What Escape closes. An app's manual popover, such as a toast, is not among them.
const OPEN_OVERLAY: &str = "dialog:modal, :popover-open:is(:not([popover=manual]), [data-attached=tooltip], \
                            [data-attached-part=panel])";

pub type Action = Arc<dyn Fn(&Element) + Send + Sync>;

/// One setter on one element. Its keys work until this is dropped.
pub struct Binding {
    element: Element,
    combinations: Arc<[Combination]>,
    action: Action,
    /// In debug builds. An event handler has no owner, and a warning needs one to be given once.
    owner: Option<WeakOwner>,
    _listener: Rc<dyn Any>,
}

/// The binding that gets a press.
pub struct Match {
    /// The lowest wins. It counts the scopes from the focus outward, and within one the meanings.
    pub rank: usize,
    /// Whether it runs again while the key is held.
    pub repeats: bool,
    binding: Weak<Binding>,
}

impl Match {
    pub fn run(&self) {
        if let Some(binding) = self.binding.upgrade().filter(|_| self.rank != RANK_OF_DISABLED) {
            (binding.action)(&binding.element);
        }
    }
}

#[derive(Default)]
pub struct Bindings(RefCell<Vec<Weak<Binding>>>);

impl Bindings {
    /// The binding keeps `listener` alive.
    pub fn add(
        &self,
        element: &Element,
        combinations: Arc<[Combination]>,
        action: Action,
        listener: Rc<dyn Any>,
    ) -> Rc<Binding> {
        let owner = if cfg!(debug_assertions) { weak_owner() } else { None };
        let element = element.clone();
        let binding =
            Rc::new(Binding { element, combinations, action, owner, _listener: listener });
        push_pruned(&mut self.0.borrow_mut(), Rc::downgrade(&binding), |it| it.strong_count() > 0);
        binding
    }

    /// Each binding that has one of `meanings`, with the index of that.
    fn matching(&self, meanings: &[Combination]) -> Vec<(usize, Rc<Binding>)> {
        let index_in = |it: &Binding| meanings.iter().position(|one| it.combinations.contains(one));
        let all = self.0.borrow();
        all.iter().filter_map(Weak::upgrade).filter_map(|it| Some((index_in(&it)?, it))).collect()
    }

    /// `path` is that of the event, from the focused element outward.
    pub fn best_for(&self, meanings: &[Combination], path: &[Element]) -> Option<Match> {
        let matching = self.matching(meanings);
        // Most presses end here.
        let (near, press) = (&matching.first()?.1.element, &meanings[0]);
        if path.first().is_some_and(|it| focused::keeps(it, meanings, system()))
            || press.key == "Escape" && reach::last_near(near, OPEN_OVERLAY).is_some()
        {
            return None;
        }
        let widget = path.first().and_then(|it| focused::typeahead_for(it, press));
        let reach = Reach::near(near);
        let mut best: Option<(usize, Rc<Binding>)> = None;
        for (index, binding) in matching {
            let element = &binding.element;
            let Some(distance) = target::distance(element, path) else { continue };
            let rank = distance * MEANINGS + index;
            if best.as_ref().is_some_and(|(best, _)| *best < rank)
                || widget.as_ref().is_some_and(|widget| !reach::contains(widget, element))
            {
                continue;
            }
            match (target::state_of(element, &reach), &best) {
                (Some(State::Usable), Some((best_rank, other))) if *best_rank == rank => {
                    warn_of_two(&meanings[index], [&binding, other]);
                    let position = other.element.compare_document_position(element);
                    if position & Node::DOCUMENT_POSITION_PRECEDING != 0 {
                        best = Some((rank, binding));
                    }
                }
                (Some(State::Usable), _) => best = Some((rank, binding)),
                (Some(State::Disabled), None)
                    if meanings[index].is_command() || meanings[index].shift =>
                {
                    best = Some((RANK_OF_DISABLED, binding));
                }
                _ => {}
            }
        }
        best.map(|(rank, binding)| Match {
            rank,
            repeats: press.repeats() || binding.element.has_attribute(target::REPEAT),
            binding: Rc::downgrade(&binding),
        })
    }
}

fn warn_of_two(combination: &Combination, bindings: [&Binding; 2]) {
    // An item of a context menu shows the key that its row has.
    let is_item = |binding: &Binding| {
        dom::closest(&binding.element, "[data-attached=context-menu]").is_some()
    };
    if cfg!(debug_assertions) && !bindings.into_iter().any(is_item) {
        run_under(bindings[0].owner.as_ref(), &mut || {
            warn(format_args!(
                "two shortcuts in one scope are {}, so only the first runs. Give one another key, or \
             put each in a Shortcut::scope().",
                combination.label(system())
            ));
        });
    }
}
