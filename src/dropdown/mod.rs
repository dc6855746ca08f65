mod keyboard;
mod placement;
mod session;

use leptos::{html::Div, prelude::*};

pub use placement::Placement;

use crate::{
    Binding,
    attached::{AttachedProperty, ContainerCss, Live, Parts, Setter, Visitor, unique_id},
    dom::{self, Lifetime},
    overlay::{self, CloseReason, InDropdown},
};
use keyboard::Keyboard;
use session::{Dropdown, Session};

static CSS: ContainerCss = ContainerCss::new("dropdown", css_file!("dropdown.css"));
static CLOSES: AttachedProperty<()> = AttachedProperty::new("DropdownButton::close_on_click");

/// The inner elements of a [`DropdownButton()`], for its [`Parts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DropdownPart {
    /// The `<button>`.
    Button,
    /// The popover that holds the children.
    Panel,
}

/// What a [`DropdownButton()`] tells its [`Parts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DropdownState {
    /// Whether the panel shows.
    pub open: bool,
    /// Whether the button is disabled.
    pub disabled: bool,
}

/// A button that opens a native popover with any content.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_attached::prelude::*;
/// # Owner::new().with(|| {
/// view! {
///     <DropdownButton label="File" placement=Placement::BottomEnd>
///         <button {..DropdownButton::close_on_click()}>"Save"</button>
///         <label><input type="checkbox"/>"Save as I type"</label>
///     </DropdownButton>
/// };
/// # });
/// ```
///
/// No ancestor clips the panel. It flips or shifts into view, scrolls when it is tall, and follows
/// the button. Since it may hold anything, assistive technology sees a dialog named by the button.
///
/// | Key | Does |
/// |---|---|
/// | Down, Up | Opens on the first or last item, and then moves among the items. |
/// | Home, End, letters | Moves to the first item, the last, or the next that starts so. |
/// | Right, Left | Enters and leaves a nested dropdown. They swap in right-to-left text. |
/// | Escape, or Tab out | Closes it. |
///
/// An item is anything focusable, or with `close_on_click()`, that is not disabled. An input keeps
/// all its keys.
///
/// # Styling
/// The root is a `<div data-attached="dropdown">`, with `data-open` while it is. It holds
/// `[data-attached-part="button"]` and `[data-attached-part="panel"]`. Buttons, links and labels
/// directly in the panel look like menu rows.
///
/// | Variable | Default |
/// |---|---|
/// | `--attached-dropdown-offset` | `4px` |
/// | `--attached-surface`, `--attached-text` | by the page's `color-scheme` |
/// | `--attached-border`, `--attached-hover` | the text color at 18% and 9% |
/// | `--attached-radius` | `0.5rem` |
///
/// # On the server
/// The button opens the panel even before hydration.
#[component]
pub fn DropdownButton(
    /// The button's content: text or a view.
    label: impl IntoView + 'static,
    /// Whether it is open, for an app that wants to know or to say.
    #[prop(optional, into)]
    open: Binding<bool>,
    /// Where the panel goes if it fits. The default is `BottomStart`, or `EndTop` inside another.
    #[prop(optional, into)]
    placement: Option<Live<Placement>>,
    /// Disables the button, and closes the panel.
    #[prop(optional, into)]
    disabled: Live<bool>,
    /// Runs after it has closed.
    #[prop(optional, into)]
    on_close: Option<Callback<CloseReason>>,
    /// Attributes and handlers for the button and the panel.
    #[prop(optional)]
    parts: Parts<DropdownPart, DropdownState>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let is_nested = use_context().is_some_and(|InDropdown(is_nested)| is_nested);
    let ((open, follow), lifetime) = (open.bind(), Lifetime::new());
    let reason = lifetime.with(|| StoredValue::new(None));
    let dropdown = Dropdown { root: NodeRef::<Div>::new(), open, placement, is_nested, reason };
    draw(dropdown, (follow, lifetime), label.into_any(), disabled, on_close, &parts, children)
}

/// Apart from the component, so that each type of label does not compile it again.
fn draw(
    dropdown: Dropdown,
    (follow, lifetime): (Setter, Lifetime),
    label: AnyView,
    disabled: Live<bool>,
    on_close: Option<Callback<CloseReason>>,
    parts: &Parts<DropdownPart, DropdownState>,
    children: Option<Children>,
) -> AnyView {
    let Dropdown { root, open, is_nested, .. } = dropdown.clone();
    let (placed, shown, closed, told) =
        (dropdown.clone(), open.clone(), open.clone(), open.clone());
    let state = Signal::derive(move || {
        let disabled = disabled.get();
        DropdownState { open: shown.get() && !disabled, disabled }
    });
    // A script may open the popover, and so may a user before hydration.
    let follow_popover = move || {
        let shown = |root| dom::find(&web_sys::Element::from(root), ":scope > :popover-open");
        if root.try_get_untracked().flatten().and_then(shown).is_some() && !told.get_untracked() {
            told.set(true);
        }
    };
    let keyboard = Keyboard::new(dropdown.clone());
    let (typed, clicked) = (keyboard.clone(), keyboard.clone());
    lifetime.with(|| {
        dom::effect(Box::new(follow_popover.clone()));
        dom::effect(Box::new(move || {
            if state.get().disabled && closed.get() {
                closed.set(false);
            }
        }));
        let start = move || {
            let session = Session::start(root.get()?.into(), dropdown.clone());
            keyboard.enter();
            session
        };
        overlay::while_open(open, on_close, start, Session::end);
    });

    let (button_id, panel_id) = (unique_id(), unique_id());
    let button = view! {
        <{..}
            type="button"
            id=button_id.clone()
            data-attached-part="button"
            popovertarget=panel_id.clone()
            aria-haspopup="dialog"
            aria-controls=panel_id.clone()
            aria-expanded=move || if state.get().open { "true" } else { "false" }
            disabled=move || state.get().disabled
            on:click=move |event| clicked.on_button_click(&event)
        />
    };
    let panel = view! {
        <{..}
            id=panel_id
            data-attached-part="panel"
            popover="auto"
            role="dialog"
            tabindex="-1"
            aria-labelledby=button_id
            on:toggle=move |_| follow_popover()
        />
    };
    let visitor = Visitor::new().marks(&[&CLOSES], |_, marks| {
        marks.attribute("data-attached-closes-dropdown", "");
    });
    let merge = |name, own| parts.merge(name, 0.into(), state, own);
    view! {
        <div
            data-attached="dropdown"
            data-attached-nested=is_nested
            data-attached-placement=move || placed.placement().name()
            data-open=move || state.get().open
            node_ref=root
            on:keydown=move |event| typed.on_key(&event)
            {..follow.and(lifetime.attribute())}
        >
            <button {..merge(DropdownPart::Button, button.into_any_attr())}>{label}</button>
            <div {..merge(DropdownPart::Panel, panel.into_any_attr())}>
                {visitor.css(&CSS).provide(InDropdown(true)).visit(children)}
            </div>
        </div>
    }
    .into_any()
}

/// The setters of [`DropdownButton()`].
#[non_exhaustive]
pub struct DropdownButton {}

impl DropdownButton {
    /// Has a click on this element, at any depth, close the nearest dropdown.
    ///
    /// The element's own handler runs first, and `prevent_default` there keeps the dropdown open. A
    /// submit button closes it once its form is sent.
    pub fn close_on_click() -> Setter {
        CLOSES.set(())
    }
}
