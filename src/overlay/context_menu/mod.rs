//! Context menus. An element only carries an id, and the whole page shares one set of listeners.

use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
    rc::{Rc, Weak},
    sync::Arc,
};

use leptos::{prelude::*, tachys::view::any_view::AnyViewState};
use send_wrapper::SendWrapper;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, PointerEvent};

use super::behaviour::{self, CSS};
use crate::{
    attached::{Marks, Setter, unique_id},
    dom::{self, Listener, Mutations, Timer, focus},
    overlay::{self, InDropdown, popup::Props},
};

const ATTRIBUTE: &str = "data-attached-context-menu";
const LONG_PRESS_MILLISECONDS: u16 = 500;
/// A finger that moves further than this is scrolling.
const STILL_PIXELS: f64 = 10.0;

/// A [`Menu()`](super::Menu()) for any element. It needs no container.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// let rename = |_| leptos::logging::log!("Rename");
/// view! {
///     <li tabindex="0" {..ContextMenu::items(move || view! { <button on:click=rename>"Rename"</button> })}>
///         "notes.txt"
///     </li>
/// };
/// # });
/// ```
///
/// It opens at the pointer on a right click or a long press, and at the focused element on
/// Shift+F10 or the menu key. The nearest element that has one wins. Its elements exist only while
/// it is open, at the end of the body or of the dialog around, and it goes when its element goes.
///
/// # Styling
/// As for a `Menu`, inside a `[data-attached="context-menu"]`. It takes variables from the page, and
/// not from its element.
#[non_exhaustive]
pub struct ContextMenu {}

impl ContextMenu {
    /// Gives the element a menu. `items` runs each time that it opens, in this place's context.
    #[track_caller]
    pub fn items<Items: IntoView + 'static>(
        items: impl Fn() -> Items + Send + Sync + 'static,
    ) -> Setter {
        Self::of(Arc::new(move || items().into_any()))
    }

    #[track_caller]
    fn of(items: Items) -> Setter {
        let entry = (!crate::attached::SERVER).then(|| SendWrapper::new(Menus::get().add(items)));
        Marks::on_element(move |marks| {
            marks.attribute(ATTRIBUTE, entry.as_ref().map(|it| it.0.clone()).unwrap_or_default());
        })
    }
}

type Items = Arc<dyn Fn() -> AnyView + Send + Sync>;

#[derive(Default)]
struct Menus {
    all: RefCell<HashMap<String, (Items, Option<WeakOwner>)>>,
    open: RefCell<Option<Open>>,
    /// Where a finger came down, and the wait for that to be a long press.
    press: RefCell<Option<((f64, f64), Timer)>>,
    /// The click that ends a long press is not for the element.
    was_pressed_long: Cell<bool>,
    listeners: RefCell<Vec<Listener>>,
}

/// Keeps one setter's items known.
struct Entry(String, Rc<Menus>);

impl Drop for Entry {
    fn drop(&mut self) {
        let items = self.1.all.borrow_mut().remove(&self.0);
        drop(items);
        self.1.close_if(|open| open.id == self.0);
    }
}

struct Open {
    id: String,
    element: Element,
    wrapper: Element,
    _state: AnyViewState,
    owner: Owner,
    _changes: Option<Mutations>,
}

impl Drop for Open {
    fn drop(&mut self) {
        self.wrapper.remove();
        self.owner.cleanup();
    }
}

thread_local! {
    static MENUS: RefCell<Weak<Menus>> = const { RefCell::new(Weak::new()) };
}

impl Menus {
    fn get() -> Rc<Self> {
        MENUS.with_borrow(Weak::upgrade).unwrap_or_else(|| {
            let menus = Rc::<Self>::default();
            MENUS.set(Rc::downgrade(&menus));
            let on = |handle: fn(&Rc<Self>, &Event)| {
                let weak = Rc::downgrade(&menus);
                move |event: &Event| _ = weak.upgrade().inspect(|menus| handle(menus, event))
            };
            menus.listeners.replace(vec![
                Listener::bubbling(&window(), "contextmenu", on(Self::on_context_menu)),
                Listener::bubbling(&window(), "keydown", on(Self::on_key)),
                Listener::capturing(&window(), "pointerdown", on(Self::on_press)),
                Listener::capturing(&window(), "pointermove", on(Self::on_move)),
                Listener::capturing(&window(), "pointerup", on(|it, _| drop(it.press.take()))),
                Listener::capturing(&window(), "pointercancel", on(|it, _| drop(it.press.take()))),
                Listener::capturing(&window(), "mousedown", on(Self::on_echo)),
                Listener::capturing(&window(), "click", on(Self::on_echo)),
            ]);
            // It keeps iOS's own menu off a long press.
            drop(CSS.view());
            menus
        })
    }

    fn add(self: Rc<Self>, items: Items) -> Entry {
        // Unique on the page, so that another wasm module does not take it for one of its own.
        let id = unique_id();
        self.all
            .borrow_mut()
            .insert(id.clone(), (items, Owner::current().map(|it| it.downgrade())));
        Entry(id, self)
    }

    fn close_if(&self, is_due: impl Fn(&Open) -> bool) {
        let open = self.open.borrow_mut().take_if(|open| is_due(open));
        drop(open);
    }

