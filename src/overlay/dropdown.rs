use leptos::prelude::*;
use web_sys::Element;

use crate::{
    attached::{AttachedProperty, Live, Parts, Setter, Visitor},
    overlay::{
        CloseReason, Placement,
        close_on_click::is_marked_for,
        popup::{self, DropdownPart, DropdownState, Kind, Props},
    },
    props::Binding,
};

static CLOSES: AttachedProperty<()> = AttachedProperty::new("DropdownButton::close_on_click");
const MARKED: &str = "[data-attached-closes-dropdown]";

static DROPDOWN: Kind = Kind { role: "dialog", rows: MARKED, closes, menu: None };

fn closes(panel: &Element, target: &Element) -> bool {
    is_marked_for(panel, target, MARKED, "[data-attached=dropdown] > [role=dialog]")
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
/// all its keys, but the arrows pass among radio buttons that would close it. For a list of commands,
/// use [`Menu()`](crate::Menu()).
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
    let visitor = Visitor::new().marks(&[&CLOSES], |_, marks| {
        marks.attribute("data-attached-closes-dropdown", "");
    });
    let label = label.into_any();
    popup::draw(
        &DROPDOWN,
        visitor,
        Props { label, open, placement, disabled, on_close, parts, children },
    )
}

/// The setters of [`DropdownButton()`].
#[non_exhaustive]
pub struct DropdownButton {}

impl DropdownButton {
    /// Has a click on this element, at any depth, close the nearest dropdown.
    ///
    /// The element's own handler runs first, and `prevent_default` there keeps the dropdown open;
    /// a router's does not. A submit button closes it once its form is sent.
    #[track_caller]
    pub fn close_on_click() -> Setter {
        CLOSES.set(())
    }
}