    fn on_context_menu(self: &Rc<Self>, event: &Event) {
        let path = dom::path_of(event);
        // Android sends this for a long press too, and Windows for the menu key.
        let is_again = self.was_pressed_long.get()
            || self.open.borrow().as_ref().is_some_and(|open| path.contains(&open.wrapper));
        let element =
            overlay::nearest_with(event, ATTRIBUTE).filter(|_| !event.default_prevented());
        self.was_pressed_long.set(self.was_pressed_long.get() || self.press.take().is_some());
        if is_again
            || element.and_then(|it| self.show(it, dom::point_of(event.unchecked_ref()))).is_some()
        {
            event.prevent_default();
        }
    }

    fn on_key(self: &Rc<Self>, event: &Event) {
        self.was_pressed_long.set(false);
        let (key, typed) = (dom::key_of(event), event.unchecked_ref::<KeyboardEvent>());
        let asks = key == "ContextMenu" || key == "F10" && typed.shift_key();
        if asks
            && dom::is_plain_key(typed)
            && let (Some(element), Some(active)) =
                (overlay::nearest_with(event, ATTRIBUTE), focus::active())
        {
            let rect = active.get_bounding_client_rect();
            let start = if dom::is_rtl(&element) { rect.right() } else { rect.left() };
            // A tall element's foot may be far out of sight.
            if self.show(element, (start, rect.bottom().min(rect.top().max(0.0) + 48.0))).is_some()
            {
                event.prevent_default();
            }
        }
    }

    fn on_press(self: &Rc<Self>, event: &Event) {
        self.was_pressed_long.set(false);
        let pointer = event.unchecked_ref::<PointerEvent>();
        let is_finger = pointer.pointer_type() != "mouse" && pointer.is_primary();
        let (point, weak) = (dom::point_of(pointer), Rc::downgrade(self));
        let wait = |element: Element| {
            let show = move || {
                weak.upgrade()
                    .inspect(|it| it.was_pressed_long.set(it.show(element, point).is_some()));
            };
            (point, Timer::after(LONG_PRESS_MILLISECONDS, show))
        };
        self.press.replace(
            is_finger.then(|| overlay::nearest_with(event, ATTRIBUTE)).flatten().map(wait),
        );
    }

    fn on_move(self: &Rc<Self>, event: &Event) {
        self.press.borrow_mut().take_if(|(from, _)| {
            let (x, y) = dom::point_of(event.unchecked_ref());
            (x - from.0).abs().max((y - from.1).abs()) > STILL_PIXELS
        });
    }

    /// A finger that lifts is followed by mouse events, which would take the focus and click.
    fn on_echo(self: &Rc<Self>, event: &Event) {
        if self.was_pressed_long.get() && event.is_trusted() {
            event.prevent_default();
            event.stop_propagation();
        }
    }

    fn show(self: &Rc<Self>, element: Element, (x, y): (f64, f64)) -> Option<()> {
        let id = element.get_attribute(ATTRIBUTE)?;
        let (items, made_under) = self.all.borrow().get(&id)?.clone();
        self.close_if(|_| true);

        let wrapper = Dom::create_element("span", None);
        wrapper.set_attribute("data-attached", "context-menu").ok()?;
        wrapper.set_attribute("dir", &dom::computed(&element, "direction")).ok()?;
        for (name, pixels) in [("--attached-x", x), ("--attached-y", y)] {
            let style = wrapper.unchecked_ref::<HtmlElement>().style();
            style.set_property(name, &format!("{}px", pixels as i32)).ok()?;
        }
        overlay::home_for(&element)?.append_child(&wrapper).ok()?;

        let (weak, own) = (Rc::downgrade(self), wrapper.clone());
        let close =
            move || _ = weak.upgrade().inspect(|it| it.close_if(|open| open.wrapper == own));
        let closing = SendWrapper::new(close);
        let props = Props {
            label: ().into_any(),
            open: true.into(),
            placement: None,
            disabled: false.into(),
            on_close: None,
            parts: Default::default(),
            children: Some(Box::new(move || items())),
        };
        let owner = made_under.and_then(|it| it.upgrade()).map_or_else(Owner::new, |it| it.child());
        let mut state = owner.with(|| {
            provide_context(InDropdown(false));
            // Not from inside the effect that reports the closing.
            let on_close = Callback::new(move |_| dom::next_task((*closing).clone()));
            untrack(|| behaviour::draw(true, Props { on_close: Some(on_close), ..props })).build()
        });
        state.mount(&wrapper, None);
        // The button is only the anchor. WebKit would not draw a popover whose anchor is hidden.
        wrapper.query_selector("button").ok()??.set_attribute("inert", "").ok()?;

        let weak = Rc::downgrade(self);
        let is_lost =
            |open: &Open| !dom::has_box(&open.element) || !open.element.has_attribute(ATTRIBUTE);
        let changes = Mutations::around(&element, &[ATTRIBUTE, "hidden", "open"], move || {
            weak.upgrade().inspect(|it| it.close_if(is_lost));
        });
        self.open.replace(Some(Open {
            id,
            element,
            wrapper,
            _state: state,
            owner,
            _changes: changes,
        }));
        Some(())
    }
}
